//! Signals look and act as they do on ncurses, but for the crashes.

use std::os::unix::process::ExitStatusExt;

use libc::{SIGABRT, SIGBUS, SIGFPE, SIGHUP, SIGILL, SIGINT, SIGPIPE, SIGQUIT, SIGSEGV, SIGTERM, SIGUSR1, SIGUSR2};

use crate::support::{Launch, Library, Modes, Scratch, keys};
use crate::{assert_succeeds, program};

fn scenario(name: &str) -> Launch {
    crate::scenario("dispositions", name)
}

#[test]
fn only_the_signals_of_ncurses_and_the_crashes_are_caught() {
    let caught = |library| {
        let mut session = scenario("list_caught_signals").library(library).start();
        assert_succeeds(&mut session);
        session.screen().row(0)
    };
    assert_eq!(caught(Library::System), "INT TERM TSTP WINCH");
    assert_eq!(caught(Library::Preloaded), "INT QUIT ILL ABRT BUS FPE SEGV TERM TSTP WINCH");
}

#[test]
fn a_handler_that_passes_a_fatal_signal_on_ends_the_process() {
    for signal in [SIGINT, SIGTERM, SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGQUIT, SIGHUP, SIGPIPE] {
        let scratch = Scratch::new();
        let launch = scenario("chain_to_the_handler_found").env("SIGNAL", signal.to_string()).directory(scratch.path());
        assert_eq!(launch.spawn().signal(signal).wait_exit().signal(), Some(signal));
    }
}

#[test]
fn a_resize_arrives_whatever_was_done_to_its_signal() {
    for name in ["inherit_an_ignored_resize", "have_resize_reset", "have_resize_ignored", "chain_to_the_handler_found"]
    {
        scenario(name).spawn().resize(20, 60).wait_for_text("key KEY_RESIZE");
    }
}

#[test]
fn a_wait_outlasts_a_restarting_handler_and_is_ended_by_another() {
    for library in [Library::System, Library::Preloaded] {
        let launch = scenario("read_with_both_kinds_of_handler").library(library);
        launch.spawn().signal(SIGUSR1).settle().send("x").wait_for_text("got x");
        launch.spawn().signal(SIGUSR1).settle().signal(SIGUSR2).wait_for_text("got EINTR");
    }
}

#[test]
fn a_restarting_handler_that_resizes_ends_the_wait_with_its_key() {
    scenario("resize_in_a_restarting_handler").spawn().signal(SIGUSR1).wait_for_text("key KEY_RESIZE");
}

#[test]
fn an_interrupt_from_the_keyboard_gives_the_shell_its_screen_back() {
    let mut session = scenario("wait_outside_curses").spawn();
    assert_eq!(session.send(keys::control('c')).wait_exit().signal(), Some(SIGINT));
    assert!(!session.screen().modes.contains(Modes::ALT_SCREEN) && session.screen().cursor_visible);
}

#[test]
fn the_picture_returns_while_the_program_is_in_a_wait_of_its_own() {
    let shell = Launch::new("bash").args(["--norc", "--noediting", "-i"]).env("PS1", "shell>");
    let mut session = shell.env("PROGRAM", program("dispositions")).library(Library::Preloaded).spawn();
    let before = session.send("\"$PROGRAM\" wait_outside_curses\n").wait_for_text("picture").settle().screen();
    for way_back in ["fg\n", "bg; wait %1; fg\n"] {
        session.send(keys::control('z')).wait_for_text("Stopped").settle();
        assert!(!session.screen().modes.contains(Modes::ALT_SCREEN));
        before.assert_same(&session.send(way_back).wait_for_text("picture").settle().screen(), way_back);
        assert_eq!(session.tty_modes().local & libc::ECHO, 0);
    }
}
