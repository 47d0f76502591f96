//! The loop behind every read: decode, wait, take one byte.
//!
//! A wait may never return, and anything may be deleted during it. So the window is looked up again after each, and
//! no frame above a wait owns memory.

use std::io::ErrorKind;
use std::time::{Duration, Instant};

use super::escape;
use crate::ffi::curses::handle::{WINDOW, live};
use crate::ffi::curses::signals::OWN_HANDLERS;
use crate::ffi::curses::state::{SCREEN, screen_at};
use crate::ffi::curses::wait::{Woken, prepare_to_read, wait_for_input};
use crate::ffi::locale::charset;
use crate::input::{Key, Reading, Step, Stroke, Wait};
use crate::screen::Screen;
use crate::sys::{errno, hang_up, restart, tty};

/// The pause before a read reports that input has ended. Programs retry at once, and some tell a hang-up by the rate.
const END_OF_INPUT_PAUSE: Duration = Duration::from_millis(20);

/// Reads a byte or a function key.
pub(super) unsafe fn next_key(win: *mut WINDOW) -> Option<Key> {
    // SAFETY: the caller passes null or a window.
    unsafe { read(win, |screen, reading, timed_out| screen.input.step(&screen.entry, reading, timed_out)) }
}

/// Reads a whole character or a function key.
pub(super) unsafe fn next_stroke(win: *mut WINDOW) -> Option<Stroke> {
    // SAFETY: the caller passes null or a window.
    unsafe {
        read(win, |screen, reading, timed_out| screen.input.step_stroke(&screen.entry, charset(), reading, timed_out))
    }
}

unsafe fn read<T>(win: *mut WINDOW, step: fn(&mut Screen, Reading, bool) -> Step<T>) -> Option<T> {
    // SAFETY: the caller passes null or a window.
    let timeout = unsafe {
        prepare_to_read(win);
        timeout(live(win)?)
    };
    let (deadline, mut timed_out) = (timeout.map(|timeout| Instant::now() + timeout), false);
    loop {
        // SAFETY: as above.
        let window = unsafe { live(win) }?;
        let escape_delay = escape::delay().filter(|_| !window.state.no_timeout);
        let (sp, reading) = (window.screen, Reading { keypad: window.state.keypad, escape_delay });
        timed_out = match step(&mut window.screen().screen, reading, timed_out) {
            Step::Deliver(input) => return Some(input),
            Step::Wait(Wait::Unfinished(until)) => matches!(receive(sp, until), Received::Silence | Received::End),
            Step::Wait(Wait::Idle) if awaits_key(sp, deadline, timeout) => false,
            Step::Wait(Wait::Idle) => return None,
        };
    }
}

fn timeout(window: &WINDOW) -> Option<Duration> {
    match window.screen().screen.settings.half_delay {
        0 => u64::try_from(window.state.delay).ok().map(Duration::from_millis),
        tenths => Some(Duration::from_millis(100) * tenths.into()),
    }
}

/// Waits for the start of a key, and says whether the read goes on.
fn awaits_key(sp: *mut SCREEN, deadline: Option<Instant>, timeout: Option<Duration>) -> bool {
    match receive(sp, deadline) {
        Received::Something => return true,
        Received::Signal if timeout.is_none() && restart::is_wanted(&OWN_HANDLERS) => return true,
        Received::Signal => errno::set(libc::EINTR),
        Received::Silence => {}
        Received::End => {
            // A program that draws flat out with its input on /dev/null is not held up.
            let is_lost = || screen_at(sp).is_some_and(|sp| hang_up::has_happened(sp.screen.files.input));
            if timeout != Some(Duration::ZERO) || is_lost() {
                std::thread::sleep(END_OF_INPUT_PAUSE);
            }
        }
    }
    false
}

enum Received {
    /// The queue may have changed.
    Something,
    Silence,
    Signal,
    End,
}

/// Takes one byte and no more, since programs poll their input to see whether another key is there.
fn receive(sp: *mut SCREEN, deadline: Option<Instant>) -> Received {
    match wait_for_input(sp, deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()))) {
        Woken::Input => {}
        Woken::Resized => return Received::Something,
        Woken::TimedOut => return Received::Silence,
        Woken::Signal => return Received::Signal,
    }
    let (Some(fd), mut byte) = (screen_at(sp).map(|sp| sp.screen.files.input), [0]) else { return Received::End };
    match (tty::read(fd, &mut byte).map_err(|error| error.kind()), screen_at(sp)) {
        (Ok(1), Some(sp)) => sp.screen.input.feed(byte[0], Instant::now()),
        (Err(ErrorKind::Interrupted), _) => return Received::Signal,
        (Err(ErrorKind::WouldBlock), _) => {}
        _ => return Received::End,
    }
    Received::Something
}
