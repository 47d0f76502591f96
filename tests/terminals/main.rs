//! What reaches terminals: single habits of programs, and random frames inside real terminals under true and borrowed names.

#[path = "../support/mod.rs"]
mod support;

mod manners;
mod multiplexers;
mod painter;
mod xterm;
