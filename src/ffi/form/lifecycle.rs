//! Making forms, giving them fields and posting them.

use std::ffi::{c_int, c_void};

use super::handle::Handle;
use super::layout::{FIELD, FORM};
use crate::ffi::eti::{report_pointer, report_result};
use crate::ffi::layouts::objects;
use crate::ffi::types::ERR;
use crate::runtime::Call;
use crate::runtime::forms::lives;

/// Makes a form of the fields in an array that ends with null.
///
/// Twins: new_form_sp
pub unsafe fn new_form(call: &mut Call, fields: *mut *mut FIELD) -> *mut FORM {
    // SAFETY: the array is null or ends with null.
    let list = unsafe { objects(fields, |field| field.find(call)) };
    report_pointer(lives::new_form(call, list, fields.cast()))
}

/// Frees a form that is not posted, and leaves its fields free.
pub fn free_form(call: &mut Call, form: *mut FORM) -> c_int {
    report_result(form.find(call).and_then(|form| lives::free_form(call, form)))
}

/// Replaces a form's fields by those in an array that ends with null.
pub unsafe fn set_form_fields(call: &mut Call, form: *mut FORM, fields: *mut *mut FIELD) -> c_int {
    report_result(form.find(call).and_then(|form| {
        // SAFETY: the array is null or ends with null.
        form.connect(&unsafe { objects(fields, |field| field.find(call)) }?, fields.cast())
    }))
}

/// Returns the array of a form's fields.
pub fn form_fields(call: &Call, form: *const FORM) -> *mut *mut FIELD {
    form.setting(call, |form| form.array_address().cast_mut().cast())
}

/// Returns how many fields a form has.
pub fn field_count(call: &Call, form: *const FORM) -> c_int {
    form.find(call).map_or(ERR, |form| form.field_count())
}

/// Draws a form in its subwindow, ready for input.
pub fn post_form(call: &mut Call, form: *mut FORM) -> c_int {
    form.act(call, |form| form.post())
}

/// Erases a form from its subwindow.
pub fn unpost_form(call: &mut Call, form: *mut FORM) -> c_int {
    form.act(call, |form| form.unpost())
}

/// Keeps a pointer of the program's own with a form.
pub fn set_form_userptr(call: &mut Call, form: *mut FORM, pointer: *mut c_void) -> c_int {
    form.set(call, |form| form.user.set(pointer))
}

/// Returns the program's own pointer of a form.
pub fn form_userptr(call: &Call, form: *const FORM) -> *mut c_void {
    form.setting(call, |form| form.user.get())
}
