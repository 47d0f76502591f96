//! The windows that a form draws in, and what else it needs of the C surface.

use std::ffi::c_void;

use super::text::Symbol;
use super::{Click, Form, Hook, Point, Size};
use crate::cell::{Cell, Charset, Rendition};
use crate::eti::{Error, Result};
use crate::window::{CopyMode, Place, Rectangle, Window};

/// A `WINDOW`, which only the [`Host`] follows. The program may have deleted it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct WindowId(pub *mut c_void);

impl WindowId {
    pub const NONE: Self = Self(std::ptr::null_mut());
}

/// The program and its curses, as a form sees them.
pub trait Host {
    fn call(&self, hook: Hook, form: &Form);
    fn take_click(&self, form: &Form) -> Option<Click>;
    /// Whether the program was built for ncurses's libformw, which departs from its manual and from libform. It does
    /// not hold typed characters to the field's type, it deletes the rest of the line with a word, and it takes a
    /// word to be wide enough if it fills its field or is one character short.
    fn mimics_libformw(&self) -> bool;
    fn with_charset(&self, action: &mut dyn FnMut(&mut Charset));

    /// Does nothing if there is no such window.
    fn with_window(&self, window: WindowId, action: &mut dyn FnMut(&mut Window));
    /// Does what the program has asked to follow each change of a window.
    fn after_change(&self, window: WindowId);
    fn new_subwindow(&self, parent: WindowId, corner: Point, size: Size) -> WindowId;
    /// The pad belongs to the screen of the window `beside`.
    fn new_pad(&self, beside: WindowId, size: Size) -> WindowId;
    fn delete_window(&self, window: WindowId);
    fn touch_ancestors(&self, window: WindowId);
    fn move_ancestors_cursors(&self, window: WindowId);
}

/// A window, in terms of a field's symbols. What falls outside it is left out.
#[derive(Clone, Copy)]
pub(super) struct Canvas {
    host: &'static dyn Host,
    id: WindowId,
}

impl Canvas {
    pub fn new(host: &'static dyn Host, id: WindowId) -> Self {
        Self { host, id }
    }

    pub fn id(self) -> WindowId {
        self.id
    }

    pub fn open_part(self, corner: Point, size: Size) -> Result<Self> {
        self.adopt(self.host.new_subwindow(self.id, corner, size))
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
        self.at(point, |window| {
            let mut cells = Vec::with_capacity(symbols.len());
            for (column, symbol) in symbols.iter().enumerate().filter(|(_, symbol)| **symbol != Symbol::RIGHT_HALF) {
                let glyph = window.glyphs.clusters.glyph(symbol.codes());
                let cell = window.render(Cell::new(glyph, Rendition::NORMAL));
                let is_wide = symbols.get(column + 1) == Some(&Symbol::RIGHT_HALF);
                cells.push(if is_wide { cell.left_half() } else { cell });
            }
            window.overwrite_line(cells);
        });
    }

    pub fn insert(self, point: Point, symbols: &[Symbol]) {
        self.at(point, |window| window.insert_bytes(&b" ".repeat(symbols.len())));
        self.write(point, symbols);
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

    pub fn is_right_half(self, point: Point) -> bool {
        self.with(|window| cell_at(window, point).is_some_and(Cell::is_right_half)) == Some(true)
    }

    /// Copies part of a row. The background takes the place of a wide character that either end would cut.
    pub fn copy_to(self, target: Self, from: Point, to: Point, columns: i32) {
        let mut copied = self.with(|window| {
            let cell_or_background = |offset: i32| {
                let cell = cell_at(window, Point::new(from.row, from.column + offset));
                let is_cut =
                    |cell: &Cell| cell.is_right_half() && offset == 0 || cell.is_left_half() && offset == columns - 1;
                cell.filter(|cell| !is_cut(cell)).unwrap_or(window.background())
            };
            ((0..columns).map(cell_or_background).collect::<Vec<Cell>>(), window.glyphs.clusters.clone())
        });
        target.with(|window| {
            let (first, last) = (Place { y: to.row, x: to.column }, Place { y: to.row, x: to.column + columns - 1 });
            if let (Ok(part), Some((cells, clusters))) = (Rectangle::inside(window, first, last), &mut copied) {
                window.glyphs.clusters.adopt(cells, clusters);
                window.paste(part, cells, CopyMode::Overwrite);
            }
        });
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

    /// Moves the cursor, here and in the windows that this one is part of.
    pub fn move_cursor(self, point: Point) {
        self.at(point, |_| ());
        self.host.move_ancestors_cursors(self.id);
    }
}

fn cell_at(window: &Window, point: Point) -> Option<Cell> {
    let (y, x) = (point.row as usize, point.column as usize);
    (y < window.rows() && x < window.cols()).then(|| window.cell(y, x))
}
