//! The text of a field, which linked fields share.

use super::text::{Symbol, clip};
use super::{Point, Size};
use crate::cell::Charset;
use crate::eti::{Error, Result, require};
use crate::window::MAX_SIDE;

/// A field has no more rows or columns than a window can.
pub(super) const MAX_EXTENT: i32 = MAX_SIDE as i32;
/// Nor more cells than this.
const MAX_CELLS: i32 = 1 << 22;

#[derive(Default)]
pub(super) struct Buffers {
    size: Size,
    /// Buffer 0, row by row.
    shown: Vec<Symbol>,
    /// The program's other buffers. Blanks fill what each lacks of the size.
    extra: Vec<Vec<Symbol>>,
}

impl Buffers {
    pub const EMPTY: Self = Self { size: Size::EMPTY, shown: Vec::new(), extra: Vec::new() };

    pub fn new(size: Size, extra_count: usize) -> Result<Self> {
        let mut buffers = Self { extra: vec![Vec::new(); extra_count], ..Self::default() };
        buffers.resize(size)?;
        Ok(buffers)
    }

    pub fn duplicate(&self) -> Result<Self> {
        let mut copy = Self::new(self.size, 0)?;
        copy.shown.copy_from_slice(&self.shown);
        copy.extra.clone_from(&self.extra);
        Ok(copy)
    }

    /// Adds or drops cells at the end, which suits both ways that a field grows: one row by columns, several by rows.
    pub fn resize(&mut self, size: Size) -> Result {
        require(size.rows.max(size.columns) <= MAX_EXTENT && size.rows * size.columns <= MAX_CELLS, Error::System)?;
        let cells = (size.rows * size.columns) as usize;
        self.shown.try_reserve_exact(cells.saturating_sub(self.shown.len())).map_err(|_| Error::System)?;
        for symbols in self.extra.iter_mut().chain([&mut self.shown]) {
            symbols.truncate(clip(symbols, cells).len());
        }
        self.shown.resize(cells, Symbol::BLANK);
        self.size = size;
        Ok(())
    }

    pub fn size(&self) -> Size {
        self.size
    }

    pub fn count(&self) -> usize {
        1 + self.extra.len()
    }

    pub fn shown(&self) -> &[Symbol] {
        &self.shown
    }

    pub fn rows(&self) -> impl Iterator<Item = &[Symbol]> {
        self.shown.chunks(self.size.columns as usize)
    }

    pub fn rows_mut(&mut self) -> impl Iterator<Item = &mut [Symbol]> {
        self.shown.chunks_mut(self.size.columns as usize)
    }

    pub fn index_of(&self, point: Point) -> usize {
        self.shown.len().min((point.row * self.size.columns + point.column) as usize)
    }

    pub fn point_at(&self, index: usize) -> Point {
        Point::new(index as i32 / self.size.columns, index as i32 % self.size.columns)
    }

    pub fn store(&mut self, number: usize, symbols: Vec<Symbol>) {
        match number.checked_sub(1) {
            Some(extra) => self.extra[extra] = symbols,
            None => {
                self.shown.fill(Symbol::BLANK);
                self.shown[..symbols.len()].copy_from_slice(&symbols);
            }
        }
    }

    /// Gives the bytes of a buffer in the program's encoding, padded with blanks to the size of the field. ASCII and
    /// UTF-8 take no memory, so that a signal handler may ask for them.
    pub fn spell(&self, number: usize, charset: Charset, put: &mut dyn FnMut(u8)) {
        let (symbols, mut bytes) = (number.checked_sub(1).map_or(&self.shown, |extra| &self.extra[extra]), Vec::new());
        for &code in symbols.iter().flat_map(Symbol::codes) {
            match char::from_u32(code).filter(|character| character.is_ascii() || charset.is_utf8()) {
                Some(character) => character.encode_utf8(&mut [0; 4]).bytes().for_each(&mut *put),
                None if charset.encode(code, &mut bytes) => bytes.drain(..).for_each(&mut *put),
                None => put(b'?'),
            }
        }
        (symbols.len()..self.shown.len()).for_each(|_| put(b' '));
    }
}
