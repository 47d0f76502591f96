//! Where windows are, how large, and how subwindows relate to their parents.

use std::ops::Range;

use super::{Flags, Grid, MAX_SIDE, Place, Result, Size, Surface, WindowState, require};

impl WindowState {
    /// The top left corner on the screen.
    pub fn begin(&self) -> Place {
        Place { y: self.begin_y.into(), x: self.begin_x.into() }
    }

    fn place_in_parent(&self) -> Place {
        Place { y: self.parent_y, x: self.parent_x }
    }

    /// Sets the flags that say which edges of the screen the window reaches.
    pub fn note_edges(&mut self, screen: Size) {
        let at_right = self.begin_x as usize + self.cols() == screen.cols;
        self.flags.set(Flags::AT_RIGHT_EDGE, at_right);
        self.flags.set(Flags::FULL_SCREEN, self.size() == screen && self.begin() == Place::default());
        self.flags.set(Flags::AT_BOTTOM_EDGE, at_right && self.begin_y as usize + self.rows() == screen.rows);
    }

    /// A view onto a part of this window.
    pub fn subwindow(&self, rows: i32, cols: i32, place: Place) -> Result<Self> {
        let size = self.size().for_window(rows, cols, place)?;
        let begin = Place { y: self.begin().y + place.y, x: self.begin().x + place.x };
        require(self.size().holds(size, place) && begin.y.max(begin.x) <= MAX_SIDE as i32)?;
        let mut child = Self::new(size, begin);
        child.flags = Flags::SUBWINDOW | self.flags & Flags::PAD;
        (child.lines_above, child.is_narrow) = (self.lines_above, self.is_narrow);
        // As on ncurses, it gets only the pair that is among the attributes, and `wbkgd` replaces that.
        child.attributes = self.attributes;
        child.inherit_background(self);
        child.place_in(self, place);
        Ok(child)
    }

    fn place_in(&mut self, parent: &Self, place: Place) {
        (self.parent_y, self.parent_x) = (place.y, place.x);
        (self.origin_y, self.origin_x) = (parent.origin_y + place.y as usize, parent.origin_x + place.x as usize);
    }

    pub(super) fn detach(&mut self) {
        self.flags.remove(Flags::SUBWINDOW);
        (self.parent, self.parent_y, self.parent_x) = (std::ptr::null_mut(), -1, -1);
        (self.origin_y, self.origin_x) = (0, 0);
    }

    /// Moves the window on a screen of this size.
    pub fn move_on_screen(&mut self, screen: Size, place: Place) -> Result {
        require(!self.is_pad() && screen.holds(self.size(), place))?;
        (self.begin_y, self.begin_x) = (place.y as i16, place.x as i16);
        self.touch();
        Ok(())
    }

    pub fn fits_in(&self, parent: &Self, place: Place) -> bool {
        parent.size().holds(self.size(), place)
    }

    /// Makes a subwindow show another part of its parent.
    pub fn move_in_parent(&mut self, parent: &Self, place: Place) -> Result {
        require(self.fits_in(parent, place))?;
        self.place_in(parent, place);
        self.touch();
        Ok(())
    }

    /// Gives a subwindow another size within its parent.
    pub fn resize_in_parent(&mut self, parent: &Self, size: Size) -> Result {
        require(parent.size().holds(size, self.place_in_parent()))?;
        self.set_size(size);
        self.place_in(parent, self.place_in_parent());
        Ok(())
    }

    /// Moves and shrinks a subwindow as far as it takes to stay inside a parent that has changed.
    pub fn fit_into(&mut self, parent: &Self) {
        let place = Place { y: self.parent_y.min(parent.last_y.into()), x: self.parent_x.min(parent.last_x.into()) };
        let rows = self.rows().min(parent.rows() - place.y as usize);
        let size = Size { rows, cols: self.cols().min(parent.cols() - place.x as usize) };
        if size != self.size() {
            // Nothing becomes touched by this, and what is touched beyond the new edge is never copied.
            self.set_bounds(size);
        }
        self.place_in(parent, place);
    }

    /// Takes on another size, which the grid has room for.
    pub fn set_size(&mut self, size: Size) {
        let (old, kept_rows) = (self.size(), self.rows().min(size.rows));
        self.set_bounds(size);
        self.touch_rows(if size.cols < old.cols { 0 } else { kept_rows }..size.rows);
        if size.cols > old.cols {
            // As on ncurses, only the new columns are left touched: programs count on what lies over the old ones staying.
            self.untouch_rows(0..kept_rows);
            self.damage.mark_rows(0..kept_rows, old.cols..size.cols);
        }
    }

    fn set_bounds(&mut self, size: Size) {
        let (last_y, last_x) = (size.rows as i16 - 1, size.cols as i16 - 1);
        if self.region_bottom == self.last_y || self.region_bottom > last_y {
            self.region_bottom = last_y;
        }
        self.region_top = self.region_top.min(last_y);
        (self.cursor_y, self.cursor_x) = (self.cursor_y.min(last_y), self.cursor_x.min(last_x));

        self.damage.resize(self.rows().min(size.rows), size.rows);
        (self.last_y, self.last_x) = (last_y, last_x);
    }

    /// Moves the cursor to where that of a subwindow is.
    pub fn take_cursor_from(&mut self, child: &Self) {
        // Refused only while the subwindow is being resized.
        let _ = self.move_to(child.parent_y + i32::from(child.cursor_y), child.parent_x + i32::from(child.cursor_x));
    }

    /// Marks as changed what has changed in a subwindow.
    pub fn take_damage_from_child(&mut self, child: &Self) {
        self.take_damage(child, child.parent_y as isize, child.parent_x as isize);
    }

    /// Marks as changed what has changed in this subwindow's part of its parent.
    pub fn take_damage_from_parent(&mut self, parent: &Self) {
        self.take_damage(parent, -self.parent_y as isize, -self.parent_x as isize);
    }

    /// The other window's top left corner is at `top` and `left` of this one.
    fn take_damage(&mut self, other: &Self, top: isize, left: isize) {
        let shifted = |range: Range<usize>, by: isize, length: usize| {
            range.start.saturating_add_signed(by)..range.end.saturating_add_signed(by).min(length)
        };
        let rows = shifted(0..self.rows(), -top, other.rows());
        for y in other.damage.extent(rows) {
            // A subwindow that has been cut to fit may have damage beyond its edge.
            let columns = shifted(other.damage.columns(y), 0, other.cols());
            self.damage.mark(y.saturating_add_signed(top), shifted(columns, left, self.cols()));
        }
    }
}

impl Surface<'_> {
    /// A grid of another size with as much of this window as fits. What it gains is background.
    pub fn resized_grid(&self, size: Size) -> Result<Grid> {
        let (kept, background) = (size.cols.min(self.cols()), self.background);
        Grid::from_rows(size, background, |y, cells| {
            if y < self.rows() {
                cells.extend_from_slice(&self.row(y)[..kept]);
                cells.last_mut().filter(|last| last.is_left_half()).into_iter().for_each(|last| *last = background);
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use crate::cell::{Cell, Rendition};
    use crate::window::{OwnedWindow, Place, Size, Surface, Window, WindowState};

    #[test]
    fn a_subwindow_that_was_cut_passes_up_no_damage_beyond_its_edge() {
        let [top, mut middle] = [10, 6].map(|cols| WindowState::new(Size { rows: 1, cols }, Place::default()));
        let mut child = top.subwindow(1, 8, Place { y: 0, x: 1 }).unwrap();
        child.fit_into(&middle);
        middle.set_size(top.size());
        middle.untouch_rows(0..1);
        middle.take_damage_from_child(&child);
        assert_eq!(middle.damage.columns(0), 1..6);
    }

    #[test]
    fn a_new_background_ends_the_pair_that_a_subwindow_inherited() {
        let mut parent = OwnedWindow::new(1, 4).unwrap();
        parent.state.turn_on(Rendition::NORMAL.with_pair(6));
        let mut child = parent.state.subwindow(1, 2, Place::default()).unwrap();
        assert_eq!(child.rendition().pair(), 6);
        let surface = Surface::new(&mut child, &mut parent.grid);
        Window { surface, glyphs: &mut parent.glyphs, tab_size: 8 }.change_background(Cell::from_chtype(b'#'.into()));
        assert_eq!(child.rendition().pair(), 0);
    }
}
