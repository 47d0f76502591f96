//! Programs built for ncurses 5, run on Debian's `.so.5` libraries and on ours.

#[path = "../support/mod.rs"]
mod support;

mod differences;
mod old_build;
mod shared_programs;
