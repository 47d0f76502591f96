//! The exported functions: a wrapper for each entry point and each of its twins, written by `build/exports.rs`.

// The generator treats all entry points alike, whether or not each needs every import, `unsafe` or `-> ()`.
#![allow(unused, unsafe_op_in_unsafe_fn, non_snake_case, clippy::all, clippy::undocumented_unsafe_blocks)]

use std::ffi::*;

use libc::{FILE, size_t, wchar_t};

use super::arguments::FromC;
use super::boundary::{Failure, guard, silence_panics};
use super::home::begin;
use super::types::ERR;
use crate::cell::abi;

#[inline(always)]
unsafe fn stdscr() -> *mut WINDOW {
    *super::variables::stdscr.get(&begin().permit)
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
