//! Printable spellings of characters.

use std::cell::Cell;
use std::ffi::{c_char, c_int};
use std::ptr::null_mut;

use libc::wchar_t;

use crate::cell::{Charset, Codes, notation};
use crate::ffi::arguments::InOut;
use crate::ffi::replies::REPLIES;
use crate::ffi::types::{ERR, cchar_t, chtype};
use crate::runtime::Call;
use crate::sys::locale::Decoded;

/// The first byte that each level of `use_legacy_coding` takes to be printable.
const LEGACY_LEVELS: [Option<u8>; 3] = [None, Some(0xa0), Some(0x80)];

/// The spellings of ASCII, which no locale changes.
static ASCII: [[u8; 4]; 128] = {
    let (mut spellings, mut byte) = ([[0; 4]; 128], 0);
    while byte < 128 {
        spellings[byte as usize] = if matches!(byte, 0x20..0x7f) { [byte, 0, 0, 0] } else { [b'^', byte ^ 0x40, 0, 0] };
        byte += 1;
    }
    spellings
};

/// Returns a printable spelling of a character, such as ^A for a control.
///
/// Twins: unctrl_sp
pub fn unctrl(call: &mut Call, ch: chtype) -> *const c_char {
    let (byte, charset) = (ch as u8, Charset::current());
    let is_printable = charset.is_legacy(byte) || matches!(charset.decode(&[byte]), Decoded::Char { code: 0xa0.., .. });
    let spelled = notation::spell_briefly(byte);
    let text: &[u8] = if is_printable { &[byte] } else { &spelled };
    let place = &mut REPLIES.spellings.get_mut(&mut call.permit)[usize::from(byte)];
    *place = std::array::from_fn(|at| text.get(at).copied().unwrap_or(0));
    place.as_ptr().cast()
}

#[inline(always)]
pub(crate) fn quick_unctrl(_: &mut Call, ch: chtype) -> Option<*const c_char> {
    ASCII.get(usize::from(ch as u8)).map(|spelling| spelling.as_ptr().cast())
}

/// Returns a printable spelling of a complex character, which the next call overwrites.
///
/// Twins: wunctrl_sp
pub fn wunctrl(call: &mut Call, wc: InOut<cchar_t>) -> *mut wchar_t {
    let Some(character) = wc.map(Cell::get) else { return null_mut() };
    let text: Codes = match character.base() {
        control @ (..0x20 | 0x7f..0xa0) => {
            notation::spell_briefly(control as u8).iter().map(|&byte| byte.into()).collect()
        }
        _ => character.codes(),
    };
    REPLIES.wide_spelling.set(&mut call.permit, std::array::from_fn(|at| text.get(at).copied().unwrap_or(0)));
    REPLIES.wide_spelling.as_ptr().cast()
}

/// Takes bytes from 160 (level 1) or 128 (level 2) up to be printable in any locale, and returns the old level.
///
/// Twins: use_legacy_coding_sp
pub fn use_legacy_coding(call: &Call, level: c_int) -> c_int {
    let first = usize::try_from(level).ok().and_then(|level| LEGACY_LEVELS.get(level));
    let (Some(&first), Some(_)) = (first, call.screen()) else { return ERR };
    let old = Charset::set_legacy_from(first);
    LEGACY_LEVELS.iter().position(|&first| first == old).map_or(ERR, |level| level as c_int)
}
