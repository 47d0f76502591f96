//! Starting colours, default colours, and redefining colours.

use std::ffi::{c_int, c_short};

use super::termattrs::ask_entry;
use crate::ffi::arguments::Out;
use crate::ffi::types::outcome;
use crate::runtime::{Call, display, screens};
use crate::screen::{Abilities, Screen};

/// Starts using colours, and sets COLORS and COLOR_PAIRS.
///
/// Twins: start_color_sp
pub fn start_color(call: &mut Call) -> c_int {
    let started = display::change_here(call, |screen| {
        screen.start_colors();
        Ok(())
    });
    screens::publish_color_counts(call);
    outcome(started)
}

/// Tells whether the terminal has colours.
///
/// Twins: has_colors_sp
pub fn has_colors(call: &Call) -> bool {
    ask_entry(call, |entry| Abilities(entry).has_colors())
}

/// Tells whether colours can be redefined.
///
/// Twins: can_change_color_sp
pub fn can_change_color(call: &Call) -> bool {
    call.display().is_some_and(Screen::can_change_colors)
}

/// Redefines a colour by its red, green and blue, from 0 to 1000.
///
/// Twins: init_extended_color_sp
pub fn init_extended_color(call: &mut Call, color: c_int, red: c_int, green: c_int, blue: c_int) -> c_int {
    outcome(display::send_here(call, |screen| screen.define_color(color, [red, green, blue])))
}

/// Redefines a colour by its red, green and blue, from 0 to 1000.
///
/// Twins: init_color_sp
pub fn init_color(call: &mut Call, color: c_short, red: c_short, green: c_short, blue: c_short) -> c_int {
    init_extended_color(call, color.into(), red.into(), green.into(), blue.into())
}

fn give_levels<T>(call: &Call, color: c_int, results: [Out<T>; 3], convert: fn(c_int) -> T) -> c_int {
    let levels = call.display().and_then(|screen| screen.color_content(color).ok());
    outcome(levels.map(|levels| results.iter().zip(levels).for_each(|(result, level)| _ = result.set(convert(level)))))
}

/// Gives a colour's red, green and blue, from 0 to 1000.
///
/// Twins: extended_color_content_sp
pub fn extended_color_content(
    call: &Call,
    color: c_int,
    red: Out<c_int>,
    green: Out<c_int>,
    blue: Out<c_int>,
) -> c_int {
    give_levels(call, color, [red, green, blue], |level| level)
}

/// Gives a colour's red, green and blue, from 0 to 1000.
///
/// Twins: color_content_sp
pub fn color_content(call: &Call, color: c_short, red: Out<c_short>, green: Out<c_short>, blue: Out<c_short>) -> c_int {
    give_levels(call, color.into(), [red, green, blue], |level| level as c_short)
}

/// Sets the colours of pair 0, which colour -1 then stands for; -1 here is the terminal's own.
///
/// Twins: assume_default_colors_sp
pub fn assume_default_colors(call: &mut Call, fg: c_int, bg: c_int) -> c_int {
    outcome(display::change_here(call, |screen| screen.assume_default_colors([fg, bg])))
}

/// Gives pair 0 the terminal's own colours, and lets colour -1 stand for them.
///
/// Twins: use_default_colors_sp
pub fn use_default_colors(call: &mut Call) -> c_int {
    assume_default_colors(call, -1, -1)
}
