//! Making a window of a dump that has been read.

use super::Dump;
use super::notation::Reader;
use crate::cell::{Cell, Codes, ComplexChar, Glyphs, Rendition, Width};
use crate::window::{Damage, Grid, Result, Surface, Window, WindowState};

impl Dump {
    /// The window that was dumped, now with no parent and touched all over.
    pub fn into_window(self, glyphs: &mut Glyphs) -> Result<(WindowState, Grid)> {
        let Self { mut state, rows } = self;
        let mut grid = Grid::new(state.size())?;
        state.damage = Damage::clean(state.rows());
        state.detach();
        state.touch();
        let mut window = Window { surface: Surface::new(&mut state, &mut grid), glyphs, tab_size: 0 };
        window.restore_renditions();
        let mut rendition = Rendition::NORMAL;
        for (y, row) in rows.iter().enumerate() {
            let mut reader = Reader::new(row, rendition);
            window.restore_row(y, &mut reader)?;
            rendition = reader.rendition;
        }
        Ok((state, grid))
    }
}

impl Window<'_> {
    /// Takes the cells and the cursor of a window of the same size.
    pub fn take_picture(&mut self, other: &Window) {
        for y in 0..other.rows() {
            let cells = self.surface.claim(y, 0..other.cols());
            cells.copy_from_slice(other.row(y));
            self.glyphs.clusters.adopt(cells, &other.glyphs.clusters);
        }
        (self.cursor_y, self.cursor_x) = (other.cursor_y, other.cursor_x);
    }

    /// A narrow ncurses writes only `_bkgd`.
    fn restore_renditions(&mut self) {
        let (narrow, complex) = (self.background_chtype, self.background_complex);
        let was_never_set = narrow == 0;
        let narrow = ComplexChar::new(&[narrow & 0xff], Rendition::from_chtype(narrow));
        let background = self.checked_cell(if complex.base() == 0 { &narrow } else { &complex });
        let blank = Cell::BLANK.with_rendition(background.rendition());
        self.store_background(if background.is_half() { blank } else { background });
        if was_never_set && self.background() == Cell::BLANK {
            self.background_chtype = 0;
        }
        let rendition = self.rendition();
        self.set_rendition(rendition);
    }

    /// Widths may differ from those of the writer's locale, so a row is cut or filled to fit.
    fn restore_row(&mut self, y: usize, reader: &mut Reader) -> Result {
        let mut x = 0;
        while let Some(character) = reader.character()? {
            let cell = self.checked_cell(&character);
            let end = x + 1 + usize::from(cell.is_left_half());
            if end <= self.cols() {
                self.put(y, x, cell);
            }
            x = end;
        }
        Ok(())
    }

    /// Drops what is joined to a character without being a mark, since marks go to the terminal as they are.
    fn checked_cell(&mut self, character: &ComplexChar) -> Cell {
        let charset = &mut self.glyphs.charset;
        let codes = character.codes();
        if codes.len() <= 1 {
            return self.cell_of_complex(character);
        }
        charset.follow_locale();
        let marks = codes[1..].iter().copied().filter(|&code| charset.width(code) == Width::Mark);
        let codes: Codes = [codes[0]].into_iter().chain(marks).collect();
        self.cell_of_complex(&ComplexChar::new(&codes, character.rendition()))
    }
}
