//! Setting the terminal's rendition and cursor directly, for programs that do their own output.

use std::ffi::{c_int, c_short};

use crate::cell::Rendition;
use crate::ffi::arguments::PairOption;
use crate::ffi::replies::REPLIES;
use crate::ffi::terminfo::assigned::edited_entry;
use crate::ffi::terminfo::tputs::{NCURSES_OUTC, NCURSES_OUTC_sp, Sink, put_padded};
use crate::ffi::types::{ERR, SCREEN, attr_t, chtype, outcome};
use crate::output::{Palette, Styles};
use crate::runtime::{Call, display};
use crate::terminfo::Padding;
use crate::window::Result;

/// Passes on what sets the terminal to a rendition.
fn put(call: &mut Call, rendition: Result<Rendition>, sink: Option<Sink>) -> c_int {
    let description = call.screen_terminal().and_then(|terminal| terminal.description(&call.permit));
    let (Ok(rendition), Some(sink), Some(entry)) = (rendition, sink, description.map(edited_entry)) else { return ERR };
    let (styles, mut bytes) = (Styles::verbatim(&entry, Padding::new(&entry, 0)), Vec::new());
    let on_screen = display::change_here(call, |screen| {
        screen.output.forget_pen();
        Ok(styles.pen(rendition, screen.output.palette()))
    });
    let pen = on_screen.unwrap_or_else(|_| styles.pen(rendition, &Palette::default()));
    styles.set_afresh(REPLIES.last_pen.replace(&mut call.permit, pen), pen, &mut bytes);
    // The program's function may never return.
    drop((styles, entry));
    put_padded(call, &bytes, 1, sink)
}

/// Passes what sets the terminal's attributes, with the pair among them, to a function like putchar.
pub fn vidputs(call: &mut Call, attrs: chtype, putc: NCURSES_OUTC) -> c_int {
    put(call, Ok(Rendition::from_chtype(attrs)), putc.map(Sink::Plain))
}

/// Writes what sets the terminal's attributes, with the pair among them, to standard output.
///
/// Twins: vidattr_sp
pub fn vidattr(call: &mut Call, attrs: chtype) -> c_int {
    put(call, Ok(Rendition::from_chtype(attrs)), Some(Sink::STANDARD_OUTPUT))
}

/// Passes what sets the terminal's attributes and pair to a function like putchar.
pub fn vid_puts(call: &mut Call, attrs: attr_t, pair: c_short, opts: PairOption, putc: NCURSES_OUTC) -> c_int {
    put(call, opts.rendition(attrs, pair), putc.map(Sink::Plain))
}

/// Writes what sets the terminal's attributes and pair to standard output.
///
/// Twins: vid_attr_sp
pub fn vid_attr(call: &mut Call, attrs: attr_t, pair: c_short, opts: PairOption) -> c_int {
    put(call, opts.rendition(attrs, pair), Some(Sink::STANDARD_OUTPUT))
}

/// As vidputs, for a screen, which the function is given too.
pub fn vidputs_sp(call: &mut Call, sp: *mut SCREEN, attrs: chtype, putc: NCURSES_OUTC_sp) -> c_int {
    let sink = Sink::on_screen(call, sp, putc);
    put(call, Ok(Rendition::from_chtype(attrs)), sink)
}

/// As vid_puts, for a screen, which the function is given too.
pub fn vid_puts_sp(
    call: &mut Call,
    sp: *mut SCREEN,
    attrs: attr_t,
    pair: c_short,
    opts: PairOption,
    putc: NCURSES_OUTC_sp,
) -> c_int {
    let sink = Sink::on_screen(call, sp, putc);
    put(call, opts.rendition(attrs, pair), sink)
}

/// Moves the terminal's cursor at once, from a place or, if that is negative, from anywhere.
///
/// Twins: mvcur_sp
pub fn mvcur(call: &mut Call, oldrow: c_int, oldcol: c_int, newrow: c_int, newcol: c_int) -> c_int {
    let place = |y, x| usize::try_from(y).ok().zip(usize::try_from(x).ok());
    let Some(to) = place(newrow, newcol) else { return ERR };
    outcome(display::send_here(call, |screen| {
        screen.move_cursor(place(oldrow, oldcol), to);
        Ok(())
    }))
}
