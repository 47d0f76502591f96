//! The menu library. A null menu or item stands, where it can, for the defaults that new ones start from.
//!
//! # Safety
//!
//! A menu and its items are used by one thread at a time, and no reference to either is kept while a hook runs.

pub mod attributes;
pub mod canvas;
pub mod current;
pub mod driver;
pub mod format;
pub mod handle;
pub mod hook;
pub mod item;
pub mod item_handle;
pub mod lifecycle;
pub mod options;
pub mod post;
pub mod request;
pub mod window;

use crate::eti::{Error, Result};
use std::ffi::{c_int, c_short};

/// An argument that may not be negative.
fn count(argument: c_int) -> Result<usize> {
    usize::try_from(argument).map_err(|_| Error::BadArgument)
}

fn int(count: usize) -> c_int {
    c_int::try_from(count).unwrap_or(c_int::MAX)
}

fn short(count: usize) -> c_short {
    c_short::try_from(count).unwrap_or(c_short::MAX)
}
