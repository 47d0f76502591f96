//! The screens, windows and terminals that exist, and what a call does with them.
//!
//! A file uses only those that are listed after it.

#![deny(unsafe_code)]

// What calls do.
pub mod forms;
pub mod menus;

mod clicks;
pub mod reading;

pub mod cooking;
pub mod keys;
pub mod waiting;

pub mod dumps;
pub mod restarting;
pub mod starting;

pub mod screens;

pub mod panels;

pub mod colors;
pub mod editing;
pub mod endings;
pub mod switches;

pub mod refreshing;

pub mod resizing;

pub mod display;
pub mod merging;

pub mod driver;
pub mod signals;
pub mod terminals;
pub mod turn;
pub mod windows;

pub mod hierarchy;
pub mod terminal_size;

// What exists.
mod state;

mod variables;

mod screen_node;

mod terminal_node;
mod window_node;

mod gate;
mod outbox;
pub mod pool;
mod summary;

mod parcel;

pub use screen_node::{Keyboard, ScreenNode, ScreenRef};
pub use state::{Call, RipCallback, Runtime};
pub use terminal_node::{Description, TerminalNode, TerminalRef};
pub use variables::{Hooks, Variables};
pub use window_node::{WindowNode, WindowRef};

#[cfg(test)]
mod tests;
