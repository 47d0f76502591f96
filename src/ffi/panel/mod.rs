//! The panel library.
//!
//! # Safety
//!
//! Panels are used by one thread at a time, as their screen is.

pub mod handle;
pub mod lifecycle;
pub mod stack;
