//! The program's functions that a form calls as the user moves through it.

use std::ffi::c_int;
use std::mem::transmute;

use super::handle::Handle;
use super::layout::{FORM, Form_Hook};
use crate::form::{Event, Hook};
use crate::runtime::Call;

fn set_hook(call: &mut Call, form: *mut FORM, event: Event, hook: Form_Hook) -> c_int {
    // SAFETY: a reference to a form is passed as its address is, and that is what programs know as a `FORM *`.
    form.set(call, |form| form.set_hook(event, unsafe { transmute::<Form_Hook, Option<Hook>>(hook) }))
}

fn hook(call: &Call, form: *const FORM, event: Event) -> Form_Hook {
    // SAFETY: the function is one that `set_hook` was given, and gets its own type back.
    form.setting(call, |form| unsafe { transmute::<Option<Hook>, Form_Hook>(form.hook(event)) })
}

/// Sets the function to call after a field becomes current.
pub fn set_field_init(call: &mut Call, form: *mut FORM, hook: Form_Hook) -> c_int {
    set_hook(call, form, Event::FieldEntered, hook)
}

/// Returns the function that is called after a field becomes current.
pub fn field_init(call: &Call, form: *const FORM) -> Form_Hook {
    hook(call, form, Event::FieldEntered)
}

/// Sets the function to call before a field stops being current.
pub fn set_field_term(call: &mut Call, form: *mut FORM, hook: Form_Hook) -> c_int {
    set_hook(call, form, Event::FieldLeft, hook)
}

/// Returns the function that is called before a field stops being current.
pub fn field_term(call: &Call, form: *const FORM) -> Form_Hook {
    hook(call, form, Event::FieldLeft)
}

/// Sets the function to call after a page is shown.
pub fn set_form_init(call: &mut Call, form: *mut FORM, hook: Form_Hook) -> c_int {
    set_hook(call, form, Event::PageEntered, hook)
}

/// Returns the function that is called after a page is shown.
pub fn form_init(call: &Call, form: *const FORM) -> Form_Hook {
    hook(call, form, Event::PageEntered)
}

/// Sets the function to call before a page is taken away.
pub fn set_form_term(call: &mut Call, form: *mut FORM, hook: Form_Hook) -> c_int {
    set_hook(call, form, Event::PageLeft, hook)
}

/// Returns the function that is called before a page is taken away.
pub fn form_term(call: &Call, form: *const FORM) -> Form_Hook {
    hook(call, form, Event::PageLeft)
}
