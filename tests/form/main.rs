//! The form library, through C programs.

#[path = "../support/mod.rs"]
mod support;

mod checks;
mod demos;
mod differential;
mod terminal;
