//! Windows as text, in the format of ncurses 6: scr_dump(5).
//!
//! A dump is a line that identifies it, a line for each field that is not zero, `rows:`, and the numbered rows.

mod fields;
mod notation;
mod read;
mod restore;
mod write;

pub use read::Dump;

/// How a dump starts. The rest of its first line is the writer's version.
const MAGIC: &[u8] = b"\x88\x88\x88\x88ncurses";

/// The line between the fields and the rows.
const ROWS: &[u8] = b"rows:";
