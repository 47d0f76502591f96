//! The variable arguments of a C call, read through `varargs.c`.
//!
//! # Safety
//!
//! Each method requires that the caller of the entry point passed arguments of the types that are read.

use std::ffi::{c_char, c_double, c_int, c_long, c_void};

/// C's own type, which Rust only points to.
#[repr(C)]
pub struct va_list([u8; 0]);

/// As a last parameter, `...` in C. Copies share one position.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Varargs(*mut va_list);

/// As a last parameter, a `va_list` in C.
pub type VaList = Varargs;

unsafe extern "C" {
    fn oxcurses_va_int(args: Varargs) -> c_int;
    fn oxcurses_va_long(args: Varargs) -> c_long;
    fn oxcurses_va_double(args: Varargs) -> c_double;
    fn oxcurses_va_pointer(args: Varargs) -> *mut c_void;
    fn oxcurses_va_copy(copy: Varargs, args: Varargs);
    fn oxcurses_va_format(args: Varargs, format: *const c_char, buffer: *mut u8, size: usize) -> c_int;
    fn oxcurses_va_scan(args: Varargs, text: *const c_char, format: *const c_char) -> c_int;
}

impl Varargs {
    /// Takes the next argument, an `int`.
    pub unsafe fn int(self) -> c_int {
        // SAFETY: the module's contract.
        unsafe { oxcurses_va_int(self) }
    }

    /// Takes the next argument, a `long`.
    pub unsafe fn long(self) -> c_long {
        // SAFETY: the module's contract.
        unsafe { oxcurses_va_long(self) }
    }

    /// Takes the next argument, a `double`.
    pub unsafe fn double(self) -> c_double {
        // SAFETY: the module's contract.
        unsafe { oxcurses_va_double(self) }
    }

    /// Takes the next argument, a pointer.
    pub unsafe fn pointer(self) -> *mut c_void {
        // SAFETY: the module's contract.
        unsafe { oxcurses_va_pointer(self) }
    }

    /// Lets `read` take arguments from a copy, so that these stay where they are.
    pub unsafe fn with_copy<T>(self, read: impl FnOnce(Self) -> T) -> T {
        let mut room = [0u128; 2];
        let copy = Self(room.as_mut_ptr().cast());
        // SAFETY: `varargs.c` asserts that the room is enough.
        unsafe { oxcurses_va_copy(copy, self) };
        read(copy)
    }

    /// Runs `vsnprintf` and takes no arguments, so it can be repeated with a larger buffer.
    pub unsafe fn format(self, format: *const c_char, buffer: &mut [u8]) -> c_int {
        // SAFETY: the module's contract, and the length is the buffer's.
        unsafe { oxcurses_va_format(self, format, buffer.as_mut_ptr(), buffer.len()) }
    }

    /// Runs `vsscanf`.
    pub unsafe fn scan(self, text: *const c_char, format: *const c_char) -> c_int {
        // SAFETY: the module's contract.
        unsafe { oxcurses_va_scan(self, text, format) }
    }

    /// The `va_list *` that a callback expects.
    pub fn as_ptr(self) -> *mut va_list {
        self.0
    }
}
