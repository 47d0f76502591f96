//! What goes wrong around a program, and what today's terminals need: each scenario is a C function on a pty.

#[path = "../support/mod.rs"]
mod support;

mod control_bytes;
mod endings;
mod interruptions;
mod resources;
mod terminals;

use support::{Attrs, CProgram, Launch, Library, Link, Modes, Session};

/// One scenario of the C file beside a test module, built for ncurses and run on oxcurses.
fn scenario(file: &str, name: &str) -> Launch {
    Launch::new(program(file)).arg(name).library(Library::Preloaded)
}

fn program(file: &str) -> std::path::PathBuf {
    CProgram::file(format!("tests/faults/{file}.c")).flag("-pthread").build(Link::System)
}

fn contains(bytes: &[u8], part: impl AsRef<[u8]>) -> bool {
    bytes.windows(part.as_ref().len()).any(|window| window == part.as_ref())
}

/// Checks that all is as `take_terminal` left it.
#[track_caller]
fn assert_taken(session: &Session) {
    let screen = session.screen();
    assert_eq!(screen.row(0), "picture");
    assert!(screen.modes.contains(Modes::APP_CURSOR | Modes::MOUSE_REPORT_CLICK) && !screen.cursor_visible, "{screen}");
    assert_eq!(session.tty_modes().local & (libc::ICANON | libc::ECHO), 0);
}

/// Checks that the terminal is fit for a shell.
#[track_caller]
fn assert_given_back(session: &Session) {
    let screen = session.screen();
    let taken = Modes::APP_CURSOR | Modes::APP_KEYPAD | Modes::MOUSE_MODE | Modes::SGR_MOUSE;
    assert!(!screen.modes.intersects(taken) && screen.cursor_visible, "{:?}\n{screen}", screen.modes);
    assert_eq!(session.emulator().pen().attrs, Attrs::empty());
    assert_eq!(session.tty_modes(), session.initial_tty_modes());
}
