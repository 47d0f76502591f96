//! The forms, fields and field types that exist, and the curses that they draw with.

mod host;
pub mod lives;

mod pools;
mod subwindows;

pub use host::{hosted, window_or_standard};
pub use pools::{Forms, Kind};

#[cfg(test)]
mod tests;
