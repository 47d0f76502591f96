//! The interface as a whole: headers, symbols, bad arguments, and the order of the modules.

#[path = "../support/mod.rs"]
mod support;

mod bad_arguments;
mod beside_ncurses;
mod census;
mod circles;
mod compiler;
mod config_script;
mod declarations;
mod dependents;
mod failures;
mod headers;
mod layers;
mod out_of_range;
mod own_names;
mod symbols;
mod unwinding;
