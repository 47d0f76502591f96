//! The one way in which an operation fails.

/// The operation cannot be done, or only in part; C sees `ERR`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Refused;

pub type Result<T = ()> = std::result::Result<T, Refused>;

pub fn require(condition: bool) -> Result {
    if condition { Ok(()) } else { Err(Refused) }
}
