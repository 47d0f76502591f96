//! Printable spellings of bytes that are not printable.

use std::ops::Deref;

/// Up to four printable ASCII characters.
#[derive(Clone, Copy)]
pub struct Notation {
    bytes: [u8; 4],
    length: usize,
}

impl Notation {
    /// The characters, with nulls after them.
    pub const fn padded(self) -> [u8; 4] {
        self.bytes
    }
}

impl Deref for Notation {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.bytes[..self.length]
    }
}

/// `^X` for a control character, and `M-` in front for a byte with its high bit set.
pub const fn spell(byte: u8) -> Notation {
    let low = byte & 0x7f;
    let (bytes, length) = match (byte.is_ascii(), low.is_ascii_control()) {
        (true, false) => ([low, 0, 0, 0], 1),
        (true, true) => ([b'^', low ^ 0x40, 0, 0], 2),
        (false, false) => ([b'M', b'-', low, 0], 3),
        (false, true) => ([b'M', b'-', b'^', low ^ 0x40], 4),
    };
    Notation { bytes, length }
}

/// As [`spell`], but with `~X` for a control character with its high bit set, which is how `unctrl` has it.
pub fn spell_briefly(byte: u8) -> Notation {
    match *spell(byte) {
        [b'M', b'-', b'^', letter] => Notation { bytes: [b'~', letter, 0, 0], length: 2 },
        _ => spell(byte),
    }
}

#[cfg(test)]
mod tests {
    use super::spell;

    #[test]
    fn controls_and_high_bytes_are_spelled_out() {
        for (byte, text) in [(b'a', "a"), (0, "^@"), (0x1b, "^["), (0x7f, "^?"), (0xe9, "M-i"), (0x9b, "M-^[")] {
            assert_eq!(&*spell(byte), text.as_bytes());
        }
    }
}
