//! The C surface: convert, call the runtime, convert back.
//!
//! Every top-level `pub fn` below this module is an entry point. The build script wraps each in an exported
//! function of the same name, so a call between them never goes through a symbol that a program could replace.
//!
//! # Safety
//!
//! Most entry points take their pointers in the wrappers of [`arguments`], and are safe. One that takes an array or
//! variable arguments is `unsafe`: its manual page says how much there must be.

#![allow(clippy::missing_safety_doc, clippy::upper_case_acronyms, non_camel_case_types, non_upper_case_globals)]

mod arguments;
mod arrays;
mod boundary;
pub mod curses;
pub mod dump;
pub mod eti;
pub mod explain;
mod exports;
pub mod form;
mod home;
pub mod input;
mod layouts;
pub mod menu;
pub mod panel;
mod replies;
pub mod terminfo;
pub mod types;
pub mod varargs;
pub mod variables;
