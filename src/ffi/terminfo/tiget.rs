//! Capabilities of the current terminal, by terminfo name.

use std::ffi::{c_char, c_int};

use super::termtype::string_pointer;
use super::tools::ask_owner;
use super::{c_string, terminal};
use crate::terminfo::{Entry, Kind};

const NOT_A_FLAG: c_int = -1;
const NOT_A_NUMBER: c_int = -2;
pub(super) const NOT_A_STRING: *mut c_char = std::ptr::without_provenance_mut(usize::MAX);

/// Returns a boolean capability, or -1 if there is none of that name.
///
/// Twins: tigetflag_sp
pub unsafe fn tigetflag(capname: *const c_char) -> c_int {
    // SAFETY: the entry point's contract, and the type is that of the function named.
    unsafe {
        let ours = look_up(Kind::Flag, capname).map(|(entry, index)| entry.flags()[index].into());
        ours.or_else(|| ask_owner(c"tigetflag_sp", capname)).unwrap_or(NOT_A_FLAG)
    }
}

/// Returns a numeric capability, -1 if the terminal lacks it, or -2 if there is none of that name.
///
/// Twins: tigetnum_sp
pub unsafe fn tigetnum(capname: *const c_char) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { look_up(Kind::Number, capname) }.map_or(NOT_A_NUMBER, |(entry, index)| entry.numbers()[index].max(-1))
}

/// Returns a string capability, null if the terminal lacks it, or (char *) -1 if there is none of that name.
///
/// Twins: tigetstr_sp
pub unsafe fn tigetstr(capname: *const c_char) -> *mut c_char {
    // SAFETY: the entry point's contract, and the type is that of the function named.
    unsafe {
        let ours = look_up(Kind::Text, capname).map(|(entry, index)| string_pointer(entry, index));
        ours.or_else(|| ask_owner(c"tigetstr_sp", capname)).unwrap_or(NOT_A_STRING)
    }
}

unsafe fn look_up<'a>(kind: Kind, name: *const c_char) -> Option<(&'a Entry, usize)> {
    let entry = &terminal::current()?.loaded;
    // SAFETY: the entry point's contract.
    Some((entry, entry.index(kind, unsafe { c_string(name) }?.to_bytes())?))
}
