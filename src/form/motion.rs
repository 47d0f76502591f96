//! Moving the cursor within a field, and scrolling it.

use super::focus::Focus;
use super::options::{FieldStatus, Switches};
use super::request::{Distance, Motion};
use super::text::{Symbol, data_end, data_start, first_blank, last_word};
use super::{Direction, Point};
use crate::eti::{Error, Result, require};

impl Focus<'_> {
    pub fn perform_motion(&self, motion: Motion) -> Result {
        let Point { row, column } = self.cursor();
        let last_column = self.size().columns - 1;
        let is_at_row_end = column + self.width_at_cursor() > last_column;
        match motion {
            Motion::NextChar if is_at_row_end && !self.field.is_one_line() => self.go_to(row + 1, 0),
            Motion::NextChar | Motion::Right => self.go_to(row, column + self.width_at_cursor()),
            Motion::PreviousChar if column == 0 => self.go_to(row - 1, last_column),
            Motion::PreviousChar | Motion::Left => self.go_to(row, column - 1),
            // A row that is added for it is entered straight down.
            Motion::NextLine => self.go_to(row + 1, if self.is_on_last_row() { column } else { 0 }),
            Motion::PreviousLine => self.go_to(row - 1, 0),
            Motion::Up => self.go_to(row - 1, column),
            Motion::Down => self.go_to(row + 1, column),
            Motion::NextWord => self.search_field(next_word),
            Motion::PreviousWord => self.search_field(previous_word),
            Motion::FieldStart => self.search_field(|text, _| data_start(text)),
            Motion::FieldEnd => self.search_field(|text, _| place_to_append(text)),
            Motion::LineStart => self.search_row(data_start),
            Motion::LineEnd => self.search_row(place_to_append),
        }
    }

    /// Moves the cursor, growing the field if the place is just past its end.
    pub fn go_to(&self, row: i32, column: i32) -> Result {
        if row == self.size().rows && self.field.can_lengthen()
            || column == self.size().columns && self.field.can_widen()
        {
            self.field.grow().map_err(|_| Error::Denied)?;
        }
        let size = self.size();
        require((0..size.rows).contains(&row) && (0..size.columns).contains(&column), Error::Denied)?;
        self.move_to(row, column);
        Ok(())
    }

    fn search_field(&self, find: fn(&[Symbol], usize) -> usize) -> Result {
        self.catch_up();
        let found = {
            let buffers = self.field.buffers();
            buffers.point_at(find(buffers.shown(), buffers.index_of(self.cursor())))
        };
        self.go_to(found.row, found.column)
    }

    fn search_row(&self, find: fn(&[Symbol]) -> usize) -> Result {
        self.catch_up();
        let row = self.cursor().row;
        self.go_to(row, find(&self.row(row)) as i32)
    }

    pub fn scroll_rows(&self, direction: Direction, distance: Distance) -> Result {
        let (view, cursor) = (self.view(), self.cursor());
        let rows = scroll_amount(direction, distance, view.row, self.field.size().rows, self.size().rows)?;
        self.form.view.set(Point::new(view.row + rows, view.column));
        self.field.status.switch(FieldStatus::SCROLLED, true);
        self.move_to(cursor.row + rows, cursor.column);
        Ok(())
    }

    pub fn scroll_columns(&self, direction: Direction, distance: Distance) -> Result {
        let (view, cursor) = (self.view(), self.cursor());
        let mut columns =
            scroll_amount(direction, distance, view.column, self.field.size().columns, self.size().columns)?;
        if self.editor().is_right_half(Point::new(0, view.column + columns)) {
            columns += direction as i32;
        }
        self.form.view.set(Point::new(0, view.column + columns));
        self.move_to(0, cursor.column + columns);
        // A wide character at the right edge would pull the view back.
        if self.cursor().column + self.width_at_cursor() > self.view().column + self.field.size().columns {
            self.move_to(0, self.view().column.max(self.cursor().column - 1));
        }
        Ok(())
    }
}

/// How far a view of `shown` units at `start` moves over `total`.
fn scroll_amount(direction: Direction, distance: Distance, start: i32, shown: i32, total: i32) -> Result<i32> {
    let wanted = match distance {
        Distance::One => 1,
        Distance::HalfView => (shown + 1) / 2,
        Distance::WholeView => shown,
    };
    let room = if direction == Direction::Forward { total - shown - start } else { start };
    require(room > 0, Error::Denied).map(|()| wanted.min(room) * direction as i32)
}

fn place_to_append(text: &[Symbol]) -> usize {
    data_end(text).min(text.len() - 1)
}

fn next_word(text: &[Symbol], cursor: usize) -> usize {
    let gap = cursor + first_blank(&text[cursor..]);
    gap + data_start(&text[gap..])
}

fn previous_word(text: &[Symbol], cursor: usize) -> usize {
    let word_before = |end: usize| last_word(&text[..data_end(&text[..end])]);
    let is_in_word = data_end(&text[..cursor]) == cursor;
    if is_in_word { word_before(word_before(cursor)) } else { word_before(cursor) }
}
