//! The variables of term.h and termcap.h.

use std::ffi::{c_char, c_short};
use std::ptr::null_mut;

use crate::ffi::types::TERMINAL;
use crate::sys::shared::Shared;

/// The terminal that the terminfo functions and the capability macros refer to.
#[unsafe(no_mangle)]
pub static cur_term: Shared<*mut TERMINAL> = Shared::new(null_mut());

/// The names of the current terminal, separated by bars.
#[unsafe(no_mangle)]
pub static ttytype: Shared<[c_char; 256]> = Shared::new([0; 256]);

/// The character that `tputs` pads with.
#[unsafe(no_mangle)]
pub static PC: Shared<c_char> = Shared::new(0);

/// The string that moves the cursor up.
#[unsafe(no_mangle)]
pub static UP: Shared<*mut c_char> = Shared::new(null_mut());

/// The string that moves the cursor left, if that is not a backspace.
#[unsafe(no_mangle)]
pub static BC: Shared<*mut c_char> = Shared::new(null_mut());

/// The speed that `tputs` pads for, as one of the `B9600` family of codes.
#[unsafe(no_mangle)]
pub static ospeed: Shared<c_short> = Shared::new(0);

/// Whether entries keep their extended capabilities. `tic` and `infocmp` read it under this name.
#[unsafe(no_mangle)]
pub static _nc_user_definable: Shared<bool> = Shared::new(true);
