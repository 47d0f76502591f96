//! The requests that insert, delete and clear.

use super::focus::Focus;
use super::options::Switches;
use super::request::{Edit, Jump, Step};
use super::text::{Symbol, data_end, data_start, first_blank, last_word, trim_end};
use super::{FieldOptions, FormOptions, Point};
use crate::eti::{Error, Result, require};

impl Focus<'_> {
    pub fn perform_edit(&self, edit: Edit) -> Result {
        let (cursor, editor) = (self.cursor(), self.editor());
        let is_overloaded = |option| cursor == Point::ORIGIN && self.form.options.has(option);
        match edit {
            Edit::NewLine if is_overloaded(FormOptions::NEW_LINE_OVERLOAD) => return self.skip(Step::Next),
            Edit::DeletePrevious if is_overloaded(FormOptions::BACKSPACE_OVERLOAD) => return self.skip(Step::Previous),
            Edit::NewLine => return self.new_line(),
            _ if !self.field.has(FieldOptions::EDIT) => return Err(Error::Denied),
            Edit::InsertChar => self.insert_blank()?,
            Edit::InsertLine => self.insert_line()?,
            Edit::DeleteChar => editor.delete_char(cursor),
            Edit::DeletePrevious => self.delete_previous()?,
            Edit::DeleteLine => {
                editor.delete_line(cursor.row);
                self.move_to(cursor.row, 0);
            }
            Edit::DeleteWord => self.delete_word()?,
            Edit::ClearToLineEnd => editor.clear_to_line_end(cursor),
            Edit::ClearToFieldEnd => editor.clear_to_bottom(cursor),
            Edit::ClearField => {
                editor.erase();
                self.move_to(0, 0);
            }
        }
        self.note_edit();
        Ok(())
    }

    /// Goes on to another field.
    pub fn skip(&self, step: Step) -> Result {
        self.form.jump(Jump::Listed(step))
    }

    fn new_line(&self) -> Result {
        let cursor = self.cursor();
        if self.is_on_last_row() && !self.field.can_lengthen() {
            require(self.form.options.has(FormOptions::NEW_LINE_OVERLOAD), Error::Denied)?;
            if self.is_overlaying() {
                self.editor().clear_to_line_end(cursor);
                self.note_edit();
            }
            return self.skip(Step::Next);
        }
        if !self.is_overlaying() {
            self.make_room_for_line()?;
            self.editor().insert_line(cursor.row + 1);
            self.editor()
                .write(Point::new(cursor.row + 1, 0), trim_end(&self.row(cursor.row)[cursor.column as usize..]));
        } else if self.is_on_last_row() {
            self.field.grow()?;
        }
        self.editor().clear_to_line_end(cursor);
        self.move_to(cursor.row + 1, 0);
        self.note_edit();
        Ok(())
    }

    /// Sees to it that a blank row below the cursor can be pushed out of the field.
    fn make_room_for_line(&self) -> Result {
        if !self.is_on_last_row() {
            self.catch_up();
            if data_end(&self.row(self.size().rows - 1)) == 0 {
                return Ok(());
            }
        }
        require(self.field.can_lengthen(), Error::Denied)?;
        self.field.grow()
    }

    fn require_blank_is_allowed(&self) -> Result {
        require(self.type_allows(b' '.into())?, Error::Denied)
    }

    fn insert_blank(&self) -> Result {
        self.require_blank_is_allowed()?;
        self.insert(&[Symbol::BLANK])?;
        self.wrap_if_full()
    }

    fn insert_line(&self) -> Result {
        self.require_blank_is_allowed()?;
        self.make_room_for_line()?;
        self.editor().insert_line(self.cursor().row);
        self.move_to(self.cursor().row, 0);
        Ok(())
    }

    fn delete_previous(&self) -> Result {
        let Point { row, column } = self.cursor();
        if column == 0 {
            require(row > 0 && !self.is_overlaying(), Error::Denied)?;
            return self.join_to_row_above(row);
        }
        self.move_to(row, column - 1);
        self.editor().delete_char(self.cursor());
        Ok(())
    }

    fn join_to_row_above(&self, row: i32) -> Result {
        self.catch_up();
        let (lower, columns) = (self.row(row), self.size().columns);
        let joint = data_end(&self.row(row - 1)) as i32;
        require(joint + data_end(&lower) as i32 <= columns, Error::Denied)?;
        self.editor().delete_line(row);
        // After a full row there is no line break to delete, so its last character goes.
        self.move_to(row - 1, joint.min(columns - 1));
        if joint == columns {
            self.editor().delete_char(self.cursor());
        } else {
            self.editor().write(self.cursor(), trim_end(&lower));
        }
        Ok(())
    }

    fn delete_word(&self) -> Result {
        self.catch_up();
        let Point { row, column } = self.cursor();
        let (text, column) = (self.row(row), column as usize);
        require(!text[column].is_blank(), Error::Denied)?;
        let gap = first_blank(&text[column..]);
        let keeps_rest = gap > 0 && !self.form.host.mimics_libformw();
        let rest = if keeps_rest { trim_end(&text[column + gap..]) } else { &[] };
        self.move_to(row, last_word(&text[..column]) as i32);
        self.editor().clear_to_line_end(self.cursor());
        self.editor().write(self.cursor(), &rest[data_start(rest)..]);
        Ok(())
    }
}
