//! The C surface: convert, call the core, convert back.
//!
//! Every top-level `pub fn` below this module is an entry point. The build script wraps each in an exported
//! function of the same name, so a call between them never goes through a symbol that a program could replace.
//!
//! # Safety
//!
//! All entry points share one contract: a pointer is null or points to what the manual page says it does.

#![allow(clippy::missing_safety_doc, clippy::upper_case_acronyms, non_camel_case_types, non_upper_case_globals)]

mod boundary;
pub mod curses;
pub mod dump;
pub mod eti;
pub mod explain;
mod exports;
pub mod form;
pub mod input;
pub mod locale;
pub mod menu;
pub mod panel;
pub mod pointers;
pub mod registry;
pub mod terminfo;
pub mod types;
pub mod varargs;
pub mod windows;
