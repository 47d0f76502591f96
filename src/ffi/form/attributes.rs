//! How a field looks.

use std::ffi::c_int;

use super::handle::Handle;
use super::layout::FIELD;
use crate::eti::Error;
use crate::ffi::types::chtype;
use crate::form::{Field, Justification};
use crate::runtime::Call;

/// The text stays where it was entered.
pub const NO_JUSTIFICATION: c_int = 0;
/// The text stands at the left.
pub const JUSTIFY_LEFT: c_int = 1;
/// The text stands in the middle.
pub const JUSTIFY_CENTER: c_int = 2;
/// The text stands at the right.
pub const JUSTIFY_RIGHT: c_int = 3;

/// Sets the attributes of a field's text.
pub fn set_field_fore(call: &mut Call, field: *mut FIELD, attributes: chtype) -> c_int {
    field.configure(call, |field| field.set_foreground(attributes))
}

/// Returns the attributes of a field's text.
pub fn field_fore(call: &Call, field: *const FIELD) -> chtype {
    field.setting(call, Field::foreground)
}

/// Sets the attributes of all of a field's area.
pub fn set_field_back(call: &mut Call, field: *mut FIELD, attributes: chtype) -> c_int {
    field.configure(call, |field| field.set_background(attributes))
}

/// Returns the attributes of all of a field's area.
pub fn field_back(call: &Call, field: *const FIELD) -> chtype {
    field.setting(call, Field::background)
}

/// Sets the character that shows in a field's blank places.
pub fn set_field_pad(call: &mut Call, field: *mut FIELD, pad: c_int) -> c_int {
    field.configure(call, |field| field.set_pad(pad as u32))
}

/// Returns the character that shows in a field's blank places.
pub fn field_pad(call: &Call, field: *const FIELD) -> c_int {
    field.setting(call, Field::pad) as c_int
}

/// Sets where the text of a one-line field stands while it is not being edited.
pub fn set_field_just(call: &mut Call, field: *mut FIELD, justification: c_int) -> c_int {
    let justification = Justification::from_code(justification).ok_or(Error::BadArgument);
    field.configure(call, |field| field.set_justification(justification?))
}

/// Returns a field's justification.
pub fn field_just(call: &Call, field: *const FIELD) -> c_int {
    field.setting(call, Field::justification) as c_int
}
