//! The field that is being edited, and the window in which that happens.

use super::canvas::Canvas;
use super::options::{FieldStatus, FormStatus, Switches};
use super::text::{Symbol, data_end};
use super::{Field, FieldOptions, FieldRef, HostedField, HostedForm, Point, Size, WindowId};
use crate::eti::{Error, Result, require};

/// How deep validators may nest, by asking the driver for what validates again.
const MAX_NESTING: u8 = 16;

/// A form with its current field. Calling the program may change which that is: see [`Focus::require_unmoved`].
pub(super) struct Focus<'a> {
    pub form: HostedForm<'a>,
    pub field: HostedField<'a>,
}

impl<'a> HostedForm<'a> {
    #[inline]
    pub(super) fn focus(self) -> Result<Focus<'a>> {
        let field = self.current().filter(|_| self.editor.get() != WindowId::NONE).ok_or(Error::NotConnected)?;
        Ok(Focus { form: self, field: self.hosting(field) })
    }

    /// Makes a field of the page current, with the cursor at its start.
    pub(super) fn enter(self, field: FieldRef) -> Result {
        if !self.is_current(field) || !self.is_posted() {
            let (editor, corner, size) = (Canvas::new(self.host, self.editor.get()), field.corner(), field.size());
            // Moving the editor is much quicker than opening another.
            let keeps_editor = !field.is_edited_in_pad() && editor.can_move(corner, size);
            let new_editor = (!keeps_editor).then(|| field.open_editor(self.canvas())).transpose()?;
            let old = self.focus().ok();
            if let Some(old) = old.filter(|old| old.field.has(FieldOptions::VISIBLE) && old.field.page == self.page) {
                old.leave();
            }
            match new_editor {
                Some(new_editor) => self.adopt_editor(new_editor),
                None => editor.move_to(corner, size),
            }
            self.note_current(Some(field));
            self.status.switch(FormStatus::EDITED, false);
            self.focus()?.fill_new_editor();
        }
        self.cursor.set(Point::ORIGIN);
        self.view.set(Point::ORIGIN);
        Ok(())
    }

    pub(super) fn close_editor(&self) {
        Canvas::new(self.host, self.editor.replace(WindowId::NONE)).close();
    }

    fn adopt_editor(self, editor: Canvas) {
        self.close_editor();
        self.editor.set(editor.id());
    }

    /// Checks the current field, if there is one and it needs it.
    pub(super) fn validate(self) -> Result {
        let Ok(focus) = self.focus() else { return Ok(()) };
        focus.catch_up();
        if focus.field.has(FieldOptions::PASS_OK) && !self.status.has(FormStatus::UNCHECKED) {
            return Ok(());
        }
        let may_be_empty = focus.field.has(FieldOptions::NULL_OK) && data_end(focus.field.buffers().shown()) == 0;
        if let Some(validator) = focus.field.validator().filter(|_| !may_be_empty) {
            require(self.consult(|| validator.accepts(focus.field))?, Error::InvalidField)?;
        }
        self.status.switch(FormStatus::UNCHECKED, false);
        focus.field.status.switch(FieldStatus::CHANGED, true);
        // The text is valid even where a link has lost its window.
        focus.field.show_new_text_in_links().ok();
        require(self.is_posted(), Error::NotPosted)
    }

    /// Asks a validator a question.
    pub(super) fn consult(&self, question: impl FnOnce() -> bool) -> Result<bool> {
        let depth = self.nesting.get();
        require(depth < MAX_NESTING, Error::BadState)?;
        self.nesting.set(depth + 1);
        let answer = question();
        self.nesting.set(depth);
        Ok(answer)
    }
}

impl<'a> HostedField<'a> {
    /// The focus, if it is on this field.
    pub(super) fn focus(&self) -> Option<Focus<'a>> {
        self.hosted_form().filter(|form| form.is_current(self))?.focus().ok()
    }
}

impl Field {
    pub(super) fn is_edited_in_pad(&self) -> bool {
        self.scrolls() || !self.has(FieldOptions::PUBLIC)
    }

    fn open_editor<'a>(&self, area: Canvas<'a>) -> Result<Canvas<'a>> {
        if !self.is_edited_in_pad() {
            return area.open_part(self.corner(), self.size());
        }
        let (buffer, view) = (self.buffer_size(), self.size());
        area.open_pad(Size { rows: buffer.rows.max(view.rows), columns: buffer.columns.max(view.columns) })
    }
}

impl Focus<'_> {
    /// Fails if the program has taken the focus elsewhere.
    pub fn require_unmoved(&self) -> Result {
        require(self.form.owns(&self.field) && self.field.focus().is_some(), Error::Denied)
    }

    pub fn editor(&self) -> Canvas<'_> {
        Canvas::new(self.form.host, self.form.editor.get())
    }

    /// Opens another editor, for a buffer whose size has changed.
    pub fn replace_editor(&self) -> Result {
        self.form.adopt_editor(self.field.open_editor(self.form.canvas())?);
        self.fill_new_editor();
        Ok(())
    }

    /// Brings the buffer up to date with the edits.
    pub fn catch_up(&self) {
        if self.form.status.has(FormStatus::EDITED) {
            self.form.status.switch(FormStatus::EDITED, false);
            self.form.status.switch(FormStatus::UNCHECKED, true);
            self.read_editor();
        }
    }

    pub fn read_editor(&self) {
        for (row, symbols) in self.field.buffers_mut().rows_mut().enumerate() {
            self.editor().read(Point::new(row as i32, 0), symbols);
        }
    }

    pub fn note_edit(&self) {
        self.form.status.switch(FormStatus::EDITED, true);
    }

    /// The text of the editor from a point to the right, which may be newer than the buffer.
    pub fn edited_text(&self, start: Point, columns: i32) -> Vec<Symbol> {
        let mut symbols = vec![Symbol::BLANK; columns.max(0) as usize];
        self.editor().read(start, &mut symbols);
        symbols
    }

    /// A row of the buffer.
    pub fn row(&self, row: i32) -> Vec<Symbol> {
        self.field.buffers().rows().nth(row as usize).map_or_else(Vec::new, <[Symbol]>::to_vec)
    }

    pub fn size(&self) -> Size {
        self.field.buffer_size()
    }

    /// The cursor, kept inside the buffer whatever a program has written to its `FORM`.
    pub fn cursor(&self) -> Point {
        let (cursor, size) = (self.form.cursor.get(), self.size());
        Point::new(cursor.row.clamp(0, size.rows - 1), cursor.column.clamp(0, size.columns - 1))
    }

    /// Moves the cursor to the character at a place.
    pub fn move_to(&self, row: i32, column: i32) {
        let on_right_half = self.editor().is_right_half(Point::new(row, column));
        self.form.cursor.set(Point::new(row, column - i32::from(on_right_half)));
    }

    /// How many columns the character under the cursor takes.
    pub fn width_at_cursor(&self) -> i32 {
        let Point { row, column } = self.cursor();
        1 + i32::from(self.editor().is_right_half(Point::new(row, column + 1)))
    }

    pub fn is_on_last_row(&self) -> bool {
        self.cursor().row == self.size().rows - 1
    }

    pub fn is_overlaying(&self) -> bool {
        self.form.status.has(FormStatus::OVERLAY)
    }
}
