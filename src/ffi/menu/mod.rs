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

use std::ffi::{c_int, c_short};

use super::eti;
use crate::menu::{Error, Result};

impl From<Error> for c_int {
    fn from(error: Error) -> Self {
        match error {
            Error::BadArgument => eti::E_BAD_ARGUMENT,
            Error::Posted => eti::E_POSTED,
            Error::NotPosted => eti::E_NOT_POSTED,
            Error::Connected => eti::E_CONNECTED,
            Error::NoItems => eti::E_NOT_CONNECTED,
            Error::InHook => eti::E_BAD_STATE,
            Error::NoMemory => eti::E_SYSTEM_ERROR,
            Error::NoMatch => eti::E_NO_MATCH,
            Error::NotSelectable => eti::E_NOT_SELECTABLE,
            Error::Denied => eti::E_REQUEST_DENIED,
            Error::UnknownCommand => eti::E_UNKNOWN_COMMAND,
        }
    }
}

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
