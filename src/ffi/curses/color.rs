//! Starting colours, default colours, and redefining colours.

use std::ffi::{c_int, c_short};

use super::convert::store;
use super::exclusive::send;
use super::state::{self, current_screen, on_screen};
use super::termattrs::ask_entry;
use crate::ffi::types::status;
use crate::screen::Abilities;

/// The number of colours, once start_color has been called.
#[unsafe(no_mangle)]
pub static mut COLORS: c_int = 0;

/// The number of colour pairs, once start_color has been called.
#[unsafe(no_mangle)]
pub static mut COLOR_PAIRS: c_int = 0;

/// Starts using colours, and sets COLORS and COLOR_PAIRS.
///
/// Twins: start_color_sp
pub fn start_color() -> c_int {
    let started = current_screen().map(|sp| sp.screen.start_colors());
    state::publish_color_counts();
    status(started.is_some())
}

/// Tells whether the terminal has colours.
///
/// Twins: has_colors_sp
pub fn has_colors() -> bool {
    ask_entry(|entry| Abilities(entry).has_colors())
}

/// Tells whether colours can be redefined.
///
/// Twins: can_change_color_sp
pub fn can_change_color() -> bool {
    current_screen().is_some_and(|sp| sp.screen.can_change_colors())
}

/// Redefines a colour by its red, green and blue, from 0 to 1000.
///
/// Twins: init_extended_color_sp
pub fn init_extended_color(color: c_int, red: c_int, green: c_int, blue: c_int) -> c_int {
    send(|screen| screen.define_color(color, [red, green, blue]))
}

/// Redefines a colour by its red, green and blue, from 0 to 1000.
///
/// Twins: init_color_sp
pub fn init_color(color: c_short, red: c_short, green: c_short, blue: c_short) -> c_int {
    init_extended_color(color.into(), red.into(), green.into(), blue.into())
}

unsafe fn give_levels<T>(color: c_int, results: [*mut T; 3], convert: fn(c_int) -> T) -> c_int {
    on_screen(|screen| {
        for (result, level) in results.into_iter().zip(screen.color_content(color)?) {
            // SAFETY: the caller passes null or room for each.
            unsafe { store(result, convert(level)) };
        }
        Ok(())
    })
}

/// Gives a colour's red, green and blue, from 0 to 1000.
///
/// Twins: extended_color_content_sp
pub unsafe fn extended_color_content(color: c_int, red: *mut c_int, green: *mut c_int, blue: *mut c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { give_levels(color, [red, green, blue], |level| level) }
}

/// Gives a colour's red, green and blue, from 0 to 1000.
///
/// Twins: color_content_sp
pub unsafe fn color_content(color: c_short, red: *mut c_short, green: *mut c_short, blue: *mut c_short) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { give_levels(color.into(), [red, green, blue], |level| level as c_short) }
}

/// Sets the colours of pair 0, which colour -1 then stands for; -1 here is the terminal's own.
///
/// Twins: assume_default_colors_sp
pub fn assume_default_colors(fg: c_int, bg: c_int) -> c_int {
    on_screen(|screen| screen.assume_default_colors([fg, bg]))
}

/// Gives pair 0 the terminal's own colours, and lets colour -1 stand for them.
///
/// Twins: use_default_colors_sp
pub fn use_default_colors() -> c_int {
    assume_default_colors(-1, -1)
}
