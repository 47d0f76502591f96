//! The terminfo and termcap interfaces.

pub mod database;
pub mod names;
pub mod setupterm;
pub mod size;
pub mod termcap;
pub mod terminal;
pub mod termtype;
pub mod tiget;
pub mod tools;
pub mod tparm;
pub mod tputs;

use std::ffi::{CStr, c_char};

/// The string at `pointer`, unless that is null or the `(char *) -1` with which `tigetstr` fails.
///
/// # Safety
///
/// Any other pointer is to a C string that outlives the result.
unsafe fn c_string<'a>(pointer: *const c_char) -> Option<&'a CStr> {
    // SAFETY: the caller vouches for every pointer that passes the test.
    (!pointer.is_null() && pointer != tiget::NOT_A_STRING).then(|| unsafe { CStr::from_ptr(pointer) })
}
