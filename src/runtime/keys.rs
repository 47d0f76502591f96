//! The loop behind every read: refresh, decode, wait, take one byte.

use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use super::screen_node::{Keyboard, ScreenRef};
use super::state::Call;
use super::waiting::{self, Deadline, Received};
use super::window_node::WindowRef;
use super::{refreshing, switches};
use crate::cell::Charset;
use crate::input::{Key, Reading, Step, Stroke, Wait, names_modified_key};
use crate::sys::errno;
use crate::sys::tty::{self, Readiness};

/// The pause before a read reports that input has ended. Programs retry at once, and some tell a hang-up by the rate.
const END_OF_INPUT_PAUSE: Duration = Duration::from_millis(20);
/// Up to this speed an echo takes long enough to send that typing ahead should hold it back.
const SLOW_BAUD_RATE: u32 = 9600;
/// What `ESCDELAY` is until somebody chooses.
pub const DEFAULT_ESCAPE_DELAY: i32 = 50;

/// A fact about the program, which any thread or handler may find out.
static KNOWS_MODIFIED_KEYS: AtomicBool = AtomicBool::new(false);

/// Takes note of a string that the program has asked for in vain. One that looks for modified keys in the entry has its
/// own ways where they are missing, and would not know a code for them.
#[cold]
pub fn note_missing_string(name: &[u8]) {
    if names_modified_key(name) {
        KNOWS_MODIFIED_KEYS.store(true, Relaxed);
    }
}

/// Reads a byte or a function key.
#[inline]
pub(super) fn next_key(call: &mut Call, window: WindowRef) -> Option<Key> {
    read(call, window, false, |keyboard, reading, timed_out| keyboard.input.step(&keyboard.entry, reading, timed_out))
}

/// Reads a whole character or a function key. Within a line, the caller refreshes the window when that ends.
pub(super) fn next_stroke(call: &mut Call, window: WindowRef, is_in_line: bool) -> Option<Stroke> {
    read(call, window, is_in_line, |keyboard, reading, timed_out| {
        keyboard.input.step_stroke(&keyboard.entry, &Charset::current(), reading, timed_out)
    })
}

#[inline]
fn read<T>(
    call: &mut Call,
    window: WindowRef,
    is_in_line: bool,
    step: impl Fn(&mut Keyboard, Reading, bool) -> Step<T>,
) -> Option<T> {
    let screen = call.screen_of(window)?;
    switches::set_keypad(call, screen, window.state(&call.permit)?.keypad);
    if refreshing::has_changed(&call.permit, window) && !(is_in_line && is_typing_ahead(call, screen)) {
        // The read goes on even if nothing can be shown.
        let _ = refreshing::refresh_window(call, window);
    }
    // Only now, since a resize would leave what has just been drawn untouched.
    waiting::catch_up(call, screen);
    let (timeout, mut deadline, mut timed_out) = (timeout(call, screen, window), None, false);
    loop {
        let reading = reading(call, window)?;
        let keyboard = screen.keyboard(&mut call.permit)?;
        let next = step(keyboard, reading, timed_out);
        if keyboard.input.mouse.take_news() {
            // At worst the mode does not come back, as on ncurses.
            let _ = switches::note_mouse_mode(call, screen);
        }
        timed_out = match next {
            Step::Deliver(input) => return Some(input),
            Step::Wait(Wait::Unfinished(until)) => {
                matches!(waiting::receive(call, screen, until.map(Deadline::At)), Received::Silence | Received::End)
            }
            Step::Wait(Wait::Idle) => {
                deadline = deadline.or_else(|| timeout.map(Deadline::after));
                let received = waiting::receive(call, screen, deadline);
                goes_on(call, screen, received, timeout).then_some(false)?
            }
        };
    }
}

/// A frame that the program asks for is never put off, since it may be the last. The echo of a line can be.
fn is_typing_ahead(call: &mut Call, screen: ScreenRef) -> bool {
    let modes = screen.parts(&call.permit).terminal.and_then(|it| it.device.get(&call.permit).modes.program);
    let is_slow = modes.is_some_and(|modes| (1..=SLOW_BAUD_RATE).contains(&modes.baud_rate()));
    let input = screen.parts(&call.permit).files.input;
    let is_watched = screen.keyboard(&mut call.permit).is_some_and(|keyboard| keyboard.typeahead == Some(input));
    is_slow && is_watched && tty::readiness_now(input) == Readiness::Ready
}

#[inline]
fn reading(call: &Call, window: WindowRef) -> Option<Reading> {
    let (state, delay) = (window.state(&call.permit)?, *call.runtime.variables.escape_delay.get(&call.permit));
    // A program makes the delay negative to wait for ever.
    let escape_delay = u64::try_from(delay).ok().filter(|_| !state.no_timeout).map(Duration::from_millis);
    let is_delay_chosen =
        delay != DEFAULT_ESCAPE_DELAY || call.runtime.wishes.get(&call.permit).has_chosen_escape_delay;
    Some(Reading {
        keypad: state.keypad,
        escape_delay,
        is_delay_chosen,
        knows_modified_keys: KNOWS_MODIFIED_KEYS.load(Relaxed),
    })
}

#[inline]
fn timeout(call: &Call, screen: ScreenRef, window: WindowRef) -> Option<Duration> {
    match screen.settings(&call.permit)?.half_delay {
        0 => u64::try_from(window.state(&call.permit)?.delay).ok().map(Duration::from_millis),
        tenths => Some(Duration::from_millis(100) * tenths.into()),
    }
}

/// Whether the read goes on after a wait for the start of a key.
#[inline]
fn goes_on(call: &mut Call, screen: ScreenRef, received: Received, timeout: Option<Duration>) -> bool {
    match received {
        Received::Something => return true,
        Received::Signal => errno::set(libc::EINTR),
        Received::Silence => {}
        // A program that draws flat out with its input on /dev/null is not held up.
        Received::End
            if timeout == Some(Duration::ZERO) && !tty::has_hung_up(screen.parts(&call.permit).files.input) => {}
        Received::End => std::thread::sleep(END_OF_INPUT_PAUSE),
    }
    false
}
