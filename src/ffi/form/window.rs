//! The windows of a form.

use std::ffi::c_int;

use super::handle::FORMS;
use super::host::standard_window;
use super::layout::FORM;
use crate::ffi::old::WINDOW;
use crate::ffi::old::store_each;
use crate::form::{Form, WindowId};

fn or_standard(window: WindowId) -> WindowId {
    if window == WindowId::NONE { standard_window() } else { window }
}

fn read_window(form: *const FORM, read: fn(&Form) -> WindowId) -> *mut WINDOW {
    FORMS.setting(form, |form| or_standard(read(form)).0.cast())
}

/// Sets the window around a form, in which mouse clicks count; null is `stdscr`.
pub fn set_form_win(form: *mut FORM, win: *mut WINDOW) -> c_int {
    FORMS.configure(form, |form| form.set_frame(or_standard(WindowId(win.cast()))))
}

/// Returns the window around a form.
pub fn form_win(form: *const FORM) -> *mut WINDOW {
    read_window(form, Form::frame)
}

/// Sets the window that a form's fields are drawn in; null is `stdscr`.
pub fn set_form_sub(form: *mut FORM, win: *mut WINDOW) -> c_int {
    FORMS.configure(form, |form| form.set_area(or_standard(WindowId(win.cast()))))
}

/// Returns the window that a form's fields are drawn in.
pub fn form_sub(form: *const FORM) -> *mut WINDOW {
    read_window(form, |form| if form.area() == WindowId::NONE { form.frame() } else { form.area() })
}

/// Gives the size of the smallest subwindow that holds a form.
pub unsafe fn scale_form(form: *const FORM, rows: *mut c_int, columns: *mut c_int) -> c_int {
    // SAFETY: the pointers are for these results.
    FORMS.act(form, |form| form.size().map(|size| unsafe { store_each(&[(rows, size.rows), (columns, size.columns)]) }))
}

/// Puts the cursor back where the user is editing.
pub fn pos_form_cursor(form: *mut FORM) -> c_int {
    FORMS.act(form, |form| form.place_cursor())
}

/// Tells whether the current field has text past the part in view.
pub fn data_ahead(form: *const FORM) -> bool {
    FORMS.get(form).is_ok_and(|form| form.has_data_ahead())
}

/// Tells whether the current field is scrolled from its start.
pub fn data_behind(form: *const FORM) -> bool {
    FORMS.get(form).is_ok_and(|form| form.has_data_behind())
}
