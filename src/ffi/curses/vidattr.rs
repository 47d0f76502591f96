//! Setting the terminal's rendition and cursor directly, for programs that do their own output.

use std::ffi::{CString, c_int, c_short, c_void};

use super::convert::rendition;
use super::exclusive::send;
use super::state::{SCREEN, current_screen, current_terminal, with_screen};
use crate::cell::Rendition;
use crate::ffi::terminfo::tputs::{NCURSES_OUTC, NCURSES_OUTC_sp, tputs, tputs_sp};
use crate::ffi::types::{ERR, attr_t, chtype};
use crate::output::{Palette, Pen, Styles};
use crate::terminfo::Padding;
use crate::window::require;

/// What the last call asked for, so that the next knows which colours to undo.
static mut LAST_PEN: Pen = Pen::PLAIN;

fn sequence(rendition: Rendition) -> Option<CString> {
    let entry = current_terminal()?.entry();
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
    CString::new(bytes).ok()
}

unsafe fn put(rendition: Rendition, putc: NCURSES_OUTC) -> c_int {
    // SAFETY: the caller passes a function like putchar.
    putc.and_then(|_| sequence(rendition)).map_or(ERR, |text| unsafe { tputs(text.as_ptr(), 1, putc) })
}

unsafe fn put_on(sp: *mut SCREEN, rendition: Rendition, putc: NCURSES_OUTC_sp) -> c_int {
    let text = putc.and_then(|_| with_screen(sp, || sequence(rendition))?);
    // SAFETY: the caller passes a function like putchar.
    text.map_or(ERR, |text| unsafe { tputs_sp(sp, text.as_ptr(), 1, putc) })
}

/// Passes what sets the terminal's attributes, with the pair among them, to a function like putchar.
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

/// As vidputs, for a screen, which the function is given too.
pub unsafe fn vidputs_sp(sp: *mut SCREEN, attrs: chtype, putc: NCURSES_OUTC_sp) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { put_on(sp, Rendition::from_chtype(attrs), putc) }
}

/// As vid_puts, for a screen, which the function is given too.
pub unsafe fn vid_puts_sp(
    sp: *mut SCREEN,
    attrs: attr_t,
    pair: c_short,
    opts: *mut c_void,
    putc: NCURSES_OUTC_sp,
) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { rendition(attrs, pair, opts).map_or(ERR, |rendition| put_on(sp, rendition, putc)) }
}

/// Moves the terminal's cursor at once, from a place or, if that is negative, from anywhere.
///
/// Twins: mvcur_sp
pub fn mvcur(oldrow: c_int, oldcol: c_int, newrow: c_int, newcol: c_int) -> c_int {
    let place = |y, x| usize::try_from(y).ok().zip(usize::try_from(x).ok());
    let Some(to) = place(newrow, newcol) else { return ERR };
    send(|screen| require(screen.move_cursor(place(oldrow, oldcol), to)))
}
