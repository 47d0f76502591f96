//! Turning bytes and wide characters into cells.

use std::hint::select_unpredictable;

use super::add::{Mode, is_printable_ascii};
use super::state::PartialChar;
use super::{Flags, Result, Window};
use crate::cell::{Attributes, Cell, Charset, ComplexChar, Glyph, Glyphs, Rendition, Width, notation, row};
use crate::sys::locale::Decoded;

fn spelled_width(bytes: &[u8]) -> usize {
    bytes.iter().map(|&byte| notation::spell(byte).len()).sum()
}

impl Window<'_> {
    /// Adds a `chtype`, whose byte may be part of a multibyte character.
    pub fn add_chtype(&mut self, chtype: u32) -> Result {
        self.write_chtype(Mode::Overwrite, chtype)
    }

    /// Adds multibyte text, up to the first character that cannot be added.
    #[inline]
    pub fn add_bytes(&mut self, text: &[u8]) -> Result {
        self.write_bytes(Mode::Overwrite, text)
    }

    /// Adds wide characters, up to the first that cannot be added.
    pub fn add_codes(&mut self, codes: &[u32]) -> Result {
        self.write_codes(Mode::Overwrite, codes, Rendition::NORMAL)
    }

    /// Adds a character of one column that has been seen before, if nothing else is involved. It cannot panic.
    #[inline(always)]
    pub fn try_add_complex(&mut self, character: &ComplexChar) -> bool {
        let Some(code) = character.lone_code() else { return false };
        self.glyphs.charset.is_known_as(code, Width::Single)
            && self.try_add_narrow(Cell::new(Glyph::from_code(code), character.rendition()))
    }

    /// The same for a character of two columns.
    #[inline(always)]
    pub fn try_add_wide_complex(&mut self, character: &ComplexChar) -> bool {
        let Some(code) = character.lone_code() else { return false };
        self.glyphs.charset.is_known_as(code, Width::Double)
            && self.try_add_wide(Cell::new(Glyph::from_code(code), character.rendition()).left_half())
    }

    pub fn add_complex(&mut self, character: &ComplexChar) -> Result {
        self.write_complex(Mode::Overwrite, character)
    }

    pub(super) fn write_chtype(&mut self, mode: Mode, chtype: u32) -> Result {
        let cell = Cell::from_chtype(chtype);
        if cell.rendition().attributes().contains(Attributes::ALTCHARSET) {
            return self.write_cell(mode, cell);
        }
        self.glyphs.charset.follow_locale();
        self.write_byte(mode, chtype as u8, cell.rendition())
    }

    pub(super) fn write_complex(&mut self, mode: Mode, character: &ComplexChar) -> Result {
        let codes = character.codes();
        self.write_codes(mode, if codes.is_empty() { &[0] } else { &codes }, character.rendition())
    }

    #[inline]
    pub(super) fn write_bytes(&mut self, mode: Mode, mut text: &[u8]) -> Result {
        let mut knows_locale = false;
        while let Some(first) = text.first() {
            let mut taken = 0;
            if is_printable_ascii(first) && mode == Mode::Overwrite && self.partial.length == 0 {
                taken = self.add_ascii(text);
            }
            if taken == 0 {
                if !std::mem::replace(&mut knows_locale, true) {
                    self.glyphs.charset.follow_locale();
                }
                taken = self.add_in_bulk(mode, text, Rendition::NORMAL, |charset, text| match charset.decode(text) {
                    Decoded::Char { code, length } => Some((code, length)),
                    _ => None,
                });
            }
            if taken == 0 {
                taken = self.write_first_character(mode, text)?;
            }
            text = &text[taken..];
        }
        Ok(())
    }

    /// Adds some of the printable characters that `text` starts with, short of the last column, and returns how much
    /// of `text` that took. `decode` gives a character and its length.
    #[inline(never)]
    fn add_in_bulk<T>(
        &mut self,
        mode: Mode,
        text: &[T],
        rendition: Rendition,
        decode: impl Fn(&Charset, &[T]) -> Option<(u32, usize)>,
    ) -> usize {
        if mode == Mode::Insert || self.partial.length != 0 {
            return 0;
        }
        let ((y, x), (top, left), cols) = (self.cursor(), self.origin(), self.cols());
        let (space, background) = (self.render(Cell::BLANK.with_rendition(rendition)), self.background);
        let (Glyphs { clusters, charset }, row) = (&mut *self.glyphs, self.surface.grid.row_mut(top + y));
        let (start, charset) = (left + x, *charset);
        let (cuts_first, cells) = (row[start].is_right_half(), &mut row[start..left + cols - 1]);
        let (mut rest, mut last, mut end) = (text, 0, 0);
        while let Some((code, length)) = decode(&charset, rest) {
            // One that has not been met before is left to the caller.
            let width = charset.known_width(code);
            let is_wide = width == Some(Width::Double);
            if matches!(width, Some(Width::Single | Width::Double)) && end + usize::from(is_wide) < cells.len() {
                // Without branches, which mixed text would keep mispredicting.
                let cell = Cell::new(Glyph::from_code(code), space.rendition());
                cells[end + usize::from(is_wide)] = cell.right_half();
                cells[end] = select_unpredictable(code == 0x20, space, cell.first_column(is_wide));
                (last, end) = (end, end + 1 + usize::from(is_wide));
            } else if width == Some(Width::Mark) && end > 0 {
                let glyph = clusters.combine(cells[last].glyph(), code);
                cells[last] = cells[last].with_glyph(glyph);
                cells[end - 1] = cells[end - 1].with_glyph(glyph);
            } else {
                break;
            }
            rest = &rest[length..];
        }
        if end > 0 {
            let changed = row::mend_edges(row, start..start + end, cuts_first, background);
            self.damage.mark(y, changed.start.saturating_sub(left)..changed.end - left);
            self.cursor_x += end as i16;
        }
        text.len() - rest.len()
    }

    /// Writes what `text` starts with, and returns how many bytes that took.
    fn write_first_character(&mut self, mode: Mode, text: &[u8]) -> Result<usize> {
        let (Decoded::Char { code, mut length }, 0) = (self.glyphs.charset.decode(text), self.partial.length) else {
            return self.write_byte(mode, text[0], Rendition::NORMAL).map(|()| 1);
        };
        let next_mark = |charset: &mut Charset| match charset.decode(&text[length..]) {
            Decoded::Char { code, length: more } if charset.width(code) == Width::Mark => {
                length += more;
                Some(code)
            }
            _ => None,
        };
        self.write_code(mode, code, Rendition::NORMAL, next_mark)?;
        Ok(length)
    }

    /// Collects the bytes of a character. Those that turn out to be none are spelled out.
    fn write_byte(&mut self, mode: Mode, byte: u8, rendition: Rendition) -> Result {
        let begun = std::mem::take(&mut self.partial);
        let (mut bytes, length) =
            (begun.bytes, if self.goes_on_with(&begun, byte) { usize::from(begun.length) } else { 0 });
        bytes[length] = byte;
        let mut rest = &bytes[..=length];
        while let Some(&first) = rest.first() {
            rest = match self.glyphs.charset.decode(rest) {
                Decoded::Char { code, length } => {
                    self.write_code(mode, code, rendition, |_| None).map(|()| &rest[length..])?
                }
                Decoded::Incomplete if rest.len() < bytes.len() => break,
                _ => self.write_unprintable(mode, first, rendition, 1).map(|()| &rest[1..])?,
            };
        }
        self.partial.bytes[..rest.len()].copy_from_slice(rest);
        (self.partial.length, self.partial.at) = (rest.len() as u8, (self.cursor_y, self.cursor_x));
        if !rest.is_empty() && mode == Mode::Overwrite && self.glyphs.charset.is_utf8_guessed() {
            self.spell_for_now(rest, rendition)?;
        }
        Ok(())
    }

    /// Where UTF-8 is only a guess, shows the start of a character as the lone bytes that it may prove to be.
    #[cold]
    fn spell_for_now(&mut self, bytes: &[u8], rendition: Rendition) -> Result {
        let ((y, x), width, mut covered) = (self.cursor(), spelled_width(bytes), [Cell::BLANK; 12]);
        // Only plain cells can be put back, and only if nothing has wrapped.
        let is_plain = |cell: &Cell| !cell.is_half() && cell.glyph().code().is_some();
        let Some(cells) = self.row(y).get(x..=x + width).filter(|cells| cells.iter().all(is_plain)) else {
            return Ok(());
        };
        covered.iter_mut().zip(cells).for_each(|(kept, &cell)| *kept = cell);
        self.partial.covered = Some(covered);
        bytes.iter().try_for_each(|&byte| self.write_unprintable(Mode::Overwrite, byte, rendition, 1))
    }

    /// Whether `byte` belongs to a character that has begun. If so, takes back what was shown of that.
    fn goes_on_with(&mut self, begun: &PartialChar, byte: u8) -> bool {
        let Some(covered) = begun.covered else { return (self.cursor_y, self.cursor_x) == begun.at };
        let (length, (y, x)) = (usize::from(begun.length), (begun.at.0 as usize, begun.at.1 as usize));
        let width = spelled_width(&begun.bytes[..length]);
        // Old programs also place each byte in a column of its own.
        let is_next = [(y, x + width), (y, x + length)].contains(&self.cursor()) && x + width < self.cols();
        let goes_on = is_next && length > 0 && matches!(byte, 0x80..0xc0);
        if goes_on {
            self.claim(y, x..x + width).copy_from_slice(&covered[..width]);
            self.cursor_x = begun.at.1;
        }
        goes_on
    }

    pub(super) fn write_codes(&mut self, mode: Mode, mut codes: &[u32], rendition: Rendition) -> Result {
        self.glyphs.charset.follow_locale();
        self.partial.length = 0;
        while let Some((&code, rest)) = codes.split_first() {
            let taken = self.add_in_bulk(mode, codes, rendition, |_, codes| Some((*codes.first()?, 1)));
            if taken > 0 {
                codes = &codes[taken..];
                continue;
            }
            codes = rest;
            self.write_code(mode, code, rendition, |charset| {
                let mark = codes.first().copied().filter(|&code| charset.width(code) == Width::Mark)?;
                codes = &codes[1..];
                Some(mark)
            })?;
        }
        Ok(())
    }

    /// Writes one character. The marks that follow it go with it, so that a wrap cannot come between them.
    #[inline]
    fn write_code(
        &mut self,
        mode: Mode,
        code: u32,
        rendition: Rendition,
        mut next_mark: impl FnMut(&mut Charset) -> Option<u32>,
    ) -> Result {
        let width = self.glyphs.charset.width(code);
        match width {
            Width::Control => self.surface.write_unprintable(mode, code as u8, rendition, self.tab_size),
            Width::Mark => {
                self.attach_mark(mode, code);
                Ok(())
            }
            Width::Single | Width::Double => {
                let mut glyph = Glyph::from_code(code);
                while let Some(mark) = next_mark(&mut self.glyphs.charset) {
                    glyph = self.glyphs.clusters.combine(glyph, mark);
                }
                let cell = Cell::new(glyph, rendition);
                self.write_cell(mode, if width == Width::Double { cell.left_half() } else { cell })
            }
        }
    }

    /// Joins a mark to the character that was written last, which is the one before the cursor. At the start of a
    /// line that nothing wrapped to, it joins the character at the cursor.
    fn attach_mark(&mut self, mode: Mode, mark: u32) {
        let (y, x) = self.cursor();
        let has_wrapped = mode == Mode::Overwrite && self.flags.contains(Flags::WRAPPED);
        let is_stuck = has_wrapped && x + 1 == self.cols() && self.cursor_y == self.region_bottom && !self.scroll_ok;
        let (y, x) = match x {
            _ if is_stuck => (y, x),
            0 if has_wrapped && y > 0 => (y - 1, self.cols() - 1),
            _ => (y, x.saturating_sub(1)),
        };
        if x < self.cols() {
            self.add_mark_at(y, x, mark);
        }
    }
}
