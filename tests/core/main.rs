//! Windows and refresh, mostly driven by seeded random calls.

#[path = "../support/mod.rs"]
mod support;

mod differential;
mod habits;
mod printw;
mod properties;

use std::ops::Range;
use std::path::PathBuf;

use support::{CProgram, Link};

fn driver(name: &str, link: Link) -> PathBuf {
    CProgram::file(format!("tests/core/{name}.c")).and_file("tests/core/calls.c").flag("-D_GNU_SOURCE").build(link)
}

/// `OXCURSES_SEEDS` asks for a longer run than the usual one.
fn seeds(usual: u64) -> Range<u64> {
    0..std::env::var("OXCURSES_SEEDS").map_or(usual, |count| count.parse().unwrap())
}
