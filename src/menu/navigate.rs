//! Where each request takes a menu. The caller makes the move, since it has hooks to run before and after.

use super::{Direction, Menu, Options, Place, Request};
use crate::eti::{Error, Result, require};

impl Menu {
    /// Carries out a request on a posted menu, short of the move, and says where that goes.
    pub fn respond(&mut self, request: Request) -> Result<Place> {
        if !request.keeps_pattern() {
            self.pattern.clear();
        }
        let (current, page) = (self.place.item, self.layout.visible_rows);
        let searching = self.pattern.len() > 0;
        let item = match request {
            Request::LineUp => return self.scroll_line(Direction::Up),
            Request::LineDown => return self.scroll_line(Direction::Down),
            Request::PageUp => return self.scroll(Direction::Up, page),
            Request::PageDown => return self.scroll(Direction::Down, page),
            Request::Step(direction) => self.neighbour(direction)?,
            Request::First => 0,
            Request::Last => self.items.len() - 1,
            Request::NextMatch | Request::PreviousMatch if searching => {
                self.other_match(request == Request::NextMatch)?
            }
            Request::Next | Request::NextMatch => self.or_wrapped(Some(current + 1), 0)?,
            Request::Previous | Request::PreviousMatch => {
                self.or_wrapped(current.checked_sub(1), self.items.len() - 1)?
            }
            Request::Toggle => self.toggle().map(|()| current)?,
            Request::ClearPattern => current,
            Request::BackPattern => require(self.pattern.pop(), Error::Denied).map(|()| current)?,
        };
        Ok(self.scrolled_to(item))
    }

    /// Prepares to make `item` current, and says where that goes; nowhere if it is current already.
    pub fn choose_item(&mut self, item: usize) -> Result<Option<Place>> {
        self.require_no_hook()?;
        if item == self.place.item {
            return Ok(None);
        }
        self.link();
        self.pattern.clear();
        // Scrolling now keeps the menu's own hooks from running for this move, as in ncurses.
        let place = self.jumped_to(item);
        self.place.top_row = place.top_row;
        Ok(Some(place))
    }

    /// Prepares to show `top_row` first, and says where that goes; nowhere if it is first already.
    pub fn choose_top_row(&mut self, top_row: usize) -> Result<Option<Place>> {
        self.require_no_hook()?;
        self.require_items()?;
        require(top_row <= self.layout.last_top_row(), Error::BadArgument)?;
        if top_row == self.place.top_row {
            return Ok(None);
        }
        self.link();
        self.pattern.clear();
        Ok(self.grid().item_at(top_row, 0).map(|item| Place { top_row, item }))
    }

    pub fn move_to(&mut self, place: Place) {
        self.place = Place { top_row: place.top_row.min(self.layout.last_top_row()), ..place };
    }

    /// The place with `item` current, after the least scrolling that shows it.
    pub(super) fn scrolled_to(&self, item: usize) -> Place {
        self.revealing(Place { item, ..self.place })
    }

    /// The place with `item` current, after a jump that puts it in the top row if it was out of sight.
    pub(super) fn jumped_to(&self, item: usize) -> Place {
        let (row, top) = (self.row_of(item), self.place.top_row);
        let top_row = if row < top + self.layout.visible_rows {
            top.min(row)
        } else if row + top < self.layout.rows {
            row
        } else {
            self.layout.last_top_row()
        };
        Place { top_row, item }
    }

    fn revealing(&self, place: Place) -> Place {
        let row = self.row_of(place.item);
        Place { top_row: place.top_row.clamp((row + 1).saturating_sub(self.layout.visible_rows), row), ..place }
    }

    fn neighbour(&self, direction: Direction) -> Result<usize> {
        self.grid().neighbour(self.place.item, direction).ok_or(Error::Denied)
    }

    /// `item` if there is such a one, or else `wrapped` in a cyclic menu.
    fn or_wrapped(&self, item: Option<usize>, wrapped: usize) -> Result<usize> {
        item.filter(|&item| item < self.items.len()).or(self.is_cyclic().then_some(wrapped)).ok_or(Error::Denied)
    }

    fn scroll_line(&self, direction: Direction) -> Result<Place> {
        self.neighbour(direction)?;
        self.scroll(direction, 1)
    }

    /// Scrolls by up to `most` rows, and takes the current item along as far as it can go.
    fn scroll(&self, direction: Direction, most: usize) -> Result<Place> {
        let top = self.place.top_row;
        let top_row = match direction {
            Direction::Up => top.saturating_sub(most),
            _ => self.layout.last_top_row().min(top + most),
        };
        require(top_row != top, Error::Denied)?;
        let grid = self.grid();
        let item =
            (0..top.abs_diff(top_row)).fold(self.place.item, |item, _| grid.neighbour(item, direction).unwrap_or(item));
        Ok(self.revealing(Place { top_row, item }))
    }

    fn toggle(&mut self) -> Result {
        require(!self.options.contains(Options::ONE_VALUE), Error::Denied)?;
        let item = self.items[self.place.item];
        require(item.is_selectable(), Error::NotSelectable)?;
        item.is_selected.set(!item.is_selected.get());
        Ok(())
    }
}
