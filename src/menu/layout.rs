//! The measurements of a menu, in items and in cells.

/// Each measurement is taken at the moments when ncurses takes it, since programs size their windows by the result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    /// The most rows of items to show at once.
    pub format_rows: usize,
    /// The most items to put side by side.
    pub format_columns: usize,
    pub rows: usize,
    pub columns: usize,
    pub visible_rows: usize,
    pub name_width: usize,
    pub description_width: usize,
    /// The columns of one item, from its mark to its description.
    pub item_width: usize,
    /// The columns that the visible items take.
    pub width: usize,
    /// The lines that the visible items take.
    pub height: usize,
}

impl Layout {
    pub(super) const DEFAULT: Self = Self {
        format_rows: 16,
        format_columns: 1,
        rows: 16,
        columns: 1,
        visible_rows: 16,
        name_width: 0,
        description_width: 0,
        item_width: 1,
        width: 1,
        height: 16,
    };

    /// The top row when the menu is scrolled as far as it goes.
    pub(super) fn last_top_row(&self) -> usize {
        self.rows.saturating_sub(self.visible_rows)
    }
}
