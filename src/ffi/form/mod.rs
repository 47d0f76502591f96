//! The form library.

pub mod attributes;
pub mod buffer;
pub mod defaults;
pub mod driver;
pub mod field;
pub mod fieldtype;
mod handle;
pub mod hook;
pub mod layout;
pub mod lifecycle;
pub mod options;
pub mod page;
pub mod request;
pub mod validation;
pub mod window;
