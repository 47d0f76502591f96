//! The terminal comes back however the program ends.

use std::os::unix::process::ExitStatusExt;
use std::process::ExitStatus;

use libc::{SIGABRT, SIGINT, SIGSEGV, SIGTERM};

use crate::support::{Launch, Modes, Scratch, Session, keys};
use crate::{assert_given_back, assert_taken, scenario};

/// A core file, where the machine makes them, goes to the scratch directory.
fn start(name: &str, scratch: &Scratch) -> Session {
    let session = scenario("endings", name).directory(scratch.path()).spawn();
    assert_taken(&session);
    session
}

#[track_caller]
fn rescued(session: &mut Session) -> ExitStatus {
    let status = session.wait_exit();
    assert_given_back(session);
    assert_eq!(session.screen().row(0), "picture", "the picture stays");
    status
}

#[test]
fn exit_without_endwin_keeps_the_picture_and_the_status() {
    assert_eq!(rescued(start("call_exit", &Scratch::new()).send("x")).code(), Some(7));
}

#[test]
fn a_crash_keeps_the_picture_and_the_signal() {
    for (name, signal) in
        [("call_abort", SIGABRT), ("write_to_unmapped_memory", SIGSEGV), ("overflow_the_stack", SIGSEGV)]
    {
        assert_eq!(rescued(start(name, &Scratch::new()).send("x")).signal(), Some(signal), "{name}");
    }
}

#[test]
fn an_interrupt_or_a_crash_restores_the_terminal_and_only_a_crash_leaves_the_picture() {
    use libc::*;
    for signal in [SIGINT, SIGTERM, SIGQUIT, SIGILL, SIGBUS, SIGFPE] {
        let scratch = Scratch::new();
        let mut session = start("wait_for_keys", &scratch);
        assert_eq!(session.signal(signal).wait_exit().signal(), Some(signal));
        assert_given_back(&session);
        assert_eq!(session.screen().modes.contains(Modes::ALT_SCREEN), !matches!(signal, SIGINT | SIGTERM), "{signal}");
    }
}

#[test]
fn nothing_follows_a_proper_end() {
    let mut session = start("end_properly", &Scratch::new());
    assert!(session.send("x").wait_exit().success());
    assert_given_back(&session);
    assert!(session.output().ends_with(b"goodbye"));
}

#[test]
fn an_exit_handler_from_before_initscr_can_still_use_curses() {
    for name in ["end_in_exit_handler", "draw_and_end_in_exit_handler"] {
        let mut session = start(name, &Scratch::new());
        assert_eq!(session.send("x").wait_exit().code(), Some(7));
        assert_given_back(&session);
        assert_eq!(session.screen().row(0), "goodbye", "{name}");
    }
    assert_eq!(rescued(start("draw_in_exit_handler", &Scratch::new()).send("x")).code(), Some(7));
}

#[test]
fn a_programs_own_handlers_are_left_alone() {
    for signal in [SIGTERM, SIGSEGV] {
        let mut session = start("handle_signals", &Scratch::new());
        session.signal(SIGINT).send(keys::UP).wait_for_text("key KEY_UP");
        assert_eq!(session.signal(signal).wait_exit().code(), Some(signal));
        assert_taken(&session);
    }
}

#[test]
fn a_forked_child_restores_nothing() {
    let scratch = Scratch::new();
    assert_taken(start("fork_children", &scratch).send("x").wait_for_text("children gone"));
}

/// The failed reads in the second after a hang-up, and the microseconds of processor time that they took.
fn after_hang_up(launch: Launch) -> (u32, u32) {
    let scratch = Scratch::new();
    let mut session = launch.stderr_to(scratch.path().join("log")).spawn();
    assert!(session.hang_up().wait_exit().success());
    let log = scratch.read("log");
    let (calls, time) = log.split_once(' ').expect("two numbers");
    (calls.parse().expect("a count"), time.parse().expect("a time"))
}

#[test]
fn reads_after_a_hang_up_fail_at_a_gentle_rate() {
    for name in ["outlive_the_terminal", "outlive_the_terminal_without_delay"] {
        let (calls, time) = after_hang_up(scenario("endings", name));
        assert!(calls > 8 && time < 50_000, "{name}: {calls} calls in {time} microseconds");
    }
}
