//! Making, switching, leaving and deleting screens.

use std::ffi::{CStr, c_char, c_int};
use std::io::Write;
use std::ptr::null_mut;

use libc::FILE;

use super::exclusive::{self, Request, defer, exclusively};
use super::handle::WINDOW;
use super::state::{self, SCREEN, current_pointer, current_screen, screen_at};
use super::{signals, startup};
use crate::ffi::panel;
use crate::ffi::terminfo::terminal;
use crate::ffi::types::{ERR, OK};
use crate::sys::{env, tty};
use crate::terminfo::{Entry, OpenError};
use crate::window::Result;

unsafe extern "C" {
    static stdin: *mut FILE;
    static stdout: *mut FILE;
}

impl SCREEN {
    /// Enters curses again. What the terminal shows may have changed meanwhile.
    pub(super) fn resume(&mut self) -> Result {
        self.owner = std::process::id();
        signals::watch_for_exit();
        self.enter_program_mode();
        self.screen.resume();
        self.images()?.1.state.clear_ok = true;
        Ok(())
    }

    pub(super) fn suspend(&mut self) {
        if self.screen.is_on_own_screen() {
            self.screen.suspend();
        }
        self.enter_shell_mode();
    }

    /// Switches off what the program switched on, without touching anything that it may be in the middle of.
    pub(super) fn bid_farewell(&self, leaves_picture: bool) {
        if let Some(farewell) = self.screen.farewell() {
            tty::write_all(self.screen.files.output, &farewell.restore);
            if !leaves_picture {
                tty::write_all(self.screen.files.output, &farewell.leave);
            }
        }
        self.enter_shell_mode();
    }
}

unsafe fn open(name: Option<&CStr>, output: *mut FILE, input: *mut FILE, may_be_dumb: bool) -> *mut SCREEN {
    // SAFETY: the caller passes null or open streams.
    let files = unsafe {
        let (output, input) =
            (if output.is_null() { stdout } else { output }, if input.is_null() { stdin } else { input });
        libc::fflush(output);
        startup::files(libc::fileno(input), libc::fileno(output))
    };
    let dumb = |error: OpenError| {
        let entry = Entry::built_in("dumb").filter(|_| may_be_dumb).ok_or(error)?;
        Ok::<_, OpenError>(terminal::open_entry(entry, c"dumb".into(), files.tty))
    };
    let previous = current_pointer();
    let Ok(terminal) = terminal::open(name, files.tty).or_else(dumb) else { return null_mut() };
    startup::start(terminal, files).unwrap_or_else(|_| {
        terminal::delete(terminal);
        state::select(previous);
        null_mut()
    })
}

/// Starts curses on standard input and output, and returns stdscr. An unknown terminal is taken to be dumb.
pub fn initscr() -> *mut WINDOW {
    static mut FIRST: *mut SCREEN = null_mut();
    // SAFETY: curses is not set up from two threads at once, and null stands for the standard streams.
    unsafe {
        if screen_at(FIRST).is_none() || current_screen().is_none() {
            FIRST = open(None, null_mut(), null_mut(), true);
        }
    }
    let Some(sp) = current_screen() else {
        let name = String::from_utf8_lossy(&env::var(c"TERM").unwrap_or_default()).escape_debug().to_string();
        let _ = writeln!(std::io::stderr(), "oxcurses: the screen of terminal \"{name}\" is too large for memory");
        std::process::exit(1);
    };
    sp.stdscr
}

/// Starts curses on a terminal of a given type, or TERM's, and makes it the current screen.
///
/// Twins: newterm_sp
pub unsafe fn newterm(name: *const c_char, outfd: *mut FILE, infd: *mut FILE) -> *mut SCREEN {
    // SAFETY: the entry point's contract.
    unsafe { open((!name.is_null()).then(|| CStr::from_ptr(name)), outfd, infd, false) }
}

/// Leaves curses and gives the terminal back as it was, until the next refresh.
///
/// Twins: endwin_sp
pub fn endwin() -> c_int {
    let Some(sp) = current_screen() else { return ERR };
    if exclusively(|| sp.suspend()).is_none() && !isendwin() {
        sp.bid_farewell(false);
        defer(Request::Left);
    }
    OK
}

/// Tells whether endwin has been called since the last refresh.
///
/// Twins: isendwin_sp
pub fn isendwin() -> bool {
    current_screen().is_some_and(|sp| !sp.screen.is_on_own_screen() || exclusive::has_left())
}

/// Makes another screen the current one, and returns the one that was.
pub fn set_term(new: *mut SCREEN) -> *mut SCREEN {
    let previous = current_pointer();
    if !new.is_null() && screen_at(new).is_none() {
        return null_mut();
    }
    state::select(new);
    previous
}

/// Frees a screen with its windows and its terminal.
pub fn delscreen(sp: *mut SCREEN) {
    if let Some(terminal) = discard(sp) {
        terminal::delete(terminal);
    }
}

/// Frees a screen with its windows, and returns its terminal.
pub(super) fn discard(sp: *mut SCREEN) -> Option<*mut terminal::TERMINAL> {
    let mut screen = state::unregister(sp)?;
    panel::handle::forget_screen(sp);
    let subwindows_first: Vec<&mut WINDOW> = screen.windows().rev().collect();
    subwindows_first.into_iter().for_each(|win| screen.release(win));
    Some(screen.terminal)
}

/// Returns a stand-in for the screen that the next newterm_sp makes, for the calls that must come before it.
pub fn new_prescr() -> *mut SCREEN {
    state::future_screen()
}

/// Frees every screen and ends the process.
pub fn exit_curses(code: c_int) {
    signals::restore_terminals();
    while let Some(sp) = state::all_screens().next() {
        delscreen(sp);
    }
    std::process::exit(code);
}
