//! Writing runs of cells: repeats, and text whose width is disputed.

use std::ops::Range;

use super::capability::IMPOSSIBLE;
use super::disputed;
use super::palette::Color;
use super::state::Output;
use crate::cell::ascii::{self, SHORTEST_REPEAT};
use crate::cell::{Attributes, Cell, Glyph, Glyphs};

/// Text that goes on this far in one rendition is worth taking in blocks.
const LONG_RUN: usize = 4;
/// ncurses repeats no shorter run, so no shorter one is known to work under a borrowed name.
const SHORTEST_UNPROVEN_REPEAT: usize = 7;
/// Some terminals take the count as one printable byte.
const LONGEST_UNPROVEN_REPEAT: usize = 94;
/// Nor does ncurses erase a shorter run in colour, which GNU screen does not do under any name.
const SHORTEST_COLORED_ERASE: usize = 14;

impl Output {
    /// Brings the cursor to column `x` of row `y`, which the terminal shows as `row` up to there. Writing a few
    /// characters again can be cheaper than a move, and on a printing terminal it is the only way.
    #[inline]
    pub fn reach(&mut self, y: usize, x: usize, row: &[Cell], glyphs: &Glyphs) {
        if let Some(from) = self.column_in(y).filter(|&from| from <= x) {
            if self.try_writing_up_to(y, x, row) {
                return;
            } else if self.motion.skip_cost(y, from, x) >= IMPOSSIBLE {
                return row[from..x].iter().for_each(|&cell| self.write_cell(cell, glyphs));
            }
        }
        self.move_to(y, x);
        if self.cursor.x < x {
            row[self.cursor.x..x].iter().for_each(|&cell| self.write_cell(cell, glyphs));
        }
    }

    /// [`reach`](Self::reach) with no move and no change of pen, if that is cheapest.
    #[inline(always)]
    pub fn try_writing_up_to(&mut self, y: usize, x: usize, row: &[Cell]) -> bool {
        let Some(from) = self.column_in(y).filter(|&from| from <= x) else { return false };
        let is_plain = |cell: &Cell| cell.ascii().is_some() && Some(cell.rendition()) == self.rendition;
        let is_cheapest = from == x
            || (x - from <= self.motion.skip_cost(y, from, x)
                && row[from..x].iter().all(is_plain)
                && !self.alphabet.cannot_show_tilde);
        if is_cheapest {
            row[from..x].iter().filter_map(|cell| cell.ascii()).for_each(|byte| self.bytes.push(byte));
            self.cursor.x = x;
        }
        is_cheapest
    }

    /// Makes `columns` of row `y` show those of `row`, which start and end with whole characters. Returns the column
    /// up to which it wrote, which may be further.
    #[inline]
    pub fn write(&mut self, y: usize, row: &[Cell], columns: Range<usize>, glyphs: &Glyphs) -> usize {
        let Range { start: mut x, mut end } = columns;
        let has_hard_corner = end == row.len() && y + 1 == self.size().rows && self.is_hard_corner(row[end - 1]);
        if has_hard_corner {
            end -= 1 + usize::from(row[end - 1].is_right_half());
        }
        let corner = end;
        self.reach(y, x, row, glyphs);
        while x < end {
            x += self.write_ascii(&row[x..], end - x);
            if x >= end {
                break;
            } else if is_repeated(&row[x..end]) {
                x = self.write_repeated(y, row, x..end, glyphs);
            } else if let Some(sequence) = self.disputed_sequence(row, x, glyphs) {
                x = sequence.end;
                self.write_disputed(y, row, sequence, glyphs);
                // A terminal that draws it wider has covered the next character.
                let next =
                    row.get(x).filter(|&&next| next != Cell::BLANK && (x + 2 < row.len() || y + 1 < self.size().rows));
                end = end.max(x + next.map_or(0, |next| 1 + usize::from(next.is_left_half())));
                if x < end {
                    self.move_to(y, x);
                }
            } else {
                self.write_cell(row[x], glyphs);
                x += 1 + usize::from(row[x].is_left_half());
            }
        }
        self.settle_at_margin();
        if has_hard_corner && x <= corner {
            self.write_corner(y, row, corner, glyphs);
            return row.len();
        }
        x
    }

    /// Writes ASCII up to `limit` as far as it goes without repeating itself, and returns how far that was.
    #[inline]
    fn write_ascii(&mut self, rest_of_row: &[Cell], limit: usize) -> usize {
        let (cells, mut count) = (&rest_of_row[..limit], 0);
        while let Some(&cell) = cells.get(count)
            && let Some(byte) = cell.ascii()
        {
            if self.rendition != Some(cell.rendition()) {
                if cell.rendition().attributes().contains(Attributes::ALTCHARSET) || self.alphabet.cannot_show_tilde {
                    break;
                }
                self.set_rendition(cell.rendition());
            }
            if is_repeated(&cells[count..]) {
                break;
            }
            let is_long = cells.get(count + LONG_RUN).is_some_and(|ahead| ahead.rendition() == cell.rendition());
            let taken = if is_long { ascii::narrow(&rest_of_row[count..], limit - count, &mut self.bytes) } else { 0 };
            if taken == 0 {
                self.bytes.push(byte);
            }
            count += taken.max(1);
        }
        self.cursor.x += count;
        count
    }

    /// Writes the run of equal cells that `columns` starts with, and returns where it ends.
    fn write_repeated(&mut self, y: usize, row: &[Cell], columns: Range<usize>, glyphs: &Glyphs) -> usize {
        let (x, cell) = (columns.start, row[columns.start]);
        let count = row[columns.clone()].iter().take_while(|&&next| next == cell).count();
        let is_last = x + count == columns.end;
        let erase_cost =
            self.erase_cost(cell, count) + if is_last { 0 } else { self.motion.skip_cost(y, x, x + count) };
        // Emulators disagree on where a repeat that ends near the margin leaves the cursor.
        let repeats = count.min((row.len() - 2).saturating_sub(x));
        let repeat_cost = self.repeat_cost(cell, repeats, glyphs) + count - repeats;
        let mut written = 0;
        if erase_cost < count.min(repeat_cost) {
            self.set_rendition(cell.rendition());
            self.editing.erase_characters.send(count, &mut self.bytes);
            if !is_last {
                self.move_to(y, x + count);
            }
            written = count;
        } else if repeat_cost < count {
            self.repeat(cell, repeats);
            written = repeats;
        }
        match cell.ascii() {
            Some(byte) if self.rendition == Some(cell.rendition()) => {
                self.bytes.resize(self.bytes.len() + count - written, byte);
                self.cursor.x += count - written;
            }
            _ => (written..count).for_each(|_| self.write_cell(cell, glyphs)),
        }
        x + count
    }

    /// The price of making so many cells from the cursor on look like `cell`, without moving.
    pub fn erase_cost(&self, cell: Cell, count: usize) -> usize {
        let is_colored = || self.styles.pen(cell.rendition(), &self.palette).background != Color::DEFAULT;
        let can_erase = self.can_erase_to(cell) && (count >= SHORTEST_COLORED_ERASE || !is_colored());
        if can_erase { self.editing.erase_characters.cost(count) } else { IMPOSSIBLE }
    }

    fn repeat_cost(&self, cell: Cell, count: usize, glyphs: &Glyphs) -> usize {
        let (Some(repeat), Some(byte)) = (&self.printing.repeat, cell.ascii()) else { return IMPOSSIBLE };
        let is_safe = match self.printing.trusts_repeat {
            true => count > 1,
            false => (SHORTEST_UNPROVEN_REPEAT..=LONGEST_UNPROVEN_REPEAT).contains(&count) && !glyphs.charset.is_utf8(),
        };
        let is_text =
            !cell.rendition().attributes().contains(Attributes::ALTCHARSET) && !self.alphabet.cannot_show_tilde;
        if is_safe && is_text { repeat.cost_affecting(count, &[byte.into(), count as i32]) } else { IMPOSSIBLE }
    }

    fn repeat(&mut self, cell: Cell, count: usize) {
        self.set_rendition(cell.rendition());
        if let (Some(repeat), Some(byte)) = (&self.printing.repeat, cell.ascii()) {
            repeat.send_affecting(count, &[byte.into(), count as i32], &mut self.bytes);
        }
        self.cursor.x += count;
    }

    /// Whether the terminal may be showing an emoji or a syllable that takes up several cells.
    #[inline]
    pub fn has_written_sequences(&self) -> bool {
        self.has_written_sequences
    }

    #[inline(always)]
    pub fn disputed_sequence(&self, row: &[Cell], x: usize, glyphs: &Glyphs) -> Option<Range<usize>> {
        let may_be = disputed::is_suspect(row[x]) && glyphs.charset.is_utf8() && !self.circumstances.strict;
        may_be.then(|| disputed::disputed_sequence(row, x, &glyphs.clusters))?
    }

    /// Writes a sequence in one piece over blanks, since the terminal may draw it narrower or wider than it is here.
    #[cold]
    fn write_disputed(&mut self, y: usize, row: &[Cell], sequence: Range<usize>, glyphs: &Glyphs) {
        let stops_wrapping = sequence.end + 1 >= row.len() && self.printing.can_stop_wrapping();
        if stops_wrapping {
            self.printing.exit_wrap_mode.send(&mut self.bytes);
        }
        if sequence.len() > 1 {
            self.has_written_sequences = true;
            self.move_to(y, sequence.start);
            row[sequence.clone()]
                .iter()
                .for_each(|cell| self.write_cell(Cell::new(Glyph::SPACE, cell.rendition()), glyphs));
            self.settle_at_margin();
        }
        self.move_to(y, sequence.start);
        row[sequence].iter().for_each(|&cell| self.write_cell(cell, glyphs));
        if stops_wrapping {
            self.printing.enter_wrap_mode.send(&mut self.bytes);
        }
        self.forget_cursor();
    }
}

#[inline]
fn is_repeated(cells: &[Cell]) -> bool {
    cells
        .first_chunk::<SHORTEST_REPEAT>()
        .is_some_and(|run| run[SHORTEST_REPEAT - 1] == run[0] && run[1..4] == [run[0]; 3] && run[0].ascii().is_some())
}
