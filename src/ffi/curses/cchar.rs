//! Putting complex characters together and taking them apart.

use std::ffi::{c_int, c_short};

use libc::wchar_t;

use crate::cell::{ComplexChar, MAX_MARKS, abi};
use crate::ffi::arguments::{ConstPairOption, Out, PairResult, give_pair};
use crate::ffi::arrays::{codes, fill, room};
use crate::ffi::types::{ERR, OK, StoredAttributes, attr_t, cchar_t, status};

/// Programs built against ncurses size their buffers for a base and this many marks.
const NCURSES_MARKS: usize = 4;

/// Makes a complex character of a wide character with the non-spacing ones after it, attributes and a pair.
pub unsafe fn setcchar(
    wcval: Out<cchar_t>,
    wch: *const wchar_t,
    attrs: attr_t,
    pair: c_short,
    opts: ConstPairOption,
) -> c_int {
    // SAFETY: the text ends with a null, or has as many characters as a cell.
    let codes = unsafe { codes(wch, 1 + MAX_MARKS as c_int) };
    let (Ok(codes), Ok(rendition)) = (codes, opts.rendition(attrs, pair)) else { return ERR };
    status(!opts.is_reserved() && ComplexChar::compose(codes, rendition).is_some_and(|character| wcval.set(character)))
}

#[inline(always)]
pub(crate) unsafe fn quick_setcchar(
    wcval: Out<cchar_t>,
    wch: *const wchar_t,
    attrs: attr_t,
    pair: c_short,
    opts: ConstPairOption,
) -> Option<c_int> {
    // SAFETY: the text ends with a null, so a character that is none has another after it.
    let lone = unsafe { (!wch.is_null() && *wch != 0 && *wch.add(1) == 0).then(|| *wch as u32) }?;
    let rendition = opts.rendition(attrs, pair).ok().filter(|_| !opts.is_reserved())?;
    wcval.set(ComplexChar::of_lone(lone, rendition)).then_some(OK)
}

/// # Safety
///
/// `wch` is null, or has room for a base, so many `marks` as the character has at most, and a null.
#[inline(always)]
unsafe fn take_apart(
    marks: usize,
    wcval: Option<&cchar_t>,
    wch: *mut wchar_t,
    attrs: Out<StoredAttributes>,
    pair: Out<c_short>,
    opts: PairResult,
) -> c_int {
    let Some(&character) = wcval.filter(|_| !(abi::IS_5 && opts.is_wanted())) else { return ERR };
    let codes = character.codes();
    let length = codes.len().min(1 + marks);
    // SAFETY: the room is for exactly this text and its null.
    let Ok(room) = (unsafe { room(wch.cast(), length + 1) }) else { return length as c_int + 1 };
    if !attrs.is_wanted() || !pair.is_wanted() {
        return ERR;
    }
    fill(room, codes[..length].iter().copied().chain([0]));
    attrs.set(abi::store(character.rendition().to_chtype()));
    give_pair(character.rendition(), &pair, &opts);
    OK
}

/// Takes a complex character apart; if wch is null, returns how many wide characters it needs, the null included.
pub unsafe fn getcchar(
    wcval: Option<&cchar_t>,
    wch: *mut wchar_t,
    attrs: Out<StoredAttributes>,
    pair: Out<c_short>,
    opts: PairResult,
) -> c_int {
    // SAFETY: a program built on ncurses has room for the marks that ncurses keeps.
    unsafe { take_apart(NCURSES_MARKS, wcval, wch, attrs, pair, opts) }
}

#[inline(always)]
pub(crate) unsafe fn quick_getcchar(
    wcval: Option<&cchar_t>,
    wch: *mut wchar_t,
    attrs: Out<StoredAttributes>,
    pair: Out<c_short>,
    opts: PairResult,
) -> Option<c_int> {
    let character = wcval.filter(|_| attrs.is_wanted() && pair.is_wanted() && !opts.is_wanted())?;
    let (code, rendition) = (character.lone_code().filter(|&code| code != 0)?, character.rendition());
    // SAFETY: there is room for a character and a null, and the complex character is not read after this.
    let [base, end] = unsafe { room(wch.cast(), 2) }.ok()? else { return None };
    base.write(code);
    end.write(0);
    attrs.set(abi::store(rendition.to_chtype()));
    give_pair(rendition, &pair, &opts);
    Some(OK)
}

/// What getcchar stands for in programs built against this header: it gives all five non-spacing characters.
pub unsafe fn oxcurses_getcchar(
    wcval: Option<&cchar_t>,
    wch: *mut wchar_t,
    attrs: Out<StoredAttributes>,
    pair: Out<c_short>,
    opts: PairResult,
) -> c_int {
    // SAFETY: a program built on our header has room for all of the marks.
    unsafe { take_apart(MAX_MARKS, wcval, wch, attrs, pair, opts) }
}

pub(crate) use quick_getcchar as quick_oxcurses_getcchar;
