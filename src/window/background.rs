//! The background, and how it and the window's rendition combine with characters.

use super::{Window, WindowState};
use crate::cell::{Cell, ComplexChar, Glyph, Rendition};

impl WindowState {
    /// What erased cells hold.
    #[inline]
    pub fn background(&self) -> Cell {
        self.background
    }

    /// A character as this window would store it.
    #[inline(always)]
    pub fn render(&self, cell: Cell) -> Cell {
        if self.renders_nothing() { cell } else { self.ink().render(cell) }
    }

    /// Whether characters are stored as they come.
    #[inline(always)]
    pub fn renders_nothing(&self) -> bool {
        self.attributes | self.extended_pair as u32 == 0 && self.background == Cell::BLANK
    }

    /// Has the wanted screen grow, when it does, in the background of the window that was refreshed last.
    #[inline]
    pub fn grow_like(&mut self, window: &Self) {
        // A cluster means nothing outside its own hierarchy.
        let glyph = window.background.glyph();
        self.background = window.background.with_glyph(if glyph.code().is_some() { glyph } else { Glyph::SPACE });
    }

    pub(super) fn inherit_background(&mut self, parent: &Self) {
        self.background = parent.background;
        self.background_chtype = parent.background_chtype;
        self.background_complex = parent.background_complex;
    }
}

impl Window<'_> {
    /// Sets the background for what is written from now on. `background` is one column wide.
    pub fn set_background(&mut self, background: Cell) {
        let old = self.background.rendition();
        self.turn_off(old);
        self.turn_on(background.rendition());
        self.store_background(background);
    }

    /// Sets the background and leaves the window's rendition alone.
    pub fn store_background(&mut self, background: Cell) {
        // Programs often give only a rendition.
        let is_printable = !matches!(background.glyph().code(), Some(..0x20 | 0x7f));
        let background = if is_printable { background } else { Cell::BLANK.with_rendition(background.rendition()) };
        self.background = background;
        self.background_chtype = self.chtype(background);
        let codes = self.glyphs.clusters.codes(background.glyph());
        self.background_complex = ComplexChar::new(&codes, background.rendition());
    }

    /// Sets the background and changes every cell from the old one to it.
    pub fn change_background(&mut self, new: Cell) {
        let (old, before) = (self.background, (self.attributes, self.extended_pair));
        self.set_background(new);
        let (new, cols) = (self.background, self.cols());
        if new == old {
            (self.attributes, self.extended_pair) = before;
            return;
        }
        self.attributes = new.rendition().to_chtype();
        for y in 0..self.rows() {
            self.restyle(y, 0..cols, |cell| with_other_background(cell, old, new));
        }
    }
}

fn with_other_background(cell: Cell, old: Cell, new: Cell) -> Cell {
    let (own, old_rendition) = (cell.rendition(), old.rendition());
    let pair = if own.pair() == old_rendition.pair() { 0 } else { own.pair() };
    let rendition = Rendition::new(own.attributes() - old_rendition.attributes(), pair).over(new.rendition());
    (if cell == old { new } else { cell }).with_rendition(rendition)
}
