//! The program's functions that a form calls as the user moves through it.

use std::ffi::c_int;
use std::mem::transmute;

use super::handle::FORMS;
use super::layout::FORM;
use crate::form::{Event, Hook};

/// A function that a form calls.
pub type Form_Hook = Option<unsafe extern "C" fn(*mut FORM)>;

fn set_hook(form: *mut FORM, event: Event, hook: Form_Hook) -> c_int {
    // SAFETY: the types differ only in what a pointer parameter points to.
    FORMS.set(form, |form| form.set_hook(event, unsafe { transmute::<Form_Hook, Option<Hook>>(hook) }))
}

fn hook(form: *const FORM, event: Event) -> Form_Hook {
    // SAFETY: the types differ only in what a pointer parameter points to.
    unsafe { transmute::<Option<Hook>, Form_Hook>(FORMS.setting(form, |form| form.hook(event))) }
}

/// Sets the function to call after a field becomes current.
pub fn set_field_init(form: *mut FORM, hook: Form_Hook) -> c_int {
    set_hook(form, Event::FieldEntered, hook)
}

/// Returns the function that is called after a field becomes current.
pub fn field_init(form: *const FORM) -> Form_Hook {
    hook(form, Event::FieldEntered)
}

/// Sets the function to call before a field stops being current.
pub fn set_field_term(form: *mut FORM, hook: Form_Hook) -> c_int {
    set_hook(form, Event::FieldLeft, hook)
}

/// Returns the function that is called before a field stops being current.
pub fn field_term(form: *const FORM) -> Form_Hook {
    hook(form, Event::FieldLeft)
}

/// Sets the function to call after a page is shown.
pub fn set_form_init(form: *mut FORM, hook: Form_Hook) -> c_int {
    set_hook(form, Event::PageEntered, hook)
}

/// Returns the function that is called after a page is shown.
pub fn form_init(form: *const FORM) -> Form_Hook {
    hook(form, Event::PageEntered)
}

/// Sets the function to call before a page is taken away.
pub fn set_form_term(form: *mut FORM, hook: Form_Hook) -> c_int {
    set_hook(form, Event::PageLeft, hook)
}

/// Returns the function that is called before a page is taken away.
pub fn form_term(form: *const FORM) -> Form_Hook {
    hook(form, Event::PageLeft)
}
