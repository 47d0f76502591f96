//! Terminal descriptions: finding and reading entries, expanding their strings, and padding.

mod built_in;
mod bytes;
pub mod cap;
mod compiled;
mod description;
mod encoded;
mod entry;
mod expand;
mod explanation;
mod files;
mod format;
mod open_error;
mod padding;
mod search;
pub mod source;
mod template;
mod termcap;
mod termcap_file;
mod trust;

pub use bytes::Bytes;
pub use cap::{Flag, Kind, Number, Text};
pub use compiled::{Damaged, MAGIC_LONG_NUMBERS, MAGIC_SHORT_NUMBERS, MAX_FILE_SIZE};
pub use description::{Capability, Description, Id, Setting, aliases};
pub use entry::Entry;
pub use expand::{Expander, MAX_EXPANSION, TooLong, Value, expand_numbers};
pub use explanation::Explanation;
pub use files::read_entry;
pub use open_error::{OpenError, escaped};
pub use padding::{Delay, Padding, Pause, Piece, pieces, without_delays};
pub use search::{Found, Origin, SYSTEM_DIRECTORIES, Search};
pub use template::{MAX_PARAMETERS, Signature};
pub use trust::string_parameters;
