//! Characters that are stored as they are given, with no meaning for controls and no wrapping.

use std::hint::select_unpredictable;
use std::ops::Range;

use super::{Refused, Result, Surface, Window};
use crate::cell::{Attributes, Cell, ComplexChar, Glyph, Width, convert};
use crate::sys::hint::unlikely;

impl Surface<'_> {
    /// Copies cells to the cursor's line, which keeps its place. A wide character is given once, as its left half.
    pub fn overwrite_line(&mut self, cells: impl IntoIterator<Item = Cell>) {
        let ((y, mut x), mut cells) = (self.cursor(), cells.into_iter());
        while x < self.cols()
            && let Some(cell) = cells.next()
        {
            x = self.put_if_it_fits(y, x, cell);
        }
    }

    /// Stores a character if the line has room for it, and returns the column after it.
    fn put_if_it_fits(&mut self, y: usize, x: usize, cell: Cell) -> usize {
        let (end, background) = (x + 1 + usize::from(cell.is_left_half()), self.background);
        self.put(y, x, if end <= self.cols() { cell } else { background });
        end
    }
}

impl Window<'_> {
    /// Copies to the cursor's line as much as it has room for.
    pub fn overwrite_with_chtypes(&mut self, chtypes: &[u32]) {
        let (y, x) = self.cursor();
        let chtypes = &chtypes[..chtypes.len().min(self.cols() - x)];
        let cells = self.claim(y, x..x + chtypes.len());
        if !convert::from_chtypes(chtypes, cells) {
            for (x, &chtype) in (x..).zip(chtypes) {
                let cell = self.cell_of_chtype(chtype);
                self.put(y, x, cell);
            }
        }
    }

    /// The same for at most `limit` complex characters, which take on the window's rendition. One that is only marks
    /// joins the character before it. None is asked for after a null one, or once the line is full.
    pub fn overwrite_with_complex<'a>(&mut self, limit: usize, character_at: impl Fn(usize) -> &'a ComplexChar + Copy) {
        let (y, start) = self.cursor();
        let (mut x, mut index) = (start, 0);
        self.glyphs.charset.follow_locale();
        while x < self.cols() {
            let room = (self.cols() - x).min(limit - index);
            let count = self.overwrite_with_narrow(y, x..x + room, move |further| character_at(index + further));
            let next = (count < room).then(|| character_at(index + count));
            let Some(character) = next.filter(|character| character.base() != 0) else { return };
            (x, index) = (x + count, index + count + 1);
            let cell = self.cell_of_complex(character);
            if x > start && self.glyphs.charset.width(character.base()) == Width::Mark {
                character.codes().iter().for_each(|&mark| self.add_mark_at(y, x - 1, mark));
            } else {
                let cell = self.render(cell);
                x = self.put_if_it_fits(y, x, cell);
            }
        }
    }

    /// Stores characters as long as they have one column and no marks, and cut no wide character. Returns how many.
    #[inline(never)]
    fn overwrite_with_narrow<'a>(
        &mut self,
        y: usize,
        columns: Range<usize>,
        character_at: impl Fn(usize) -> &'a ComplexChar,
    ) -> usize {
        let ((top, left), ink, charset, mut count) = (self.origin(), self.ink(), self.glyphs.charset, 0);
        // Each rendition is worked out once for its run.
        let (mut look, mut blank) = (ComplexChar::NULL.look(), ink.render(Cell::BLANK));
        for place in self.grid.cells_mut(top + y, left + columns.start, columns.len()).unwrap_or_default() {
            let character = character_at(count);
            let code = character.base();
            if character.lone_code().is_none() || !charset.is_known_as(code, Width::Single) || place.is_half() {
                break;
            }
            if unlikely(character.look() != look) {
                (look, blank) = (character.look(), ink.render(Cell::BLANK.with_rendition(character.rendition())));
            }
            *place = select_unpredictable(code == 0x20, blank, Cell::new(Glyph::from_code(code), blank.rendition()));
            count += 1;
        }
        self.damage.mark(y, columns.start..columns.start + count);
        count
    }

    pub(super) fn add_mark_at(&mut self, y: usize, x: usize, mark: u32) {
        let glyph = self.glyphs.clusters.combine(self.surface.row(y)[x].glyph(), mark);
        self.restyle(y, x..x + 1, |cell| Cell::new(glyph, cell.rendition()));
    }

    /// The cell for a `chtype` that is not to be interpreted.
    pub fn cell_of_chtype(&mut self, chtype: u32) -> Cell {
        let cell = Cell::from_chtype(chtype);
        if (chtype as u8).is_ascii() || cell.rendition().attributes().contains(Attributes::ALTCHARSET) {
            return cell;
        }
        self.glyphs.charset.follow_locale();
        Cell::new(Glyph::from_code(self.glyphs.charset.widen(chtype as u8)), cell.rendition())
    }

    /// The cell for a complex character that has to fit in one column.
    pub fn narrow_cell(&mut self, character: &ComplexChar) -> Result<Cell> {
        Some(self.cell_of_complex(character)).filter(|cell| !cell.is_half()).ok_or(Refused)
    }

    /// The cell, or left half, for a complex character that is not to be interpreted. Marks alone stand on a space.
    pub fn cell_of_complex(&mut self, character: &ComplexChar) -> Cell {
        self.glyphs.charset.follow_locale();
        let (codes, width) = (character.codes(), self.glyphs.charset.width(character.base()));
        let clusters = &mut self.glyphs.clusters;
        let glyph = match width {
            Width::Mark => codes.iter().fold(Glyph::SPACE, |stem, &mark| clusters.combine(stem, mark)),
            _ => clusters.glyph(&codes),
        };
        let cell = Cell::new(glyph, character.rendition());
        if width == Width::Double { cell.left_half() } else { cell }
    }
}
