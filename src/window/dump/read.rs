//! Reading a dump.

use super::fields::fields;
use super::notation::Reader;
use super::{MAGIC, ROWS};
use crate::cell::{Cell, Codes, ComplexChar, Glyphs, Rendition, Width};
use crate::window::{Damage, Grid, Place, Refused, Result, Size, Surface, Window, WindowState, require};

/// The longest that a field's line or one cell can be: every attribute, a pair and six long escapes take 190 bytes.
const MAX_ITEM_LENGTH: usize = 256;

/// Leaves room for fields that later versions add.
const MAX_FIELDS: usize = 128;

/// A dump that has been taken from a stream, and is not yet a window.
///
/// The cells are allocated only once the rows are known to be there, so a small file cannot ask for a huge window.
pub struct Dump {
    state: WindowState,
    rows: Vec<Vec<u8>>,
}

impl Dump {
    /// Reads one dump and not a byte more.
    pub fn read(bytes: &mut dyn Iterator<Item = u8>) -> Result<Self> {
        require(read_line(bytes, MAX_ITEM_LENGTH)?.starts_with(MAGIC))?;
        let state = read_fields(bytes)?;
        let mut rows = Vec::new();
        for number in 1..=state.rows() {
            require(format!("{number}:").bytes().all(|wanted| bytes.next() == Some(wanted)))?;
            let row = read_line(bytes, state.cols() * MAX_ITEM_LENGTH)?;
            // No character is wider than two columns, and ncurses leaves out one that a subwindow's border cuts.
            require(2 * row.len() + 1 >= state.cols())?;
            rows.push(row);
        }
        Ok(Self { state, rows })
    }

    /// The window that was dumped, now with no parent and touched all over.
    pub fn into_window(self, glyphs: &mut Glyphs) -> Result<(WindowState, Grid)> {
        let Self { mut state, rows } = self;
        let mut grid = Grid::new(state.size())?;
        state.damage = Damage::clean(state.rows());
        state.detach();
        state.touch();
        let mut window = Window { surface: Surface { state: &mut state, grid: &mut grid }, glyphs, tab_size: 0 };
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

fn read_line(bytes: &mut dyn Iterator<Item = u8>, limit: usize) -> Result<Vec<u8>> {
    let mut line = Vec::new();
    loop {
        match bytes.next().ok_or(Refused)? {
            b'\n' => return Ok(line),
            byte => {
                require(line.len() < limit && line.try_reserve(1).is_ok())?;
                line.push(byte);
            }
        }
    }
}

fn read_fields(bytes: &mut dyn Iterator<Item = u8>) -> Result<WindowState> {
    let mut state = WindowState::new(Size { rows: 1, cols: 1 }, Place::default());
    fields(&mut state).into_iter().for_each(|(_, field)| field.reset());
    for _ in 0..MAX_FIELDS {
        let line = read_line(bytes, MAX_ITEM_LENGTH)?;
        if line == ROWS {
            return require(is_consistent(&state)).map(|()| state);
        }
        let equals = line.iter().position(|&byte| byte == b'=').ok_or(Refused)?;
        let (name, value) = match (&line[..equals], &line[equals + 1..]) {
            (b"flag", name) => (name, &[][..]),
            assignment => assignment,
        };
        let known = fields(&mut state).into_iter().find(|(known, _)| known.as_bytes() == name);
        known.map_or(Ok(()), |(_, field)| field.read(value))?;
    }
    Err(Refused)
}

fn is_consistent(state: &WindowState) -> bool {
    let (rows, columns) = (0..=state.last_y, 0..=state.last_x);
    let has_cursor = rows.contains(&state.cursor_y) && columns.contains(&state.cursor_x);
    let has_region = rows.contains(&state.region_bottom) && (0..=state.region_bottom).contains(&state.region_top);
    let has_place = state.begin_y >= 0 && state.begin_x >= 0 && state.lines_above >= 0;
    has_cursor && has_region && has_place && u16::try_from(state.extended_pair).is_ok()
}

impl Surface<'_> {
    /// Takes the cells and the cursor of a window of the same size.
    pub fn take_picture(&mut self, other: &Surface) {
        for y in 0..other.rows() {
            self.claim(y, 0..other.cols()).copy_from_slice(other.row(y));
        }
        (self.cursor_y, self.cursor_x) = (other.cursor_y, other.cursor_x);
    }
}

impl Window<'_> {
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
