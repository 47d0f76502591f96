//! Drawing fields, and keeping the cursor of the current one in view.

use super::canvas::Canvas;
use super::focus::Focus;
use super::options::{FieldStatus, Switches};
use super::text::{clip, data_start, trim_end};
use super::{Field, FieldOptions, HostedField, HostedForm, Justification, Point};
use crate::eti::{Error, Result, require};

impl Field {
    fn is_justified(&self) -> bool {
        let is_fixed = self.has(FieldOptions::STATIC) && self.buffer_size().columns == self.size().columns;
        self.justification() != Justification::None
            && self.is_one_line()
            && (is_fixed || self.has(FieldOptions::DYNAMIC_JUSTIFY))
    }

    fn apply_style(&self, canvas: Canvas) {
        canvas.set_style(self.pad() | self.background(), self.foreground());
    }

    /// Replaces all that is in a window by the buffer.
    fn paint(&self, canvas: Canvas) {
        canvas.erase();
        let columns = canvas.size().map_or(0, |size| size.columns as usize);
        for (row, symbols) in self.buffers().rows().enumerate() {
            canvas.write(Point::new(row as i32, 0), trim_end(clip(symbols, columns)));
        }
    }

    /// Like `paint`, but a field that is justified is drawn as `justification` says.
    fn paint_justified(&self, canvas: Canvas, justification: Justification) {
        if !self.is_justified() || !self.has(FieldOptions::PUBLIC) {
            return self.paint(canvas);
        }
        let buffers = self.buffers();
        let text = trim_end(buffers.shown());
        let text = if self.has(FieldOptions::NO_LEFT_STRIP) { text } else { &text[data_start(text)..] };
        let spare = (self.size().columns - text.len() as i32).max(0);
        let indent = match justification {
            Justification::None | Justification::Left => 0,
            Justification::Center => spare / 2,
            Justification::Right => spare,
        };
        canvas.erase();
        canvas.write(Point::new(0, indent), text);
    }
}

impl<'a> HostedField<'a> {
    /// The form, if the field is to be seen on it now.
    fn showing_form(&self) -> Option<HostedForm<'a>> {
        self.hosted_form().filter(|form| form.is_showing_page_of(self) && self.has(FieldOptions::VISIBLE))
    }

    pub(super) fn show_new_text(&self) -> Result {
        self.status.switch(FieldStatus::CHANGED, true);
        self.show_buffer()
    }

    /// Draws the field afresh, with the cursor at its start.
    pub(super) fn show_buffer(&self) -> Result {
        let Some(form) = self.showing_form() else { return Ok(()) };
        let Some(focus) = self.focus() else { return form.draw(self) };
        form.cursor.set(Point::ORIGIN);
        form.view.set(Point::ORIGIN);
        form.last_typed.set(None);
        self.paint_justified(focus.editor(), Justification::Left);
        self.status.switch(FieldStatus::SCROLLED, true);
        focus.show();
        Ok(())
    }

    pub(super) fn show_new_text_in_links(&self) -> Result {
        self.sharers().skip(1).map(|link| link.show_new_text()).fold(Ok(()), Result::and)
    }

    pub(super) fn show_new_style(&self) -> Result {
        let Some(form) = self.showing_form() else { return Ok(()) };
        let Some(focus) = self.focus() else { return form.draw(self) };
        focus.catch_up();
        self.apply_style(focus.editor());
        if !self.has(FieldOptions::PUBLIC) {
            form.draw(self)?;
        }
        self.paint_justified(focus.editor(), Justification::Left);
        if !self.has(FieldOptions::PUBLIC) {
            focus.show();
        }
        Ok(())
    }
}

impl HostedForm<'_> {
    /// Draws a field as it looks while it is not being edited, or blanks the place of an invisible one.
    pub(super) fn draw(&self, field: &Field) -> Result {
        let part = self.canvas().open_part(field.corner(), field.size())?;
        if field.has(FieldOptions::VISIBLE) {
            field.apply_style(part);
        }
        if field.has(FieldOptions::VISIBLE | FieldOptions::PUBLIC) {
            field.paint_justified(part, field.justification());
        } else {
            part.erase();
        }
        field.status.switch(FieldStatus::SCROLLED, false);
        part.sync_up();
        part.close();
        Ok(())
    }

    pub(super) fn show_current(self) {
        if let Ok(focus) = self.focus() {
            focus.show();
        }
    }

    /// Puts the cursor of the form's window, and of the windows that it is part of, where editing goes on.
    pub fn place_cursor(self) -> Result {
        require(self.is_posted(), Error::NotPosted)?;
        self.focus().map(|focus| focus.place_cursor()).map_err(|_| Error::System)
    }

    /// Whether the current field has been scrolled from its start.
    pub fn has_data_behind(self) -> bool {
        self.focus().is_ok() && self.view.get() != Point::ORIGIN
    }

    /// Whether the current field has text past the part in view.
    pub fn has_data_ahead(self) -> bool {
        let Ok(focus) = self.focus() else { return false };
        let (view, shown, size) = (focus.view(), focus.field.size(), focus.size());
        let start = match focus.field.is_one_line() {
            true => Point::new(0, view.column + shown.columns),
            false => Point::new(view.row + shown.rows, 0),
        };
        (start.row..size.rows)
            .any(|row| !trim_end(&focus.edited_text(Point { row, ..start }, size.columns - start.column)).is_empty())
    }
}

impl Focus<'_> {
    pub fn view(&self) -> Point {
        let (view, size) = (self.form.view.get(), self.size());
        Point::new(view.row.clamp(0, size.rows - 1), view.column.clamp(0, size.columns - 1))
    }

    /// Gives a new editor the field's text. Where it is part of the form's window, the text is there already.
    pub fn fill_new_editor(&self) {
        let (field, editor) = (&self.field, self.editor());
        field.apply_style(editor);
        if field.is_edited_in_pad() {
            field.paint(editor);
        } else if field.is_justified() {
            field.paint_justified(editor, Justification::Left);
            editor.sync_up();
        }
        editor.untouch();
    }

    /// Draws the field as it looks once the cursor has gone.
    pub fn leave(&self) {
        self.show();
        let (field, editor) = (&self.field, self.editor());
        if field.has(FieldOptions::PUBLIC) && field.is_justified() {
            self.read_editor();
            field.paint_justified(editor, field.justification());
            if field.scrolls() {
                editor.copy_to(self.form.canvas(), Point::ORIGIN, field.corner(), field.size().columns);
            } else {
                editor.sync_up();
            }
        } else if field.scrolls() && !field.is_one_line() {
            field.status.switch(FieldStatus::SCROLLED, self.view().row != 0);
        }
    }

    /// Shows the edits, scrolled so that the cursor is in view.
    #[inline]
    pub fn show(&self) {
        if self.field.is_edited_in_pad() { self.show_pad() } else { self.editor().hand_up(self.cursor()) }
    }

    #[inline(never)]
    fn show_pad(&self) {
        if self.field.is_one_line() {
            self.show_columns()
        } else {
            self.show_rows()
        }
        if self.field.has(FieldOptions::PUBLIC) {
            self.form.canvas().sync_up();
        }
        self.editor().untouch();
        self.place_cursor();
    }

    fn show_columns(&self) {
        let (cursor, size) = (self.cursor().column, self.field.size());
        let end = cursor + if self.form.stays_at_edge.get() { 0 } else { self.width_at_cursor() };
        let mut view = Point::new(0, self.view().column.max(end - size.columns).min(cursor));
        if view.column < cursor && self.editor().is_right_half(view) {
            view.column += 1;
        }
        self.form.view.set(view);
        self.show_row(0);
    }

    fn show_rows(&self) {
        let (cursor, size) = (self.cursor().row, self.field.size());
        let top = self.view().row.clamp(cursor - size.rows + 1, cursor);
        let scrolled = top != self.view().row || self.field.status.has(FieldStatus::SCROLLED);
        self.form.view.set(Point::new(top, 0));
        self.field.status.switch(FieldStatus::SCROLLED, false);
        for row in (0..size.rows).filter(|row| scrolled || self.editor().is_touched(top + row)) {
            self.show_row(row);
        }
    }

    /// Copies one of the rows in view from the editor's pad to the form's window.
    fn show_row(&self, row: i32) {
        if self.field.has(FieldOptions::PUBLIC) {
            let [from, to] = [self.view(), self.field.corner()].map(|top| Point { row: top.row + row, ..top });
            self.editor().copy_to(self.form.canvas(), from, to, self.field.size().columns);
        }
    }

    fn place_cursor(&self) {
        let (cursor, view, corner) = (self.cursor(), self.view(), self.field.corner());
        let place = Point::new(corner.row + cursor.row - view.row, corner.column + cursor.column - view.column);
        self.editor().move_cursor(cursor);
        self.form.canvas().move_cursor(place);
    }
}
