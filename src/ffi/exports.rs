//! The exported functions: a wrapper for each entry point and each of its twins, written by `build/exports.rs`.

// The generator treats all entry points alike, whether or not each needs every import, `unsafe` or `-> ()`.
#![allow(unused, unsafe_op_in_unsafe_fn, non_snake_case, clippy::all, clippy::undocumented_unsafe_blocks)]

use std::ffi::*;

use libc::{FILE, size_t, wchar_t};

use super::boundary::{Failure, guard, silence_panics};
use super::curses::state::with_screen;
use super::types::ERR;

/// The body of every `_sp` twin. These are many and seldom called, so they share it.
#[inline(never)]
#[allow(improper_ctypes_definitions)] // "C" only tells the callers that nothing unwinds.
extern "C" fn on_screen(sp: *mut SCREEN, call: &mut dyn FnMut()) {
    guard(|| _ = with_screen(sp, call));
}

/// [`on_screen`] for each number of arguments. A twin is then one jump, and twins of one type share a closure.
macro_rules! on_screen_with_arguments {
    ($($name:ident($($argument:ident: $ty:ident),*))*) => {$(
        #[inline(never)]
        unsafe extern "C" fn $name<$($ty: Copy,)* T: Failure>(
            sp: *mut SCREEN,
            $($argument: $ty,)*
            call: unsafe extern "C" fn($($ty),*) -> T,
        ) -> T {
            let mut result = T::VALUE;
            on_screen(sp, &mut || result = call($($argument),*));
            result
        }
    )*};
}

on_screen_with_arguments! {
    on_screen_0()
    on_screen_1(a: A)
    on_screen_2(a: A, b: B)
    on_screen_3(a: A, b: B, c: C)
    on_screen_4(a: A, b: B, c: C, d: D)
}

/// The instruction that jumps to a symbol and leaves the arguments as they are.
#[cfg(any(target_arch = "x86_64", target_arch = "x86"))]
macro_rules! jump {
    () => {
        "jmp {}"
    };
}
#[cfg(any(target_arch = "aarch64", target_arch = "arm"))]
macro_rules! jump {
    () => {
        "b {}"
    };
}
#[cfg(target_arch = "riscv64")]
macro_rules! jump {
    () => {
        "tail {}"
    };
}

/// Exports a function of the C shim: rustc exports only what Rust defines.
macro_rules! export_shim {
    ($name:ident, $shim:ident) => {
        unsafe extern "C" {
            fn $shim();
        }
        #[unsafe(naked)]
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $name() {
            std::arch::naked_asm!(jump!(), sym $shim)
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/exports.rs"));
