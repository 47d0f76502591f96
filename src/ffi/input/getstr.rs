//! Reading a line, as bytes or as wide characters.

use std::ffi::{c_char, c_int};

use crate::ffi::arguments::WindowPointer;
use crate::ffi::arrays::{fill, room};
use crate::ffi::types::{ERR, OK, wint_t};
use crate::input::keys::KEY_RESIZE;
use crate::input::{Character, Limit, Line};
use crate::runtime::Call;
use crate::runtime::reading::{self, Ending};

/// What a line may hold when the program gives no limit: `LINE_MAX` with the null.
pub(super) const DEFAULT_LIMIT: usize = 2047;
const WEOF: wint_t = wint_t::MAX;

/// The line and what the call returns; `None` without a window.
pub(super) fn read_line(call: &mut Call, win: WindowPointer, limit: Limit) -> Option<(Line, c_int)> {
    let (line, ending) = reading::read_line(call, win.0?, limit)?;
    let result = match ending {
        Ending::Enter => OK,
        Ending::Resize => KEY_RESIZE,
        Ending::Failure => ERR,
    };
    Some((line, result))
}

pub(super) fn bytes_and_null(line: &Line) -> impl Iterator<Item = u8> {
    line.characters().flat_map(Character::bytes).copied().chain([0])
}

/// Reads a line of at most n bytes and adds a null. A resize ends it with KEY_RESIZE.
///
/// Twins: getnstr mvgetnstr mvwgetnstr
pub unsafe fn wgetnstr(call: &mut Call, win: WindowPointer, str: *mut c_char, n: c_int) -> c_int {
    let limit = Limit::Bytes(usize::try_from(n).unwrap_or(DEFAULT_LIMIT));
    let Some((line, result)) = (!str.is_null()).then(|| read_line(call, win, limit)).flatten() else { return ERR };
    // SAFETY: the line is within the limit, for which there is room, with a null.
    let room = unsafe { room(str.cast(), bytes_and_null(&line).count()) };
    fill(room.unwrap_or_default(), bytes_and_null(&line));
    result
}

/// Reads a line of at most 2,047 bytes and adds a null.
///
/// Twins: getstr mvgetstr mvwgetstr
pub unsafe fn wgetstr(call: &mut Call, win: WindowPointer, str: *mut c_char) -> c_int {
    // SAFETY: with no count, the program vouches that what is typed fits.
    unsafe { wgetnstr(call, win, str, -1) }
}

/// Reads a line of at most n wide characters and adds a null.
///
/// Twins: getn_wstr mvgetn_wstr mvwgetn_wstr
pub unsafe fn wgetn_wstr(call: &mut Call, win: WindowPointer, wstr: *mut wint_t, n: c_int) -> c_int {
    let limit = Limit::Characters(usize::try_from(n).unwrap_or(DEFAULT_LIMIT));
    let Some((line, result)) = (!wstr.is_null()).then(|| read_line(call, win, limit)).flatten() else { return ERR };
    let end_of_input = (result == ERR && line.is_empty() && n != 0).then_some(WEOF);
    let codes = || line.characters().filter_map(|character| character.code).chain(end_of_input).chain([0]);
    // SAFETY: the characters are within the limit, for which there is room, with a null.
    fill(unsafe { room(wstr, codes().count()) }.unwrap_or_default(), codes());
    result
}

/// Reads a line of at most 2,047 wide characters and adds a null.
///
/// Twins: get_wstr mvget_wstr mvwget_wstr
pub unsafe fn wget_wstr(call: &mut Call, win: WindowPointer, wstr: *mut wint_t) -> c_int {
    // SAFETY: with no count, the program vouches that the characters typed fit.
    unsafe { wgetn_wstr(call, win, wstr, -1) }
}
