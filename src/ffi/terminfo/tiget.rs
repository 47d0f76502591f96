//! Capabilities of the current terminal, by terminfo name.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr::null_mut;

use super::variables::cur_term;
use crate::cell::abi;
use crate::ffi::arguments::Text;
use crate::runtime::{Call, Description, keys};
use crate::terminfo::Kind;

const NOT_A_FLAG: c_int = -1;
const NOT_A_NUMBER: c_int = -2;
const NOT_A_STRING: *mut c_char = std::ptr::without_provenance_mut(usize::MAX);

/// Returns a boolean capability, or -1 if there is none of that name.
///
/// Twins: tigetflag_sp
pub fn tigetflag(call: &Call, capname: Text) -> c_int {
    let ours = look_up(call, Kind::Flag, capname).map(|(description, index)| description.entry().flags()[index].into());
    // SAFETY: ncurses's function returns an int.
    ours.or_else(|| unsafe { ask_owner(call, c"tigetflag_sp", capname) }).unwrap_or(NOT_A_FLAG)
}

/// Returns a numeric capability, -1 if the terminal lacks it, or -2 if there is none of that name.
///
/// Twins: tigetnum_sp
pub fn tigetnum(call: &Call, capname: Text) -> c_int {
    look_up(call, Kind::Number, capname)
        .map_or(NOT_A_NUMBER, |(it, index)| abi::number(it.entry().numbers()[index].max(-1)))
}

/// Returns a string capability, null if the terminal lacks it, or (char *) -1 if there is none of that name.
///
/// Twins: tigetstr_sp
pub fn tigetstr(call: &Call, capname: Text) -> *mut c_char {
    let ours = look_up(call, Kind::Text, capname).map(|(description, index)| description.string_pointer(index));
    if ours.is_none_or(<*mut c_char>::is_null) {
        keys::note_missing_string(capname.bytes().unwrap_or_default());
    }
    // SAFETY: ncurses's function returns a string.
    ours.or_else(|| unsafe { ask_owner(call, c"tigetstr_sp", capname) }).unwrap_or(NOT_A_STRING)
}

#[inline(always)]
fn look_up<'a>(call: &'a Call, kind: Kind, name: Text) -> Option<(&'a Description, usize)> {
    let description = call.description()?;
    Some((description, description.entry().index(kind, name.bytes().ok()?)?))
}

/// Passes a query to ncurses when the current terminal is not ours.
///
/// To check an entry, ncurses's `tic` makes a terminal current that it has laid out in its private way.
///
/// # Safety
///
/// `function` takes a screen and a name, and returns a `T`.
#[cold]
unsafe fn ask_owner<T>(call: &Call, function: &CStr, name: Text) -> Option<T> {
    let name = name.0.filter(|_| !cur_term.get(&call.permit).is_null() && call.terminal().is_none())?;
    type Query<T> = Option<unsafe extern "C" fn(*mut c_void, *const c_char) -> T>;
    // SAFETY: the caller vouches for the type, and with no screen the function looks at `cur_term`.
    unsafe {
        let query = std::mem::transmute::<*mut c_void, Query<T>>(libc::dlsym(libc::RTLD_NEXT, function.as_ptr()));
        query.map(|query| query(null_mut(), name.as_ptr()))
    }
}
