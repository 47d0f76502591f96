//! The entries that the library carries, for hosts whose databases lack them.

use super::entry::Entry;
use super::source;

const SOURCE: &[u8] = include_bytes!("built_in.ti");

impl Entry {
    /// The built-in entry with this name.
    pub fn built_in(name: &str) -> Option<Self> {
        source::find(SOURCE, Some(name.as_bytes()).filter(|name| is_terminal(name))?, &|_| None)
    }
}

/// A name with a plus is that of a part for other entries to use.
fn is_terminal(name: &[u8]) -> bool {
    !name.contains(&b'+')
}
