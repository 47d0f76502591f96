//! Moving the cursor by the way that takes the fewest bytes.

use super::capability::IMPOSSIBLE;
use super::pen::Pen;
use super::routes::Cursor;
use super::state::Output;
use crate::cell::Attributes;

impl Output {
    /// The column of the cursor, if it is known to be in row `y`.
    #[inline]
    pub fn column_in(&self, y: usize) -> Option<usize> {
        (self.cursor.y == y && self.cursor.x != Cursor::NOWHERE).then_some(self.cursor.x)
    }

    /// Takes a program's word for where the cursor is.
    pub fn assume_cursor(&mut self, y: usize, x: usize) {
        self.cursor = Cursor { y, x };
    }

    /// The price of reaching the start of a row from anywhere.
    pub(super) fn row_cost(&self, y: usize) -> usize {
        self.motion.address_cost(y, 0)
    }

    pub(super) fn move_cost(&self, y: usize, x: usize) -> usize {
        self.motion.cheapest_route(self.cursor, Cursor { y, x }).0
    }

    /// Moves the cursor. A terminal that cannot get there goes to the nearest it can, the start of a line.
    #[inline]
    pub fn move_to(&mut self, y: usize, x: usize) {
        if self.cursor != (Cursor { y, x }) {
            self.travel(y, x);
        }
    }

    fn travel(&mut self, y: usize, x: usize) {
        if !self.motion.moves_with_attributes
            && let Some(pen) = self.pen.filter(|pen| !pen.attributes.is_empty())
        {
            self.set_pen(Pen { attributes: Attributes::empty(), ..pen });
        }
        let (from, to) = (self.cursor, Cursor { y, x });
        if !self.motion.try_skipping(from, to, &mut self.bytes) {
            match self.motion.cheapest_route(from, to) {
                (IMPOSSIBLE.., _) => return self.approach(y),
                (_, route) => self.motion.send(route, from, to, &mut self.bytes),
            }
        }
        self.cursor = to;
    }

    /// On a printing terminal, a row that lies above is written again on a fresh line.
    #[cold]
    fn approach(&mut self, y: usize) {
        let lines = if self.cursor.y == Cursor::NOWHERE { 0 } else { y.checked_sub(self.cursor.y).unwrap_or(1) };
        self.motion.feed_lines(lines, &mut self.bytes);
        self.cursor = Cursor { y, x: 0 };
    }

    /// Goes to the start of the line on the terminal's word, not this model's.
    pub fn carriage_return(&mut self) {
        self.motion.feed_lines(0, &mut self.bytes);
    }
}
