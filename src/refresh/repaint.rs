//! Drawing the whole picture again a row at a time, for a caller with little room for output.

use super::Frame;
use crate::cell::Rendition;

impl Frame<'_> {
    /// Row 0 begins by clearing the terminal, and the last row ends by placing the cursor.
    pub fn repaint_row(&mut self, y: usize) {
        if y == 0 {
            self.shown.clear_ok = true;
            self.start_afresh_if_asked();
        }
        let columns = self.wanted.damage.take(y);
        self.update_row(y, columns, false);
        if y + 1 == self.wanted.rows() {
            self.output.set_rendition(Rendition::NORMAL);
            self.finish();
        }
    }
}
