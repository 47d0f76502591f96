//! Borders and lines.

use std::ffi::c_int;
use std::ptr::null;

use super::acs::wide_line;
use super::cchar::cchar_t;
use super::handle::{WINDOW, draw, edit};
use crate::cell::Cell;
use crate::cell::line_drawing::{self, BORDER, HORIZONTAL, VERTICAL};
use crate::ffi::types::chtype;
use crate::window::Window;

fn narrow_or(window: &mut Window, ch: chtype, key: u8) -> Cell {
    if ch == 0 { line_drawing::cell(key) } else { window.cell_of_chtype(ch) }
}

unsafe fn wide_or(wch: *const cchar_t, key: u8) -> cchar_t {
    // SAFETY: the caller passes null or a complex character.
    unsafe { wch.as_ref() }.copied().unwrap_or_else(|| wide_line(key))
}

/// Draws a border from its sides (left, right, top, bottom) and corners; 0 stands for the usual line.
///
/// Twins: border
#[expect(clippy::too_many_arguments, reason = "X/Open's signature")]
pub unsafe fn wborder(
    win: *mut WINDOW,
    ls: chtype,
    rs: chtype,
    ts: chtype,
    bs: chtype,
    tl: chtype,
    tr: chtype,
    bl: chtype,
    br: chtype,
) -> c_int {
    let given = [ls, rs, ts, bs, tl, tr, bl, br];
    // SAFETY: the entry point's contract.
    unsafe {
        draw(win, |window| {
            let parts = std::array::from_fn(|part| narrow_or(window, given[part], BORDER[part]));
            window.draw_border(parts);
        })
    }
}

/// Draws a border with the usual corners; 0 stands for the usual line.
pub unsafe fn r#box(win: *mut WINDOW, verch: chtype, horch: chtype) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { wborder(win, verch, verch, horch, horch, 0, 0, 0, 0) }
}

/// Draws a border of complex characters, which are one column wide; null stands for the usual line.
///
/// Twins: border_set
#[expect(clippy::too_many_arguments, reason = "X/Open's signature")]
pub unsafe fn wborder_set(
    win: *mut WINDOW,
    ls: *const cchar_t,
    rs: *const cchar_t,
    ts: *const cchar_t,
    bs: *const cchar_t,
    tl: *const cchar_t,
    tr: *const cchar_t,
    bl: *const cchar_t,
    br: *const cchar_t,
) -> c_int {
    let (given, mut parts) = ([ls, rs, ts, bs, tl, tr, bl, br], [Cell::BLANK; 8]);
    // SAFETY: the entry point's contract.
    unsafe {
        edit(win, |window| {
            for (part, cell) in parts.iter_mut().enumerate() {
                *cell = window.narrow_cell(&wide_or(given[part], BORDER[part]))?;
            }
            window.draw_border(parts);
            Ok(())
        })
    }
}

/// Draws a border of complex characters with the usual corners; null stands for the usual line.
pub unsafe fn box_set(win: *mut WINDOW, verch: *const cchar_t, horch: *const cchar_t) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { wborder_set(win, verch, verch, horch, horch, null(), null(), null(), null()) }
}

unsafe fn draw_line(win: *mut WINDOW, key: u8, n: c_int, cell: impl FnOnce(&mut Window) -> Cell) -> c_int {
    let line = |window: &mut Window| match (cell(window), n.max(0) as usize) {
        (cell, length) if key == HORIZONTAL => window.draw_horizontal_line(cell, length),
        (cell, length) => window.draw_vertical_line(cell, length),
    };
    // SAFETY: the caller passes null or a window.
    unsafe { draw(win, line) }
}

/// Draws at most n characters to the right from the cursor, which stays; 0 stands for the usual line.
///
/// Twins: hline mvhline mvwhline
pub unsafe fn whline(win: *mut WINDOW, ch: chtype, n: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { draw_line(win, HORIZONTAL, n, |window| narrow_or(window, ch, HORIZONTAL)) }
}

/// Draws at most n characters down from the cursor, which stays; 0 stands for the usual line.
///
/// Twins: vline mvvline mvwvline
pub unsafe fn wvline(win: *mut WINDOW, ch: chtype, n: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { draw_line(win, VERTICAL, n, |window| narrow_or(window, ch, VERTICAL)) }
}

/// Draws at most n complex characters to the right from the cursor, which stays; null stands for the usual line.
///
/// Twins: hline_set mvhline_set mvwhline_set
pub unsafe fn whline_set(win: *mut WINDOW, wch: *const cchar_t, n: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { draw_line(win, HORIZONTAL, n, |window| window.cell_of_complex(&wide_or(wch, HORIZONTAL))) }
}

/// Draws at most n complex characters down from the cursor, which stays; null stands for the usual line.
///
/// Twins: vline_set mvvline_set mvwvline_set
pub unsafe fn wvline_set(win: *mut WINDOW, wch: *const cchar_t, n: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { draw_line(win, VERTICAL, n, |window| window.cell_of_complex(&wide_or(wch, VERTICAL))) }
}
