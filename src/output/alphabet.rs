//! The bytes for one character. Whatever a cell holds, only printable characters are sent.

use super::state::Output;
use crate::cell::{Attributes, Cell, Glyphs, Rendition, line_drawing};

/// Stands for a character that the encoding lacks.
const SUBSTITUTE: u8 = b'?';

impl Output {
    /// Writes one character; a right half went out with its left.
    #[inline]
    pub(super) fn write_cell(&mut self, cell: Cell, glyphs: &Glyphs) {
        if cell.is_right_half() {
            return;
        }
        let width = 1 + usize::from(cell.is_left_half());
        self.cursor.x += width;
        let as_text = cell.rendition().without(Rendition::new(Attributes::ALTCHARSET, 0));
        let code = match cell.glyph().code() {
            Some(code) if as_text == cell.rendition() => Some(code),
            Some(key @ ..0x80) if !self.circumstances.strict && glyphs.charset.is_terminal_utf8() => {
                line_drawing::any(key as u8).map(|symbol| symbol.unicode.into())
            }
            _ => None,
        };
        match code {
            Some(code @ 0xa0..) if glyphs.charset.is_utf8() && char::from_u32(code).is_some() => {
                self.set_rendition(as_text);
                glyphs.charset.encode(code, &mut self.bytes);
            }
            _ => self.write_unusual(cell, as_text, width, glyphs),
        }
    }

    #[inline(never)]
    fn write_unusual(&mut self, cell: Cell, as_text: Rendition, width: usize, glyphs: &Glyphs) {
        let (codes, rendition) = (glyphs.clusters.codes(cell.glyph()), cell.rendition());
        let is_utf8 = glyphs.charset.is_terminal_utf8();
        let key = u8::try_from(codes[0]).ok().filter(|_| as_text != rendition);
        let mut base = codes[0];
        if let Some(symbol) = key.and_then(if is_utf8 { line_drawing::any } else { line_drawing::thin }) {
            let has_own =
                self.alphabet.alternate[usize::from(symbol.terminal_key)] != 0 && !self.alphabet.needs_unicode_lines;
            if !is_utf8 || (self.circumstances.strict && has_own) {
                return self.write_from_alternate_set(symbol, as_text);
            }
            base = symbol.unicode.into();
        } else if let Some(byte @ (0x20..0x7f | 0xa0..)) = key.filter(|_| !is_utf8) {
            return self.write_byte(byte, rendition);
        }
        self.set_rendition(as_text);
        match base {
            ..0x20 | 0x7f..0xa0 => self.bytes.push(b' '),
            0x7e if self.alphabet.cannot_show_tilde => self.write_byte(b'`', as_text),
            _ if glyphs.charset.encode(base, &mut self.bytes) => {}
            _ => match line_drawing::by_code(base).filter(|_| width == 1) {
                Some(symbol) => self.write_from_alternate_set(symbol, as_text),
                None => self.bytes.resize(self.bytes.len() + width, SUBSTITUTE),
            },
        }
        for &mark in codes[1..].iter().filter(|&&mark| mark >= 0xa0) {
            glyphs.charset.encode(mark, &mut self.bytes);
        }
        if self.alphabet.cannot_show_tilde {
            self.rendition = None;
        }
    }

    fn write_from_alternate_set(&mut self, symbol: line_drawing::Symbol, as_text: Rendition) {
        match self.alphabet.alternate[usize::from(symbol.terminal_key)] {
            0 => self.write_byte(symbol.ascii, as_text),
            byte => self.write_byte(byte, Rendition::new(Attributes::ALTCHARSET, 0).over(as_text)),
        }
    }

    fn write_byte(&mut self, byte: u8, rendition: Rendition) {
        self.set_rendition(rendition);
        self.bytes.push(byte);
        // A cell with this rendition is not to be taken for plain text.
        self.rendition = None;
    }
}
