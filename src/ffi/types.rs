//! The types and status values of the C interface.

use std::ffi::{c_int, c_uint};

use crate::cell::{ComplexChar, abi};
use crate::runtime::{ScreenNode, TerminalNode, WindowNode};

/// A rectangle of cells with a cursor and options.
pub type WINDOW = WindowNode;
/// A terminal in use, with its windows.
pub type SCREEN = ScreenNode;
/// A terminal: its description and the device that it is on.
pub type TERMINAL = TerminalNode;
/// A spacing character with up to five non-spacing ones and a rendition.
pub type cchar_t = ComplexChar;
/// A byte with its attributes and colour pair.
pub type chtype = c_uint;
/// A set of attributes.
pub type attr_t = chtype;
/// A set of mouse events.
pub type mmask_t = c_uint;
// The exports convert those three where they are passed by value. In the program's memory they have these types.
pub(crate) type StoredChtype = abi::Word;
pub(crate) type StoredAttributes = abi::Word;
pub(crate) type StoredMask = abi::Word;
/// A wide character or `WEOF`.
pub type wint_t = c_uint;

/// The call succeeded.
pub const OK: c_int = 0;
/// The call failed.
pub const ERR: c_int = -1;

/// `OK` for success and `ERR` for failure.
pub(crate) fn status(succeeded: bool) -> c_int {
    if succeeded { OK } else { ERR }
}

/// `OK` for a result or a value, and `ERR` for its absence.
#[inline]
pub(crate) fn outcome<T>(result: impl IntoIterator<Item = T>) -> c_int {
    status(result.into_iter().next().is_some())
}
