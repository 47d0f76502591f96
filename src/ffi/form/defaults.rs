//! The objects that a null field or form stands for, which ncurses 5 lets programs name.

use super::layout::{FIELD, FORM};
use crate::ffi::home::RUNTIME;
use crate::sys::shared::Shared;

/// The field whose settings new ones start from.
#[unsafe(no_mangle)]
pub static _nc_Default_Field: Shared<*mut FIELD> =
    Shared::new((&raw const RUNTIME.forms.fields.defaults).cast_mut().cast());

/// The form whose settings new ones start from.
#[unsafe(no_mangle)]
pub static _nc_Default_Form: Shared<*mut FORM> =
    Shared::new((&raw const RUNTIME.forms.forms.defaults).cast_mut().cast());
