//! The text of a field.

use std::ffi::{c_char, c_int};

use super::handle::FIELDS;
use super::host::decode;
use super::layout::FIELD;
use crate::eti::Error;
use crate::ffi::eti::{E_BAD_ARGUMENT, report};
use crate::ffi::old::bytes;
use crate::ffi::old::charset;
use crate::form::Field;

/// Replaces the text in one of a field's buffers, of which number 0 is shown.
pub unsafe fn set_field_buffer(field: *mut FIELD, buffer: c_int, text: *const c_char) -> c_int {
    FIELDS.act(field, |field| {
        let number = usize::try_from(buffer).map_err(|_| Error::BadArgument)?;
        // SAFETY: the entry point's contract.
        field.set_buffer(number, &decode(unsafe { bytes(text, -1) }.map_err(|_| Error::BadArgument)?))
    })
}

/// Returns the text in one of a field's buffers, padded with blanks.
pub fn field_buffer(field: *const FIELD, buffer: c_int) -> *mut c_char {
    let string = |field: &Field| field.buffer_string(usize::try_from(buffer).ok()?, &charset());
    let Some(string) = FIELDS.get(field).ok().and_then(|field| string(&field)) else {
        report(E_BAD_ARGUMENT);
        return std::ptr::null_mut();
    };
    string.cast()
}

/// Sets or clears the flag that tells that a field has changed.
pub fn set_field_status(field: *mut FIELD, changed: bool) -> c_int {
    FIELDS.set(field, |field| field.set_changed(changed))
}

/// Tells whether a field has changed.
pub fn field_status(field: *const FIELD) -> bool {
    FIELDS.setting(field, Field::is_changed)
}

/// Limits the columns of a growing one-line field, or the rows of another; 0 lifts the limit.
pub fn set_max_field(field: *mut FIELD, limit: c_int) -> c_int {
    FIELDS.act(field, |field| field.set_limit(limit))
}
