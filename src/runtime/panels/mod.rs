//! The panels that exist, and what a call does with them.

mod node;
mod stacking;

pub use node::{End, Panel, PanelRef, Panels};
pub(super) use stacking::forget_screen;
pub use stacking::{create, delete, hide, move_to, outermost, replace_window, show_at, update};

#[cfg(test)]
mod tests;
