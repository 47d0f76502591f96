//! Sizes and places.

use super::{Refused, Result, require};

/// The most rows or columns: `WINDOW` keeps them in a `short`.
pub const MAX_SIDE: usize = i16::MAX as usize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Size {
    pub rows: usize,
    pub cols: usize,
}

/// A row and a column as a program gives them, in range or not.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub y: i32,
    pub x: i32,
}

impl Size {
    pub fn new(rows: i32, cols: i32) -> Result<Self> {
        let side =
            |length| usize::try_from(length).ok().filter(|length| (1..=MAX_SIDE).contains(length)).ok_or(Refused);
        Ok(Self { rows: side(rows)?, cols: side(cols)? })
    }

    /// The size of a window at `place` in this area, where a side of 0 reaches to the edge.
    pub fn for_window(self, rows: i32, cols: i32, place: Place) -> Result<Self> {
        let places = 0..=MAX_SIDE as i32;
        require(places.contains(&place.y) && places.contains(&place.x))?;
        let side = |asked, whole: usize, start| if asked == 0 { whole as i32 - start } else { asked };
        Self::new(side(rows, self.rows, place.y), side(cols, self.cols, place.x))
    }

    pub(super) fn holds(self, size: Self, place: Place) -> bool {
        let fits = |start, length, whole| usize::try_from(start).is_ok_and(|start| start + length <= whole);
        fits(place.y, size.rows, self.rows) && fits(place.x, size.cols, self.cols)
    }
}
