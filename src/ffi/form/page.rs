//! The current field and page.

use std::ffi::c_int;
use std::rc::Rc;

use super::handle::{FIELDS, FORMS};
use super::layout::{FIELD, FORM};
use crate::ffi::types::ERR;
use crate::form::Field;

/// Goes to a field, if the current one is valid.
pub fn set_current_field(form: *mut FORM, field: *mut FIELD) -> c_int {
    FORMS.act(form, |form| form.select(FIELDS.get(field)?))
}

/// Returns a form's current field.
pub fn current_field(form: *const FORM) -> *mut FIELD {
    FORMS
        .setting(form, |form| form.current())
        .map_or(std::ptr::null_mut(), |field| Rc::as_ptr(&field).cast_mut().cast())
}

/// Leaves a form without a current field.
pub fn unfocus_current_field(form: *mut FORM) -> c_int {
    FORMS.act(form, |form| form.unfocus())
}

/// Returns the place of a field in its form's array.
pub fn field_index(field: *const FIELD) -> c_int {
    FIELDS.setting(field, Field::index).map_or(ERR, |index| index as c_int)
}

/// Goes to a page, if the current field is valid.
pub fn set_form_page(form: *mut FORM, page: c_int) -> c_int {
    FORMS.act(form, |form| form.select_page(page))
}

/// Returns the number of a form's current page.
pub fn form_page(form: *const FORM) -> c_int {
    FORMS.get(form).map_or(ERR, |form| form.page())
}

/// Sets whether a field starts a page.
pub fn set_new_page(field: *mut FIELD, starts_page: bool) -> c_int {
    FIELDS.configure(field, |field| field.set_starts_page(starts_page))
}

/// Tells whether a field starts a page.
pub fn new_page(field: *const FIELD) -> bool {
    FIELDS.setting(field, Field::starts_page)
}
