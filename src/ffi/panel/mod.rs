//! The panel library.

pub mod layout;
pub mod lifecycle;
pub mod stack;
