//! Dealing the items into rows and columns, and where each then lies.

use super::text::Shown;
use super::{Grid, Item, Menu, Options, Place};
use crate::cell::Charset;
use crate::eti::Result;
use crate::sys::foreign::LentText;

impl Menu {
    /// Sets the most rows and columns of items to show, and returns to the first item. Zero keeps a value.
    pub fn set_format(&mut self, rows: usize, columns: usize) -> Result {
        self.require_unposted()?;
        self.require_items()?;
        self.set_initial_format(rows, columns);
        self.arrange();
        Ok(())
    }

    /// Sets the format that items will be arranged in when there are some. Zero keeps a value.
    pub fn set_initial_format(&mut self, rows: usize, columns: usize) {
        if rows > 0 {
            self.layout.format_rows = rows;
        }
        if columns > 0 {
            self.layout.format_columns = columns;
        }
    }

    /// The lines and columns that the menu's window needs.
    pub fn size(&self) -> Result<(usize, usize)> {
        self.require_items().map(|()| (self.layout.height, self.layout.width))
    }

    /// The lines and columns that all the items take.
    pub fn canvas_size(&self) -> (usize, usize) {
        (self.lines_for(self.layout.rows), self.layout.width)
    }

    /// The grid, once its wrapping is settled.
    pub fn linked_grid(&self) -> Option<Grid> {
        self.linked_cyclic.filter(|_| !self.items.is_empty()).map(|_| self.grid())
    }

    pub(super) fn grid(&self) -> Grid {
        Grid {
            count: self.items.len(),
            rows: self.layout.rows,
            columns: self.layout.columns,
            row_major: self.options.contains(Options::ROW_MAJOR),
            wraps: self.is_cyclic() && self.linked_cyclic != Some(false),
        }
    }

    pub fn is_visible(&self, item: usize) -> bool {
        let top = self.place.top_row;
        self.posted && (top..top + self.layout.visible_rows).contains(&self.row_of(item))
    }

    /// The line of the canvas that is shown at the top of the window.
    pub fn first_visible_line(&self) -> usize {
        self.place.top_row * self.style.spacing.rows
    }

    /// The line and column in the window where the cursor belongs; none if the current item is above the window.
    pub fn cursor(&self) -> Option<(usize, usize)> {
        let (line, column) = self.origin(self.place.item);
        let typed = self.pattern.len();
        let shows_match = typed > 0 && self.options.contains(Options::SHOW_MATCH);
        let offset = if shows_match { self.style.mark_width + typed - 1 } else { 0 };
        Some((line.checked_sub(self.first_visible_line())?, column + offset))
    }

    /// The line and column on the canvas where an item begins.
    pub(super) fn origin(&self, item: usize) -> (usize, usize) {
        let (row, column) = self.grid().position(item);
        (row * self.style.spacing.rows, column * self.column_pitch())
    }

    pub(super) fn column_pitch(&self) -> usize {
        self.layout.item_width + self.style.spacing.columns
    }

    pub(super) fn row_of(&self, item: usize) -> usize {
        self.grid().position(item).0
    }

    pub(super) fn shows_descriptions(&self) -> bool {
        self.options.contains(Options::SHOW_DESCRIPTION) && self.layout.description_width > 0
    }

    pub(super) fn measure_texts(&mut self, charset: &mut Charset) {
        let mut widest = |text: fn(&Item) -> LentText| {
            self.items.iter().map(|item| Shown::new(text(item).bytes(), charset).columns).max().unwrap_or(0)
        };
        (self.layout.name_width, self.layout.description_width) =
            (widest(|item| item.name.get()), widest(|item| item.description.get()));
    }

    /// Deals the items, of which there must be some, into rows and columns, and returns to the first.
    pub(super) fn arrange(&mut self) {
        let (count, layout) = (self.items.len(), &mut self.layout);
        layout.rows = count.div_ceil(layout.format_columns);
        let row_major = self.options.contains(Options::ROW_MAJOR);
        layout.columns = if row_major { count.min(layout.format_columns) } else { count.div_ceil(layout.rows) };
        layout.visible_rows = layout.rows.min(layout.format_rows);
        self.place = Place::FIRST;
        self.linked_cyclic = None;
        self.pattern.clear();
        self.measure();
    }

    /// Works out the size in cells.
    pub fn measure(&mut self) {
        let spacing = self.style.spacing;
        let description =
            if self.shows_descriptions() { spacing.description + self.layout.description_width } else { 0 };
        self.layout.item_width = self.style.mark_width + self.layout.name_width + description;
        self.layout.width = self.layout.columns * self.column_pitch() - spacing.columns;
        self.layout.height = self.lines_for(self.layout.visible_rows);
    }

    /// Settles whether steps wrap around. As in ncurses, it holds until the items are arranged again.
    pub(super) fn link(&mut self) {
        self.linked_cyclic = self.linked_cyclic.or(Some(self.is_cyclic()));
    }

    fn lines_for(&self, rows: usize) -> usize {
        (rows - 1) * self.style.spacing.rows + 1
    }
}
