//! How a field looks.

use std::ffi::c_int;

use super::handle::FIELDS;
use super::layout::FIELD;
use crate::eti::Error;
use crate::ffi::types::chtype;
use crate::form::{Field, Justification};

/// The text stays where it was entered.
pub const NO_JUSTIFICATION: c_int = 0;
/// The text stands at the left.
pub const JUSTIFY_LEFT: c_int = 1;
/// The text stands in the middle.
pub const JUSTIFY_CENTER: c_int = 2;
/// The text stands at the right.
pub const JUSTIFY_RIGHT: c_int = 3;

/// Sets the attributes of a field's text.
pub fn set_field_fore(field: *mut FIELD, attributes: chtype) -> c_int {
    FIELDS.configure(field, |field| field.set_foreground(attributes))
}

/// Returns the attributes of a field's text.
pub fn field_fore(field: *const FIELD) -> chtype {
    FIELDS.setting(field, Field::foreground)
}

/// Sets the attributes of all of a field's area.
pub fn set_field_back(field: *mut FIELD, attributes: chtype) -> c_int {
    FIELDS.configure(field, |field| field.set_background(attributes))
}

/// Returns the attributes of all of a field's area.
pub fn field_back(field: *const FIELD) -> chtype {
    FIELDS.setting(field, Field::background)
}

/// Sets the character that shows in a field's blank places.
pub fn set_field_pad(field: *mut FIELD, pad: c_int) -> c_int {
    FIELDS.configure(field, |field| field.set_pad(pad as u32))
}

/// Returns the character that shows in a field's blank places.
pub fn field_pad(field: *const FIELD) -> c_int {
    FIELDS.setting(field, Field::pad) as c_int
}

/// Sets where the text of a one-line field stands while it is not being edited.
pub fn set_field_just(field: *mut FIELD, justification: c_int) -> c_int {
    let justification = Justification::from_code(justification).ok_or(Error::BadArgument);
    FIELDS.configure(field, |field| field.set_justification(justification?))
}

/// Returns a field's justification.
pub fn field_just(field: *const FIELD) -> c_int {
    FIELDS.setting(field, Field::justification) as c_int
}
