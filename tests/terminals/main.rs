//! Random frames inside real terminals, under their own `TERM` and under those that people borrow.
//!
//! Each cell must look as it does on ncurses there, or as `curscr` does when it is sent in the plainest way.

#[path = "../support/mod.rs"]
mod support;

mod multiplexers;
mod painter;
mod xterm;
