//! Borders and lines.

use std::ffi::c_int;

use super::acs::wide_or;
use crate::cell::Cell;
use crate::cell::line_drawing::{self, BORDER, HORIZONTAL, VERTICAL};
use crate::ffi::arguments::WindowPointer;
use crate::ffi::types::{cchar_t, chtype};
use crate::runtime::Call;
use crate::window::Window;

fn narrow_or(window: &mut Window, ch: chtype, key: u8) -> Cell {
    if ch == 0 { line_drawing::cell(key) } else { window.cell_of_chtype(ch) }
}

/// Draws a border from its sides (left, right, top, bottom) and corners; 0 stands for the usual line.
///
/// Twins: border
#[expect(clippy::too_many_arguments, reason = "X/Open's signature")]
pub fn wborder(
    call: &mut Call,
    win: WindowPointer,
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
    win.draw(call, |window| {
        let parts = std::array::from_fn(|part| narrow_or(window, given[part], BORDER[part]));
        window.draw_border(parts);
    })
}

/// Draws a border with the usual corners; 0 stands for the usual line.
pub fn r#box(call: &mut Call, win: WindowPointer, verch: chtype, horch: chtype) -> c_int {
    wborder(call, win, verch, verch, horch, horch, 0, 0, 0, 0)
}

/// Draws a border of complex characters, which are one column wide; null stands for the usual line.
///
/// Twins: border_set
#[expect(clippy::too_many_arguments, reason = "X/Open's signature")]
pub fn wborder_set(
    call: &mut Call,
    win: WindowPointer,
    ls: Option<&cchar_t>,
    rs: Option<&cchar_t>,
    ts: Option<&cchar_t>,
    bs: Option<&cchar_t>,
    tl: Option<&cchar_t>,
    tr: Option<&cchar_t>,
    bl: Option<&cchar_t>,
    br: Option<&cchar_t>,
) -> c_int {
    let (given, mut parts) = ([ls, rs, ts, bs, tl, tr, bl, br], [Cell::BLANK; 8]);
    let characters: [_; 8] = std::array::from_fn(|part| wide_or(&call.permit, given[part], BORDER[part]));
    win.edit(call, |window| {
        for (cell, character) in parts.iter_mut().zip(&characters) {
            *cell = window.narrow_cell(character)?;
        }
        window.draw_border(parts);
        Ok(())
    })
}

/// Draws a border of complex characters with the usual corners; null stands for the usual line.
pub fn box_set(call: &mut Call, win: WindowPointer, verch: Option<&cchar_t>, horch: Option<&cchar_t>) -> c_int {
    wborder_set(call, win, verch, verch, horch, horch, None, None, None, None)
}

fn draw_line(call: &mut Call, win: WindowPointer, key: u8, n: c_int, cell: impl FnOnce(&mut Window) -> Cell) -> c_int {
    win.draw(call, |window| match (cell(window), n.max(0) as usize) {
        (cell, length) if key == HORIZONTAL => window.draw_horizontal_line(cell, length),
        (cell, length) => window.draw_vertical_line(cell, length),
    })
}

fn draw_wide_line(call: &mut Call, win: WindowPointer, key: u8, n: c_int, wch: Option<&cchar_t>) -> c_int {
    let character = wide_or(&call.permit, wch, key);
    draw_line(call, win, key, n, |window| window.cell_of_complex(&character))
}

/// Draws at most n characters to the right from the cursor, which stays; 0 stands for the usual line.
///
/// Twins: hline mvhline mvwhline
pub fn whline(call: &mut Call, win: WindowPointer, ch: chtype, n: c_int) -> c_int {
    draw_line(call, win, HORIZONTAL, n, |window| narrow_or(window, ch, HORIZONTAL))
}

/// Draws at most n characters down from the cursor, which stays; 0 stands for the usual line.
///
/// Twins: vline mvvline mvwvline
pub fn wvline(call: &mut Call, win: WindowPointer, ch: chtype, n: c_int) -> c_int {
    draw_line(call, win, VERTICAL, n, |window| narrow_or(window, ch, VERTICAL))
}

/// Draws at most n complex characters to the right from the cursor, which stays; null stands for the usual line.
///
/// Twins: hline_set mvhline_set mvwhline_set
pub fn whline_set(call: &mut Call, win: WindowPointer, wch: Option<&cchar_t>, n: c_int) -> c_int {
    draw_wide_line(call, win, HORIZONTAL, n, wch)
}

/// Draws at most n complex characters down from the cursor, which stays; null stands for the usual line.
///
/// Twins: vline_set mvvline_set mvwvline_set
pub fn wvline_set(call: &mut Call, win: WindowPointer, wch: Option<&cchar_t>, n: c_int) -> c_int {
    draw_wide_line(call, win, VERTICAL, n, wch)
}
