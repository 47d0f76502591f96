//! Why a terminal cannot be used.

use std::ffi::CString;
use std::fmt;

use super::cap::{CLEAR_SCREEN, CURSOR_ADDRESS, CURSOR_DOWN, CURSOR_HOME, GENERIC_TYPE, HARD_COPY};
use super::entry::Entry;

/// All but the first two carry the name that was asked for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum OpenError {
    NoName,
    NoDatabase,
    Unknown(CString),
    Generic(CString),
    /// Marked as generic, though it can address its screen.
    MarkedGeneric(CString),
    Hardcopy(CString),
}

impl OpenError {
    /// What `setupterm` stores and `tgetent` returns: 1 if there is an entry, 0 if not, -1 if none was sought.
    pub fn code(&self) -> i32 {
        match self {
            Self::NoName | Self::NoDatabase => -1,
            Self::Unknown(_) | Self::Generic(_) => 0,
            Self::MarkedGeneric(_) | Self::Hardcopy(_) => 1,
        }
    }

    /// What keeps `entry` from describing a screen, if anything.
    pub fn of(entry: &Entry, name: &CString) -> Option<Self> {
        let has = |text| entry.string(text).is_some();
        let has_screen = has(CLEAR_SCREEN) && (has(CURSOR_ADDRESS) || has(CURSOR_DOWN) && has(CURSOR_HOME));
        match entry.flag(GENERIC_TYPE) {
            true if has_screen => Some(Self::MarkedGeneric(name.clone())),
            true => Some(Self::Generic(name.clone())),
            false => entry.flag(HARD_COPY).then(|| Self::Hardcopy(name.clone())),
        }
    }
}

impl fmt::Display for OpenError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let (name, problem) = match self {
            Self::NoName => return formatter.write_str("TERM environment variable not set."),
            Self::NoDatabase => return formatter.write_str("no terminfo database was found."),
            Self::Unknown(name) => (name, "unknown terminal type"),
            Self::Generic(name) | Self::MarkedGeneric(name) => (name, "a generic type, not a specific terminal"),
            Self::Hardcopy(name) => (name, "a hardcopy terminal has no screen"),
        };
        write!(formatter, "'{}': {problem}.", escaped(name.to_bytes()))
    }
}

/// A name or a path for a message, with no control characters.
#[inline(never)]
pub fn escaped(text: &[u8]) -> String {
    text.iter().flat_map(|byte| byte.escape_ascii()).map(char::from).collect()
}
