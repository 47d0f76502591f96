//! Keeps a frame from being worked on twice at once: by two threads, or by a signal handler and what it interrupted.
//!
//! This is no ordinary lock, because a handler cannot wait for the code beneath it and may `longjmp` past it. What a
//! handler asks for is noted and done when the interrupted call ends.

use std::ffi::c_int;
use std::ptr::null_mut;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicUsize};
use std::time::Duration;

use super::handle::{WINDOW, state_of};
use super::{refresh, state};
use crate::ffi::types::ERR;
use crate::screen::Screen;
use crate::sys::signal;
use crate::window::Result;

/// A signal's frame takes more of the stack than this.
const SIGNAL_FRAME: usize = 512;
const NAP: Duration = Duration::from_micros(100);
/// After this many naps the other thread is taken to be stuck, or lost in a fork.
const MAX_NAPS: usize = 50_000;

/// The thread that is inside, or 0.
static HOLDER: AtomicUsize = AtomicUsize::new(0);
/// Where on its stack it entered.
static DEPTH: AtomicUsize = AtomicUsize::new(0);
static HAS_REQUESTS: AtomicBool = AtomicBool::new(false);
static HAS_LEFT: AtomicBool = AtomicBool::new(false);
static WANTS_UPDATE: AtomicBool = AtomicBool::new(false);
static WANTS_STOP: AtomicBool = AtomicBool::new(false);
static WINDOW_TO_MERGE: AtomicPtr<WINDOW> = AtomicPtr::new(null_mut());

/// What a handler could not do because it had interrupted the library.
pub(super) enum Request {
    Merge(*mut WINDOW),
    Update,
    /// It has sent the farewell itself, since it may never return.
    Left,
    Stop,
}

struct Held;

impl Drop for Held {
    #[inline]
    fn drop(&mut self) {
        HOLDER.store(0, Release);
    }
}

/// Runs `work` unless this call has interrupted other such work.
#[inline]
pub(crate) fn exclusively<T>(work: impl FnOnce() -> T) -> Option<T> {
    let (thread, marker) = (signal::thread_token(), 0u8);
    let depth = (&raw const marker).addr();
    if HOLDER.compare_exchange(0, thread, Acquire, Relaxed).is_err() && !contend(thread, depth) {
        return None;
    }
    DEPTH.store(depth, Relaxed);
    let held = Held;
    let result = work();
    drop(held);
    if HAS_REQUESTS.load(Relaxed) {
        serve_requests();
    }
    Some(result)
}

/// Runs an operation that adds to the current screen's output.
pub(crate) fn send(operation: impl FnOnce(&mut Screen) -> Result) -> c_int {
    exclusively(|| state::on_screen(operation)).unwrap_or(ERR)
}

#[cold]
fn contend(thread: usize, depth: usize) -> bool {
    if HOLDER.load(Relaxed) != thread {
        return (0..MAX_NAPS).any(|_| {
            std::thread::sleep(NAP);
            HOLDER.compare_exchange(0, thread, Acquire, Relaxed).is_ok()
        });
    }
    let is_beneath = depth + SIGNAL_FRAME < DEPTH.load(Relaxed) || signal::is_on_handler_stack();
    if is_beneath && signal::any_blocked() {
        return false;
    }
    // The program jumped out of the last call, which may have left half a frame.
    for sp in state::all_screens().filter_map(state::screen_at) {
        sp.screen.output.bytes.clear();
    }
    distrust_terminals();
    true
}

pub(super) fn defer(request: Request) {
    match request {
        Request::Merge(win) => WINDOW_TO_MERGE.store(win, Relaxed),
        Request::Update => WANTS_UPDATE.store(true, Relaxed),
        Request::Stop => WANTS_STOP.store(true, Relaxed),
        Request::Left => {
            HAS_LEFT.store(true, Relaxed);
            WANTS_UPDATE.store(false, Relaxed);
        }
    }
    HAS_REQUESTS.store(true, Relaxed);
}

/// Whether a handler has left curses without the screen knowing of it yet.
pub(super) fn has_left() -> bool {
    HAS_LEFT.load(Relaxed)
}

#[cold]
fn serve_requests() {
    HAS_REQUESTS.store(false, Relaxed);
    if let Some(sp) = state::current_screen().filter(|_| HAS_LEFT.swap(false, Relaxed)) {
        sp.screen.note_suspended();
    }
    // SAFETY: the pointer is null or one that the program passed to a refresh.
    unsafe { refresh::wnoutrefresh(WINDOW_TO_MERGE.swap(null_mut(), Relaxed)) };
    if WANTS_UPDATE.swap(false, Relaxed) {
        refresh::doupdate();
    }
    if WANTS_STOP.swap(false, Relaxed) {
        super::signals::stop();
    }
}

fn distrust_terminals() {
    // SAFETY: these are the screens' own windows.
    let shown = state::all_screens().filter_map(state::screen_at).filter_map(|sp| unsafe { state_of(sp.curscr) });
    shown.for_each(|shown| shown.clear_ok = true);
}
