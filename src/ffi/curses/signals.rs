//! Signals that the program leaves at their defaults, and the end of the process: the terminal always comes back.

use std::ffi::c_int;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicI32, AtomicUsize};

use libc::{
    SA_ONSTACK, SA_RESTART, SIGABRT, SIGALRM, SIGBUS, SIGFPE, SIGHUP, SIGILL, SIGINT, SIGIO, SIGPIPE, SIGPROF, SIGPWR,
    SIGQUIT, SIGSEGV, SIGSYS, SIGTERM, SIGTRAP, SIGTSTP, SIGUSR1, SIGUSR2, SIGVTALRM, SIGWINCH, SIGXCPU, SIGXFSZ,
};

use super::exclusive::{self, Request, defer, exclusively};
use super::state::{self, SCREEN};
use crate::ffi::terminfo::terminal;
use crate::sys::{signal, tty};

/// The signals that end a process by default.
const FATAL: [c_int; 21] = [
    SIGHUP, SIGINT, SIGQUIT, SIGILL, SIGTRAP, SIGABRT, SIGBUS, SIGFPE, SIGUSR1, SIGSEGV, SIGUSR2, SIGPIPE, SIGALRM,
    SIGTERM, SIGXCPU, SIGXFSZ, SIGVTALRM, SIGPROF, SIGIO, SIGPWR, SIGSYS,
];

/// The handlers here that interrupt a system call, to tell them from the program's.
pub(crate) const OWN_HANDLERS: [signal::Handler; 2] = [on_resize, on_fatal];

static HAS_RESIZED: AtomicBool = AtomicBool::new(false);
/// How often the process has been stopped and has gone on.
static STOPS: AtomicUsize = AtomicUsize::new(0);
/// The thread that is waiting for a key, or 0.
static WAITER: AtomicI32 = AtomicI32::new(0);

pub(super) fn install() {
    static IS_FIRST: AtomicBool = AtomicBool::new(true);
    signal::catch_if_default(SIGWINCH, on_resize, 0);
    signal::catch_if_default(SIGTSTP, on_stop, SA_RESTART);
    FATAL.into_iter().for_each(|number| signal::catch_if_default(number, on_fatal, SA_ONSTACK));
    if IS_FIRST.swap(false, Relaxed) {
        signal::provide_handler_stack();
    }
    watch_for_exit();
}

/// Has the terminal restored at exit; once more, if a later exit handler enters curses again.
pub(super) fn watch_for_exit() {
    static IS_WATCHING: AtomicBool = AtomicBool::new(false);
    extern "C" fn on_exit() {
        IS_WATCHING.store(false, Relaxed);
        restore_terminals();
    }
    if !IS_WATCHING.swap(true, Relaxed) {
        // SAFETY: the library is linked so that it is never unloaded.
        unsafe { libc::atexit(on_exit) };
    }
}

/// Whether SIGWINCH has arrived and not been acted on.
#[inline]
pub(super) fn has_resized() -> bool {
    HAS_RESIZED.load(Relaxed)
}

pub(super) fn take_resize() -> bool {
    HAS_RESIZED.swap(false, Relaxed)
}

/// Has the size looked at again at the next chance.
pub(super) fn note_resize() {
    HAS_RESIZED.store(true, Relaxed);
}

pub(super) fn stops() -> usize {
    STOPS.load(Relaxed)
}

/// Has SIGWINCH passed on to this thread during `wait`, whichever thread it arrives in.
pub(super) fn as_waiter<T>(wait: impl FnOnce() -> T) -> T {
    WAITER.store(signal::thread_id(), Relaxed);
    let result = wait();
    WAITER.store(0, Relaxed);
    result
}

/// The screens that are in curses and that this process answers for.
fn active_screens<'a>() -> impl Iterator<Item = &'a mut SCREEN> {
    let is_active = |sp: &&mut SCREEN| !sp.screen.is_suspended() && sp.owner == std::process::id();
    state::all_screens().filter_map(state::screen_at).filter(is_active)
}

pub(super) fn restore_terminals() {
    for sp in active_screens().filter(|_| !exclusive::has_left()) {
        // The program may have closed the terminal, and a file of its own may have that number now.
        let fd = sp.screen.files.output;
        if tty::is_terminal(fd) && !tty::is_in_background(fd) {
            sp.bid_farewell(true);
        } else if !tty::is_in_background(sp.screen.files.tty) {
            sp.enter_shell_mode();
        }
        sp.screen.note_restored();
    }
}

extern "C" fn on_resize(_: c_int) {
    note_resize();
    signal::keeping_errno(|| {
        let waiter = WAITER.swap(0, Relaxed);
        if waiter != 0 && waiter != signal::thread_id() {
            signal::send_to_thread(waiter, SIGWINCH);
        }
    });
}

extern "C" fn on_fatal(number: c_int) {
    // A program's handler may pass the signal on to the one that it replaced. Only these two are meant to end it then.
    if signal::is_caught_by(number, on_fatal) || matches!(number, SIGINT | SIGTERM) {
        restore_terminals();
        signal::take_default_action(number);
    }
}

extern "C" fn on_stop(_: c_int) {
    signal::keeping_errno(|| crate::ffi::boundary::guard(stop));
}

/// Gives the terminal to the shell, stops, and takes it back when the process goes on.
pub(super) fn stop() {
    // Timers are held back because many programs draw from their handlers.
    let stopped = signal::with_blocked(&[SIGALRM, SIGWINCH], || {
        exclusively(|| {
            let current = state::current_pointer();
            let mut screen = active_screens().find(|sp| std::ptr::eq(*sp, current));
            if let Some(sp) = screen.as_mut() {
                if tty::is_in_background(sp.screen.files.tty) {
                    sp.screen.note_suspended();
                } else {
                    sp.save_program_mode();
                    sp.suspend();
                }
            }
            signal::take_default_action(SIGTSTP);
            if let Some(sp) = screen {
                take_back(sp);
            }
        })
    });
    match stopped {
        Some(()) => _ = STOPS.fetch_add(1, Relaxed),
        None => defer(Request::Stop),
    }
}

fn take_back(sp: &mut SCREEN) {
    // The user may have run stty meanwhile. In the background, the modes would be the shell's editing modes.
    if let Some(terminal) = terminal::get(sp.terminal).filter(|terminal| !tty::is_in_background(terminal.fd)) {
        terminal.modes.shell = tty::Modes::read(terminal.fd).or(terminal.modes.shell);
    }
    // Windows are not resized here, since the program may have been interrupted in the middle of drawing on one.
    if sp.resume().and_then(|()| sp.repaint()).is_ok() && sp.has_other_tty_size() {
        note_resize();
    }
}
