//! Writing runs of cells: repeats, the margin, and text whose width is disputed.

use std::ops::Range;

use super::capability::{Compiler, Counted, Fixed, IMPOSSIBLE, Template};
use super::motion::Cursor;
use super::{Output, emoji};
use crate::cell::{Attributes, Cell, Glyph, Glyphs, row};
use crate::terminfo::cap;

/// No terminal repeats or erases fewer characters than this in fewer bytes than they are.
const SHORTEST_REPEAT: usize = 5;
/// Text that goes on this far in one rendition is worth taking in blocks.
const LONG_RUN: usize = 8;

enum Repeat {
    /// The character, then ECMA-48's REP for the rest.
    Ansi,
    General(Option<Template>),
}

const REP: Counted = Counted::Ansi { offset: 0, letter: b'b' };

pub struct Printing {
    repeat: Repeat,
    wraps: bool,
    /// The cursor waits in the last column until more is written.
    wraps_late: bool,
    enter_wrap_mode: Fixed,
    exit_wrap_mode: Fixed,
    has_written_sequences: bool,
}

impl Printing {
    pub fn compile(compiler: &Compiler) -> Self {
        let entry = compiler.entry;
        let is_ansi_repeat = compiler.is_ansi && entry.string(cap::REPEAT_CHAR) == Some(b"%p1%c\x1b[%p2%{1}%-%db");
        let is_vt100 = compiler.fixed(cap::CURSOR_ADDRESS).bytes().starts_with(b"\x1b[");
        Self {
            repeat: if is_ansi_repeat { Repeat::Ansi } else { Repeat::General(compiler.template(cap::REPEAT_CHAR)) },
            wraps: entry.flag(cap::AUTO_RIGHT_MARGIN),
            // On other terminals the same flag means that a newline is ignored after wrapping at once.
            wraps_late: entry.flag(cap::EAT_NEWLINE_GLITCH) && is_vt100,
            enter_wrap_mode: compiler.fixed(cap::ENTER_AM_MODE),
            exit_wrap_mode: compiler.fixed(cap::EXIT_AM_MODE),
            has_written_sequences: false,
        }
    }

    fn can_stop_wrapping(&self) -> bool {
        self.enter_wrap_mode.exists() && self.exit_wrap_mode.exists()
    }
}

impl Output {
    /// Brings the cursor to column `x` of row `y`, which the terminal shows as `row` up to there. Writing a few
    /// characters again can be cheaper than a move, and on a printing terminal it is the only way.
    #[inline]
    pub fn reach(&mut self, y: usize, x: usize, row: &[Cell], glyphs: &Glyphs) {
        if let Some(from) = self.column_in(y).filter(|&from| from <= x) {
            let is_plain = |cell: &Cell| cell.ascii().is_some() && Some(cell.rendition()) == self.rendition;
            if from == x {
                return;
            } else if x - from <= self.skip_cost(y, from, x)
                && row[from..x].iter().all(is_plain)
                && !self.alphabet.cannot_show_tilde
            {
                self.bytes.extend(row[from..x].iter().filter_map(|cell| cell.ascii()));
                self.cursor.x = x;
                return;
            } else if self.skip_cost(y, from, x) >= IMPOSSIBLE {
                return row[from..x].iter().for_each(|&cell| self.write_cell(cell, glyphs));
            }
        }
        self.move_to(y, x);
        if self.cursor.x < x {
            row[self.cursor.x..x].iter().for_each(|&cell| self.write_cell(cell, glyphs));
        }
    }

    /// Makes `columns` of row `y` show those of `row`, which start and end with whole characters. Returns the column
    /// up to which it wrote, which may be further.
    #[inline]
    pub fn write(&mut self, y: usize, row: &[Cell], columns: Range<usize>, glyphs: &Glyphs) -> usize {
        let Range { start: mut x, mut end } = columns;
        let has_hard_corner =
            end == row.len() && y + 1 == self.size().rows && self.printing.wraps && !self.printing.wraps_late;
        if has_hard_corner {
            end -= 1 + usize::from(row[end - 1].is_right_half());
        }
        let corner = end;
        self.reach(y, x, row, glyphs);
        while x < end {
            x += self.write_ascii(&row[x..end]);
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

    /// Writes ASCII as far as it goes without repeating itself, and returns how far that was.
    #[inline]
    fn write_ascii(&mut self, cells: &[Cell]) -> usize {
        let mut count = 0;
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
            self.bytes.push(byte);
            count += 1;
            if cells.get(count + LONG_RUN).is_some_and(|ahead| ahead.rendition() == cell.rendition()) {
                count += row::narrow_blocks(&cells[count..], cell.rendition(), &mut self.bytes);
            }
        }
        self.cursor.x += count;
        count
    }

    /// Writes the run of equal cells that `columns` starts with, and returns where it ends.
    fn write_repeated(&mut self, y: usize, row: &[Cell], columns: Range<usize>, glyphs: &Glyphs) -> usize {
        let (x, cell) = (columns.start, row[columns.start]);
        let count = row[columns.clone()].iter().take_while(|&&next| next == cell).count();
        let is_last = x + count == columns.end;
        let erase_cost = match self.can_erase_to(cell) {
            true if is_last => self.editing.erase_characters.cost(count),
            true => self.editing.erase_characters.cost(count) + self.skip_cost(y, x, x + count),
            false => IMPOSSIBLE,
        };
        // Emulators disagree on where a repeat that ends near the margin leaves the cursor.
        let repeats = count.min((row.len() - 2).saturating_sub(x));
        let repeat_cost = self.repeat_cost(cell, repeats) + count - repeats;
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
        (written..count).for_each(|_| self.write_cell(cell, glyphs));
        x + count
    }

    fn repeat_cost(&self, cell: Cell, count: usize) -> usize {
        let is_text = count > 1 && !cell.rendition().attributes().contains(Attributes::ALTCHARSET);
        match (&self.printing.repeat, cell.ascii().filter(|_| is_text)) {
            (Repeat::Ansi, Some(_)) => 1 + REP.cost(count - 1),
            (Repeat::General(Some(template)), Some(byte)) if count < 64 => template.cost(&[byte.into(), count as i32]),
            _ => IMPOSSIBLE,
        }
    }

    fn repeat(&mut self, cell: Cell, count: usize) {
        self.set_rendition(cell.rendition());
        let byte = cell.ascii().unwrap_or(b' ');
        match &self.printing.repeat {
            Repeat::Ansi => {
                self.bytes.push(byte);
                REP.send(count - 1, &mut self.bytes);
            }
            Repeat::General(template) => {
                template.iter().for_each(|rep| rep.send(&[byte.into(), count as i32], &mut self.bytes))
            }
        }
        self.cursor.x += count;
    }

    /// Whether the terminal may be showing an emoji that takes up several cells.
    #[inline]
    pub fn has_written_sequences(&self) -> bool {
        self.printing.has_written_sequences
    }

    #[inline(always)]
    pub fn disputed_sequence(&self, row: &[Cell], x: usize, glyphs: &Glyphs) -> Option<Range<usize>> {
        let may_be = emoji::is_suspect(row[x]) && glyphs.charset.is_utf8() && !self.circumstances.strict;
        may_be.then(|| emoji::disputed_sequence(row, x, &glyphs.clusters))?
    }

    /// Writes a sequence in one piece over blanks, since the terminal may draw it narrower or wider than it is here.
    #[cold]
    fn write_disputed(&mut self, y: usize, row: &[Cell], sequence: Range<usize>, glyphs: &Glyphs) {
        let stops_wrapping = sequence.end + 1 >= row.len() && self.printing.can_stop_wrapping();
        if stops_wrapping {
            self.printing.exit_wrap_mode.send(&mut self.bytes);
        }
        if sequence.len() > 1 {
            self.printing.has_written_sequences = true;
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

    /// Whether the last character of the screen is left out, for want of a way to write it without scrolling.
    pub fn skips_corner(&self) -> bool {
        let printing = &self.printing;
        printing.wraps && !printing.wraps_late && !printing.can_stop_wrapping() && self.insert_cost(1) >= IMPOSSIBLE
    }

    /// Writes the last character of the screen on a terminal that would scroll after it, if there is a way.
    #[cold]
    fn write_corner(&mut self, y: usize, row: &[Cell], x: usize, glyphs: &Glyphs) {
        let before = x.checked_sub(1).map(|x| x.saturating_sub(row[x].is_right_half().into()));
        if self.printing.can_stop_wrapping() {
            self.move_to(y, x);
            self.printing.exit_wrap_mode.send(&mut self.bytes);
            self.write_cell(row[x], glyphs);
            self.printing.enter_wrap_mode.send(&mut self.bytes);
            self.forget_cursor();
        } else if let Some(before) = before.filter(|before| self.insert_cost(x - before) < IMPOSSIBLE) {
            self.move_to(y, before);
            self.write_cell(row[x], glyphs);
            self.move_to(y, before);
            self.insert_gap(x - before);
            self.move_to(y, before);
            self.write_cell(row[before], glyphs);
        }
    }

    /// Accounts for what the terminal does once its last column is written.
    #[inline]
    fn settle_at_margin(&mut self) {
        if self.cursor.x >= self.size().cols && self.cursor.x != Cursor::NOWHERE {
            let stays_in_row = self.printing.wraps_late || !self.printing.wraps;
            self.cursor = match (stays_in_row, self.row_cost(0) < IMPOSSIBLE) {
                (true, _) => Cursor { x: Cursor::NOWHERE, ..self.cursor },
                (false, true) => Cursor::UNKNOWN,
                (false, false) => Cursor { y: self.cursor.y + 1, x: 0 },
            };
        }
    }
}

#[inline]
fn is_repeated(cells: &[Cell]) -> bool {
    cells
        .first_chunk::<SHORTEST_REPEAT>()
        .is_some_and(|run| run[SHORTEST_REPEAT - 1] == run[0] && run[1..4] == [run[0]; 3] && run[0].ascii().is_some())
}
