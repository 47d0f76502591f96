//! The menus and items that exist, and what a call does with them.
//!
//! A file uses only those that are listed after it.

pub mod driving;
pub mod items;
pub mod lives;
pub mod settings;

mod canvas;

mod node;

pub use node::{Face, Hook, MenuNode, MenuRef, Menus, Moment, Role};

#[cfg(test)]
mod tests;
