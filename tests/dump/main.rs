//! Window and screen dumps, passed between this library and the system's ncurses.

#[path = "../support/mod.rs"]
mod support;

mod screens;
mod windows;
