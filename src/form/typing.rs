//! Entering characters.

use super::focus::Focus;
use super::options::FormStatus;
use super::request::{Motion, Step};
use super::text::Symbol;
use super::{FieldOptions, Point};
use crate::cell::Width;
use crate::eti::{Error, Result, require};

impl Focus<'_> {
    /// Enters a printable ASCII character in one step, if there is nothing to ask, clear, wrap, grow or skip to.
    #[inline]
    pub fn try_type_plainly(&self, byte: u8) -> bool {
        let cursor = self.cursor();
        let is_typed = self.field.has(FieldOptions::EDIT | FieldOptions::ACTIVE)
            && !self.checks_characters()
            && !self.typing_clears()
            && self.editor().try_type(cursor, byte.into(), self.size().columns, !self.is_overlaying());
        if is_typed {
            self.note_edit();
            self.note_typed(cursor, cursor.column + 1);
            self.form.cursor.set(Point::new(cursor.row, cursor.column + 1));
        }
        is_typed
    }

    #[inline]
    fn checks_characters(&self) -> bool {
        self.field.validator.borrow().is_some() && !self.form.host.mimics_libformw()
    }

    #[inline]
    fn typing_clears(&self) -> bool {
        let is_untouched = !self.form.status.get().intersects(FormStatus::EDITED | FormStatus::UNCHECKED);
        is_untouched && self.field.has(FieldOptions::BLANK) && self.cursor() == Point::ORIGIN
    }

    /// Enters a character. `previous` is where the input before it put one.
    pub fn type_character(&self, code: u32, width: Width, previous: Option<Point>) -> Result {
        require(width != Width::Control, Error::UnknownCommand)?;
        if width != Width::Mark && self.checks_characters() {
            require(self.type_allows(code)?, Error::UnknownCommand)?;
        }
        require(self.field.has(FieldOptions::EDIT | FieldOptions::ACTIVE), Error::Denied)?;
        match width {
            Width::Mark => self.add_mark(code, previous),
            Width::Double => self.type_spacing(&[Symbol::new(code), Symbol::RIGHT_HALF]),
            _ => self.type_spacing(&[Symbol::new(code)]),
        }
    }

    pub fn type_allows(&self, code: u32) -> Result<bool> {
        let Some(validator) = self.field.validator() else { return Ok(true) };
        let is_allowed = self.form.consult(|| validator.accepts_character(code))?;
        self.require_unmoved().map(|()| is_allowed)
    }

    fn type_spacing(&self, symbols: &[Symbol]) -> Result {
        let width = symbols.len() as i32;
        require(width <= self.size().columns || self.field.can_widen(), Error::Denied)?;
        if self.typing_clears() {
            self.editor().erase();
        }
        if width > 1 {
            self.make_way_for_wide()?;
        }
        if self.is_overlaying() {
            self.editor().write(self.cursor(), symbols);
        } else {
            self.insert(symbols)?;
        }
        self.wrap_if_full()?;
        self.note_edit();
        self.advance()
    }

    /// Remembers a character that has been entered from `start` up to the column `end`.
    #[inline(always)]
    fn note_typed(&self, start: Point, end: i32) {
        let is_at_edge = || end == self.view().column + self.field.size().columns;
        self.form.stays_at_edge.set(self.field.has(FieldOptions::EDGE_INSERT_STAY) && is_at_edge());
        self.form.last_typed.set(Some(start));
    }

    /// Moves on where a wide character would have only the last column of a row.
    fn make_way_for_wide(&self) -> Result {
        let last_column = self.size().columns - 1;
        if !self.is_overlaying() && self.free_columns(2) == 1 {
            self.wrap_word_at_cursor()?;
        }
        let Point { row, column } = self.cursor();
        match column == last_column {
            true if self.field.is_one_line() => self.field.grow(),
            true if self.is_overlaying() || self.free_columns(1) == 1 => self.go_to(row + 1, 0),
            _ => Ok(()),
        }
    }

    /// How many of the last `columns` columns of the cursor's row follow its text.
    pub fn free_columns(&self, columns: i32) -> i32 {
        let columns = columns.min(self.size().columns);
        self.editor().trailing_blanks(Point::new(self.cursor().row, self.size().columns - columns), columns)
    }

    /// Inserts one character at the cursor, if no text would fall off the row.
    pub fn insert(&self, symbols: &[Symbol]) -> Result {
        let width = symbols.len() as i32;
        while self.free_columns(width) < width {
            require(self.field.is_one_line(), Error::Denied)?;
            self.field.grow()?;
        }
        self.editor().insert(self.cursor(), symbols);
        Ok(())
    }

    /// Steps over the character that was just entered.
    fn advance(&self) -> Result {
        let (cursor, field) = (self.cursor(), &self.field);
        let end = cursor.column + self.width_at_cursor();
        self.note_typed(cursor, end);
        if self.is_on_last_row() && end >= self.size().columns {
            if !field.can_grow() {
                return if field.has(FieldOptions::AUTOSKIP) { self.skip(Step::Next) } else { Ok(()) };
            }
            field.grow()?;
        }
        self.perform_motion(Motion::NextChar)
    }

    fn add_mark(&self, mark: u32, previous: Option<Point>) -> Result {
        let Point { row, column } = self.cursor();
        let mut base = previous.or((column > 0).then(|| Point::new(row, column - 1))).ok_or(Error::Denied)?;
        base.column -= i32::from(self.editor().is_right_half(base));
        let width = 1 + i32::from(self.editor().is_right_half(Point::new(base.row, base.column + 1)));
        let mut symbols = self.edited_text(base, width);
        symbols[0] = symbols[0].with(mark);
        self.editor().write(base, &symbols);
        self.form.last_typed.set(Some(base));
        self.note_edit();
        Ok(())
    }
}
