//! The menu library. A null menu or item stands, where it can, for the defaults that new ones start from.

pub mod attributes;
pub mod current;
pub mod driver;
pub mod format;
mod handle;
pub mod hook;
pub mod item;
pub mod layout;
pub mod lifecycle;
pub mod options;
pub mod post;
pub mod request;
pub mod window;
