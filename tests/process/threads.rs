//! No thread waits for another's window or screen, and none leaves anything held when it goes.

use crate::support::{Launch, Library, Scratch, keys};
use crate::{assert_last_picture, assert_succeeds, program};

fn scenario(name: &str) -> Launch {
    crate::scenario("threads", name)
}

#[test]
fn threads_write_to_their_own_windows_with_no_lock() {
    assert_succeeds(&mut scenario("write_to_own_windows").start());
}

#[test]
fn threads_make_and_delete_their_own_windows_with_no_lock() {
    assert_succeeds(&mut scenario("make_own_windows").start());
}

#[test]
fn helgrind_finds_no_race_between_threads_with_their_own_windows_or_screens() {
    for (name, rounds) in [("write_to_own_windows", "300"), ("draw_on_own_screens", "12")] {
        let valgrind = Launch::new("valgrind").args(["-q", "--tool=helgrind", "--error-exitcode=9"]);
        let output =
            valgrind.arg(program("threads")).arg(name).env("ROUNDS", rounds).library(Library::Preloaded).output();
        assert!(output.status.success(), "{name}: {}", String::from_utf8_lossy(&output.stderr));
    }
}

#[test]
fn threads_that_refresh_one_screen_at_once_leave_it_right() {
    assert_last_picture(&mut scenario("draw_on_one_screen").start());
}

#[test]
fn a_blocked_screen_holds_up_no_other_screen_nor_the_exit() {
    assert_last_picture(&mut scenario("draw_beside_a_blocked_screen").start());
}

#[test]
fn a_blocked_screen_holds_up_no_forked_child() {
    assert_last_picture(&mut scenario("draw_in_a_child_beside_a_blocked_screen").start());
}

#[test]
fn a_child_draws_on_the_screen_that_another_thread_was_drawing_on() {
    assert_succeeds(&mut scenario("draw_in_children_of_a_drawing_process").start());
}

#[test]
fn a_write_that_never_returns_is_made_good_by_the_next_refresh() {
    for name in ["cancel_a_refresh", "jump_out_of_a_refresh_in_another_thread"] {
        let scratch = Scratch::new();
        let sign = scratch.path().join("sign");
        let mut session = scenario(name).env("SIGN", &sign).start();
        while !sign.exists() && session.exit_status().is_none() {
            std::thread::sleep(std::time::Duration::from_millis(10));
        }
        assert_last_picture(&mut session);
    }
}

#[test]
fn a_thread_may_be_cancelled_in_any_kind_of_read() {
    assert_last_picture(&mut scenario("cancel_reads").start());
}

#[test]
fn a_resize_reaches_the_thread_that_reads() {
    let mut session = scenario("read_in_another_thread").spawn();
    session.resize(20, 60).wait_for_text("key KEY_RESIZE").send(keys::UP).wait_for_text("key KEY_UP");
}
