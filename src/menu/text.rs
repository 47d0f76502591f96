//! The texts of items, which are in the program's locale and may not be valid in it.

use unicode_width::UnicodeWidthChar;

use crate::sys::locale::{self, Decoded};

/// Whether a text will do as a name or a description. One that is not valid will, and is spelled out when drawn.
pub fn is_acceptable(text: &[u8]) -> bool {
    !text.is_empty() && decode(text).is_none_or(|codes| codes.into_iter().all(|code| columns(code).is_some()))
}

/// The columns kept for a text: as in ncurses, one even for a combining mark, and one a byte if it is not valid.
pub(super) fn width(text: &[u8]) -> usize {
    if text.is_ascii() {
        return text.len();
    }
    decode(text).map_or(text.len(), |codes| codes.into_iter().map(|code| columns(code).unwrap_or(0).max(1)).sum())
}

/// The width of a printable character. Wide ones that are newer than libc count as printable too.
fn columns(code: u32) -> Option<usize> {
    locale::width(code).or_else(|| char::from_u32(code)?.width().filter(|&columns| columns == 2))
}

fn decode(mut text: &[u8]) -> Option<Vec<u32>> {
    let mut codes = Vec::with_capacity(text.len());
    while !text.is_empty() {
        let Decoded::Char { code, length } = locale::decode(text) else { return None };
        codes.push(code);
        text = &text[length..];
    }
    Some(codes)
}
