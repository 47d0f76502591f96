//! Edits to the cheapest bytes that one terminal understands. The bytes are collected here; nothing is written.
//!
//! Painting allocates nothing but room in the buffer, so a signal handler can do it.

mod alphabet;
mod capability;
mod disputed;
mod ecma48;
mod editing;
mod family;
mod margin;
mod motion;
mod palette;
mod pen;
mod repertoire;
mod routes;
#[cfg(test)]
pub mod samples;
mod scrolling;
mod state;
mod style;
#[cfg(test)]
mod tests;
mod text;
mod transitions;

pub use family::{Surroundings, Traits};
pub use palette::{Color, Palette};
pub use pen::Pen;
pub use scrolling::ScrollPlan;
pub use state::{Circumstances, Output};
pub use style::Styles;
