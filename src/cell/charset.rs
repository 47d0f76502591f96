//! Widths and encodings, with a table in front of the locale.

use unicode_width::UnicodeWidthChar;

use crate::sys::locale::{self, Decoded, MAX_CHAR_BYTES};

/// The planes that hold nearly all text in use.
const TABLED_CODES: usize = 0x2_0000;
const TABLE_STEP: usize = 256;

/// How a character takes up room.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Width {
    /// A C0 or C1 control, which is shown in `^X` or `M-^X` notation.
    Control,
    /// Non-spacing: it joins the character before it.
    Mark,
    Single,
    Double,
}

impl Width {
    fn measure(code: u32) -> Self {
        // Programs lay text out with wcwidth, so Unicode's tables only answer for what is newer than libc.
        match locale::width(code).or_else(|| char::from_u32(code)?.width()) {
            Some(0) => Self::Mark,
            Some(2) => Self::Double,
            _ => Self::Single,
        }
    }
}

/// The program's character set, as of the last [`follow_locale`](Self::follow_locale).
#[derive(Default)]
pub struct Charset {
    identity: usize,
    is_utf8: bool,
    /// By code point, for those that have been asked for.
    widths: Vec<Option<Width>>,
    /// Bytes from this one up stand for themselves where the locale has no character for them.
    legacy_from: Option<u8>,
}

impl Charset {
    /// Knows only ASCII until it follows the locale.
    pub const UNSET: Self = Self { identity: 0, is_utf8: false, widths: Vec::new(), legacy_from: None };

    /// UTF-8, whatever the locale is.
    pub fn utf8() -> Self {
        Self { identity: locale::identity(), is_utf8: true, ..Self::default() }
    }

    /// Notices a call of `setlocale`.
    pub fn follow_locale(&mut self) {
        let identity = locale::identity();
        if identity != self.identity {
            self.adopt_locale(identity);
        }
    }

    #[cold]
    #[inline(never)]
    fn adopt_locale(&mut self, identity: usize) {
        *self = Self { identity, is_utf8: locale::is_utf8(), widths: Vec::new(), legacy_from: self.legacy_from };
    }

    pub fn is_utf8(&self) -> bool {
        self.is_utf8
    }

    /// Treats the bytes from `first` up as printable in a locale that does not know them.
    pub fn set_legacy_from(&mut self, first: Option<u8>) {
        self.legacy_from = first;
    }

    pub fn is_legacy(&self, byte: u8) -> bool {
        !self.is_utf8 && self.legacy_from.is_some_and(|first| byte >= first)
    }

    #[inline]
    pub fn width(&mut self, code: u32) -> Width {
        self.known_width(code).unwrap_or_else(|| self.learn_width(code))
    }

    /// The width, if it has been asked for before.
    #[inline]
    pub fn known_width(&self, code: u32) -> Option<Width> {
        self.widths.get(code as usize).copied().flatten()
    }

    #[inline(never)]
    fn learn_width(&mut self, code: u32) -> Width {
        let width = match code {
            0x20..0x7f => Width::Single,
            0..0x20 | 0x7f..0xa0 => Width::Control,
            _ => Width::measure(code),
        };
        // The table grows with the codes that are used, so ASCII text costs next to nothing.
        let index = code as usize;
        if index < TABLED_CODES {
            self.widths.resize(self.widths.len().max((index + 1).next_multiple_of(TABLE_STEP)), None);
            self.widths[index] = Some(width);
        }
        width
    }

    /// The first character of some bytes.
    #[inline]
    pub fn decode(&self, bytes: &[u8]) -> Decoded {
        match bytes.first() {
            None => Decoded::Incomplete,
            Some(&byte) if byte.is_ascii() => Decoded::Char { code: byte.into(), length: 1 },
            Some(_) if self.is_utf8 => decode_utf8(bytes),
            Some(&byte) => match locale::decode(bytes) {
                Decoded::Invalid if self.is_legacy(byte) => Decoded::Char { code: byte.into(), length: 1 },
                decoded => decoded,
            },
        }
    }

    /// The characters of some bytes, up to the first that are none.
    pub fn decode_valid(&self, mut bytes: &[u8]) -> Vec<u32> {
        let mut codes = Vec::new();
        while let Decoded::Char { code, length } = self.decode(bytes) {
            codes.push(code);
            bytes = &bytes[length..];
        }
        codes
    }

    /// Appends the bytes of a character. False if the encoding lacks it.
    #[inline]
    pub fn encode(&self, code: u32, out: &mut Vec<u8>) -> bool {
        let continuation = |shift: u32| 0x80 | (code >> shift) as u8 & 0x3f;
        match code {
            ..0x80 => out.push(code as u8),
            _ if !self.is_utf8 => return self.encode_in_locale(code, out),
            0x80..0x800 => out.extend_from_slice(&[0xc0 | (code >> 6) as u8, continuation(0)]),
            0xd800..0xe000 | 0x11_0000.. => return false,
            0x800..0xd800 | 0xe000..0x1_0000 => {
                out.extend_from_slice(&[0xe0 | (code >> 12) as u8, continuation(6), continuation(0)])
            }
            _ => {
                out.extend_from_slice(&[0xf0 | (code >> 18) as u8, continuation(12), continuation(6), continuation(0)])
            }
        }
        true
    }

    fn encode_in_locale(&self, code: u32, out: &mut Vec<u8>) -> bool {
        match (locale::encode(code, &mut [0; MAX_CHAR_BYTES]), u8::try_from(code)) {
            (Some(bytes), _) => out.extend_from_slice(bytes),
            (None, Ok(byte)) if self.is_legacy(byte) => out.push(byte),
            _ => return false,
        }
        true
    }

    /// The byte that stands for a character in a `chtype`: its encoding if that is one byte, else its low bits.
    #[inline]
    pub fn narrow(&self, code: u32) -> u8 {
        if code < 0x80 || self.is_utf8 {
            return code as u8;
        }
        self.narrow_in_locale(code)
    }

    #[inline(never)]
    fn narrow_in_locale(&self, code: u32) -> u8 {
        match locale::encode(code, &mut [0; MAX_CHAR_BYTES]) {
            Some(&[byte]) => byte,
            _ => code as u8,
        }
    }

    /// The character that the byte of a `chtype` stands for on its own.
    pub fn widen(&self, byte: u8) -> u32 {
        match self.decode(&[byte]) {
            Decoded::Char { code, .. } => code,
            _ => byte.into(),
        }
    }
}

#[inline]
fn decode_utf8(bytes: &[u8]) -> Decoded {
    // The second byte's range rules out overlong forms, surrogates and codes past U+10FFFF.
    let (length, mut allowed) = match bytes[0] {
        0xc2..=0xdf => (2, 0x80..0xc0),
        0xe0 => (3, 0xa0..0xc0),
        0xed => (3, 0x80..0xa0),
        0xe1..=0xef => (3, 0x80..0xc0),
        0xf0 => (4, 0x90..0xc0),
        0xf1..=0xf3 => (4, 0x80..0xc0),
        0xf4 => (4, 0x80..0x90),
        _ => return Decoded::Invalid,
    };
    let mut code = u32::from(bytes[0]) & 0x7f >> length;
    for at in 1..length {
        match bytes.get(at) {
            None => return Decoded::Incomplete,
            Some(byte) if allowed.contains(byte) => code = code << 6 | u32::from(byte & 0x3f),
            Some(_) => return Decoded::Invalid,
        }
        allowed = 0x80..0xc0;
    }
    Decoded::Char { code, length }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn utf8_agrees_with_the_standard_library() {
        let charset = Charset::utf8();
        for character in ('\0'..=char::MAX).step_by(7) {
            let mut bytes = Vec::new();
            assert!(charset.encode(character.into(), &mut bytes));
            assert_eq!(bytes, character.to_string().as_bytes());
            assert_eq!(charset.decode(&bytes), Decoded::Char { code: character.into(), length: bytes.len() });
            assert_eq!(charset.decode(&bytes[..bytes.len() - 1]), Decoded::Incomplete);
        }
    }

    #[test]
    fn malformed_utf8_is_invalid() {
        for bytes in [&b"\x80"[..], b"\xc0\x9b", b"\xe0\x80\x9b", b"\xed\xa0\x80", b"\xf4\x90", b"\xe4a", b"\xff"] {
            assert_eq!(Charset::utf8().decode(bytes), Decoded::Invalid, "{bytes:x?}");
        }
    }

    #[test]
    fn characters_newer_than_libc_have_their_unicode_width() {
        assert_eq!(Charset::utf8().width(0x1fae8), Width::Double);
    }
}
