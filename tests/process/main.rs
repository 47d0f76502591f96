//! Sharing the process with the program's threads, signal handlers and children.

#[path = "../support/mod.rs"]
mod support;

mod dispositions;
mod handlers;
mod heap;
mod threads;

use std::path::PathBuf;

use support::{CProgram, Launch, Library, Link, Session};

fn program(file: &str) -> PathBuf {
    let source = CProgram::file(format!("tests/process/{file}.c"));
    ["-pthread", "-lpanelw", "-lmenuw", "-lformw"].into_iter().fold(source, CProgram::flag).build(Link::System)
}

/// One scenario of the C file beside a test module, built for ncurses and run on oxcurses.
fn scenario(file: &str, name: &str) -> Launch {
    Launch::new(program(file)).arg(name).library(Library::Preloaded)
}

#[track_caller]
fn assert_succeeds(session: &mut Session) {
    let status = session.wait_exit();
    assert!(status.success(), "{status}\n{}", session.screen());
}

/// Checks that `show_last_picture` reaches the terminal whole, whatever came before it, and ends the program.
#[track_caller]
fn assert_last_picture(session: &mut Session) {
    let screen = session.wait_for_text("                       row 23").settle().screen();
    assert!((0..24).all(|y| screen.row(y) == format!("{:y$}row {y}", "")), "{screen}");
    assert!(!screen.cursor_visible && session.tty_modes().local & libc::ECHO == 0, "{screen}");
    assert_succeeds(session.send("q"));
    assert_eq!(session.tty_modes(), session.initial_tty_modes());
}
