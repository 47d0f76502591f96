//! Terminal descriptions: finding and reading entries, expanding their strings, and padding.

mod built_in;
pub mod cap;
mod compiled;
mod encoded;
mod entry;
mod expand;
mod explanation;
mod format;
mod open_error;
mod padding;
mod search;
mod template;
mod termcap;
mod trust;

pub use cap::{Flag, Kind, Number, Text};
pub use compiled::{Damaged, MAX_FILE_SIZE};
pub use entry::Entry;
pub use expand::{Expander, MAX_EXPANSION, MAX_PARAMETERS, TooLong, Value, expand_numbers};
pub use explanation::Explanation;
pub use open_error::OpenError;
pub use padding::{Delay, Padding, Pause, Piece, pieces};
pub use search::{Found, Origin, Search};
pub use template::Signature;

/// A name or a path for a message, with no control characters.
#[inline(never)]
fn escaped(text: &[u8]) -> String {
    text.iter().flat_map(|byte| byte.escape_ascii()).map(char::from).collect()
}
