//! Windows and refresh, mostly driven by seeded random calls.

#[path = "../support/mod.rs"]
mod support;

mod differential;
mod habits;
mod laws;
mod printw;
mod properties;

use std::path::PathBuf;

use support::{CProgram, Link, seeds};

fn driver(name: &str, link: Link) -> PathBuf {
    CProgram::file(format!("tests/core/{name}.c")).and_file("tests/core/calls.c").flag("-D_GNU_SOURCE").build(link)
}
