//! What a window adds to the characters that are written to it, worked out once for a run of them.

use std::hint::select_unpredictable;

use super::WindowState;
use crate::cell::{Cell, Rendition};

#[derive(Clone, Copy)]
pub(super) struct Ink {
    rendition: Rendition,
    background: Cell,
}

impl WindowState {
    #[inline(always)]
    pub(super) fn ink(&self) -> Ink {
        Ink { rendition: self.rendition().over(self.background.rendition()), background: self.background }
    }
}

impl Ink {
    /// A plain space becomes the background character, attributes add up, and the pair is the character's, the
    /// window's or the background's, whichever first is not 0.
    #[inline(always)]
    pub fn render(self, cell: Cell) -> Cell {
        select_unpredictable(cell == Cell::BLANK, self.background, cell)
            .with_rendition(cell.rendition().over(self.rendition))
    }
}
