//! The options of fields and forms.

use std::ffi::{c_int, c_uint};

use super::handle::Handle;
use super::layout::{FIELD, FORM, Field_Options, Form_Options};
use crate::form::{FieldOptions, FormOptions};
use crate::runtime::Call;

/// The field is drawn.
pub const O_VISIBLE: c_uint = 0x1;
/// The cursor can go to the field.
pub const O_ACTIVE: c_uint = 0x2;
/// The field shows its text.
pub const O_PUBLIC: c_uint = 0x4;
/// The user can change the text.
pub const O_EDIT: c_uint = 0x8;
/// A word that reaches the end of a line goes to the next.
pub const O_WRAP: c_uint = 0x10;
/// Typing at the start of an unchanged field clears it first.
pub const O_BLANK: c_uint = 0x20;
/// Filling the field goes on to the next.
pub const O_AUTOSKIP: c_uint = 0x40;
/// An empty field is valid, whatever its type.
pub const O_NULLOK: c_uint = 0x80;
/// An unchanged field is not validated.
pub const O_PASSOK: c_uint = 0x100;
/// The field does not grow.
pub const O_STATIC: c_uint = 0x200;
/// The field is justified even if it can grow.
pub const O_DYNAMIC_JUSTIFY: c_uint = 0x400;
/// Justification keeps leading blanks.
pub const O_NO_LEFT_STRIP: c_uint = 0x800;
/// Typing in the last column in view does not scroll the field yet.
pub const O_EDGE_INSERT_STAY: c_uint = 0x1000;
/// `set_max_field` may shrink the field.
pub const O_INPUT_LIMIT: c_uint = 0x2000;

/// `REQ_NEW_LINE` at the start or on the last line of a field goes to the next field.
pub const O_NL_OVERLOAD: c_uint = 0x1;
/// `REQ_DEL_PREV` at the start of a field goes to the previous field.
pub const O_BS_OVERLOAD: c_uint = 0x2;

/// Replaces a field's options.
pub fn set_field_opts(call: &mut Call, field: *mut FIELD, options: Field_Options) -> c_int {
    field.configure(call, |field| field.set_options(FieldOptions::from_bits_truncate(options as u32)))
}

/// Turns on some of a field's options.
pub fn field_opts_on(call: &mut Call, field: *mut FIELD, options: Field_Options) -> c_int {
    set_field_opts(call, field, field_opts(call, field) | options)
}

/// Turns off some of a field's options.
pub fn field_opts_off(call: &mut Call, field: *mut FIELD, options: Field_Options) -> c_int {
    set_field_opts(call, field, field_opts(call, field) & !options)
}

/// Returns a field's options.
pub fn field_opts(call: &Call, field: *const FIELD) -> Field_Options {
    field.setting(call, |field| field.options().bits() as Field_Options)
}

/// Replaces a form's options.
pub fn set_form_opts(call: &mut Call, form: *mut FORM, options: Form_Options) -> c_int {
    form.set(call, |form| form.options.set(FormOptions::from_bits_truncate(options as u32)))
}

/// Turns on some of a form's options.
pub fn form_opts_on(call: &mut Call, form: *mut FORM, options: Form_Options) -> c_int {
    set_form_opts(call, form, form_opts(call, form) | options)
}

/// Turns off some of a form's options.
pub fn form_opts_off(call: &mut Call, form: *mut FORM, options: Form_Options) -> c_int {
    set_form_opts(call, form, form_opts(call, form) & !options)
}

/// Returns a form's options.
pub fn form_opts(call: &Call, form: *const FORM) -> Form_Options {
    form.setting(call, |form| form.options.get().bits() as Form_Options)
}
