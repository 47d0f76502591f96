//! What reading a key needs from the screen: the refresh before it, and a wait that notices resizes.

use std::time::{Duration, Instant};

use super::exclusive::exclusively;
use super::handle::{WINDOW, live};
use super::state::{SCREEN, screen_at};
use super::{refresh, signals};
use crate::sys::signal;
use crate::sys::tty::{self, Readiness};
use crate::window::Flags;

/// Why a wait for input ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Woken {
    /// A read will not block. After a hang-up it fails or gives nothing.
    Input,
    TimedOut,
    /// The windows have their new sizes, and `KEY_RESIZE` is queued.
    Resized,
    /// One of the program's own handlers has run.
    Signal,
}

/// Switches the keypad to the window's setting, acts on a resize, and refreshes the window if it has changed.
pub(crate) unsafe fn prepare_to_read(win: *mut WINDOW) {
    // SAFETY: the caller passes null or a window.
    let Some(window) = (unsafe { live(win) }) else { return };
    let sp = window.screen();
    if sp.screen.keypad() != window.state.keypad {
        exclusively(|| sp.screen.set_keypad(window.state.keypad));
    }
    follow_resize(sp);
    let has_changed = !window.state.damage.is_clean() || window.state.flags.contains(Flags::MOVED);
    if has_changed && !window.state.is_pad() {
        // SAFETY: the window is live and no longer borrowed.
        unsafe { refresh::wrefresh(win) };
    }
}

fn follow_resize(sp: &mut SCREEN) -> bool {
    signals::has_resized() && exclusively(|| sp.follow_terminal_size()).is_some()
}

/// Waits for input on a screen, for ever if there is no timeout. Being stopped and continued does not end the wait.
pub(crate) fn wait_for_input(sp: *mut SCREEN, timeout: Option<Duration>) -> Woken {
    let mut deadline = timeout.filter(|timeout| !timeout.is_zero()).map(|timeout| Instant::now() + timeout);
    loop {
        // A handler or another thread may have deleted the screen during the last wait.
        let Some(screen) = screen_at(sp) else { return Woken::Signal };
        if follow_resize(screen) {
            return Woken::Resized;
        }
        let (fd, stops) = (screen.screen.files.input, signals::stops());
        match tty::wait_readable(fd, Some(Duration::ZERO)) {
            Readiness::Ready => return Woken::Input,
            _ if screen.screen.is_postponed() => _ = exclusively(|| screen.update()),
            _ => {}
        }
        if timeout.is_some() && deadline.is_none() {
            return Woken::TimedOut;
        }
        deadline = deadline.or_else(|| screen.screen.driver_timeout().map(|timeout| Instant::now() + timeout));
        let left = deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()));
        match signals::as_waiter(|| signal::wait_readable_or(libc::SIGWINCH, signals::has_resized, fd, left)) {
            Readiness::Ready => return Woken::Input,
            Readiness::TimedOut => return Woken::TimedOut,
            Readiness::Interrupted if signals::has_resized() || signals::stops() != stops => {}
            Readiness::Interrupted => return Woken::Signal,
        }
    }
}
