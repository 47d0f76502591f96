//! The scalar types and status values of the C interface.

use std::ffi::{c_int, c_uint};

/// A byte with its attributes and colour pair.
pub type chtype = c_uint;
/// A set of attributes.
pub type attr_t = chtype;
/// A set of mouse events.
pub type mmask_t = c_uint;
/// A wide character or `WEOF`.
pub type wint_t = c_uint;

/// The call succeeded.
pub const OK: c_int = 0;
/// The call failed.
pub const ERR: c_int = -1;

/// `OK` for success and `ERR` for failure.
pub(crate) fn status(succeeded: bool) -> c_int {
    if succeeded { OK } else { ERR }
}
