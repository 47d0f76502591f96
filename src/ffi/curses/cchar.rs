//! Putting complex characters together and taking them apart.

use std::ffi::{c_int, c_short, c_void};

use libc::wchar_t;

use super::convert::{codes, rendition, store_all, store_rendition};
use super::state::glyphs;
use crate::cell::{ComplexChar, MAX_MARKS};
use crate::ffi::types::{ERR, OK, attr_t};

/// A spacing character with up to five non-spacing ones and a rendition.
pub type cchar_t = ComplexChar;

/// Programs built against ncurses size their buffers for a base and this many marks.
const NCURSES_MARKS: usize = 4;

/// Makes a complex character of a wide character with the non-spacing ones after it, attributes and a pair.
pub unsafe fn setcchar(
    wcval: *mut cchar_t,
    wch: *const wchar_t,
    attrs: attr_t,
    pair: c_short,
    opts: *const c_void,
) -> c_int {
    // SAFETY: the entry point's contract.
    let arguments = unsafe { (wcval.as_mut(), codes(wch, 1 + MAX_MARKS as c_int), rendition(attrs, pair, opts)) };
    let (Some(result), Ok(codes), Ok(rendition)) = arguments else { return ERR };
    ComplexChar::compose(codes, rendition, &mut glyphs().charset).map_or(ERR, |character| {
        *result = character;
        OK
    })
}

unsafe fn take_apart(
    marks: usize,
    wcval: *const cchar_t,
    wch: *mut wchar_t,
    results: (*mut attr_t, *mut c_short, *mut c_void),
) -> c_int {
    let (attrs, pair, opts) = results;
    // SAFETY: the caller passes null or room for each result.
    unsafe {
        let Some(character) = wcval.as_ref() else { return ERR };
        let codes = character.codes();
        let text = codes.iter().copied().take(1 + marks).chain([0]);
        if wch.is_null() {
            return text.count() as c_int;
        } else if attrs.is_null() || pair.is_null() {
            return ERR;
        }
        store_all(wch.cast(), text);
        store_rendition(character.rendition(), attrs, pair, opts);
    }
    OK
}

/// Takes a complex character apart; if wch is null, returns how many wide characters it needs, the null included.
pub unsafe fn getcchar(
    wcval: *const cchar_t,
    wch: *mut wchar_t,
    attrs: *mut attr_t,
    pair: *mut c_short,
    opts: *mut c_void,
) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { take_apart(NCURSES_MARKS, wcval, wch, (attrs, pair, opts)) }
}

/// What getcchar stands for in programs built against this header: it gives all five non-spacing characters.
pub unsafe fn oxcurses_getcchar(
    wcval: *const cchar_t,
    wch: *mut wchar_t,
    attrs: *mut attr_t,
    pair: *mut c_short,
    opts: *mut c_void,
) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { take_apart(MAX_MARKS, wcval, wch, (attrs, pair, opts)) }
}
