//! Bytes from the terminal to keys, mouse events and edited lines. Nothing here reads or waits.

mod decoder;
pub mod keys;
mod line;
mod mouse;
mod placement;
mod report;
mod spellings;
mod stroke;
mod table;
#[cfg(test)]
mod tests;

pub use decoder::{Input, Key, MAX_PUSHED_BACK, Origin, Reading, Step, Wait};
pub use line::{Editing, Limit, Line, Outcome, leave_line};
pub use mouse::{DEFAULT_CLICK_INTERVAL, Event, Mouse};
pub use placement::Placement;
pub use stroke::{Character, Stroke};
pub use table::{KeyTable, Match};
