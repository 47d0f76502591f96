//! Nothing is lost to a slow terminal, a signal, a jump or a second thread.

use std::time::Duration;

use libc::SIGUSR1;

use crate::support::{Launch, Library, Modes, Random, Scratch, Session, keys};
use crate::{assert_given_back, assert_taken, program};

fn scenario(name: &str) -> Launch {
    crate::scenario("interruptions", name)
}

fn finish(session: &mut Session) {
    assert!(session.send("q").wait_exit().success());
    assert_given_back(session);
}

fn drawn(session: &mut Session) -> &mut Session {
    session.wait_for_text("DONE").settle()
}

/// Leaves the output unread until the pty is full and the program has had to wait.
fn stall() {
    std::thread::sleep(Duration::from_millis(300));
}

#[test]
fn a_slow_non_blocking_terminal_and_signals_lose_no_output() {
    let mut calm = scenario("draw").start();
    let mut troubled = scenario("draw_through_signals_without_blocking").start();
    stall();
    assert!(drawn(&mut troubled).output() == drawn(&mut calm).output(), "the bytes differ");
    assert!(calm.output().len() > 500_000, "the frames overfill a pty");
}

#[test]
fn a_large_paste_amid_resizes_loses_and_reorders_nothing() {
    let (scratch, mut random) = (Scratch::new(), Random::new(7));
    let mut paste = String::new();
    while paste.len() < 1 << 20 {
        paste += *random.pick(&["a", "bc", "def", "0123456789", "\r", "é", "語", keys::UP]);
    }
    paste += "\x04";
    let mut session = scenario("copy_keys").stderr_to(scratch.path().join("log")).spawn();
    for (round, chunk) in paste.as_bytes().chunks(2039).enumerate() {
        session.resize(20 + round % 7, 60 + round % 11).send(chunk);
    }
    assert!(session.wait_exit().success());
    assert!(scratch.read("log") == paste.replace(keys::UP, "^"), "the keys differ");
    assert!(session.screen().contains("resizes ") && !session.screen().contains("resizes 0"));
}

#[test]
fn suspending_inside_getch_and_resuming_restores_screen_and_keypad() {
    let shell = Launch::new("bash").args(["--norc", "--noediting", "-i"]).env("PS1", "shell>");
    let mut session = shell.env("PROGRAM", program("endings")).library(Library::Preloaded).spawn();
    session.send("\"$PROGRAM\" wait_for_keys\n").wait_for_text("picture").settle();
    let before = session.screen();
    for (key, shown) in [(keys::UP, "key KEY_UP"), (keys::DOWN, "key KEY_DOWN")] {
        session.send(keys::control('z')).wait_for_text("Stopped").settle();
        assert_given_back(&session);
        assert!(!session.screen().modes.contains(Modes::ALT_SCREEN));
        session.send("clear; fg\n").wait_for_text("picture").settle();
        assert_taken(&session);
        assert!(session.screen().modes == before.modes && !session.screen().contains("ERR"));
        session.send(key).wait_for_text(shown);
    }
    session.send("q").wait_for_text("shell>");
}

#[test]
fn a_handler_interrupts_a_read_unless_it_asked_for_restarts() {
    for library in [Library::System, Library::Preloaded] {
        scenario("read_with_interrupting_handler").library(library).spawn().signal(SIGUSR1).wait_for_text("got EINTR");
        let mut session = scenario("read_with_restarting_handler").library(library).spawn();
        session.signal(SIGUSR1).settle().send("x").wait_for_text("got x");
    }
}

#[test]
fn a_handler_may_call_endwin_and_refresh_during_a_read() {
    let mut session = scenario("restart_screen_in_handler").spawn();
    assert_taken(session.signal(SIGUSR1).settle());
    assert_taken(session.resize(20, 60).settle());
    session.send(keys::UP).wait_for_text("key KEY_UP");
    finish(&mut session);
}

#[test]
fn a_handler_may_call_endwin_and_refresh_during_a_refresh() {
    let wanted = drawn(&mut scenario("draw").start()).screen();
    let mut session = scenario("restart_screen_while_drawing").start();
    session.wait_until("the first output", |session| !session.output().is_empty());
    session.wait_until("the last frame", |session| session.signal(SIGUSR1).screen().contains("DONE"));
    wanted.assert_same(&session.settle().screen(), "after the handlers");
    finish(&mut session);
}

#[test]
fn a_handler_may_call_endwin_and_exit_while_a_write_is_stuck() {
    let mut session = scenario("end_in_handler_while_drawing").start();
    session.wait_until("the first output", |session| !session.output().is_empty());
    stall();
    assert_eq!(session.signal(SIGUSR1).wait_exit().code(), Some(SIGUSR1));
    assert_given_back(&session);
}

#[test]
fn longjmp_may_leave_any_read() {
    let mut session = scenario("jump_out_of_reads").spawn();
    for (jumps, typed) in [(1, ""), (2, "a"), (3, "abandoned")] {
        session.press(typed).signal(SIGUSR1).wait_for_text(&format!("jumps {jumps}"));
    }
    session.send("fresh\r").wait_for_text("line fresh");
    session.send(keys::UP).wait_for_text("key KEY_UP");
    session.resize(20, 60).wait_for_text("key KEY_RESIZE");
    finish(&mut session);
}

#[test]
fn one_thread_draws_while_another_waits() {
    let mut session = scenario("draw_in_another_thread").spawn();
    session.signal(SIGUSR1).wait_for_text("count 500").settle();
    session.send(keys::UP).wait_for_text("key KEY_UP");
    finish(&mut session);
}

#[test]
fn a_read_fails_if_its_window_is_deleted_meanwhile() {
    let mut session = scenario("delete_the_reading_window").spawn();
    session.press("a").signal(SIGUSR1).settle().send("b").wait_for_text("result -1");
    finish(&mut session);
}
