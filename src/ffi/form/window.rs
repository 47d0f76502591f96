//! The windows of a form.

use std::ffi::c_int;

use super::handle::Handle;
use super::layout::FORM;
use crate::ffi::arguments::Out;
use crate::ffi::eti::report_result;
use crate::ffi::layouts::give;
use crate::ffi::types::WINDOW;
use crate::form::{Form, WindowId};
use crate::runtime::Call;
use crate::runtime::forms::{hosted, window_or_standard};

fn read_window(call: &Call, form: *const FORM, read: fn(&Form) -> WindowId) -> *mut WINDOW {
    form.setting(call, |form| window_or_standard(call, read(form)).0.cast())
}

/// Sets the window around a form, in which mouse clicks count; null is `stdscr`.
pub fn set_form_win(call: &mut Call, form: *mut FORM, win: *mut WINDOW) -> c_int {
    let window = window_or_standard(call, WindowId(win.cast()));
    form.configure(call, |form| form.set_frame(window))
}

/// Returns the window around a form.
pub fn form_win(call: &Call, form: *const FORM) -> *mut WINDOW {
    read_window(call, form, Form::frame)
}

/// Sets the window that a form's fields are drawn in; null is `stdscr`.
pub fn set_form_sub(call: &mut Call, form: *mut FORM, win: *mut WINDOW) -> c_int {
    let window = window_or_standard(call, WindowId(win.cast()));
    form.configure(call, |form| form.set_area(window))
}

/// Returns the window that a form's fields are drawn in.
pub fn form_sub(call: &Call, form: *const FORM) -> *mut WINDOW {
    read_window(call, form, |form| if form.area() == WindowId::NONE { form.frame() } else { form.area() })
}

/// Gives the size of the smallest subwindow that holds a form.
pub fn scale_form(call: &Call, form: *const FORM, rows: Out<c_int>, columns: Out<c_int>) -> c_int {
    report_result(form.find(call).and_then(Form::size).map(|size| give([(rows, size.rows), (columns, size.columns)])))
}

/// Puts the cursor back where the user is editing.
pub fn pos_form_cursor(call: &mut Call, form: *mut FORM) -> c_int {
    form.act(call, |form| form.place_cursor())
}

/// Tells whether the current field has text past the part in view.
pub fn data_ahead(call: &mut Call, form: *const FORM) -> bool {
    form.find(call).is_ok_and(|form| hosted(call, form, |form| form.has_data_ahead()))
}

/// Tells whether the current field is scrolled from its start.
pub fn data_behind(call: &mut Call, form: *const FORM) -> bool {
    form.find(call).is_ok_and(|form| hosted(call, form, |form| form.has_data_behind()))
}
