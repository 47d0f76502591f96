//! The texts of items and the mark, which are in the program's locale and may not be valid in it.

use unicode_width::UnicodeWidthChar;

use crate::cell::{Charset, Width, notation};
use crate::sys::locale::{self, Decoded};

/// Whether a text will do as a name or a description. One that is not valid will, and is spelled out when drawn.
pub fn is_acceptable(mut text: &[u8]) -> bool {
    let mut is_printable = !text.is_empty();
    while !text.is_empty() {
        let Decoded::Char { code, length } = locale::decode(text) else { return true };
        // Wide characters that are newer than libc count as printable too.
        is_printable &= locale::width(code).is_some() || char::from_u32(code).and_then(|it| it.width()) == Some(2);
        text = &text[length..];
    }
    is_printable
}

/// A text as it is drawn.
#[derive(Debug, Default)]
pub(super) struct Shown {
    pub codes: Vec<u32>,
    pub columns: usize,
}

impl Shown {
    /// Spells out controls and invalid bytes, and gives a leading non-spacing character a blank to stand on.
    pub fn new(mut text: &[u8], charset: &mut Charset) -> Self {
        let mut shown = Self::default();
        while let Some(&first) = text.first() {
            let (code, width, length) = match charset.decode(text) {
                Decoded::Char { code, length } => (code, charset.width(code), length),
                _ => (first.into(), Width::Control, 1),
            };
            match width {
                Width::Control => notation::spell(code as u8).iter().for_each(|&byte| shown.push(byte.into(), 1)),
                Width::Mark => {
                    if shown.columns == 0 {
                        shown.push(b' '.into(), 1);
                    }
                    shown.push(code, 0);
                }
                Width::Single => shown.push(code, 1),
                Width::Double => shown.push(code, 2),
            }
            text = &text[length..];
        }
        shown
    }

    fn push(&mut self, code: u32, columns: usize) {
        self.codes.push(code);
        self.columns += columns;
    }
}

#[cfg(test)]
mod tests {
    use super::{Charset, Shown};

    #[test]
    fn a_text_takes_the_columns_of_what_is_drawn() {
        for (text, drawn, columns) in [
            ("a語".as_bytes(), "a語", 3),
            ("e\u{301}\u{323}x".as_bytes(), "e\u{301}\u{323}x", 2),
            ("\u{301}x".as_bytes(), " \u{301}x", 2),
            (b"\t\xe9\xe8\xaa", "^IM-iM-hM-*", 11),
        ] {
            let shown = Shown::new(text, &mut Charset::utf8());
            assert_eq!((shown.codes, shown.columns), (drawn.chars().map(u32::from).collect(), columns));
        }
    }
}
