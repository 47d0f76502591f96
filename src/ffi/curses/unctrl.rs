//! Printable spellings of characters.

use std::ffi::{c_char, c_int};
use std::ptr::null_mut;

use libc::wchar_t;

use super::cchar::cchar_t;
use super::state::current_screen;
use crate::cell::{Codes, MAX_MARKS, notation};
use crate::ffi::locale::charset;
use crate::ffi::types::{ERR, chtype};
use crate::sys::locale::Decoded;

/// The first byte that each level of `use_legacy_coding` takes to be printable.
const LEGACY_LEVELS: [Option<u8>; 3] = [None, Some(0xa0), Some(0x80)];

/// A place for each byte's spelling, so that a result stays good while others are asked for.
static mut SPELLINGS: [[u8; 4]; 256] = [[0; 4]; 256];
static mut WIDE_SPELLING: [u32; MAX_MARKS + 2] = [0; MAX_MARKS + 2];
static mut LEGACY_LEVEL: c_int = 0;

/// Returns a printable spelling of a character, such as ^A for a control.
///
/// Twins: unctrl_sp
pub fn unctrl(ch: chtype) -> *const c_char {
    let (byte, charset) = (ch as u8, charset());
    let is_printable = charset.is_legacy(byte) || matches!(charset.decode(&[byte]), Decoded::Char { code: 0xa0.., .. });
    let spelled = notation::spell_briefly(byte);
    let text: &[u8] = if is_printable { &[byte] } else { &spelled };
    // SAFETY: each place is only ever given the same few values, and is not borrowed.
    unsafe {
        SPELLINGS[usize::from(byte)] = std::array::from_fn(|at| text.get(at).copied().unwrap_or(0));
        (&raw const SPELLINGS[usize::from(byte)]).cast()
    }
}

/// Returns a printable spelling of a complex character, which the next call overwrites.
///
/// Twins: wunctrl_sp
pub unsafe fn wunctrl(wc: *mut cchar_t) -> *mut wchar_t {
    // SAFETY: the entry point's contract.
    let Some(character) = (unsafe { wc.as_ref() }) else { return null_mut() };
    let text: Codes = match character.base() {
        control @ (..0x20 | 0x7f..0xa0) => {
            notation::spell_briefly(control as u8).iter().map(|&byte| byte.into()).collect()
        }
        _ => character.codes(),
    };
    // SAFETY: as in every curses, the function is not called from two threads at once.
    unsafe { WIDE_SPELLING = std::array::from_fn(|at| text.get(at).copied().unwrap_or(0)) };
    (&raw mut WIDE_SPELLING).cast()
}

/// Takes bytes from 160 (level 1) or 128 (level 2) up to be printable in any locale, and returns the old level.
///
/// Twins: use_legacy_coding_sp
pub fn use_legacy_coding(level: c_int) -> c_int {
    let first = usize::try_from(level).ok().and_then(|level| LEGACY_LEVELS.get(level));
    let (Some(&first), Some(_)) = (first, current_screen()) else { return ERR };
    charset().set_legacy_from(first);
    // SAFETY: curses is not set up from two threads at once.
    unsafe { (&raw mut LEGACY_LEVEL).replace(level) }
}
