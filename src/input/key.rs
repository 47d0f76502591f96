//! What input is decoded to.

use crate::cell::notation;
use crate::sys::locale::MAX_CHAR_BYTES;
use crate::window::{self, Window};

/// Where a key comes from, which decides what is still to be done with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// It is still to be echoed and translated.
    Keyboard,
    /// The program pushed it back.
    Program,
    /// It has been edited and echoed, as part of a line in cooked mode.
    CookedLine,
}

/// A byte or a key code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Key {
    pub code: i32,
    pub origin: Origin,
}

/// A character with its bytes, or one byte that is no part of any character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Character {
    pub code: Option<u32>,
    pub(super) bytes: [u8; MAX_CHAR_BYTES],
    pub(super) length: usize,
}

impl Character {
    pub fn bytes(&self) -> &[u8] {
        &self.bytes[..self.length]
    }

    /// Its bytes as keys.
    pub(super) fn keys(&self, origin: Origin) -> impl DoubleEndedIterator<Item = Key> {
        self.bytes().iter().map(move |&byte| Key { code: byte.into(), origin })
    }

    /// Adds it at the cursor, or the notation of a byte that is no character.
    pub fn echo(&self, window: &mut Window) -> window::Result {
        match self.code {
            Some(code) => window.add_codes(&[code]),
            None => window.add_bytes(&notation::spell(self.bytes[0])),
        }
    }
}

/// What one press of a key means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stroke {
    Text { character: Character, origin: Origin },
    Function(Key),
}
