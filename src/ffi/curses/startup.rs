//! What a program asks for before a screen is made, and making it accordingly.

use std::ffi::c_int;

use crate::ffi::types::{OK, WINDOW, outcome};
use crate::runtime::{Call, starting};
use crate::screen::{LabelFormat, Side};

/// A function that is given the window of a ripped-off line and its width.
pub type NCURSES_RIPOFF_CB = Option<unsafe extern "C" fn(*mut WINDOW, c_int) -> c_int>;

/// Makes the screens that are started from now on one line high.
///
/// Twins: filter_sp
pub fn filter(call: &mut Call) {
    call.runtime.wishes.get_mut(&mut call.permit).is_filtered = true;
}

/// Undoes filter.
///
/// Twins: nofilter_sp
pub fn nofilter(call: &mut Call) {
    call.runtime.wishes.get_mut(&mut call.permit).is_filtered = false;
}

/// Takes a line off the top (line > 0) or bottom (line < 0) of the next screen, and has init called with its window.
///
/// Twins: ripoffline_sp
pub fn ripoffline(call: &mut Call, line: c_int, init: NCURSES_RIPOFF_CB) -> c_int {
    let side = if line > 0 { Side::Top } else { Side::Bottom };
    if line == 0 { OK } else { outcome(starting::rip_off_line(call, side, init)) }
}

/// What ncurses's C++ binding calls for ripoffline.
pub fn _nc_ripoffline(call: &mut Call, line: c_int, init: NCURSES_RIPOFF_CB) -> c_int {
    ripoffline(call, line, init)
}

/// Gives the next screen soft labels in one of four formats.
///
/// Twins: slk_init_sp
pub fn slk_init(call: &mut Call, format: c_int) -> c_int {
    outcome(LabelFormat::from_number(format).and_then(|format| starting::ask_for_labels(call, format)))
}
