//! What the objects of menus and forms are made of: cells that C reads and writes, and text that stays the program's.

use std::ffi::{CStr, c_char};

use super::shared::Permit;

/// A value that changes only through its own cells, so that references to it may last through a callback.
#[derive(Default)]
#[repr(transparent)]
pub struct Confined<T>(T);

// SAFETY: the value is reached only with a permit, whose maker vouches that no other thread is changing it, and a
// reference to cells cannot leave the thread that got it.
unsafe impl<T> Sync for Confined<T> {}
// SAFETY: as for `Sync`; the pointers in these values are C's, which belong to no thread.
unsafe impl<T> Send for Confined<T> {}

impl<T> Confined<T> {
    pub const fn new(value: T) -> Self {
        Self(value)
    }

    #[inline(always)]
    pub fn get(&self, _permit: &Permit) -> &T {
        &self.0
    }
}

/// A string of the program's with its length, which is not copied. The program may put another in its place.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct LentText {
    start: *const c_char,
    length: u16,
}

impl LentText {
    pub const NONE: Self = Self { start: std::ptr::null(), length: 0 };

    /// # Safety
    ///
    /// The string lasts for as long as the result and its copies are read.
    pub unsafe fn new(text: &CStr) -> Self {
        Self { start: text.as_ptr(), length: u16::try_from(text.count_bytes()).unwrap_or(u16::MAX) }
    }

    #[cfg(test)]
    pub fn for_test(text: &'static CStr) -> Self {
        Self { start: text.as_ptr(), length: text.count_bytes() as u16 }
    }

    /// Null if there is no text.
    pub fn as_ptr(self) -> *const c_char {
        self.start
    }

    /// The text up to its length, or to a null that the program has since written.
    pub fn bytes(&self) -> &[u8] {
        if self.start.is_null() {
            return &[];
        }
        // SAFETY: the string lasts, and the slice is what `strnlen` has read of it.
        unsafe { std::slice::from_raw_parts(self.start.cast(), libc::strnlen(self.start, self.length.into())) }
    }
}
