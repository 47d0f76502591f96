//! `printw` gives what `snprintf` gives, whether or not it goes through the C library.

use crate::support::{CProgram, Launch, Link};

#[test]
fn every_combination_of_flags_matches_snprintf() {
    let output = Launch::new(CProgram::file("tests/core/printw.c").build(Link::Shared)).output();
    assert_eq!(String::from_utf8_lossy(&output.stdout), "3360 formats\n");
}
