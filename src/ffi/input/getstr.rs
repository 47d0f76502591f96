//! Reading a line, as bytes or as wide characters.

use std::ffi::{c_char, c_int};

use super::cooked::{await_line, take};
use super::reader::next_stroke;
use crate::ffi::curses::handle::{WINDOW, draw, live};
use crate::ffi::curses::refresh::wrefresh;
use crate::ffi::types::{ERR, OK, wint_t};
use crate::input::keys::KEY_RESIZE;
use crate::input::{Character, Input, Key, Limit, Line, Outcome, Stroke, leave_line};

/// What a line may hold when the program gives no limit: `LINE_MAX` with the null.
pub(super) const DEFAULT_LIMIT: usize = 2047;

const WEOF: wint_t = wint_t::MAX;

/// Reads a line of at most n bytes and adds a null. A resize ends it with KEY_RESIZE.
///
/// Twins: getnstr mvgetnstr mvwgetnstr
pub unsafe fn wgetnstr(win: *mut WINDOW, str: *mut c_char, n: c_int) -> c_int {
    let limit = Limit::Bytes(usize::try_from(n).unwrap_or(DEFAULT_LIMIT));
    // SAFETY: the entry point's contract, by which there is room for the limit and a null.
    unsafe {
        let Some((line, result)) = (!str.is_null()).then(|| read_line(win, limit)).flatten() else { return ERR };
        let bytes = line.characters().flat_map(Character::bytes).chain(&[0]);
        bytes.enumerate().for_each(|(index, &byte)| str.add(index).write(byte as c_char));
        result
    }
}

/// Reads a line of at most 2,047 bytes and adds a null.
///
/// Twins: getstr mvgetstr mvwgetstr
pub unsafe fn wgetstr(win: *mut WINDOW, str: *mut c_char) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { wgetnstr(win, str, -1) }
}

/// Reads a line of at most n wide characters and adds a null.
///
/// Twins: getn_wstr mvgetn_wstr mvwgetn_wstr
pub unsafe fn wgetn_wstr(win: *mut WINDOW, wstr: *mut wint_t, n: c_int) -> c_int {
    let limit = Limit::Characters(usize::try_from(n).unwrap_or(DEFAULT_LIMIT));
    // SAFETY: the entry point's contract, by which there is room for the limit and a null.
    unsafe {
        let Some((line, result)) = (!wstr.is_null()).then(|| read_line(win, limit)).flatten() else { return ERR };
        let end_of_input = (result == ERR && line.is_empty() && n != 0).then_some(WEOF);
        let codes = line.characters().filter_map(|character| character.code).chain(end_of_input).chain([0]);
        codes.enumerate().for_each(|(index, code)| wstr.add(index).write(code));
        result
    }
}

/// Reads a line of at most 2,047 wide characters and adds a null.
///
/// Twins: get_wstr mvget_wstr mvwget_wstr
pub unsafe fn wget_wstr(win: *mut WINDOW, wstr: *mut wint_t) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { wgetn_wstr(win, wstr, -1) }
}

/// The line and how it ended; `None` without a window.
unsafe fn read_line(win: *mut WINDOW, limit: Limit) -> Option<(Line, c_int)> {
    // SAFETY: the caller passes null or a window.
    unsafe {
        live(win)?.screen().screen.input.line = Line::default();
        let mut has_resized = false;
        let result = loop {
            match await_line(win).then(|| next_stroke(win)).flatten() {
                None => break ERR,
                Some(Stroke::Function(Key { code: KEY_RESIZE, .. })) => match limit {
                    Limit::Bytes(_) => break KEY_RESIZE,
                    // The wide calls have no such result, so the key waits for the next read.
                    Limit::Characters(_) => has_resized = true,
                },
                Some(stroke) if take(win, stroke, limit, Input::edit_line)? == Outcome::Finished => break OK,
                Some(_) => {}
            }
        };
        if result != OK && live(win)?.screen().screen.settings.cbreak {
            draw(win, |window| leave_line(window, false));
        }
        wrefresh(win);
        let input = &mut live(win)?.screen().screen.input;
        if has_resized {
            input.push_resize();
        }
        Some((std::mem::take(&mut input.line), result))
    }
}
