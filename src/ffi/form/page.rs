//! The current field and page.

use std::ffi::c_int;

use super::handle::Handle;
use super::layout::{FIELD, FORM};
use crate::ffi::layouts::address;
use crate::ffi::types::ERR;
use crate::form::{Field, Form};
use crate::runtime::Call;

/// Goes to a field, if the current one is valid.
pub fn set_current_field(call: &mut Call, form: *mut FORM, field: *mut FIELD) -> c_int {
    let field = field.find(call);
    form.act(call, |form| form.select(field?))
}

/// Returns a form's current field.
pub fn current_field(call: &Call, form: *const FORM) -> *mut FIELD {
    address(form.setting(call, Form::current))
}

/// Leaves a form without a current field.
pub fn unfocus_current_field(call: &mut Call, form: *mut FORM) -> c_int {
    form.act(call, |form| form.unfocus())
}

/// Returns the place of a field in its form's array.
pub fn field_index(call: &Call, field: *const FIELD) -> c_int {
    field.setting(call, Field::index).map_or(ERR, |index| index as c_int)
}

/// Goes to a page, if the current field is valid.
pub fn set_form_page(call: &mut Call, form: *mut FORM, page: c_int) -> c_int {
    form.act(call, |form| form.select_page(page))
}

/// Returns the number of a form's current page.
pub fn form_page(call: &Call, form: *const FORM) -> c_int {
    form.find(call).map_or(ERR, |form| form.page())
}

/// Sets whether a field starts a page.
pub fn set_new_page(call: &mut Call, field: *mut FIELD, starts_page: bool) -> c_int {
    field.configure(call, |field| field.set_starts_page(starts_page))
}

/// Tells whether a field starts a page.
pub fn new_page(call: &Call, field: *const FIELD) -> bool {
    field.setting(call, Field::starts_page)
}
