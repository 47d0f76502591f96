//! POSIX extended regular expressions, by the C library.

use std::ffi::CStr;
use std::ptr;

pub struct Regex(Box<libc::regex_t>);

impl Regex {
    pub fn new(pattern: &CStr) -> Option<Self> {
        // SAFETY: regex_t is plain C data, for regcomp to fill in.
        let mut compiled = Box::new(unsafe { std::mem::zeroed() });
        // SAFETY: the pattern is a C string, and the box keeps the result where regcomp made it.
        let error = unsafe { libc::regcomp(&mut *compiled, pattern.as_ptr(), libc::REG_EXTENDED | libc::REG_NOSUB) };
        (error == 0).then(|| Self(compiled))
    }

    /// Whether some part of the text matches.
    pub fn matches(&self, text: &CStr) -> bool {
        // SAFETY: the expression is compiled, and no submatches are asked for.
        unsafe { libc::regexec(&*self.0, text.as_ptr(), 0, ptr::null_mut(), 0) == 0 }
    }
}

impl Drop for Regex {
    fn drop(&mut self) {
        // SAFETY: the expression is compiled, and is freed only here.
        unsafe { libc::regfree(&mut *self.0) }
    }
}
