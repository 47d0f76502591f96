//! The ways in which a menu refuses a call.

/// Why a call on a menu or an item failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    BadArgument,
    /// The menu is posted, and the call needs it not to be.
    Posted,
    NotPosted,
    /// The item already belongs to a menu.
    Connected,
    NoItems,
    /// One of the menu's hooks is running.
    InHook,
    NoMemory,
    NoMatch,
    NotSelectable,
    Denied,
    UnknownCommand,
}

pub type Result<T = ()> = std::result::Result<T, Error>;

/// Fails with `error` unless `condition` holds.
pub fn require(condition: bool, error: Error) -> Result {
    if condition { Ok(()) } else { Err(error) }
}
