//! Keys, lines and the mouse, as a C program on a pty reads them.

#[path = "../support/mod.rs"]
mod support;

mod characters;
mod function_keys;
mod lines;
mod modes;
mod mouse;
mod script;
