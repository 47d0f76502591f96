//! Setting the terminal's rendition and cursor directly, for programs that do their own output.

use std::ffi::{CString, c_int, c_short, c_void};

use super::convert::rendition;
use super::exclusive::send;
use super::state::{current_screen, current_terminal};
use crate::cell::Rendition;
use crate::ffi::terminfo::tputs::{NCURSES_OUTC, tputs};
use crate::ffi::types::{ERR, attr_t, chtype};
use crate::output::{Palette, Pen, Styles};
use crate::terminfo::Padding;
use crate::window::require;

/// What the last call asked for, so that the next knows which colours to undo.
static mut LAST_PEN: Pen = Pen::PLAIN;

unsafe fn put(rendition: Rendition, putc: NCURSES_OUTC) -> c_int {
    let (Some(terminal), Some(_)) = (current_terminal(), putc) else { return ERR };
    let entry = terminal.entry();
    let styles = Styles::verbatim(&entry, Padding::new(&entry, 0));
    let pen = match current_screen() {
        Some(sp) => {
            sp.screen.output.forget_pen();
            styles.pen(rendition, sp.screen.output.palette())
        }
        None => styles.pen(rendition, &Palette::default()),
    };
    let mut bytes = Vec::new();
    // SAFETY: as in every curses, this is not called from two threads at once.
    styles.set_afresh(unsafe { (&raw mut LAST_PEN).replace(pen) }, pen, &mut bytes);
    // SAFETY: the caller passes a function like putchar.
    CString::new(bytes).map_or(ERR, |text| unsafe { tputs(text.as_ptr(), 1, putc) })
}

/// Passes what sets the terminal's attributes, with the pair among them, to a function like putchar.
///
/// Twins: vidputs_sp
pub unsafe fn vidputs(attrs: chtype, putc: NCURSES_OUTC) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { put(Rendition::from_chtype(attrs), putc) }
}

/// Writes what sets the terminal's attributes, with the pair among them, to standard output.
///
/// Twins: vidattr_sp
pub fn vidattr(attrs: chtype) -> c_int {
    // SAFETY: putchar takes any value.
    unsafe { vidputs(attrs, Some(libc::putchar)) }
}

/// Passes what sets the terminal's attributes and pair to a function like putchar.
///
/// Twins: vid_puts_sp
pub unsafe fn vid_puts(attrs: attr_t, pair: c_short, opts: *mut c_void, putc: NCURSES_OUTC) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { rendition(attrs, pair, opts).map_or(ERR, |rendition| put(rendition, putc)) }
}

/// Writes what sets the terminal's attributes and pair to standard output.
///
/// Twins: vid_attr_sp
pub unsafe fn vid_attr(attrs: attr_t, pair: c_short, opts: *mut c_void) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { vid_puts(attrs, pair, opts, Some(libc::putchar)) }
}

/// Moves the terminal's cursor at once, from a place or, if that is negative, from anywhere.
///
/// Twins: mvcur_sp
pub fn mvcur(oldrow: c_int, oldcol: c_int, newrow: c_int, newcol: c_int) -> c_int {
    let place = |y, x| usize::try_from(y).ok().zip(usize::try_from(x).ok());
    let Some(to) = place(newrow, newcol) else { return ERR };
    send(|screen| require(screen.move_cursor(place(oldrow, oldcol), to)))
}
