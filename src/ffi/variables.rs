//! The variables of curses.h.

use std::ffi::c_int;
use std::ptr::null_mut;

use super::types::{SCREEN, WINDOW};
use crate::runtime::keys::DEFAULT_ESCAPE_DELAY;
use crate::sys::linkage;
use crate::sys::shared::{Permit, Shared};

/// The default window, which fills the screen.
#[unsafe(no_mangle)]
pub static stdscr: Shared<*mut WINDOW> = Shared::new(null_mut());

/// What the terminal shows.
#[unsafe(no_mangle)]
pub static curscr: Shared<*mut WINDOW> = Shared::new(null_mut());

/// What the terminal is to show after the next doupdate.
#[unsafe(no_mangle)]
pub static newscr: Shared<*mut WINDOW> = Shared::new(null_mut());

/// The number of lines on the screen.
#[unsafe(no_mangle)]
pub static LINES: Shared<c_int> = Shared::new(0);

/// The number of columns on the screen.
#[unsafe(no_mangle)]
pub static COLS: Shared<c_int> = Shared::new(0);

/// The number of columns from one tab stop to the next.
#[unsafe(no_mangle)]
pub static TABSIZE: Shared<c_int> = Shared::new(8);

/// The number of colours, once start_color has been called.
#[unsafe(no_mangle)]
pub static COLORS: Shared<c_int> = Shared::new(0);

/// The number of colour pairs, once start_color has been called.
#[unsafe(no_mangle)]
pub static COLOR_PAIRS: Shared<c_int> = Shared::new(0);

/// The milliseconds that an escape waits for the rest of a function key.
#[unsafe(no_mangle)]
pub static ESCDELAY: Shared<c_int> = Shared::new(DEFAULT_ESCAPE_DELAY);

/// The current screen.
#[unsafe(no_mangle)]
#[unsafe(link_section = ".data.oxcurses_sp")]
pub static SP: Shared<*mut SCREEN> = Shared::new(null_mut());

/// Lies next to this library's own `SP`, and so tells that from a program's.
#[unsafe(link_section = ".data.oxcurses_sp")]
static BESIDE_SP: Shared<usize> = Shared::new(0);

/// Sets `SP`, unless the program has a variable of its own by that name, as many termcap programs do.
pub(super) fn publish_screen(permit: &mut Permit, screen: *mut SCREEN) {
    let address = std::hint::black_box(SP.as_ptr()).addr();
    if address.abs_diff(BESIDE_SP.as_ptr().addr()) == size_of::<usize>() || linkage::is_copied_into_program(address) {
        SP.set(permit, screen);
    }
}
