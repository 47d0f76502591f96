//! The interface as a whole: headers, symbols, bad arguments, and the order of the modules.

#[path = "../support/mod.rs"]
mod support;

mod bad_arguments;
mod beside_ncurses;
mod compiler;
mod headers;
mod layers;
mod symbols;
mod unwinding;
