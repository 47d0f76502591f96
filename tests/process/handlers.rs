//! The program's handlers may refresh, ask questions or jump, whatever they have interrupted.

use crate::support::{Launch, seeds};
use crate::{assert_last_picture, assert_succeeds};

fn scenario(name: &str) -> Launch {
    crate::scenario("handlers", name)
}

/// Timing stands in for a seed here, so `OXCURSES_SEEDS` sets the number of runs.
fn assert_each_run_ends_right(name: &str) {
    seeds(2).for_each(|_| assert_last_picture(&mut scenario(name).start()));
}

#[test]
fn drawing_goes_on_after_jumps_out_of_it() {
    assert_each_run_ends_right("jump_out_of_drawing");
}

#[test]
fn a_masked_handler_may_restart_the_screen_in_a_storm() {
    assert_each_run_ends_right("masked_storm");
}

#[test]
fn an_unmasked_handler_may_restart_the_screen_in_a_storm() {
    assert_each_run_ends_right("unmasked_storm");
}

#[test]
fn a_masked_handler_may_follow_a_storm_of_resizes() {
    assert_each_run_ends_right("masked_storm_of_resizes");
}

#[test]
fn an_unmasked_handler_may_follow_a_storm_of_resizes() {
    assert_each_run_ends_right("unmasked_storm_of_resizes");
}

#[test]
fn a_timer_may_refresh_its_own_window() {
    assert_each_run_ends_right("draw_under_a_clock");
}

#[test]
fn a_timer_gets_answers_to_its_questions() {
    assert_succeeds(&mut scenario("ask_from_a_timer").start());
}
