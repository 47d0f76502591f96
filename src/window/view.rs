//! A window together with what it takes to read and write text.

use std::ops::{Deref, DerefMut};

use super::{Grid, Place, Result, Size, Surface, WindowState};
use crate::cell::{Charset, Glyphs};

/// A window, borrowed for operations on text.
pub struct Window<'a> {
    pub surface: Surface<'a>,
    pub glyphs: &'a mut Glyphs,
    pub tab_size: i32,
}

impl<'a> Deref for Window<'a> {
    type Target = Surface<'a>;

    fn deref(&self) -> &Self::Target {
        &self.surface
    }
}

impl DerefMut for Window<'_> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.surface
    }
}

/// A UTF-8 window that stands alone, for use without the C surface.
pub struct OwnedWindow {
    pub state: WindowState,
    pub grid: Grid,
    pub glyphs: Glyphs,
}

impl OwnedWindow {
    pub fn new(rows: usize, cols: usize) -> Result<Self> {
        let size = Size { rows, cols };
        let glyphs = Glyphs { charset: Charset::utf8(), ..Glyphs::EMPTY };
        Ok(Self { grid: Grid::new(size)?, state: WindowState::new(size, Place::default()), glyphs })
    }

    pub fn view(&mut self) -> Window<'_> {
        let surface = Surface::new(&mut self.state, &mut self.grid);
        Window { surface, glyphs: &mut self.glyphs, tab_size: 8 }
    }
}
