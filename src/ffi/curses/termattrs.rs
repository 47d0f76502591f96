//! Questions about the terminal and its driver.

use std::ffi::{c_char, c_int};

use libc::wchar_t;

use crate::cell::{Attributes, Rendition};
use crate::ffi::arguments::Out;
use crate::ffi::terminfo::assigned::edited_entry;
use crate::ffi::types::{ERR, attr_t, chtype, status};
use crate::output::Styles;
use crate::runtime::{Call, driver};
use crate::screen::Abilities;
use crate::terminfo::Entry;

/// Asks the screen's entry, or without a screen that of the terminal that `setupterm` loaded.
pub(super) fn ask_entry<T: Default>(call: &Call, question: impl FnOnce(&Entry) -> T) -> T {
    match call.display() {
        Some(screen) => question(&screen.entry),
        None => call.description().map(|description| question(&edited_entry(description))).unwrap_or_default(),
    }
}

fn special_character(call: &Call, index: usize) -> Option<u8> {
    driver::special_character(&call.permit, call.screen_terminal(), index)
}

/// Returns the output speed in bits a second.
///
/// Twins: baudrate_sp
pub fn baudrate(call: &Call) -> c_int {
    let modes = call.screen_terminal().map(|terminal| terminal.device.get(&call.permit).modes.program);
    modes.map_or(ERR, |modes| modes.map_or(0, |modes| modes.baud_rate() as c_int))
}

/// Returns the user's erase character.
///
/// Twins: erasechar_sp
pub fn erasechar(call: &Call) -> c_char {
    special_character(call, libc::VERASE).map_or(ERR as c_char, |byte| byte as c_char)
}

/// Returns the user's character for erasing a line.
///
/// Twins: killchar_sp
pub fn killchar(call: &Call) -> c_char {
    special_character(call, libc::VKILL).map_or(ERR as c_char, |byte| byte as c_char)
}

/// Gives the user's erase character as a wide character.
///
/// Twins: erasewchar_sp
pub fn erasewchar(call: &Call, ch: Out<wchar_t>) -> c_int {
    status(special_character(call, libc::VERASE).is_some_and(|byte| ch.set(byte.into())))
}

/// Gives the user's character for erasing a line as a wide character.
///
/// Twins: killwchar_sp
pub fn killwchar(call: &Call, ch: Out<wchar_t>) -> c_int {
    status(special_character(call, libc::VKILL).is_some_and(|byte| ch.set(byte.into())))
}

/// Tells whether the terminal can insert and delete characters.
///
/// Twins: has_ic_sp
pub fn has_ic(call: &Call) -> bool {
    ask_entry(call, |entry| Abilities(entry).can_edit_characters())
}

/// Tells whether the terminal can insert and delete lines.
///
/// Twins: has_il_sp
pub fn has_il(call: &Call) -> bool {
    ask_entry(call, |entry| Abilities(entry).can_edit_lines())
}

/// Returns the WA_ attributes that the terminal has.
///
/// Twins: term_attrs_sp
pub fn term_attrs(call: &Call) -> attr_t {
    let has_colors = call.display().is_some_and(|screen| screen.colors.is_started());
    ask_entry(call, Styles::attributes_of).bits() | if has_colors { Rendition::CHTYPE_PAIR } else { 0 }
}

/// Returns the A_ attributes that the terminal has.
///
/// Twins: termattrs_sp
pub fn termattrs(call: &Call) -> chtype {
    term_attrs(call) & !Attributes::HIGHLIGHTS.bits()
}
