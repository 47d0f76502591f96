//! Making one row of the terminal right.

use std::ops::Range;

use crate::cell::{Cell, Glyph, Glyphs, compare, likeness};
use crate::output::Output;

/// The least that it costs to get past cells that are right already.
const GAP_COST: usize = 2;
/// About what it costs more to get to the end of some blanks, and past it, than to their start.
const DETOUR_COST: usize = 5;

/// One row, as it is wanted and as it is shown.
pub struct Line<'a> {
    pub y: usize,
    pub wanted: &'a [Cell],
    pub shown: &'a mut [Cell],
    pub output: &'a mut Output,
    pub glyphs: &'a Glyphs,
}

impl Line<'_> {
    /// From the first to the last character within `columns` that is not shown as it is wanted.
    pub fn difference(&self, columns: Range<usize>) -> Range<usize> {
        // A merge that a signal handler interrupted to narrow the screen goes on to mark the old width.
        let columns = columns.start.min(self.wanted.len())..columns.end.min(self.wanted.len());
        let found = compare::difference(&self.wanted[columns.clone()], &self.shown[columns.clone()]);
        if found.is_empty() {
            0..0
        } else {
            self.whole_characters(columns.start + found.start..columns.start + found.end)
        }
    }

    #[inline(always)]
    fn whole_characters(&self, columns: Range<usize>) -> Range<usize> {
        let start = columns.start.saturating_sub(self.wanted[columns.start].is_right_half().into());
        start..self.wanted.len().min(columns.end + usize::from(self.wanted[columns.end - 1].is_left_half()))
    }

    /// A terminal may show several cells as one emoji, so a change to any of them spoils the others too.
    #[cold]
    pub fn forget_broken_sequences(&mut self, changed: Range<usize>) {
        for x in changed {
            if self.wanted[x] != self.shown[x]
                && !self.shown[x].is_right_half()
                && let Some(sequence) = self.output.disputed_sequence(self.shown, x, self.glyphs)
            {
                self.shown[sequence].fill(Cell::UNKNOWN);
            }
        }
    }

    /// Where attributes cling to the screen, erases the line if any of them is to change. Returns whether it did.
    #[cold]
    pub fn erase_stale_attributes(&mut self, changed: Range<usize>) -> bool {
        let is_stale = changed.into_iter().any(|x| self.wanted[x].rendition() != self.shown[x].rendition());
        if is_stale {
            self.output.move_to(self.y, 0);
            self.output.erase_line(Cell::BLANK);
            // Blanks within the text are written too, since an attribute runs on over what is skipped.
            let text_end = compare::trimmed_length(self.wanted, Cell::BLANK);
            self.shown[..text_end].fill(Cell::UNKNOWN);
            self.shown[text_end..].fill(Cell::BLANK);
        }
        is_stale
    }

    pub fn paint(&mut self, changed: Range<usize>) {
        if changed.is_empty() {
            return;
        }
        let blank = self.wanted[self.wanted.len() - 1];
        let erase_from = self.erasable_tail(&changed, blank);
        let end = erase_from.unwrap_or(changed.end);
        let starts_blank = self.wanted[changed.start] == self.wanted[0] && self.wanted[0].glyph() == Glyph::SPACE;
        let start = if starts_blank { self.erase_head(changed.start..end) } else { changed.start };
        self.write_differences(start..end);
        if let Some(x) = erase_from {
            // Erasing from where the cursor is, among blanks, saves a move.
            let text_end = if x > changed.start { x } else { compare::trimmed_length(&self.wanted[..x], blank) };
            let first_wrong = x + compare::common_prefix(&self.wanted[x..], &self.shown[x..]);
            let here = self.output.column_in(self.y).filter(|here| (text_end..=first_wrong).contains(here));
            self.output.reach(self.y, here.unwrap_or(text_end), self.wanted, self.glyphs);
            self.output.erase_line(blank);
        }
        self.shown[changed.clone()].copy_from_slice(&self.wanted[changed]);
    }

    /// Erases the start of the line, if that is cheaper than writing the blanks which `columns` begin with. Returns
    /// where what is left of them begins.
    fn erase_head(&mut self, columns: Range<usize>) -> usize {
        let (blank, cost) = (self.wanted[0], self.output.erase_start_cost() + DETOUR_COST);
        if columns.len() <= cost || self.wanted[columns.start + cost] != blank || !self.output.can_erase_to(blank) {
            return columns.start;
        }
        let blanks = columns.start..1 + compare::common_prefix(&self.wanted[1..columns.end], self.wanted);
        let (Some(wanted), Some(shown)) = (self.wanted.get(blanks.clone()), self.shown.get(blanks.clone())) else {
            return columns.start;
        };
        if blanks.end == self.wanted.len() || likeness::distance(wanted, shown) <= cost {
            return columns.start;
        }
        let end = blanks.end - compare::common_suffix(&wanted[1..], &shown[1..]);
        self.output.move_to(self.y, end - 1);
        self.output.erase_start_of_line(blank);
        end
    }

    /// Where to erase to the end of the line, if that is cheaper than writing blanks.
    fn erasable_tail(&self, changed: &Range<usize>, blank: Cell) -> Option<usize> {
        if self.wanted[changed.end - 1] != blank || !self.output.can_erase_to(blank) {
            return None;
        }
        let from = changed.start + compare::trimmed_length(&self.wanted[changed.start..], blank);
        (changed.end.saturating_sub(from) >= self.output.erase_line_cost()).then_some(from)
    }

    fn write_differences(&mut self, columns: Range<usize>) {
        let (wanted, shown) = (&self.wanted[..columns.end], &self.shown[..columns.end]);
        let mut x = columns.start;
        while x < columns.end {
            if wanted[x] == shown[x] {
                // The rest of the row gives the search whole blocks.
                x += compare::common_prefix(&self.wanted[x..], &self.shown[x..]);
            }
            if x >= columns.end {
                break;
            }
            // Even if a signal handler's refresh has just put that cell right.
            let mut end = x + compare::unlike_prefix(&wanted[x..], &shown[x..]).max(1);
            if wanted[end - 1].glyph() == Glyph::SPACE && wanted.get(end) == Some(&wanted[end - 1]) {
                end = self.end_of_erasure(x..end, columns.end);
            }
            x = self.output.write(self.y, self.wanted, self.whole_characters(x..end), self.glyphs);
        }
    }

    /// Carries a run that ends in blanks on over the gaps between the words that those blanks replace, if erasing
    /// them all at once is cheaper.
    fn end_of_erasure(&self, run: Range<usize>, limit: usize) -> usize {
        let (wanted, shown, blank) = (&self.wanted[..limit], &self.shown[..limit], self.wanted[run.end - 1]);
        let start = run.start + compare::trimmed_length(&wanted[run.clone()], blank);
        let blanks_end = run.end + wanted[run.end..].iter().take_while(|&&cell| cell == blank).count();
        let end = blanks_end - compare::common_suffix(&wanted[run.end..blanks_end], &shown[run.end..blanks_end]);
        let is_cheaper = || {
            let by_erasing = self.output.erase_cost(blank, end - start);
            likeness::distance(&wanted[start..end], &shown[start..end]) + GAP_COST > by_erasing
        };
        if end > run.end && is_cheaper() { end } else { run.end }
    }
}
