//! The allocator is not called where a signal may have interrupted it, or may interrupt it and refresh.

use crate::{assert_succeeds, scenario};

/// ANSI with a palette, with substituted colours, with padding, and not ANSI at all.
const TERMINALS: [&str; 6] = ["xterm-256color", "tmux-256color", "linux", "vt100", "wy350", "hp2397a"];

fn assert_holds_on_each_terminal(name: &str) {
    for term in TERMINALS {
        assert_succeeds(&mut scenario("heap", name).term(term).env("COLORTERM", "truecolor").start());
    }
}

#[test]
fn suspending_and_repainting_inside_malloc_stays_off_the_heap() {
    assert_holds_on_each_terminal("stop_inside_malloc");
}

#[test]
fn a_refresh_allocates_only_with_signals_held_back() {
    assert_holds_on_each_terminal("draw_frames");
    assert_holds_on_each_terminal("draw_frames_late");
}

#[test]
fn a_program_that_keeps_drawing_gets_room_for_any_frame() {
    assert_succeeds(&mut scenario("heap", "draw_in_reserved_room").start());
}
