//! Input modes and options.

use std::ffi::c_int;

use crate::ffi::arguments::WindowPointer;
use crate::ffi::types::{ERR, WINDOW, outcome, status};
use crate::runtime::{Call, display, driver, switches};
use crate::screen::Settings;
use crate::screen::modes::Switch;
use crate::terminfo::cap;

fn set(call: &mut Call, change: impl FnOnce(&mut Settings)) -> c_int {
    outcome(call.keyboard().map(|keyboard| change(&mut keyboard.settings)))
}

fn is_set(call: &Call, read: fn(Settings) -> bool) -> c_int {
    call.screen().and_then(|screen| screen.settings(&call.permit)).map_or(ERR, |settings| read(settings).into())
}

/// Makes each key available as it is typed; the interrupt keys still send signals.
///
/// Twins: cbreak_sp
pub fn cbreak(call: &mut Call) -> c_int {
    status(driver::switch(call, Switch::Cbreak))
}

/// Makes input available a line at a time.
///
/// Twins: nocbreak_sp
pub fn nocbreak(call: &mut Call) -> c_int {
    status(driver::switch(call, Switch::NoCbreak))
}

/// Makes each key available as it is typed, the interrupt and flow-control keys too.
///
/// Twins: raw_sp
pub fn raw(call: &mut Call) -> c_int {
    status(driver::switch(call, Switch::Raw))
}

/// Makes input available a line at a time, and lets the interrupt and flow-control keys work.
///
/// Twins: noraw_sp
pub fn noraw(call: &mut Call) -> c_int {
    status(driver::switch(call, Switch::NoRaw))
}

/// Has keys written to the window as they are read.
///
/// Twins: echo_sp
pub fn echo(call: &mut Call) -> c_int {
    set(call, |settings| settings.echo = true)
}

/// Has keys read without being shown.
///
/// Twins: noecho_sp
pub fn noecho(call: &mut Call) -> c_int {
    set(call, |settings| settings.echo = false)
}

/// Has return read as newline.
///
/// Twins: nl_sp
pub fn nl(call: &mut Call) -> c_int {
    set(call, |settings| settings.nl = true)
}

/// Has return read as itself.
///
/// Twins: nonl_sp
pub fn nonl(call: &mut Call) -> c_int {
    set(call, |settings| settings.nl = false)
}

/// Returns 1 if keys are available as they are typed, else 0.
///
/// Twins: is_cbreak_sp
pub fn is_cbreak(call: &Call) -> c_int {
    is_set(call, |settings| settings.cbreak)
}

/// Returns 1 in raw mode, else 0.
///
/// Twins: is_raw_sp
pub fn is_raw(call: &Call) -> c_int {
    is_set(call, |settings| settings.raw)
}

/// Returns 1 if keys are echoed, else 0.
///
/// Twins: is_echo_sp
pub fn is_echo(call: &Call) -> c_int {
    is_set(call, |settings| settings.echo)
}

/// Returns 1 if return is read as newline, else 0.
///
/// Twins: is_nl_sp
pub fn is_nl(call: &Call) -> c_int {
    is_set(call, |settings| settings.nl)
}

/// Enters cbreak mode, with reads that give up after 1 to 255 tenths of a second.
///
/// Twins: halfdelay_sp
pub fn halfdelay(call: &mut Call, tenths: c_int) -> c_int {
    status(u8::try_from(tenths).is_ok_and(|tenths| tenths > 0 && driver::switch(call, Switch::HalfDelay(tenths))))
}

/// Sets whether the interrupt keys discard pending input and output.
///
/// Twins: intrflush_sp
pub fn intrflush(call: &mut Call, _win: *mut WINDOW, bf: bool) -> c_int {
    status(driver::switch(call, Switch::FlushOnInterrupt(bf)))
}

/// Has the interrupt keys discard pending input and output.
///
/// Twins: qiflush_sp
pub fn qiflush(call: &mut Call) {
    driver::switch(call, Switch::FlushOnInterrupt(true));
}

/// Has the interrupt keys leave pending input and output alone.
///
/// Twins: noqiflush_sp
pub fn noqiflush(call: &mut Call) {
    driver::switch(call, Switch::FlushOnInterrupt(false));
}

/// Sets whether reading from a window turns function keys into KEY_ codes.
pub fn keypad(call: &mut Call, win: WindowPointer, bf: bool) -> c_int {
    win.adjust(call, |state| state.keypad = bf);
    outcome(win.0.and_then(|window| call.screen_of(window)).map(|screen| switches::set_keypad(call, screen, bf)))
}

/// Sets whether keys keep their eighth bit.
pub fn meta(call: &mut Call, _win: *mut WINDOW, bf: bool) -> c_int {
    // A terminal without these strings has no such mode to switch.
    let _ = display::send_here(call, |screen| screen.send_capability(if bf { cap::META_ON } else { cap::META_OFF }));
    set(call, |settings| settings.meta = bf)
}

/// Sets whether reading from a window fails at once when there is no input.
pub fn nodelay(call: &mut Call, win: WindowPointer, bf: bool) -> c_int {
    win.adjust(call, |state| state.delay = if bf { 0 } else { -1 })
}

/// Sets whether reading from a window waits without limit for the rest of a function key.
pub fn notimeout(call: &mut Call, win: WindowPointer, bf: bool) -> c_int {
    win.adjust(call, |state| state.no_timeout = bf)
}

/// Sets the milliseconds that reading from a window waits; negative for no limit.
///
/// Twins: timeout
pub fn wtimeout(call: &mut Call, win: WindowPointer, delay: c_int) {
    win.adjust(call, |state| state.delay = delay);
}

/// Sets the file whose pending input puts off the echo of a line on a slow terminal; -1 for none.
///
/// Twins: typeahead_sp
pub fn typeahead(call: &mut Call, fd: c_int) -> c_int {
    outcome(call.keyboard().map(|keyboard| keyboard.typeahead = (fd >= 0).then_some(fd)))
}
