//! Frames, and the room that lets them be composed without allocating.

use super::Screen;
use crate::refresh::Frame;
use crate::window::{Surface, Window};

/// More than a move, a change of pen and a character with all its marks come to.
const BYTES_PER_CELL: usize = 128;
/// More than entering curses comes to, and each redefined colour.
const BYTES_PER_GREETING: usize = 2048;
const BYTES_PER_COLOR: usize = 64;
/// A program that has drawn so many frames will draw many more, so room for the largest is worth setting aside.
const ESTABLISHED: u32 = 8;

impl Screen {
    /// Composes what makes the terminal show the wanted screen.
    pub fn update(&mut self, wanted: Window, shown: Surface) {
        if wanted.clear_ok || shown.clear_ok {
            // Programs clear to repair a screen that something else has written on.
            self.distrust_terminal();
            self.adopt_layout();
        }
        let Window { surface: wanted, glyphs, .. } = wanted;
        self.refresher.update(&mut Frame { wanted, shown, output: &mut self.output, glyphs });
        self.frames = self.frames.saturating_add(1);
        self.flush();
    }

    /// Composes one row of a picture that is drawn afresh from the top, in the room that is always kept.
    pub fn repaint_row(&mut self, wanted: Window, shown: Surface, y: usize) {
        let Window { surface: wanted, glyphs, .. } = wanted;
        Frame { wanted, shown, output: &mut self.output, glyphs }.repaint_row(y);
    }

    fn room_for(&self, rows: usize) -> usize {
        let greeting = BYTES_PER_GREETING + BYTES_PER_COLOR * self.colors.redefined.len();
        greeting + rows * self.layout.size.cols * BYTES_PER_CELL
    }

    /// Sets aside room for entering curses and one row, or for any frame.
    pub fn make_room(&mut self) {
        let is_established = self.frames >= ESTABLISHED;
        if is_established {
            self.refresher.reserve(self.layout.size);
        }
        let rooms = [self.room_for(if is_established { self.layout.size.rows } else { 1 }), self.room_for(1)];
        // Where memory is short, frames just go on being composed with signals held back.
        let _ = rooms.into_iter().any(|room| self.output.bytes.try_reserve_exact(room).is_ok());
    }

    /// Whether the next frame is sure to allocate nothing.
    #[inline]
    pub fn has_room_for_frame(&self) -> bool {
        let room = self.output.bytes.capacity() - self.output.bytes.len();
        self.frames >= ESTABLISHED
            && room >= self.room_for(self.layout.size.rows)
            && !self.output.palette().has_changes()
    }
}
