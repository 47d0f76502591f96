//! Word wrap: a word that reaches the end of a row goes to the start of the next, and may push words on from there.

use super::focus::Focus;
use super::text::{Symbol, data_end, data_start, last_word};
use super::{FieldOptions, Point};
use crate::eti::Result;

/// Words that come to the start of a row, and the column from which that row's own words go on to the next.
struct Arrival {
    row: i32,
    words: Vec<Symbol>,
    overflow_from: Option<usize>,
}

impl Focus<'_> {
    fn wraps(&self) -> bool {
        self.field.has(FieldOptions::WRAP) && (!self.is_on_last_row() || self.field.can_lengthen())
    }

    /// Wraps if the character at the cursor has filled its row. It is taken out again if the rows below have no room.
    pub fn wrap_if_full(&self) -> Result {
        if !self.wraps() || self.free_columns(1) > 0 {
            return Ok(());
        }
        self.wrap_last_word().inspect_err(|_| {
            self.editor().delete_char(self.cursor());
            self.read_editor();
        })
    }

    /// Wraps ahead of a wide character, for which the row has only one column left.
    pub fn wrap_word_at_cursor(&self) -> Result {
        if self.wraps() { self.wrap_last_word().map(|()| self.note_edit()) } else { Ok(()) }
    }

    fn wrap_last_word(&self) -> Result {
        // Growth refills the editor from the buffer, so the buffer must have the newest character by then.
        self.read_editor();
        if self.is_on_last_row() {
            self.field.grow()?;
        }
        let Point { row, column } = self.cursor();
        let text = self.row(row);
        let end = data_end(&text);
        let split = last_word(&text[..end]);
        if split == 0 {
            return Ok(());
        }
        self.push_down(row + 1, text[split..end].to_vec())?;
        self.editor().clear_to_line_end(Point::new(row, split as i32));
        if column >= split as i32 {
            self.move_to(row + 1, column - split as i32);
        }
        Ok(())
    }

    /// Puts words and a blank at the start of a row. Changes no text unless all that this displaces finds room.
    fn push_down(&self, row: i32, words: Vec<Symbol>) -> Result {
        for Arrival { row, mut words, overflow_from } in self.plan_arrivals(row, words)? {
            if let Some(column) = overflow_from {
                self.editor().clear_to_line_end(Point::new(row, column as i32));
            }
            words.push(Symbol::BLANK);
            self.editor().insert(Point::new(row, 0), &words);
        }
        Ok(())
    }

    fn plan_arrivals(&self, mut row: i32, mut words: Vec<Symbol>) -> Result<Vec<Arrival>> {
        let mut arrivals = Vec::new();
        loop {
            let text = self.row(row);
            // A word that fills a row needs no blank after it, but has that row to itself.
            let room = text.len().saturating_sub(words.len() + 1);
            let end = data_end(&text);
            if end <= room {
                arrivals.push(Arrival { row, words, overflow_from: None });
                return Ok(arrivals);
            }
            if row == self.size().rows - 1 {
                self.field.grow()?;
            }
            let split = last_word(&text[..room + data_start(&text[room..])]);
            arrivals.push(Arrival { row, words, overflow_from: Some(split) });
            (row, words) = (row + 1, text[split..end].to_vec());
        }
    }
}
