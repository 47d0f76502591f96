//! Making, switching, leaving and deleting screens.

use std::ffi::c_int;
use std::io::Write;
use std::ptr::null_mut;

use crate::ffi::arguments::{Stream, Text};
use crate::ffi::types::{SCREEN, WINDOW, outcome};
use crate::runtime::starting::{self, Started};
use crate::runtime::{Call, endings, screens};
use crate::sys::env;

/// Gives the ripped-off lines to the program's functions.
fn hand_over(_: &mut Call, Started { screen, ripped }: Started) -> *mut SCREEN {
    let cols = screen.summary.layout().size.cols as c_int;
    for (init, window) in ripped {
        // SAFETY: the program gave the function for this. The call is borrowed, so it lends nothing meanwhile.
        init.map(|init| unsafe { init(window.map_or(null_mut(), |window| window.as_ptr()), cols) });
    }
    screen.as_ptr()
}

/// Starts curses on standard input and output, and returns stdscr. An unknown terminal is taken to be dumb.
pub fn initscr(call: &mut Call) -> *mut WINDOW {
    if !starting::has_standard_screen(call) {
        let (input, output) = (Stream::standard_input(), Stream::standard_output());
        output.flush();
        let Ok(started) = starting::start_standard(call, input.descriptor(), output.descriptor()) else {
            let name = String::from_utf8_lossy(&env::var(c"TERM").unwrap_or_default()).escape_debug().to_string();
            let _ = writeln!(std::io::stderr(), "oxcurses: the screen of terminal \"{name}\" is too large for memory");
            std::process::exit(1);
        };
        hand_over(call, started);
    }
    call.screen().and_then(|screen| screen.parts(&call.permit).stdscr).map_or(null_mut(), |stdscr| stdscr.as_ptr())
}

/// Starts curses on a terminal of a given type, or TERM's, and makes it the current screen.
///
/// Twins: newterm_sp
pub fn newterm(call: &mut Call, name: Text, outfd: Stream, infd: Stream) -> *mut SCREEN {
    let (output, input) =
        (outfd.given().unwrap_or(Stream::standard_output()), infd.given().unwrap_or(Stream::standard_input()));
    output.flush();
    starting::start(call, name.0, input.descriptor(), output.descriptor()).map_or(null_mut(), |it| hand_over(call, it))
}

/// Leaves curses and gives the terminal back as it was, until the next refresh.
///
/// Twins: endwin_sp
pub fn endwin(call: &mut Call) -> c_int {
    outcome(call.screen().map(|screen| screens::leave(call, screen)))
}

/// Tells whether endwin has been called since the last refresh.
///
/// Twins: isendwin_sp
pub fn isendwin(call: &Call) -> bool {
    call.screen().is_some_and(|screen| !screen.summary.shows_picture())
}

/// Makes another screen the current one, and returns the one that was.
pub fn set_term(call: &mut Call, new: *mut SCREEN) -> *mut SCREEN {
    let screen = call.runtime.screen_at(new);
    let previous = (screen.is_some() || new.is_null()).then(|| screens::select(call, screen)).flatten();
    previous.map_or(null_mut(), |previous| previous.as_ptr())
}

/// Frees a screen with its windows and its terminal.
pub fn delscreen(call: &mut Call, sp: *mut SCREEN) {
    if let Some(screen) = call.runtime.screen_at(sp) {
        screens::delete(call, screen);
    }
}

/// Returns a stand-in for the screen that the next newterm_sp makes, for the calls that must come before it.
pub fn new_prescr(call: &Call) -> *mut SCREEN {
    call.runtime.future_screen().cast()
}

/// Frees every screen and ends the process.
pub fn exit_curses(call: &mut Call, code: c_int) {
    endings::on_exit(call);
    screens::delete_all(call);
    std::process::exit(code);
}

/// The older name of exit_curses.
pub fn _nc_free_and_exit(call: &mut Call, code: c_int) {
    exit_curses(call, code);
}

/// Leaves curses and frees every screen, after which initscr starts anew.
pub fn _nc_freeall(call: &mut Call) {
    screens::delete_all(call);
}
