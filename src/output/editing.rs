//! Erasing, and inserting and deleting characters.

use super::Output;
use super::capability::{Compiler, Counted, Fixed, IMPOSSIBLE, Repeatable};
use super::motion::Cursor;
use crate::cell::Cell;
use crate::terminfo::cap;

pub struct Editing {
    pub erases_in_color: bool,
    clear: Fixed,
    erase_below: Fixed,
    erase_line: Fixed,
    pub erase_characters: Counted,
    insert: Repeatable,
    enter_insert_mode: Fixed,
    exit_insert_mode: Fixed,
    delete: Repeatable,
    enter_delete_mode: Fixed,
    exit_delete_mode: Fixed,
}

impl Editing {
    pub fn compile(compiler: &Compiler) -> Self {
        Self {
            erases_in_color: compiler.entry.flag(cap::BACK_COLOR_ERASE),
            clear: compiler.fixed(cap::CLEAR_SCREEN),
            erase_below: compiler.fixed(cap::CLR_EOS),
            erase_line: compiler.fixed(cap::CLR_EOL),
            erase_characters: compiler.counted(cap::ERASE_CHARS),
            insert: compiler.repeatable(cap::INSERT_CHARACTER, cap::PARM_ICH),
            enter_insert_mode: compiler.fixed(cap::ENTER_INSERT_MODE),
            exit_insert_mode: compiler.fixed(cap::EXIT_INSERT_MODE),
            delete: compiler.repeatable(cap::DELETE_CHARACTER, cap::PARM_DCH),
            enter_delete_mode: compiler.fixed(cap::ENTER_DELETE_MODE),
            exit_delete_mode: compiler.fixed(cap::EXIT_DELETE_MODE),
        }
    }

    fn insert_mode_cost(&self, count: usize) -> usize {
        self.enter_insert_mode.cost() + count + self.exit_insert_mode.cost()
    }
}

impl Output {
    /// Sets the pen for erasing, to `blank` if the terminal can. Returns what erased cells will hold.
    pub(super) fn prepare_to_erase(&mut self, blank: Cell) -> Cell {
        let Some(left) = [blank, Cell::BLANK].into_iter().find(|&cell| self.can_erase_to(cell)) else {
            self.reset_pen();
            return Cell::UNKNOWN;
        };
        self.set_rendition(left.rendition());
        left
    }

    /// Clears the screen, and returns what every cell then holds.
    pub fn clear(&mut self, blank: Cell) -> Cell {
        let left = self.prepare_to_erase(blank);
        if self.editing.clear.exists() {
            self.editing.clear.send(&mut self.bytes);
            self.cursor = Cursor { y: 0, x: 0 };
        } else if self.editing.erase_below.exists() {
            self.move_to(0, 0);
            self.editing.erase_below.send(&mut self.bytes);
        } else if self.editing.erase_line.exists() {
            for y in 0..self.size().rows {
                self.move_to(y, 0);
                self.editing.erase_line.send(&mut self.bytes);
            }
        } else if self.row_cost(0) < IMPOSSIBLE {
            return Cell::UNKNOWN;
        } else {
            // A printing terminal has fresh paper below.
            self.move_to(0, 0);
        }
        left
    }

    pub fn erase_line_cost(&self) -> usize {
        self.editing.erase_line.cost()
    }

    /// Erases from the cursor to the end of its line.
    pub fn erase_line(&mut self, blank: Cell) {
        self.set_rendition(blank.rendition());
        self.editing.erase_line.send(&mut self.bytes);
    }

    pub fn can_erase_below(&self) -> bool {
        self.editing.erase_below.exists()
    }

    /// Erases from the cursor to the end of the screen.
    pub fn erase_below(&mut self, blank: Cell) {
        self.set_rendition(blank.rendition());
        self.editing.erase_below.send(&mut self.bytes);
    }

    pub fn insert_cost(&self, count: usize) -> usize {
        self.editing.insert.cost(count).min(self.editing.insert_mode_cost(count))
    }

    /// Opens a gap at the cursor. What it holds is not to be relied on.
    pub fn insert_gap(&mut self, count: usize) {
        let editing = &self.editing;
        if editing.insert.cost(count) <= editing.insert_mode_cost(count) {
            return editing.insert.send(count, &mut self.bytes);
        }
        editing.enter_insert_mode.send(&mut self.bytes);
        self.bytes.resize(self.bytes.len() + count, b' ');
        editing.exit_insert_mode.send(&mut self.bytes);
        self.cursor.x += count;
    }

    pub fn delete_cost(&self, count: usize) -> usize {
        self.editing.delete.cost(count)
    }

    /// Deletes at the cursor. What enters at the end of the line is as if erased.
    pub fn delete_characters(&mut self, count: usize) {
        self.editing.enter_delete_mode.send(&mut self.bytes);
        self.editing.delete.send(count, &mut self.bytes);
        self.editing.exit_delete_mode.send(&mut self.bytes);
    }
}
