//! Environment variables, and whether this process may trust them.

use std::ffi::CStr;

/// The value of a variable, unless it is unset or empty.
#[inline(never)]
pub fn var(name: &CStr) -> Option<Vec<u8>> {
    // SAFETY: the name is a C string, and the value is copied before the environment can change.
    let value = unsafe { libc::getenv(name.as_ptr()).as_ref().map(|text| CStr::from_ptr(text).to_bytes().to_vec()) };
    value.filter(|value| !value.is_empty())
}

/// Sets a variable, as a C program would: its other threads are its own to keep away from the environment.
pub fn set_var(name: &CStr, value: &CStr) {
    // SAFETY: both are C strings, which setenv copies; and it never frees a value that `var` may be reading.
    unsafe { libc::setenv(name.as_ptr(), value.as_ptr(), 1) };
}

/// Whether the terminal has announced 24-bit colour.
pub fn has_true_color() -> bool {
    matches!(var(c"COLORTERM").as_deref(), Some(b"truecolor" | b"24bit"))
}

/// Whether the process has rights that the user who set its environment lacks.
pub fn is_privileged() -> bool {
    // SAFETY: these calls take no pointers and cannot fail.
    unsafe {
        libc::getauxval(libc::AT_SECURE) != 0 || libc::getuid() != libc::geteuid() || libc::getgid() != libc::getegid()
    }
}

/// The words of `OXCURSES`, a comma-separated list.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// `strict`: do nothing that goes beyond the terminfo entry.
    pub strict: bool,
    /// `inherit-mode`: start in the input mode that the parent left, not in cbreak mode.
    pub inherit_mode: bool,
    /// `abort-on-panic`: let a fault in the library end the process, so that a test sees it.
    pub abort_on_panic: bool,
}

impl Options {
    pub fn from_env() -> Self {
        let list = var(c"OXCURSES").unwrap_or_default();
        let has = |option: &[u8]| list.split(|&byte| byte == b',').any(|word| word.trim_ascii() == option);
        Self { strict: has(b"strict"), inherit_mode: has(b"inherit-mode"), abort_on_panic: has(b"abort-on-panic") }
    }
}
