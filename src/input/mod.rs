//! Bytes from the terminal to keys, mouse events and edited lines. Nothing here reads or waits.

mod decoder;
mod key;
pub mod keys;
mod line;
mod mouse;
mod placement;
mod report;
mod reporting;
mod spellings;
mod stroke;
mod table;
#[cfg(test)]
mod tests;
mod typing;

pub use decoder::{Input, MAX_PUSHED_BACK, Reading, Step, Wait};
pub use key::{Character, Key, Origin, Stroke};
pub use line::{Editing, Limit, Line, Outcome, leave_line};
pub use mouse::{DEFAULT_CLICK_INTERVAL, Event, Mouse};
pub use placement::Placement;
pub use reporting::MouseSwitches;
pub use spellings::names_modified_key;
pub use table::{KeyTable, Match};
