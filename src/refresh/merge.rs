//! Copying what has changed in a window or a pad to the wanted screen.

use std::ops::Range;

use super::Refresher;
use crate::cell::{Cell, Rendition, compare, likeness, row};
use crate::window::{Flags, Memo, Place, Rectangle, Result, Size, Viewport, Window, require};

/// Fewer rows than this are copied more quickly than they are searched for.
const ROWS_WORTH_ALIGNING: usize = 4;

/// A part of a window, and where on the screen its top left corner goes.
struct Merge<'a, 'b, 'c> {
    source: &'a mut Window<'b>,
    wanted: &'a mut Window<'c>,
    part: Rectangle,
    top: usize,
    left: usize,
    last_stamp: &'a mut u64,
    /// Part of a row, in terms of the screen's table of clusters.
    adopted: Vec<Cell>,
}

impl Refresher {
    /// Keeps clear of the stamps that an interrupted merge, on the refresher that this was copied from, may yet give.
    pub fn skip_stamps(&mut self) {
        self.last_stamp += 1 << 32;
    }
}

/// What `wnoutrefresh` does. It allocates only for a window that has had non-spacing characters.
pub fn merge_window(refresher: &mut Refresher, window: &mut Window, wanted: &mut Window) {
    let top = (i32::from(window.begin_y) + i32::from(window.lines_above)).max(0) as usize;
    let left = window.begin_x.max(0) as usize;
    let rows = window.rows().min(wanted.rows().saturating_sub(top));
    let size = Size { rows, cols: window.cols().min(wanted.cols().saturating_sub(left)) };
    let part = Rectangle { top: 0, left: 0, size };
    Merge { source: window, wanted, part, top, left, last_stamp: &mut refresher.last_stamp, adopted: Vec::new() }.run();
    wanted.grow_like(window);
    if !window.leave_ok {
        let (y, x) = window.cursor();
        (wanted.cursor_y, wanted.cursor_x) =
            ((top + y).min(wanted.rows() - 1) as i16, (left + x).min(wanted.cols() - 1) as i16);
    }
}

/// What `pnoutrefresh` does.
pub fn merge_pad(
    refresher: &mut Refresher,
    pad: &mut Window,
    wanted: &mut Window,
    [corner, top_left, bottom_right]: [Place; 3],
) -> Result {
    // One axis: where it starts in the pad and on the screen, and its length, cut short at the end of the pad.
    let axis = |from: i32, first: i32, last: i32, pad_length: usize, screen_length: usize| {
        let (from, first) = (i64::from(from.max(0)), i64::from(first.max(0)));
        let length = (i64::from(last) - first + 1).min(pad_length as i64 - from);
        require(length > 0 && first + length <= screen_length as i64)
            .map(|()| (from as usize, first as usize, length as usize))
    };
    let (pad_y, top, rows) = axis(corner.y, top_left.y, bottom_right.y, pad.rows(), wanted.rows())?;
    let (pad_x, left, cols) = axis(corner.x, top_left.x, bottom_right.x, pad.cols(), wanted.cols())?;
    let [bottom, right] = [top + rows - 1, left + cols - 1].map(|last| last as i16);
    pad.viewport =
        Viewport { pad_y: pad_y as i16, pad_x: pad_x as i16, top: top as i16, left: left as i16, bottom, right };
    (pad.begin_y, pad.begin_x) = (top as i16, left as i16);

    let top = top + pad.lines_above as usize;
    let rows = rows.min(wanted.rows().saturating_sub(top));
    pad.touch_rows(pad_y..pad_y + rows);
    let part = Rectangle { top: pad_y, left: pad_x, size: Size { rows, cols } };
    Merge { source: pad, wanted, part, top, left, last_stamp: &mut refresher.last_stamp, adopted: Vec::new() }.run();
    let (y, x) = pad.cursor();
    if !pad.leave_ok && (pad_y..pad_y + rows).contains(&y) && (pad_x..pad_x + cols).contains(&x) {
        (wanted.cursor_y, wanted.cursor_x) = ((top + y - pad_y) as i16, (left + x - pad_x) as i16);
    }
    Ok(())
}

impl Merge<'_, '_, '_> {
    fn run(mut self) {
        let Rectangle { top, left, size } = self.part;
        // Only rows that fill the screen's width from the start of their grid can be known by their stamps.
        let spans_screen = self.left == 0 && self.source.origin().1 + left == 0 && size.cols == self.wanted.cols();
        let rows = self.source.damage.extent(top..top + size.rows);
        if spans_screen && rows.len() >= ROWS_WORTH_ALIGNING {
            self.align_rows(rows.clone());
        }
        let (Range { start: mut y, end }, grid_top) = (rows, self.source.origin().0);
        while y < end {
            let (changed, screen_y) = (self.source.damage.columns(y), self.screen_row(y));
            let columns = changed.start.max(left)..changed.end.min(left + size.cols);
            if changed.is_empty() {
                y = self.source.damage.first_row(y + 1..end).unwrap_or(end);
                continue;
            } else if spans_screen && self.source_memo(y).proves_equal(self.wanted.grid.memo(screen_y)) {
                let further = grid_top + y + 1..grid_top + end;
                let equal = y..y + 1 + self.source.grid.count_equal_rows(further, self.wanted.grid, screen_y + 1);
                y = equal.end;
                self.source.damage.clear_rows(equal);
                continue;
            } else if spans_screen && columns.len() == size.cols {
                self.copy_whole_row(y);
            } else if !columns.is_empty() {
                self.copy(y, columns);
            }
            // Only now, so that a jump out of the copy loses nothing.
            self.source.damage.take(y);
            y += 1;
        }
        self.wanted.clear_ok |= std::mem::take(&mut self.source.clear_ok);
        self.wanted.leave_ok = self.source.leave_ok;
        self.source.flags.remove(Flags::MOVED);
    }

    #[inline(always)]
    fn screen_row(&self, y: usize) -> usize {
        self.top + y - self.part.top
    }

    #[inline(always)]
    fn source_memo(&self, y: usize) -> Memo {
        self.source.grid.memo(self.source.origin().0 + y)
    }

    /// After a scroll the screen has most rows already, elsewhere. Rotating them into place spares copying them,
    /// and keeps their stamps and hashes.
    fn align_rows(&mut self, changed: Range<usize>) {
        let is_replaced = |columns: &Range<usize>| columns.start == 0 && columns.end >= self.part.size.cols;
        let (first, count) = (changed.start, self.source.damage.each_row(changed).take_while(is_replaced).count());
        if count < ROWS_WORTH_ALIGNING {
            return;
        }
        let rows = self.screen_row(first)..self.screen_row(first) + count;
        // A row may be new, or be one of several alike, so a few are tried.
        let mut probes = [count / 2, count / 4, count - 1 - count / 4].into_iter();
        let up = probes.find_map(|probe| Some(self.sole_place(first + probe, rows.clone())? as isize - probe as isize));
        if let Some(up) = up.filter(|&up| up != 0) {
            self.wanted.grid.rotate(rows.clone(), up);
            self.wanted.touch_rows(rows);
        }
    }

    /// Which of some rows of the screen seems to hold a row of the source, if just one does.
    fn sole_place(&self, y: usize, rows: Range<usize>) -> Option<usize> {
        let mut memo = self.source_memo(y);
        if memo.stamp == 0 {
            // Most programs scroll by drawing everything again, one row further on.
            memo.hash = likeness::hash(&self.source.row(y)[..self.part.size.cols]);
        }
        let is_it = |other: Memo| memo.proves_equal(other) || (memo.stamp == 0 && memo.suggests_equal(other));
        let mut memos = self.wanted.grid.memos(rows);
        memos.position(is_it).filter(|_| !memos.any(is_it))
    }

    fn copy_whole_row(&mut self, y: usize) {
        let (screen_y, mut memo) = (self.screen_row(y), self.source_memo(y));
        if !self.copy(y, 0..self.part.size.cols) {
            return;
        }
        if self.wanted.grid.memo(screen_y).stamp != 0 {
            memo = self.wanted.grid.memo(screen_y);
        } else if memo.stamp == 0 {
            *self.last_stamp += 1;
            memo.stamp = *self.last_stamp;
        }
        let top = self.source.origin().0;
        self.source.grid.set_memo(top + y, memo);
        self.wanted.grid.set_memo(screen_y, memo);
    }

    /// Copies what differs. Returns false if the ends cut a wide character, so that the copy is not exact.
    fn copy(&mut self, y: usize, columns: Range<usize>) -> bool {
        let (screen_y, start) = (self.screen_row(y), self.left + columns.start - self.part.left);
        let (mut cells, mut background) = (&self.source.row(y)[columns.clone()], [self.source.background()]);
        let clusters = &self.source.glyphs.clusters;
        if !clusters.is_unused() {
            self.adopted.clear();
            self.adopted.extend_from_slice(cells);
            self.wanted.glyphs.clusters.adopt(&mut self.adopted, clusters);
            self.wanted.glyphs.clusters.adopt(&mut background, clusters);
            cells = &self.adopted;
        }
        let (first, last) = (cells[0], cells[cells.len() - 1]);
        let changed = compare::difference(cells, &self.wanted.grid.row(screen_y)[start..start + cells.len()]);
        let is_exact = !first.is_right_half() && !last.is_left_half();
        if changed.is_empty() {
            return is_exact;
        }
        // A window's cut character is completed beside it; a pad stays within the rectangle that it was given.
        let room =
            if self.source.is_pad() { self.left..self.left + self.part.size.cols } else { 0..self.wanted.cols() };
        // The window's colours are not to spill over its edge.
        let (target, background) = (self.wanted.grid.row_mut(screen_y), background[0]);
        let changed = row::paste(
            target,
            start + changed.start,
            &cells[changed],
            room,
            [background, background.with_rendition(Rendition::NORMAL)],
        );
        self.wanted.damage.mark_inline(screen_y, changed);
        is_exact
    }
}
