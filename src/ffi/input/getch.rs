//! Reading bytes and function keys, and pushing them back.

use std::ffi::c_int;

use super::cooked::await_line;
use super::reader::next_key;
use crate::ffi::curses::handle::{WINDOW, edit, live};
use crate::ffi::curses::refresh::wrefresh;
use crate::ffi::curses::state::{current_screen, current_terminal, on_screen};
use crate::ffi::types::{ERR, status};
use crate::input::keys::KEY_BACKSPACE;
use crate::input::{Key, Origin};
use crate::screen::Settings;
use crate::sys::tty;
use crate::window::{self, Window, require};

/// Reads a byte or a KEY_ code, after refreshing the window if it has changed.
///
/// Twins: getch mvgetch mvwgetch
pub unsafe fn wgetch(win: *mut WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe {
        let Some(key) = await_line(win).then(|| next_key(win)).flatten() else { return ERR };
        let Ok(byte) = u8::try_from(key.code) else { return accept_function_key(win, key) };
        match accept(win, key.origin, &|window| window.add_chtype(byte.into())) {
            Some(settings) if settings.nl && byte == b'\r' => b'\n'.into(),
            Some(settings) if !settings.meta => key.code & 0x7f,
            _ => key.code,
        }
    }
}

/// Echoes a key that comes from the keyboard, and returns the settings by which it is then to be translated.
pub(super) unsafe fn accept(
    win: *mut WINDOW,
    origin: Origin,
    echo: &dyn Fn(&mut Window) -> window::Result,
) -> Option<Settings> {
    // SAFETY: the caller passes null or a window.
    unsafe {
        let window = live(win).filter(|_| origin == Origin::Keyboard)?;
        let settings = window.screen().screen.settings;
        if settings.echo && !window.state.is_pad() {
            edit(win, echo);
            wrefresh(win);
        }
        Some(settings)
    }
}

/// A function key shows nothing, though backspace moves the cursor as its character would.
pub(super) unsafe fn accept_function_key(win: *mut WINDOW, key: Key) -> c_int {
    if key.code == KEY_BACKSPACE {
        // SAFETY: the caller passes null or a window.
        unsafe { accept(win, key.origin, &|window| window.add_bytes(b"\x08")) };
    }
    key.code
}

/// Makes a byte or a KEY_ code the next one read.
///
/// Twins: ungetch_sp
pub fn ungetch(ch: c_int) -> c_int {
    on_screen(|screen| require(screen.input.push_back([ch].into_iter())))
}

/// Discards all that has been typed or pushed back and not yet read.
///
/// Twins: flushinp_sp
pub fn flushinp() -> c_int {
    let fd = current_screen().map(|sp| {
        sp.screen.input.discard();
        sp.screen.files.input
    });
    status(fd.or_else(|| Some(current_terminal()?.fd)).map(tty::discard_input).is_some())
}
