//! This thread's `errno`.

use std::ffi::c_int;

pub fn get() -> c_int {
    std::io::Error::last_os_error().raw_os_error().unwrap_or(0)
}

pub fn set(code: c_int) {
    // SAFETY: libc gives the address of this thread's own `errno`.
    unsafe { *libc::__errno_location() = code };
}

/// Runs `work` and puts `errno` back, as a signal handler must.
pub fn kept_through(work: impl FnOnce()) {
    let saved = get();
    work();
    set(saved);
}
