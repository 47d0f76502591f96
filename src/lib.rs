//! X/Open Curses as a C library. `docs/architecture.md` describes the modules, each of which uses only those below it.

#[allow(unsafe_code)]
pub mod ffi;

pub mod tools;

pub mod runtime;

pub mod form;
pub mod menu;
pub mod panel;

pub mod eti;

pub mod screen;

pub mod refresh;

pub mod input;

pub mod output;

pub mod window;

pub mod terminfo;

pub mod cell;

#[allow(unsafe_code)]
pub mod sys;
