//! Saving windows and screens to files.

pub mod putwin;
pub mod scr_dump;
