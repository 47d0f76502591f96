//! Making forms, giving them fields and posting them.

use std::ffi::{c_int, c_void};
use std::rc::Rc;

use super::handle::{FIELDS, FORMS};
use super::host::{Curses, standard_window};
use super::layout::{FIELD, FORM};
use crate::eti::{Error, Result};
use crate::ffi::eti::report_pointer;
use crate::ffi::old::until_null;
use crate::ffi::types::ERR;
use crate::form::{Form, WindowId};

/// # Safety
///
/// `array` is null or ends with a null pointer.
unsafe fn connect(form: &Rc<Form>, array: *mut *mut FIELD) -> Result {
    // SAFETY: the caller's promise.
    let fields = unsafe { until_null(array) }.map(|pointer| FIELDS.get(pointer));
    form.connect(fields.collect::<Result<_>>()?, array.cast())
}

/// Makes a form of the fields in an array that ends with null.
///
/// Twins: new_form_sp
pub unsafe fn new_form(fields: *mut *mut FIELD) -> *mut FORM {
    let window = standard_window();
    if window == WindowId::NONE {
        return report_pointer(Err(Error::System));
    }
    let form = Rc::new(Form::new(&Curses, window));
    form.inherit(&FORMS.template());
    // SAFETY: the array is as the manual says.
    report_pointer(unsafe { connect(&form, fields) }.map(|()| FORMS.hand_out(form)))
}

/// Frees a form that is not posted, and leaves its fields free.
pub fn free_form(form: *mut FORM) -> c_int {
    FORMS.act(form, |form| form.connect(Vec::new(), std::ptr::null()).map(|()| FORMS.take_back(form)))
}

/// Replaces a form's fields by those in an array that ends with null.
pub unsafe fn set_form_fields(form: *mut FORM, fields: *mut *mut FIELD) -> c_int {
    // SAFETY: the array is as the manual says.
    FORMS.act(form, |form| unsafe { connect(&form, fields) })
}

/// Returns the array of a form's fields.
pub fn form_fields(form: *const FORM) -> *mut *mut FIELD {
    FORMS.setting(form, |form| form.array_address().cast_mut().cast())
}

/// Returns how many fields a form has.
pub fn field_count(form: *const FORM) -> c_int {
    FORMS.get(form).map_or(ERR, |form| form.field_count())
}

/// Draws a form in its subwindow, ready for input.
pub fn post_form(form: *mut FORM) -> c_int {
    FORMS.act(form, |form| form.post())
}

/// Erases a form from its subwindow.
pub fn unpost_form(form: *mut FORM) -> c_int {
    FORMS.act(form, |form| form.unpost())
}

/// Keeps a pointer of the program's own with a form.
pub fn set_form_userptr(form: *mut FORM, pointer: *mut c_void) -> c_int {
    FORMS.set(form, |form| form.user.set(pointer))
}

/// Returns the program's own pointer of a form.
pub fn form_userptr(form: *const FORM) -> *mut c_void {
    FORMS.setting(form, |form| form.user.get())
}
