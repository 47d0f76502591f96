//! The windows that a form draws in.

use super::text::Symbol;
use super::{Host, Point, Size, WindowId};
use crate::cell::{Cell, Glyph, Rendition};
use crate::eti::{Error, Result};
use crate::window::{CopyMode, Place, Rectangle, Window};

/// A window, in terms of a field's symbols. What falls outside it is left out.
#[derive(Clone, Copy)]
pub(super) struct Canvas<'a> {
    host: &'a dyn Host,
    id: WindowId,
}

impl<'a> Canvas<'a> {
    pub fn new(host: &'a dyn Host, id: WindowId) -> Self {
        Self { host, id }
    }

    pub fn id(self) -> WindowId {
        self.id
    }

    pub fn open_part(self, corner: Point, size: Size) -> Result<Self> {
        self.adopt(self.host.new_subwindow(self.id, corner, size))
    }

    pub fn can_move(self, corner: Point, size: Size) -> bool {
        self.host.can_move_subwindow(self.id, corner, size)
    }

    pub fn move_to(self, corner: Point, size: Size) {
        self.host.move_subwindow(self.id, corner, size);
    }

    pub fn open_pad(self, size: Size) -> Result<Self> {
        self.adopt(self.host.new_pad(self.id, size))
    }

    fn adopt(self, id: WindowId) -> Result<Self> {
        if id == WindowId::NONE { Err(Error::System) } else { Ok(Self { id, ..self }) }
    }

    pub fn close(self) {
        self.host.delete_window(self.id);
    }

    fn with<T>(self, mut action: impl FnMut(&mut Window) -> T) -> Option<T> {
        let mut result = None;
        self.host.with_window(self.id, &mut |window| result = Some(action(window)));
        result
    }

    /// Acts with the cursor at a point, if the window has it.
    fn at<T>(self, point: Point, mut action: impl FnMut(&mut Window) -> T) -> Option<T> {
        self.with(|window| window.move_to(point.row, point.column).ok().map(|()| action(window)))?
    }

    pub fn size(self) -> Result<Size> {
        self.with(|window| Size { rows: window.rows() as i32, columns: window.cols() as i32 }).ok_or(Error::System)
    }

    /// Both are `chtype`s.
    pub fn set_style(self, background: u32, foreground: u32) {
        self.with(|window| {
            let background = window.cell_of_chtype(background);
            window.store_background(background);
            window.set_rendition(Rendition::from_chtype(foreground));
        });
    }

    pub fn erase(self) {
        self.with(|window| window.erase());
        self.host.after_change(self.id);
    }

    pub fn clear_to_line_end(self, point: Point) {
        self.at(point, |window| window.erase_to_end_of_line());
    }

    pub fn clear_to_bottom(self, point: Point) {
        self.at(point, |window| window.erase_to_bottom());
    }

    pub fn delete_char(self, point: Point) {
        self.at(point, |window| window.delete_char());
    }

    pub fn insert_line(self, row: i32) {
        self.at(Point::new(row, 0), |window| window.insert_lines(1));
    }

    pub fn delete_line(self, row: i32) {
        self.at(Point::new(row, 0), |window| window.insert_lines(-1));
    }

    pub fn write(self, point: Point, symbols: &[Symbol]) {
        self.at(point, |window| overwrite(window, symbols));
    }

    pub fn insert(self, point: Point, symbols: &[Symbol]) {
        self.at(point, |window| {
            symbols.iter().for_each(|_| _ = window.insert_bytes(b" "));
            window.move_to(point.row, point.column).map(|()| overwrite(window, symbols))
        });
    }

    /// Writes or inserts a character of one column, if that cuts no other and leaves the end of the row blank.
    /// The field's rows have so many `columns`, which after `set_max_field` may be fewer than the window's.
    #[inline]
    pub fn try_type(self, point: Point, code: u32, columns: i32, inserts: bool) -> bool {
        let attempt = |window: &mut Window| {
            let ((y, x), columns) = (window.cursor(), columns as usize);
            let cells = &window.row(y)[x..];
            let has_room = cells.last_chunk::<2>().is_some_and(|end| end.iter().all(|&cell| is_blank(window, cell)));
            if columns != window.cols() || !has_room || cells[0].is_half() {
                return false;
            }
            let cell = window.render(Cell::new(Glyph::from_code(code), Rendition::NORMAL));
            let cells = window.claim(y, x..if inserts { columns } else { x + 1 });
            cells.copy_within(..cells.len() - 1, 1);
            cells[0] = cell;
            true
        };
        self.at(point, attempt) == Some(true)
    }

    /// Fills `symbols` from a point to the right. The background character, which pads a field, reads as a blank.
    pub fn read(self, point: Point, symbols: &mut [Symbol]) {
        self.with(|window| {
            for (column, symbol) in (point.column..).zip(&mut *symbols) {
                let cell = cell_at(window, Point { column, ..point });
                *symbol = match cell.filter(|cell| cell.glyph() != window.background().glyph()) {
                    None => Symbol::BLANK,
                    Some(cell) if cell.is_right_half() => Symbol::RIGHT_HALF,
                    Some(cell) => Symbol::from_codes(&window.glyphs.clusters.codes(cell.glyph())),
                };
            }
        });
    }

    /// How many blanks end so many columns from a point.
    pub fn trailing_blanks(self, point: Point, columns: i32) -> i32 {
        let count = |window: &mut Window| {
            let cells = (0..columns).rev().map(|offset| cell_at(window, Point::new(point.row, point.column + offset)));
            cells.take_while(|cell| cell.is_none_or(|cell| is_blank(window, cell))).count() as i32
        };
        self.with(count).unwrap_or(columns)
    }

    pub fn is_right_half(self, point: Point) -> bool {
        self.with(|window| cell_at(window, point).is_some_and(Cell::is_right_half)) == Some(true)
    }

    /// Copies part of a row. The background takes the place of a wide character that either end would cut.
    pub fn copy_to(self, target: Self, from: Point, to: Point, columns: i32) {
        let survey = |window: &mut Window| {
            let cell = |offset| cell_at(window, Point::new(from.row, from.column + offset));
            let end = if cell(0).is_some() { columns.min(window.cols() as i32 - from.column) } else { 0 };
            let start = i32::from(cell(0).is_some_and(Cell::is_right_half));
            (start..end - i32::from(cell(end - 1).is_some_and(Cell::is_left_half)), window.background())
        };
        let Some((whole, background)) = self.with(survey) else { return };
        for offset in (0..whole.start).chain(whole.end..columns) {
            let place = Place { y: to.row, x: to.column + offset };
            target.with(|window| {
                Rectangle::inside(window, place, place)
                    .map(|part| window.paste(part, &[background], CopyMode::Overwrite))
            });
        }
        let [from, to] = [from, to].map(|point| Point::new(point.row, point.column + whole.start));
        self.host.copy([self.id, target.id], from, to, whole.len() as i32);
    }

    pub fn is_touched(self, row: i32) -> bool {
        self.with(|window| !window.damage.columns(row as usize).is_empty()) == Some(true)
    }

    pub fn untouch(self) {
        self.with(|window| window.damage.clear());
    }

    /// Marks the changes in the windows that this one is part of.
    pub fn sync_up(self) {
        self.host.touch_ancestors(self.id);
    }

    /// Leaves the changes to the windows that this one is part of, and moves the cursor in them all.
    pub fn hand_up(self, cursor: Point) {
        self.host.hand_up(self.id, cursor);
    }

    /// Moves the cursor, here and in the windows that this one is part of.
    pub fn move_cursor(self, point: Point) {
        self.host.move_cursors(self.id, point);
    }
}

/// Writes from the cursor to the end of its row at most.
fn overwrite(window: &mut Window, symbols: &[Symbol]) {
    let (y, start) = window.cursor();
    for (offset, symbol) in symbols.iter().enumerate().take(window.cols() - start) {
        if *symbol == Symbol::RIGHT_HALF {
            continue;
        }
        let glyph = window.glyphs.clusters.glyph(symbol.codes());
        let cell = match (window.render(Cell::new(glyph, Rendition::NORMAL)), symbols.get(offset + 1)) {
            (_, Some(&Symbol::RIGHT_HALF)) if start + offset + 1 == window.cols() => window.background(),
            (cell, Some(&Symbol::RIGHT_HALF)) => cell.left_half(),
            (cell, _) => cell,
        };
        window.put(y, start + offset, cell);
    }
}

/// The background character pads a field.
fn is_blank(window: &Window, cell: Cell) -> bool {
    cell.glyph() == window.background().glyph() || cell.glyph() == Glyph::SPACE
}

fn cell_at(window: &Window, point: Point) -> Option<Cell> {
    let (y, x) = (point.row as usize, point.column as usize);
    (y < window.rows() && x < window.cols()).then(|| window.cell(y, x))
}
