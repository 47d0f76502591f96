//! Input modes and options.

use std::ffi::c_int;

use super::exclusive::{exclusively, send};
use super::handle::{WINDOW, adjust, live};
use super::state::{current_screen, current_terminal};
use crate::ffi::types::{ERR, OK, status};
use crate::screen::Settings;
use crate::screen::modes::Switch;
use crate::terminfo::cap;

fn switch(change: Switch) -> c_int {
    let Some(terminal) = current_terminal() else { return ERR };
    let changed = terminal.modes.program.map(|modes| change.applied_to(modes, terminal.modes.shell));
    let is_applied = changed.is_some_and(|modes| modes.apply(terminal.fd));
    if is_applied {
        terminal.modes.program = changed;
    }
    // A time-out is curses's own doing, so it also works on a pipe.
    if let Some(sp) = current_screen().filter(|_| is_applied || matches!(change, Switch::HalfDelay(_))) {
        sp.screen.settings.apply(change);
        return OK;
    }
    status(is_applied)
}

fn set(change: impl FnOnce(&mut Settings)) -> c_int {
    status(current_screen().map(|sp| change(&mut sp.screen.settings)).is_some())
}

fn is_set(read: fn(Settings) -> bool) -> c_int {
    current_screen().map_or(ERR, |sp| read(sp.screen.settings).into())
}

/// Makes each key available as it is typed; the interrupt keys still send signals.
///
/// Twins: cbreak_sp
pub fn cbreak() -> c_int {
    switch(Switch::Cbreak)
}

/// Makes input available a line at a time.
///
/// Twins: nocbreak_sp
pub fn nocbreak() -> c_int {
    switch(Switch::NoCbreak)
}

/// Makes each key available as it is typed, the interrupt and flow-control keys too.
///
/// Twins: raw_sp
pub fn raw() -> c_int {
    switch(Switch::Raw)
}

/// Makes input available a line at a time, and lets the interrupt and flow-control keys work.
///
/// Twins: noraw_sp
pub fn noraw() -> c_int {
    switch(Switch::NoRaw)
}

/// Has keys written to the window as they are read.
///
/// Twins: echo_sp
pub fn echo() -> c_int {
    set(|settings| settings.echo = true)
}

/// Has keys read without being shown.
///
/// Twins: noecho_sp
pub fn noecho() -> c_int {
    set(|settings| settings.echo = false)
}

/// Has return read as newline.
///
/// Twins: nl_sp
pub fn nl() -> c_int {
    set(|settings| settings.nl = true)
}

/// Has return read as itself.
///
/// Twins: nonl_sp
pub fn nonl() -> c_int {
    set(|settings| settings.nl = false)
}

/// Returns 1 if keys are available as they are typed, else 0.
///
/// Twins: is_cbreak_sp
pub fn is_cbreak() -> c_int {
    is_set(|settings| settings.cbreak)
}

/// Returns 1 in raw mode, else 0.
///
/// Twins: is_raw_sp
pub fn is_raw() -> c_int {
    is_set(|settings| settings.raw)
}

/// Returns 1 if keys are echoed, else 0.
///
/// Twins: is_echo_sp
pub fn is_echo() -> c_int {
    is_set(|settings| settings.echo)
}

/// Returns 1 if return is read as newline, else 0.
///
/// Twins: is_nl_sp
pub fn is_nl() -> c_int {
    is_set(|settings| settings.nl)
}

/// Enters cbreak mode, with reads that give up after 1 to 255 tenths of a second.
///
/// Twins: halfdelay_sp
pub fn halfdelay(tenths: c_int) -> c_int {
    u8::try_from(tenths).ok().filter(|&tenths| tenths > 0).map_or(ERR, |tenths| switch(Switch::HalfDelay(tenths)))
}

/// Sets whether the interrupt keys discard pending input and output.
///
/// Twins: intrflush_sp
pub fn intrflush(_win: *mut WINDOW, bf: bool) -> c_int {
    switch(Switch::FlushOnInterrupt(bf))
}

/// Has the interrupt keys discard pending input and output.
///
/// Twins: qiflush_sp
pub fn qiflush() {
    switch(Switch::FlushOnInterrupt(true));
}

/// Has the interrupt keys leave pending input and output alone.
///
/// Twins: noqiflush_sp
pub fn noqiflush() {
    switch(Switch::FlushOnInterrupt(false));
}

/// Sets whether reading from a window turns function keys into KEY_ codes.
pub unsafe fn keypad(win: *mut WINDOW, bf: bool) -> c_int {
    // SAFETY: the entry point's contract.
    let Some(window) = (unsafe { live(win) }) else { return ERR };
    window.state.keypad = bf;
    exclusively(|| window.screen().screen.set_keypad(bf));
    OK
}

/// Sets whether keys keep their eighth bit.
pub fn meta(_win: *mut WINDOW, bf: bool) -> c_int {
    send(|screen| {
        screen.settings.meta = bf;
        screen.send_capability(if bf { cap::META_ON } else { cap::META_OFF }).or(Ok(()))
    })
}

/// Sets whether reading from a window fails at once when there is no input.
pub unsafe fn nodelay(win: *mut WINDOW, bf: bool) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { adjust(win, |state| state.delay = if bf { 0 } else { -1 }) }
}

/// Sets whether reading from a window waits without limit for the rest of a function key.
pub unsafe fn notimeout(win: *mut WINDOW, bf: bool) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { adjust(win, |state| state.no_timeout = bf) }
}

/// Sets the milliseconds that reading from a window waits; negative for no limit.
///
/// Twins: timeout
pub unsafe fn wtimeout(win: *mut WINDOW, delay: c_int) {
    // SAFETY: the entry point's contract.
    unsafe { adjust(win, |state| state.delay = delay) };
}

/// Sets the file whose pending input postpones updates on a slow line; -1 for none.
///
/// Twins: typeahead_sp
pub fn typeahead(fd: c_int) -> c_int {
    status(current_screen().map(|sp| sp.screen.typeahead = (fd >= 0).then_some(fd)).is_some())
}
