//! What a click means to a menu.

use super::{Menu, Place, Request};
use crate::eti::{Error, Result, require};
use crate::window::WindowState;

/// A click of the first button, with its bit in an `mmask_t`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Click {
    Single = 1 << 2,
    Double = 1 << 3,
    Triple = 1 << 4,
}

/// Where a click fell, seen from the window that shows the items.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spot {
    Above,
    Below,
    Inside { line: usize, column: usize },
}

impl Spot {
    /// Takes a line and column of the terminal. A click beside the window is denied.
    pub fn locate(window: &WindowState, y: i32, x: i32) -> Result<Self> {
        let begin = window.begin();
        let (line, column) = (y - begin.y - i32::from(window.lines_above), x - begin.x);
        let Ok(line) = usize::try_from(line) else { return Ok(Self::Above) };
        if line >= window.rows() {
            return Ok(Self::Below);
        }
        let column = usize::try_from(column).map_err(|_| Error::Denied)?;
        require(column < window.cols(), Error::Denied).map(|()| Self::Inside { line, column })
    }
}

impl Click {
    pub fn of_state(state: u32) -> Option<Self> {
        [Self::Single, Self::Double, Self::Triple].into_iter().find(|&click| state & click as u32 != 0)
    }

    /// The request for this click above the items.
    pub fn above(self) -> Request {
        match self {
            Self::Single => Request::LineUp,
            Self::Double => Request::PageUp,
            Self::Triple => Request::First,
        }
    }

    /// The request for this click below the items.
    pub fn below(self) -> Request {
        match self {
            Self::Single => Request::LineDown,
            Self::Double => Request::PageDown,
            Self::Triple => Request::Last,
        }
    }
}

impl Menu {
    /// Where a click on this line and column of the items' window takes the menu.
    pub fn clicked(&self, click: Click, line: usize, column: usize) -> Result<Place> {
        let (line, lines_per_row) = (self.first_visible_line() + line, self.style.spacing.rows);
        let on_item = line.is_multiple_of(lines_per_row) && column % self.column_pitch() < self.layout.item_width;
        let item = self.grid().item_at(line / lines_per_row, column / self.column_pitch()).filter(|_| on_item);
        let item = item.ok_or(Error::Denied)?;
        // A double click leaves any scrolling to the toggle that follows it.
        Ok(if click == Click::Double { Place { item, ..self.place } } else { self.scrolled_to(item) })
    }
}
