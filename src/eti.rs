//! What menus and forms share: the ways in which they refuse a call.

/// Why a call on a menu or a form failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    /// There is no memory or no window for it.
    System,
    BadArgument,
    /// The menu or form is posted, and the call needs it not to be.
    Posted,
    /// The item or field already belongs to a menu or form.
    Connected,
    /// A hook asked for what hooks may not do.
    BadState,
    NoRoom,
    NotPosted,
    UnknownCommand,
    NoMatch,
    NotSelectable,
    /// The menu has no items, or the form no fields.
    NotConnected,
    Denied,
    InvalidField,
    /// The field is the current one, and the call needs it not to be.
    Current,
}

pub type Result<T = ()> = std::result::Result<T, Error>;

/// Fails with `error` unless `condition` holds.
pub fn require(condition: bool, error: Error) -> Result {
    if condition { Ok(()) } else { Err(error) }
}

/// Fails unless a `chtype` holds only attributes and a colour pair.
pub fn require_no_character(chtype: u32) -> Result {
    require(chtype as u8 == 0, Error::BadArgument)
}
