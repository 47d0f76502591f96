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
        let mut rows = frame.changed_rows();
        if frame.wanted.damage.each_row(rows.clone()).filter(|columns| !columns.is_empty()).nth(2).is_some() {
            if !is_repainted {
                self.scroll_finder.scroll(frame, rows, self.permissions.edit_lines);
            }
            frame.erase_bottom();
            rows = frame.changed_rows();
        }
        let changed_rows = frame.update_rows(rows, self.permissions.edit_characters);
        frame.finish();
        frame.output.synchronize_from(start, changed_rows);
    }
}
