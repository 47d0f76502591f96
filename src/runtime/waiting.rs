//! Waiting for one byte of input, and for whatever else may end the wait.
//!
//! A wait may never return, and anything may be deleted during it. So it is made with nothing borrowed, and no frame
//! above it owns memory.

use std::ffi::c_int;
use std::io::ErrorKind;
use std::sync::atomic::Ordering::SeqCst;
use std::time::{Duration, Instant};

use super::screen_node::ScreenRef;
use super::state::Call;
use super::{display, resizing};
use crate::screen::modes;
use crate::sys::tty::{self, Modes, Readiness};
use crate::sys::{process, signal};

/// Why a wait ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Received {
    /// The queue of input may have changed.
    Something,
    Silence,
    /// One of the program's own handlers has run.
    Signal,
    End,
}

/// When a wait ends at the latest.
#[derive(Clone, Copy, Debug)]
pub(super) enum Deadline {
    /// Games poll at every turn, so this does without the clock.
    Now,
    At(Instant),
}

impl Deadline {
    pub(super) fn after(time: Duration) -> Self {
        if time.is_zero() { Self::Now } else { Self::At(Instant::now() + time) }
    }

    fn time_left(self) -> Duration {
        match self {
            Self::Now => Duration::ZERO,
            Self::At(instant) => instant.saturating_duration_since(Instant::now()),
        }
    }
}

/// Acts on what signal handlers have left to do.
#[inline(always)]
pub(super) fn catch_up(call: &mut Call, screen: ScreenRef) {
    if resizing::is_pending(call) || screen.outbox.is_in_doubt() {
        follow_handlers(call, screen);
    }
}

#[cold]
#[inline(never)]
fn follow_handlers(call: &mut Call, screen: ScreenRef) {
    if resizing::is_pending(call) {
        // If it fails the screen keeps its size, and the read goes on.
        let _ = display::send(call, screen, resizing::follow_terminal);
    }
    display::repair(call, screen);
}

/// Takes one byte and no more, since programs poll their input to see whether another key is there.
pub(super) fn receive(call: &mut Call, screen: ScreenRef, deadline: Option<Deadline>) -> Received {
    screen.reader.arm();
    catch_up(call, screen);
    let parts = screen.parts(&call.permit);
    let (fd, is_alone, stops) = (parts.files.input, parts.threads.is_alone(), call.runtime.signals.stops.load(SeqCst));
    if screen.has_resize_key.load(SeqCst) {
        return Received::Something;
    }
    if !is_alone {
        // `SIGWINCH` may arrive in another thread, which passes it on.
        screen.waiter.store(process::thread_id(), SeqCst);
    }
    let received = match deadline {
        Some(deadline) => poll(call, screen, fd, Some(deadline.time_left())),
        None => read(call, screen, fd),
    };
    if !is_alone {
        screen.waiter.store(0, SeqCst);
    }
    let is_ours = screen.reader.is_woken() || (deadline.is_some() && call.runtime.signals.stops.load(SeqCst) != stops);
    if received == Received::Signal && is_ours { Received::Something } else { received }
}

/// Waits for a time, which any of the program's handlers cuts short.
#[inline(always)]
fn poll(call: &mut Call, screen: ScreenRef, fd: c_int, time: Option<Duration>) -> Received {
    let readiness = match tty::readiness_now(fd) {
        Readiness::TimedOut if time != Some(Duration::ZERO) => {
            signal::wait_readable_or(libc::SIGWINCH, || screen.reader.is_woken(), fd, time)
        }
        readiness => readiness,
    };
    match readiness {
        Readiness::Ready => take_byte(call, screen, fd).unwrap_or(Received::Something),
        Readiness::TimedOut => Received::Silence,
        Readiness::Interrupted => Received::Signal,
    }
}

/// Waits without limit, through handlers that have `SA_RESTART`, unless the program has set a limit in the driver
/// itself as programs older than `nodelay` do.
#[inline(never)]
fn read(call: &mut Call, screen: ScreenRef, fd: c_int) -> Received {
    match take_byte(call, screen, fd) {
        Some(Received::End) if Modes::read(fd).and_then(modes::read_timeout).is_some() => Received::Silence,
        Some(received) => received,
        None if screen.keyboard(&mut call.permit).is_some_and(|it| it.was_non_blocking) => poll(call, screen, fd, None),
        None => Received::Silence,
    }
}

/// `None` if the input is non-blocking and has nothing.
fn take_byte(call: &mut Call, screen: ScreenRef, fd: c_int) -> Option<Received> {
    match (screen.reader.read(fd).map_err(|error| error.kind()), screen.keyboard(&mut call.permit)) {
        (Ok(Some(byte)), Some(keyboard)) => keyboard.input.feed(byte, Instant::now()),
        (Ok(None), _) if screen.reader.is_woken() => {}
        (Err(ErrorKind::Interrupted), _) => return Some(Received::Signal),
        (Err(ErrorKind::WouldBlock), _) => return None,
        _ => return Some(Received::End),
    }
    Some(Received::Something)
}
