//! Questions about the terminal and its driver.

use std::ffi::{c_char, c_int};

use libc::wchar_t;

use super::state::{current_screen, current_terminal};
use crate::cell::{Attributes, Rendition};
use crate::ffi::types::{ERR, OK, attr_t, chtype};
use crate::output::Styles;
use crate::screen::Abilities;
use crate::terminfo::Entry;

/// Asks the current screen's entry, or without a screen that of the terminal that `setupterm` loaded.
pub(super) fn ask_entry<T: Default>(question: impl FnOnce(&Entry) -> T) -> T {
    match current_screen() {
        Some(sp) => question(&sp.screen.entry),
        None => current_terminal().map(|terminal| question(&terminal.entry())).unwrap_or_default(),
    }
}

/// One of the driver's special characters, such as `VERASE`.
pub(crate) fn special_character(index: usize) -> Option<u8> {
    current_terminal()?.modes.shell?.special(index)
}

unsafe fn store_special(index: usize, ch: *mut wchar_t) -> c_int {
    // SAFETY: the caller passes null or room for a wide character.
    let (Some(result), Some(byte)) = (unsafe { ch.as_mut() }, special_character(index)) else { return ERR };
    *result = byte.into();
    OK
}

/// Returns the output speed in bits a second.
///
/// Twins: baudrate_sp
pub fn baudrate() -> c_int {
    current_terminal().map_or(ERR, |terminal| terminal.modes.program.map_or(0, |modes| modes.baud_rate() as c_int))
}

/// Returns the user's erase character.
///
/// Twins: erasechar_sp
pub fn erasechar() -> c_char {
    special_character(libc::VERASE).map_or(ERR as c_char, |byte| byte as c_char)
}

/// Returns the user's character for erasing a line.
///
/// Twins: killchar_sp
pub fn killchar() -> c_char {
    special_character(libc::VKILL).map_or(ERR as c_char, |byte| byte as c_char)
}

/// Gives the user's erase character as a wide character.
///
/// Twins: erasewchar_sp
pub unsafe fn erasewchar(ch: *mut wchar_t) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { store_special(libc::VERASE, ch) }
}

/// Gives the user's character for erasing a line as a wide character.
///
/// Twins: killwchar_sp
pub unsafe fn killwchar(ch: *mut wchar_t) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { store_special(libc::VKILL, ch) }
}

/// Tells whether the terminal can insert and delete characters.
///
/// Twins: has_ic_sp
pub fn has_ic() -> bool {
    ask_entry(|entry| Abilities(entry).can_edit_characters())
}

/// Tells whether the terminal can insert and delete lines.
///
/// Twins: has_il_sp
pub fn has_il() -> bool {
    ask_entry(|entry| Abilities(entry).can_edit_lines())
}

/// Returns the WA_ attributes that the terminal has.
///
/// Twins: term_attrs_sp
pub fn term_attrs() -> attr_t {
    let has_colors = current_screen().is_some_and(|sp| sp.screen.colors.is_started());
    ask_entry(Styles::attributes_of).bits() | if has_colors { Rendition::CHTYPE_PAIR } else { 0 }
}

/// Returns the A_ attributes that the terminal has.
///
/// Twins: termattrs_sp
pub fn termattrs() -> chtype {
    term_attrs() & !Attributes::HIGHLIGHTS.bits()
}
