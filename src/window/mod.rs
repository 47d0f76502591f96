//! Grids of cells and views onto them.
//!
//! A window is a [`WindowState`] and the [`Grid`] that it shares with its parent and subwindows. A [`Surface`]
//! borrows the two for one operation; a [`Window`] adds what it takes to read and write text.

mod add;
mod background;
mod border;
mod copy;
mod damage;
mod dump;
mod erase;
pub mod format;
mod geometry;
mod grid;
mod insert;
#[cfg(test)]
mod pictures;
mod read;
mod scroll;
mod state;
mod surface;
mod text;
mod verbatim;

use std::ops::{Deref, DerefMut};

pub use copy::{CopyMode, Rectangle};
pub use damage::Damage;
pub use dump::Dump;
pub use geometry::{Place, Size};
pub use grid::{Grid, MAX_SIDE, Memo};
pub use state::{Flags, Viewport, WindowState};
pub use surface::Surface;

use crate::cell::{Charset, Glyphs};

/// The operation cannot be done, or only in part; C sees `ERR`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Refused;

pub type Result<T = ()> = std::result::Result<T, Refused>;

pub fn require(condition: bool) -> Result {
    if condition { Ok(()) } else { Err(Refused) }
}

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
        let surface = Surface { state: &mut self.state, grid: &mut self.grid };
        Window { surface, glyphs: &mut self.glyphs, tab_size: 8 }
    }
}
