//! The result codes that the menu and form libraries share, and their report through `errno`.

use std::ffi::c_int;

use super::layouts::address;
use crate::eti::{Error, Result};
use crate::sys::errno;

/// The call succeeded.
pub const E_OK: c_int = 0;
/// The system failed, as `errno` tells.
pub const E_SYSTEM_ERROR: c_int = -1;
/// An argument is wrong or out of range.
pub const E_BAD_ARGUMENT: c_int = -2;
/// The menu or form is posted.
pub const E_POSTED: c_int = -3;
/// The item or field already belongs to a menu or form.
pub const E_CONNECTED: c_int = -4;
/// The call came from a hook, where it is not allowed.
pub const E_BAD_STATE: c_int = -5;
/// The menu or form does not fit its window.
pub const E_NO_ROOM: c_int = -6;
/// The menu or form is not posted.
pub const E_NOT_POSTED: c_int = -7;
/// The driver does not know the request.
pub const E_UNKNOWN_COMMAND: c_int = -8;
/// Nothing matches.
pub const E_NO_MATCH: c_int = -9;
/// The item cannot be selected.
pub const E_NOT_SELECTABLE: c_int = -10;
/// The menu has no items, or the form no fields.
pub const E_NOT_CONNECTED: c_int = -11;
/// The driver cannot carry out the request.
pub const E_REQUEST_DENIED: c_int = -12;
/// The contents of the field are not valid.
pub const E_INVALID_FIELD: c_int = -13;
/// The field is the current one.
pub const E_CURRENT: c_int = -14;

fn code(error: Error) -> c_int {
    match error {
        Error::System => E_SYSTEM_ERROR,
        Error::BadArgument => E_BAD_ARGUMENT,
        Error::Posted => E_POSTED,
        Error::Connected => E_CONNECTED,
        Error::BadState => E_BAD_STATE,
        Error::NoRoom => E_NO_ROOM,
        Error::NotPosted => E_NOT_POSTED,
        Error::UnknownCommand => E_UNKNOWN_COMMAND,
        Error::NoMatch => E_NO_MATCH,
        Error::NotSelectable => E_NOT_SELECTABLE,
        Error::NotConnected => E_NOT_CONNECTED,
        Error::Denied => E_REQUEST_DENIED,
        Error::InvalidField => E_INVALID_FIELD,
        Error::Current => E_CURRENT,
    }
}

/// Leaves `code` in `errno`, even `E_OK`, and returns it.
pub(crate) fn report(code: c_int) -> c_int {
    errno::set(code);
    code
}

/// Reports `E_OK` or the error's code.
#[inline(never)]
pub(crate) fn report_result(result: Result) -> c_int {
    report(result.map_or_else(code, |()| E_OK))
}

/// Reports how a constructor ended, and returns its object or null.
pub(crate) fn report_pointer<T, C>(result: Result<&'static T>) -> *mut C {
    report_result(result.map(drop));
    address(result.ok())
}
