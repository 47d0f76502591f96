//! The program's encoding, with quick ways round the C library for ASCII and UTF-8.

use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicU8, AtomicUsize};

use super::Cell;
use super::width::{self, Width};
use crate::sys::locale::{self, Decoded, MAX_CHAR_BYTES};
use crate::sys::{env, linkage};

/// The locale that the process was last seen in, and its [`Encoding`].
static LAST_IDENTITY: AtomicUsize = AtomicUsize::new(0);
static LAST_ENCODING: AtomicU8 = AtomicU8::new(0);
/// Bytes from this one up stand for themselves where the locale has no character for them; 0 for none.
static LEGACY_FROM: AtomicU8 = AtomicU8::new(0);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Encoding {
    /// Whatever the C library makes of the bytes.
    #[default]
    Other,
    Utf8,
    /// The program is in the C locale, and its user in a UTF-8 one.
    UsersUtf8,
    /// The program is in the C locale, and was built on the narrow ncurses, which passes UTF-8 on unread.
    PassedOnUtf8,
}

impl Encoding {
    const ALL: [Self; 4] = [Self::Other, Self::Utf8, Self::UsersUtf8, Self::PassedOnUtf8];

    fn of_process() -> Self {
        if locale::is_utf8() {
            Self::Utf8
        } else if !matches!(&*locale::encoding(), b"ANSI_X3.4-1968" | b"ASCII") {
            Self::Other
        } else if [c"LC_ALL", c"LC_CTYPE", c"LANG"].into_iter().find_map(env::var).is_some_and(|name| names_utf8(&name))
        {
            Self::UsersUtf8
        } else if linkage::is_narrow() {
            Self::PassedOnUtf8
        } else {
            Self::Other
        }
    }
}

#[cold]
#[inline(never)]
fn study_locale(identity: usize) {
    width::forget_all();
    LAST_ENCODING.store(Encoding::of_process() as u8, Relaxed);
    LAST_IDENTITY.store(identity, Release);
}

fn names_utf8(locale: &[u8]) -> bool {
    let mut parts = locale.split(|byte| matches!(byte, b'.' | b'@'));
    parts.any(|part| part.eq_ignore_ascii_case(b"utf-8") || part.eq_ignore_ascii_case(b"utf8"))
}

/// The program's character set, as of the last [`follow_locale`](Self::follow_locale).
#[derive(Clone, Copy, Debug)]
pub struct Charset {
    identity: usize,
    encoding: Encoding,
    /// A cell with any of these bits takes more to make a `chtype` of than dropping some.
    unplain_bits: u64,
}

impl Default for Charset {
    fn default() -> Self {
        Self::UNSET
    }
}

impl Charset {
    /// Knows only ASCII until it follows the locale.
    pub const UNSET: Self = Self::new(0, Encoding::Other);

    const fn new(identity: usize, encoding: Encoding) -> Self {
        let beyond_ascii = if matches!(encoding, Encoding::Utf8) { 0 } else { u32::MAX as u64 & !0x7f };
        Self { identity, encoding, unplain_bits: Cell::BEYOND_SIMPLE_CHTYPE | beyond_ascii }
    }

    /// That of the locale which is in force now.
    #[inline]
    pub fn current() -> Self {
        let identity = locale::identity();
        if LAST_IDENTITY.load(Acquire) != identity {
            study_locale(identity);
        }
        Self::new(identity, Encoding::ALL[usize::from(LAST_ENCODING.load(Relaxed)) % Encoding::ALL.len()])
    }

    /// UTF-8, whatever the locale is.
    pub fn utf8() -> Self {
        Self::new(locale::identity(), Encoding::Utf8)
    }

    /// Notices a call of `setlocale`. Only the first in the process to notice one allocates.
    pub fn follow_locale(&mut self) {
        if locale::identity() != self.identity {
            *self = Self::current();
        }
    }

    /// Whether text is read and sent as UTF-8.
    #[inline]
    pub fn is_utf8(&self) -> bool {
        match self.encoding {
            Encoding::Utf8 => true,
            Encoding::Other => false,
            // A program that asks for legacy coding has said what its bytes are.
            Encoding::UsersUtf8 | Encoding::PassedOnUtf8 => LEGACY_FROM.load(Relaxed) == 0,
        }
    }

    /// Whether a locale vouches for the terminal's showing UTF-8 that the program did not write itself.
    #[inline]
    pub fn is_terminal_utf8(&self) -> bool {
        self.encoding != Encoding::PassedOnUtf8 && self.is_utf8()
    }

    /// Whether UTF-8 is only a guess, so that bytes which begin a character may well never be completed.
    pub fn is_utf8_guessed(&self) -> bool {
        self.encoding != Encoding::Utf8 && self.is_utf8()
    }

    /// Treats the bytes from `first` up as printable in a locale that does not know them, throughout the process.
    /// Returns the one that was first.
    pub fn set_legacy_from(first: Option<u8>) -> Option<u8> {
        Some(LEGACY_FROM.swap(first.unwrap_or(0), Relaxed)).filter(|&old| old != 0)
    }

    pub fn is_legacy(&self, byte: u8) -> bool {
        !self.is_utf8() && (1..=byte).contains(&LEGACY_FROM.load(Relaxed))
    }

    #[inline]
    pub fn width(&self, code: u32) -> Width {
        width::known(code).unwrap_or_else(|| width::learn(code))
    }

    /// The width, if it has been asked for before.
    #[inline(always)]
    pub fn known_width(&self, code: u32) -> Option<Width> {
        width::known(code)
    }

    /// Whether the width has been asked for before, and is this one.
    #[inline(always)]
    pub fn is_known_as(&self, code: u32, width: Width) -> bool {
        width::is_known_as(code, width)
    }

    /// The first character of some bytes.
    #[inline]
    pub fn decode(&self, bytes: &[u8]) -> Decoded {
        match bytes.first() {
            None => Decoded::Incomplete,
            Some(&byte) if byte.is_ascii() => Decoded::Char { code: byte.into(), length: 1 },
            Some(_) if self.is_utf8() => decode_utf8(bytes),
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
            _ if !self.is_utf8() => return self.encode_in_locale(code, out),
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
        if code < 0x80 || self.is_utf8() { code as u8 } else { self.narrow_in_locale(code) }
    }

    /// The `chtype` of a simple cell whose pair fits, where the locale need not be asked.
    #[inline(always)]
    pub fn plain_chtype(&self, cell: Cell) -> Option<u32> {
        (cell.0 & self.unplain_bits == 0).then_some(u32::from(cell.0 as u8) | cell.rendition().bits())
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
    fn a_locale_names_utf8_in_either_spelling() {
        assert!([&b"en_US.UTF-8"[..], b"de_DE.utf8@euro", b"UTF-8"].into_iter().all(names_utf8));
        assert!(![&b"C"[..], b"en_US", b"en_US.ISO-8859-1"].into_iter().any(names_utf8));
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
