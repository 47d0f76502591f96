//! Text as a field holds it: one symbol to a column.

use crate::cell::{Charset, MAX_MARKS, Width, notation};
use crate::sys::locale::Decoded;

/// A character with its marks, or the right half of the wide character before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Symbol([u32; 1 + MAX_MARKS]);

impl Symbol {
    pub const BLANK: Self = Self::new(b' ' as u32);
    pub const RIGHT_HALF: Self = Self::new(0);

    pub const fn new(code: u32) -> Self {
        let mut codes = [0; 1 + MAX_MARKS];
        codes[0] = code;
        Self(codes)
    }

    pub fn from_codes(codes: &[u32]) -> Self {
        Self(std::array::from_fn(|slot| codes.get(slot).copied().unwrap_or(0)))
    }

    /// The symbol with one more code, or as it is if it has no room.
    pub fn with(mut self, code: u32) -> Self {
        if let Some(slot) = self.0.iter_mut().find(|slot| **slot == 0) {
            *slot = code;
        }
        self
    }

    pub fn codes(&self) -> &[u32] {
        &self.0[..self.0.iter().take_while(|&&code| code != 0).count()]
    }

    pub fn is_blank(&self) -> bool {
        *self == Self::BLANK
    }
}

/// Where the first symbol that is not blank stands, or 0.
pub(super) fn data_start(symbols: &[Symbol]) -> usize {
    symbols.iter().position(|symbol| !symbol.is_blank()).unwrap_or(0)
}

/// The length without trailing blanks.
#[inline(never)]
pub(super) fn data_end(symbols: &[Symbol]) -> usize {
    symbols.iter().rposition(|symbol| !symbol.is_blank()).map_or(0, |last| last + 1)
}

pub(super) fn trim_end(symbols: &[Symbol]) -> &[Symbol] {
    &symbols[..data_end(symbols)]
}

/// Where the first blank stands, or 0.
pub(super) fn first_blank(symbols: &[Symbol]) -> usize {
    symbols.iter().position(Symbol::is_blank).unwrap_or(0)
}

/// Where the word at the very end begins: after the last blank, or at 0.
pub(super) fn last_word(symbols: &[Symbol]) -> usize {
    symbols.iter().rposition(Symbol::is_blank).map_or(0, |blank| blank + 1)
}

/// The first `columns` columns, less a wide character that they would cut.
pub(super) fn clip(symbols: &[Symbol], columns: usize) -> &[Symbol] {
    match symbols.get(columns) {
        Some(&Symbol::RIGHT_HALF) => &symbols[..columns.saturating_sub(1)],
        Some(_) => &symbols[..columns],
        None => symbols,
    }
}

/// A program's string, ready to be laid out in a field.
#[derive(Clone, Debug, Default)]
pub struct Text {
    characters: Vec<(u32, Width)>,
    /// The length of the string, which is what a dynamic field grows to hold.
    bytes: usize,
    tab_size: usize,
}

impl Text {
    /// Spells out invalid bytes and the controls that do not move the cursor.
    pub fn decode(mut bytes: &[u8], charset: &mut Charset, tab_size: usize) -> Self {
        let mut text = Self { characters: Vec::new(), bytes: bytes.len(), tab_size: tab_size.max(1) };
        while let Some(&first) = bytes.first() {
            let (code, width, length) = match charset.decode(bytes) {
                Decoded::Char { code, length } => (code, charset.width(code), length),
                _ => (first.into(), Width::Control, 1),
            };
            if width != Width::Control || b"\x08\t\n\r".contains(&first) {
                text.characters.push((code, width));
            } else {
                text.characters.extend(notation::spell(code as u8).iter().map(|&byte| (byte.into(), Width::Single)));
            }
            bytes = &bytes[length..];
        }
        text
    }

    pub(super) fn codes(&self) -> Vec<u32> {
        self.characters.iter().map(|&(code, _)| code).collect()
    }

    /// How many cells a field with rows of `columns` should have for this.
    pub(super) fn room_wanted(&self, columns: usize) -> usize {
        let has_wide = self.characters.iter().any(|&(_, width)| width == Width::Double);
        if has_wide { self.bytes.max(self.lay_out(columns, 2 * self.bytes).len()) } else { self.bytes }
    }

    /// At most `capacity` symbols, as they would stand on one long line of a window. A wide character that would
    /// straddle two rows of `columns` starts the second.
    pub(super) fn lay_out(&self, columns: usize, capacity: usize) -> Vec<Symbol> {
        let mut line = Line::default();
        for &(code, width) in self.characters.iter() {
            match (width, code as u8) {
                _ if line.cursor > capacity => break,
                (Width::Single, _) => line.put(Symbol::new(code)),
                (Width::Double, _) => line.put_wide(Symbol::new(code), columns),
                (Width::Mark, _) => line.mark(code),
                (Width::Control, b'\t') => {
                    let stop = (line.cursor + 1).next_multiple_of(self.tab_size).min(capacity + 1);
                    (line.cursor..stop).for_each(|_| line.put(Symbol::BLANK));
                }
                (Width::Control, b'\r') => line.cursor = 0,
                (Width::Control, b'\n') => return clip(&line.symbols, line.cursor.min(capacity)).to_vec(),
                (Width::Control, _) => line.cursor = line.start_of_previous().unwrap_or(0),
            }
        }
        line.symbols.truncate(clip(&line.symbols, capacity).len());
        line.symbols
    }
}

#[derive(Default)]
struct Line {
    symbols: Vec<Symbol>,
    cursor: usize,
}

impl Line {
    fn put(&mut self, symbol: Symbol) {
        if let Some(orphan @ &mut Symbol::RIGHT_HALF) = self.symbols.get_mut(self.cursor + 1) {
            *orphan = Symbol::BLANK;
        }
        match self.symbols.get_mut(self.cursor) {
            Some(old) => *old = symbol,
            None => self.symbols.push(symbol),
        }
        self.cursor += 1;
    }

    fn put_wide(&mut self, symbol: Symbol, columns: usize) {
        if (self.cursor + 1).is_multiple_of(columns) {
            self.put(Symbol::BLANK);
        }
        if columns > 1 {
            self.put(symbol);
            self.put(Symbol::RIGHT_HALF);
        }
    }

    fn mark(&mut self, code: u32) {
        if let Some(base) = self.start_of_previous() {
            self.symbols[base] = self.symbols[base].with(code);
        }
    }

    fn start_of_previous(&self) -> Option<usize> {
        self.symbols[..self.cursor].iter().rposition(|&symbol| symbol != Symbol::RIGHT_HALF)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The right half of a wide character is drawn as `]`.
    fn laid_out(text: &[u8], columns: usize, capacity: usize) -> String {
        let symbols = Text::decode(text, &mut Charset::utf8(), 8).lay_out(columns, capacity);
        let codes = symbols.iter().flat_map(|symbol| if symbol.codes().is_empty() { &[0x5d] } else { symbol.codes() });
        codes.filter_map(|&code| char::from_u32(code)).collect()
    }

    #[test]
    fn controls_move_the_cursor_or_are_spelled_out() {
        assert_eq!(laid_out(b"a\tb", 20, 20), "a       b");
        assert_eq!(laid_out(b"abc\rd", 20, 20), "dbc");
        assert_eq!(laid_out(b"ab\x08c\nd", 20, 20), "ac");
        assert_eq!(laid_out(b"\x1b\xc2\x9b\xff", 20, 20), "^[M-^[M-^?");
    }

    #[test]
    fn the_last_word_begins_after_the_last_blank() {
        let start = |text: &str| last_word(&Vec::from_iter(text.chars().map(|it| Symbol::new(it.into()))));
        assert_eq!(["ab cd", "a b ", "abc", ""].map(start), [3, 4, 0, 0]);
    }

    #[test]
    fn a_wide_character_is_never_cut() {
        assert_eq!(laid_out("中中中".as_bytes(), 3, 6), "中] 中] ");
        assert_eq!(laid_out("中b\rx".as_bytes(), 9, 9), "x b");
        assert_eq!(laid_out("a中\r中".as_bytes(), 9, 9), "中] ");
        assert_eq!(laid_out("中a".as_bytes(), 1, 3), " a");
    }

    #[test]
    fn marks_join_the_character_before_them() {
        assert_eq!(laid_out("\u{301}中\u{301}e\u{302}x".as_bytes(), 3, 3), "中\u{301}]e\u{302}");
    }
}
