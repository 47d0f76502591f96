//! The result codes that the menu and form libraries share, and their report through `errno`.

use std::ffi::c_int;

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

/// Leaves `code` in `errno`, even `E_OK`, and returns it.
pub(crate) fn report(code: c_int) -> c_int {
    // SAFETY: libc gives the address of this thread's `errno`, which lives as long as the thread.
    unsafe { *libc::__errno_location() = code };
    code
}

/// Reports `E_OK` or the error's code.
pub(crate) fn report_result(result: Result<(), impl Into<c_int>>) -> c_int {
    report(result.map_or_else(Into::into, |()| E_OK))
}

/// Reports how a constructor ended, and returns its object or null.
pub(crate) fn report_pointer<T>(result: Result<*mut T, impl Into<c_int>>) -> *mut T {
    let pointer = result.as_ref().map_or(std::ptr::null_mut(), |pointer| *pointer);
    report_result(result.map(drop));
    pointer
}
