//! The variable arguments of a C call, read through `varargs.c`.
//!
//! # Safety
//!
//! Each method requires that the caller of the entry point passed arguments of the types that are read.

use std::ffi::{CStr, c_char, c_double, c_int, c_long, c_void};

use super::arrays::bytes;
use crate::window::format::Arguments;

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
        // SAFETY: the next argument was passed as an int.
        unsafe { oxcurses_va_int(self) }
    }

    /// Takes the next argument, a `long`.
    pub unsafe fn long(self) -> c_long {
        // SAFETY: the next argument was passed as a long.
        unsafe { oxcurses_va_long(self) }
    }

    /// Takes the next argument, a `double`.
    pub unsafe fn double(self) -> c_double {
        // SAFETY: the next argument was passed as a double.
        unsafe { oxcurses_va_double(self) }
    }

    /// Takes the next argument, a pointer.
    pub unsafe fn pointer(self) -> *mut c_void {
        // SAFETY: the next argument was passed as a pointer.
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
    pub unsafe fn format(self, format: &CStr, buffer: &mut [u8]) -> c_int {
        // SAFETY: the format asks for these arguments, and the length is the buffer's.
        unsafe { oxcurses_va_format(self, format.as_ptr(), buffer.as_mut_ptr(), buffer.len()) }
    }

    /// Runs `vsscanf`.
    pub unsafe fn scan(self, text: &CStr, format: &CStr) -> c_int {
        // SAFETY: the arguments are places for what the format converts.
        unsafe { oxcurses_va_scan(self, text.as_ptr(), format.as_ptr()) }
    }

    /// The `va_list *` that a callback expects.
    pub fn as_ptr(self) -> *mut va_list {
        self.0
    }
}

/// Arguments that are taken as the `printf` format that came with them says.
pub(super) struct Vouched(Varargs);

impl Vouched {
    /// # Safety
    ///
    /// The result goes only to `format_simply`, with that format.
    pub(super) unsafe fn new(args: Varargs) -> Self {
        Self(args)
    }
}

impl Arguments for Vouched {
    fn int(&mut self) -> i32 {
        // SAFETY: the format says that this is an int.
        unsafe { self.0.int() }
    }

    fn long(&mut self) -> i64 {
        // SAFETY: the format says that this is a long.
        unsafe { self.0.long() as _ }
    }

    fn double(&mut self) -> f64 {
        // SAFETY: the format says that this is a double.
        unsafe { self.0.double() }
    }

    fn string(&mut self, limit: usize) -> Option<&[u8]> {
        // SAFETY: the format says that this is a string, or an array as long as its precision.
        unsafe { bytes(self.0.pointer().cast(), c_int::try_from(limit).ok()?) }.ok()
    }
}
