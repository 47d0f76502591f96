//! The menu library, used by C programs.

#[path = "../support/mod.rs"]
mod support;

mod programs;
mod terminal;

use programs::{assert_passes, assert_same_trace};
use support::Link;

#[test]
fn random_calls_match_ncurses() {
    assert_same_trace("tests/menu/random_calls.c", &["0", "60"]);
}

#[test]
fn random_calls_with_wide_text_match_ncurses() {
    assert_same_trace("tests/menu/random_calls.c", &["100", "125", "1"]);
}

#[test]
fn rules_hold_as_on_ncurses() {
    assert_passes("tests/menu/rules.c", Link::System);
    assert_passes("tests/menu/rules.c", Link::Shared);
}

#[test]
fn misuse_is_refused() {
    assert_passes("tests/menu/misuse.c", Link::Shared);
}

#[test]
fn text_is_measured_in_columns() {
    assert_passes("tests/menu/columns.c", Link::Shared);
}
