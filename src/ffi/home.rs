//! The one runtime, and the ways into it: a call from the program, and the functions that the system calls.

use std::ffi::c_int;

use super::boundary::guard;
use super::curses::acs;
use super::terminfo::variables::{_nc_user_definable, PC, cur_term, ospeed, ttytype};
use super::variables::{self, COLOR_PAIRS, COLORS, COLS, ESCDELAY, LINES, TABSIZE, curscr, newscr, stdscr};
use crate::runtime::{Call, Hooks, Runtime, Variables, endings, signals};
use crate::sys::errno;
use crate::sys::shared::Permit;

pub(super) static RUNTIME: Runtime = Runtime::new(
    Variables {
        stdscr: &stdscr,
        curscr: &curscr,
        newscr: &newscr,
        lines: &LINES,
        columns: &COLS,
        tab_size: &TABSIZE,
        colors: &COLORS,
        color_pairs: &COLOR_PAIRS,
        escape_delay: &ESCDELAY,
        terminal: &cur_term,
        terminal_names: &ttytype,
        pad_character: &PC,
        speed: &ospeed,
        keeps_extended_names: &_nc_user_definable,
        publish_screen: variables::publish_screen,
        publish_lines: acs::publish,
    },
    Hooks { on_resize, on_stop, on_interrupt, on_crash, on_exit, before_fork, after_fork },
);

/// Begins a call.
///
/// # Safety
///
/// The caller has just been called from C, where no Rust frame of this thread has anything borrowed, or by a signal.
#[inline(always)]
pub(super) unsafe fn begin() -> Call {
    // SAFETY: callbacks and waits are made with nothing borrowed. A call that a signal interrupts has marked what it
    // uses (`Sheet`, `Gate`), and the runtime leaves that to it. What threads may share is the program's to observe.
    Call::new(&RUNTIME, unsafe { Permit::new() })
}

/// Runs one of the functions below, which only the system calls.
fn for_system(work: impl FnOnce(&mut Call)) {
    // SAFETY: this is a signal, or `exit`, which the library calls only with nothing borrowed.
    errno::kept_through(|| guard(|| work(&mut unsafe { begin() })));
}

extern "C" fn on_resize(_: c_int) {
    errno::kept_through(|| signals::on_resize(&RUNTIME));
}

extern "C" fn on_stop(_: c_int) {
    for_system(endings::on_stop);
}

extern "C" fn on_interrupt(number: c_int) {
    for_system(|call| endings::on_fatal(call, number, false));
}

/// The picture stays, since it may tell what went wrong.
extern "C" fn on_crash(number: c_int) {
    for_system(|call| endings::on_fatal(call, number, true));
}

extern "C" fn on_exit() {
    for_system(endings::on_exit);
}

extern "C" fn before_fork() {
    signals::before_fork(&RUNTIME);
}

extern "C" fn after_fork() {
    signals::after_fork(&RUNTIME);
}
