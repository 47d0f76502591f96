//! The search for an entry, as this process's environment directs it.

use std::ffi::{CString, c_int};
use std::fmt;

use crate::sys::env::{self, Options};
use crate::terminfo::cap::{CLEAR_SCREEN, CURSOR_ADDRESS, CURSOR_DOWN, CURSOR_HOME, GENERIC_TYPE, HARD_COPY};
use crate::terminfo::{Entry, Found, Search};

/// Whether entries keep their extended capabilities. `tic` and `infocmp` read it under this name.
#[unsafe(no_mangle)]
pub static mut _nc_user_definable: bool = true;

/// Sets whether entries loaded from now on keep their extended capabilities, and returns the old setting.
pub fn use_extended_names(enable: bool) -> c_int {
    // SAFETY: curses is not set up from two threads at once.
    unsafe { (&raw mut _nc_user_definable).replace(enable).into() }
}

/// Why a terminal cannot be used.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum OpenError {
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
    pub(super) fn code(&self) -> c_int {
        match self {
            Self::NoName | Self::NoDatabase => -1,
            Self::Unknown(_) | Self::Generic(_) => 0,
            Self::MarkedGeneric(_) | Self::Hardcopy(_) => 1,
        }
    }

    /// What keeps `entry` from describing a screen, if anything.
    pub(super) fn of(entry: &Entry, name: &CString) -> Option<Self> {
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
        write!(formatter, "'{}': {problem}.", name.to_bytes().escape_ascii())
    }
}

/// The entry that a terminal of this name gets, and where it comes from.
pub(crate) fn find(name: &[u8]) -> Option<Found> {
    let mut found = with_search(|search| search.find(name))?;
    // SAFETY: curses is not set up from two threads at once.
    if !unsafe { _nc_user_definable } {
        found.entry.remove_extended();
    }
    Some(found)
}

/// The entry for `name`, or why there is none.
pub(super) fn load(name: &CString) -> Result<Entry, OpenError> {
    match find(name.to_bytes()) {
        Some(found) => Ok(found.entry),
        None if with_search(|search| search.has_database()) => Err(OpenError::Unknown(name.clone())),
        None => Err(OpenError::NoDatabase),
    }
}

fn with_search<T>(action: impl FnOnce(&Search) -> T) -> T {
    let trusted = !env::is_privileged();
    let [terminfo, home, terminfo_dirs] =
        [c"TERMINFO", c"HOME", c"TERMINFO_DIRS"].map(|name| env::var(name).filter(|_| trusted));
    action(&Search {
        terminfo: terminfo.as_deref(),
        home: home.as_deref(),
        terminfo_dirs: terminfo_dirs.as_deref(),
        strict: Options::from_env().strict,
    })
}
