//! From windows to the wanted screen, and from there to edits against the shown screen. No I/O.

mod band;
mod frame;
mod line;
mod merge;
mod repaint;
mod scrolls;
mod shift;
#[cfg(test)]
mod tests;

pub use frame::{Frame, distrust};
pub use merge::{merge_pad, merge_window};

use self::scrolls::ScrollFinder;
use crate::window::Size;

/// What `idlok` and `idcok` allow.
#[derive(Clone, Copy, Debug)]
pub struct Permissions {
    pub edit_lines: bool,
    pub edit_characters: bool,
}

/// Brings a terminal up to date, frame after frame.
#[derive(Clone)]
pub struct Refresher {
    pub permissions: Permissions,
    last_stamp: u64,
    scroll_finder: ScrollFinder,
}

impl Default for Refresher {
    fn default() -> Self {
        let permissions = Permissions { edit_lines: false, edit_characters: true };
        Self { permissions, last_stamp: 0, scroll_finder: ScrollFinder::default() }
    }
}

impl Refresher {
    /// Sets aside all the memory that updates of such a screen take, but for the output and for changes of colours.
    pub fn reserve(&mut self, size: Size) {
        self.scroll_finder.reserve(size.rows);
    }

    /// Appends to the output what makes the terminal show the wanted screen, and records that it does.
    pub fn update(&mut self, frame: &mut Frame) {
        let start = frame.output.bytes.len();
        if frame.output.palette().has_changes() {
            frame.forget_recolored_cells();
        }
        let is_repainted = frame.start_afresh_if_asked();
        if frame.has_several_changed_rows() {
            if !is_repainted {
                self.scroll_finder.scroll(frame, self.permissions.edit_lines);
            }
            frame.erase_bottom();
        }
        let (mut next, mut changed_rows) = (0, 0);
        while let Some(y) = frame.wanted.damage.next_row(next) {
            let columns = frame.wanted.damage.take(y);
            changed_rows += usize::from(frame.update_row(y, columns, self.permissions.edit_characters));
            next = y + 1;
        }
        frame.finish();
        frame.output.synchronize_from(start, changed_rows);
    }
}
