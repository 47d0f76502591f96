//! Finding text that has moved sideways within its row, and moving it on the terminal.

use std::ops::Range;

use super::line::Line;
use crate::cell::{Cell, compare, likeness, row};

/// Shorter changes cannot pay for a shift.
const SHORTEST_CHANGE: usize = 10;
/// Shifts up to this far are looked for anywhere, and longer ones only where the end of the text has moved.
const NEAR: isize = 4;
const NEAR_SHIFTS: [isize; 2 * NEAR as usize] = [1, -1, 2, -2, 3, -3, 4, -4];
/// How many cells must match before a shift is looked at more closely.
const PROBE: usize = 4;
/// About what a move within a row costs.
const MOVE_COST: usize = 4;

/// Shown cells that are wanted further right, or further left if `by` is negative.
struct Shift {
    from: Range<usize>,
    by: isize,
}

/// Shifts a part of the row, if that saves bytes.
pub fn try_shifting(line: &mut Line, changed: Range<usize>) -> bool {
    if changed.len() < SHORTEST_CHANGE || !line.output.can_shift() {
        return false;
    }
    let (wanted, shown) = (line.wanted, &*line.shown);
    let middle = changed.start + changed.len() / 2 - PROBE / 2;
    let probe = middle + compare::common_prefix(&wanted[middle..changed.end], &shown[middle..changed.end]);
    let probe = probe.min(changed.end - PROBE);
    let text_end = |cells: &[Cell]| compare::trimmed_length(&cells[..changed.end], wanted[wanted.len() - 1]) as isize;
    let far = text_end(wanted) - text_end(shown);
    let first = wanted[probe];
    for by in NEAR_SHIFTS.into_iter().chain((far.abs() > NEAR).then_some(far)) {
        // One that would start left of the row wraps round to where there is no cell.
        let from = probe.wrapping_add_signed(-by);
        if shown.get(from) == Some(&first)
            && from >= changed.start
            && shown[from..].starts_with(&wanted[probe..probe + PROBE])
        {
            let shift = Shift::around(line, probe, by, changed.start);
            if shift.pays(line) {
                shift.apply(line);
                return true;
            }
        }
    }
    false
}

impl Shift {
    /// All that has moved along with the wanted cell at `probe`.
    fn around(line: &Line, probe: usize, by: isize, leftmost: usize) -> Self {
        let from = probe.saturating_add_signed(-by);
        let before = compare::common_suffix(&line.wanted[leftmost..probe], &line.shown[leftmost..from]);
        Self { from: from - before..from + compare::common_prefix(&line.wanted[probe..], &line.shown[from..]), by }
    }

    fn to(&self) -> Range<usize> {
        self.from.start.saturating_add_signed(self.by)..self.from.end.saturating_add_signed(self.by)
    }

    /// The columns that change. What lies to their right has to be put back, unless they reach the margin.
    fn span(&self) -> Range<usize> {
        self.from.start.min(self.to().start)..self.from.end.max(self.to().end)
    }

    fn pays(&self, line: &Line) -> bool {
        let (span, count, to) = (self.span(), self.by.unsigned_abs(), self.to());
        let (insert, delete) = (line.output.insert_cost(count), line.output.delete_cost(count));
        let cost = match (span.end == line.shown.len(), self.by > 0) {
            (true, true) => insert,
            (true, false) => delete,
            (false, _) => insert + delete + 2 * MOVE_COST + count,
        };
        // Terminals differ in what they make of a wide character that an edit cuts, or whose width they dispute.
        let cuts = [span.start, span.end, self.from.start, self.from.end];
        let is_disputed = |x| line.output.disputed_sequence(line.shown, x, line.glyphs).is_some();
        // Blanks at the end of the row are erased more cheaply than they are moved.
        let text_end = compare::trimmed_length(line.wanted, line.wanted[line.wanted.len() - 1]);
        let text = to.start.min(text_end)..to.end.min(text_end);
        let (wanted, shown) = (&line.wanted[text.clone()], &line.shown[text]);
        // So are blanks within it, where the terminal can.
        let blank = wanted.first().filter(|&&first| compare::trimmed_length(wanted, first) == 0);
        let by_erasing = blank.map_or(usize::MAX, |&blank| line.output.erase_cost(blank, wanted.len()));
        likeness::distance(wanted, shown).min(by_erasing) > cost + MOVE_COST
            && cuts.iter().all(|&x| line.shown.get(x).is_none_or(|cell| !cell.is_right_half()))
            && row::is_basic(&line.shown[span.start..])
            && !(line.output.has_written_sequences() && (0..line.shown.len()).any(is_disputed))
    }

    fn apply(self, line: &mut Line) {
        let (span, count, width) = (self.span(), self.by.unsigned_abs(), line.shown.len());
        let (near, far) = (Some(span.start), (span.end < width).then(|| span.end - count));
        let (delete_at, insert_at) = if self.by > 0 { (far, near) } else { (near, far) };
        if let Some(x) = delete_at {
            line.output.move_to(line.y, x);
            let blank = line.wanted[width - 1];
            let enters_blank = insert_at.is_none() && line.output.can_erase_to(blank);
            if enters_blank {
                line.output.set_rendition(blank.rendition());
            }
            line.output.delete_characters(count);
            line.shown.copy_within(x + count.., x);
            line.shown[width - count..].fill(if enters_blank { blank } else { Cell::UNKNOWN });
        }
        if let Some(x) = insert_at {
            line.output.move_to(line.y, x);
            line.output.insert_gap(count);
            line.shown.copy_within(x..width - count, x + count);
            line.shown[x..x + count].fill(Cell::UNKNOWN);
        }
    }
}
