//! Bytes from the terminal to keys, mouse events and edited lines. Nothing here reads or waits.

mod decoder;
pub mod keys;
mod line;
mod mouse;
mod report;
mod spellings;
mod stroke;
mod table;
#[cfg(test)]
mod tests;

pub use decoder::{Input, Key, MAX_PUSHED_BACK, Reading, Step, Wait};
pub use line::{Editing, Limit, Line, Outcome, echo_character, leave_line};
pub use mouse::{DEFAULT_CLICK_INTERVAL, Event, Mouse};
pub use stroke::{Character, Stroke};
pub use table::{KeyTable, Match};
