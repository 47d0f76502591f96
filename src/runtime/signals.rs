//! Which signals are caught, and the handlers that only leave word.

use std::sync::atomic::Ordering::{Relaxed, SeqCst};

use libc::{
    SA_ONSTACK, SA_RESTART, SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGINT, SIGQUIT, SIGSEGV, SIGTERM, SIGTSTP, SIGWINCH,
};

use super::screen_node::ScreenRef;
use super::state::Runtime;
use crate::sys::{process, signal};

/// Catches those of ncurses's four signals, and of the crashes, that are at their defaults. Other libraries take over
/// the rest only if they find them so.
pub(super) fn install(runtime: &Runtime) {
    let hooks = &runtime.hooks;
    signal::catch_if_default(SIGTSTP, hooks.on_stop, SA_RESTART);
    for number in [SIGINT, SIGTERM] {
        signal::catch_if_default(number, hooks.on_interrupt, SA_RESTART);
    }
    for number in [SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGQUIT] {
        signal::catch_if_default(number, hooks.on_crash, SA_ONSTACK);
    }
    if !runtime.signals.are_installed.swap(true, Relaxed) {
        signal::provide_handler_stack();
        process::at_fork(hooks.before_fork, hooks.after_fork);
    }
    watch(runtime);
}

/// Has resizes and the exit noticed; once more, since another library or an exit may have undone that.
pub(super) fn watch(runtime: &Runtime) {
    if !runtime.signals.are_installed.load(Relaxed) {
        return;
    }
    signal::catch_if_unhandled(SIGWINCH, runtime.hooks.on_resize);
    if !runtime.signals.is_watching_exit.swap(true, Relaxed) {
        process::at_exit(runtime.hooks.on_exit);
    }
}

/// Has the size looked at again at the next chance, also by a thread that is waiting for a key.
pub fn on_resize(runtime: &'static Runtime) {
    runtime.signals.has_resized.store(true, SeqCst);
    for screen in runtime.screens.live() {
        screen.reader.wake();
        let waiter = screen.waiter.swap(0, SeqCst);
        if waiter != 0 && waiter != process::thread_id() {
            signal::send_to_thread(waiter, SIGWINCH);
        }
    }
}

/// Has `KEY_RESIZE` read next, also by a read that this call has interrupted.
pub(super) fn queue_resize_key(screen: ScreenRef) {
    screen.has_resize_key.store(true, SeqCst);
    screen.reader.wake();
}

pub fn before_fork(runtime: &Runtime) {
    runtime.screens.live().for_each(|screen| screen.gate.before_fork());
}

pub fn after_fork(runtime: &Runtime) {
    runtime.screens.live().for_each(|screen| screen.gate.after_fork());
}
