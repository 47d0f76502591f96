//! The size of the screen, and where it is taken from.

use std::ffi::c_int;

use crate::ffi::types::outcome;
use crate::ffi::variables::TABSIZE;
use crate::runtime::Call;

/// Sets whether the environment and the tty may override the size that the entry gives.
///
/// Twins: use_env_sp
pub fn use_env(call: &mut Call, enable: bool) {
    call.runtime.wishes.get_mut(&mut call.permit).use_env = enable;
}

/// Sets whether the tty's size overrides the environment's.
///
/// Twins: use_tioctl_sp
pub fn use_tioctl(call: &mut Call, enable: bool) {
    call.runtime.wishes.get_mut(&mut call.permit).use_tioctl = enable;
}

/// Sets the number of columns from one tab stop to the next.
///
/// Twins: set_tabsize_sp
pub fn set_tabsize(call: &mut Call, size: c_int) -> c_int {
    outcome((size > 0).then(|| TABSIZE.set(&mut call.permit, size)))
}
