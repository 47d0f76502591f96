//! The text of a field.

use std::ffi::{CStr, c_char, c_int};

use super::handle::Handle;
use super::layout::FIELD;
use crate::cell::Charset;
use crate::eti::Error;
use crate::ffi::arguments::Text;
use crate::ffi::eti::{E_BAD_ARGUMENT, report};
use crate::form::{self, Field};
use crate::runtime::Call;

/// A string of the program's, as a field would hold it.
pub(super) fn decode(text: &CStr, tab_size: c_int) -> form::Text {
    form::Text::decode(text.to_bytes(), &mut Charset::current(), tab_size.max(1) as usize)
}

/// Replaces the text in one of a field's buffers, of which number 0 is shown.
pub fn set_field_buffer(call: &mut Call, field: *mut FIELD, buffer: c_int, text: Text) -> c_int {
    let both = usize::try_from(buffer).ok().zip(text.0.map(|text| decode(text, call.tab_size())));
    field.act(call, |field| both.map_or(Err(Error::BadArgument), |(number, text)| field.set_buffer(number, &text)))
}

/// Returns the text in one of a field's buffers, padded with blanks.
pub fn field_buffer(call: &Call, field: *const FIELD, buffer: c_int) -> *mut c_char {
    let Some(string) = field.find(call).ok().and_then(|field| field.buffer_string(usize::try_from(buffer).ok()?))
    else {
        report(E_BAD_ARGUMENT);
        return std::ptr::null_mut();
    };
    string.cast()
}

/// Sets or clears the flag that tells that a field has changed.
pub fn set_field_status(call: &mut Call, field: *mut FIELD, changed: bool) -> c_int {
    field.set(call, |field| field.set_changed(changed))
}

/// Tells whether a field has changed.
pub fn field_status(call: &Call, field: *const FIELD) -> bool {
    field.setting(call, Field::is_changed)
}

/// Limits the columns of a growing one-line field, or the rows of another; 0 lifts the limit.
pub fn set_max_field(call: &mut Call, field: *mut FIELD, limit: c_int) -> c_int {
    field.act(call, |field| field.set_limit(limit))
}
