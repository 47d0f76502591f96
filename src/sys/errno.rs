//! This thread's `errno`.

use std::ffi::c_int;

pub fn set(code: c_int) {
    // SAFETY: libc gives the address of this thread's own `errno`.
    unsafe { *libc::__errno_location() = code };
}
