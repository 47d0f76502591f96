//! Programs that were written for ncurses, run unchanged on oxcurses and compared with ncurses.

#[path = "../support/mod.rs"]
mod support;

mod harness;
