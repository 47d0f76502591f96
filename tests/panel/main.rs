//! The panel library, used by C programs.

#[path = "../support/mod.rs"]
mod support;

#[path = "../menu/programs.rs"]
mod programs;

use programs::{assert_passes, assert_same_trace};
use support::{CProgram, Launch, Link, Session};

fn cards() -> Session {
    Launch::new(CProgram::file("tests/panel/cards.c").build(Link::Shared)).size(4, 20).spawn()
}

#[test]
fn random_calls_match_ncurses() {
    assert_same_trace("tests/panel/random_calls.c", &["0", "60"]);
}

#[test]
fn screens_and_misuse() {
    assert_passes("tests/panel/rules.c", Link::Shared);
}

#[test]
fn the_terminal_shows_the_stack() {
    let mut session = cards();
    assert_eq!(session.screen().text(), "日 aaaa 語日本\n日 aabbbb 日本\n日本 bbbb 日本");
    assert_eq!(session.press("t").screen().text(), "日 aaaa 語日本\n日 aaaabb 日本\n日本 bbbb 日本");
}

#[test]
fn wide_text_that_a_panel_cut_comes_back_whole() {
    let mut session = cards();
    assert_eq!(session.press("h").screen().text(), "日本日本語日本\n日本 bbbb 日本\n日本 bbbb 日本");
    assert_eq!(session.press("m").screen().text(), "日本日本語日本\n日本日本語bbbb\n日本日本語bbbb");
}

#[test]
fn a_covered_change_sends_nothing() {
    let mut session = cards();
    session.take_output();
    assert_eq!(session.press("c").output(), b"");
    assert_eq!(session.press("t").screen().row(1), "日 aaaXbb 日本");
}
