//! What a person would see on the terminal, in a form that can be compared.

use std::fmt::{self, Write};

/// The terminal's modes: `ALT_SCREEN`, `APP_CURSOR`, `APP_KEYPAD`, `MOUSE_MODE`, `LINE_WRAP` and so on.
pub use alacritty_terminal::term::TermMode as Modes;

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Attrs: u8 {
        const BOLD = 1;
        const DIM = 1 << 1;
        const ITALIC = 1 << 2;
        const UNDERLINE = 1 << 3;
        const BLINK = 1 << 4;
        const REVERSE = 1 << 5;
        const INVISIBLE = 1 << 6;
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Color {
    Default,
    Indexed(u8),
    Rgb(u8, u8, u8),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    /// A character and its combining marks; empty in the right half of a wide character.
    /// The alternate character set reads as Unicode.
    pub text: String,
    pub attrs: Attrs,
    pub fg: Color,
    pub bg: Color,
}

impl Cell {
    /// A blank with no underline or reverse shows only its background.
    pub(super) fn without_the_invisible(self) -> Self {
        if self.text == " " && !self.attrs.intersects(Attrs::UNDERLINE | Attrs::REVERSE) {
            Self { attrs: Attrs::empty(), fg: Color::Default, ..self }
        } else {
            self
        }
    }
}

/// Positions are (row, column), from zero.
#[derive(Clone, PartialEq, Eq)]
pub struct Snapshot {
    pub cells: Vec<Vec<Cell>>,
    pub cursor: (usize, usize),
    pub cursor_visible: bool,
    pub modes: Modes,
}

impl Snapshot {
    pub fn size(&self) -> (usize, usize) {
        (self.cells.len(), self.cells[0].len())
    }

    pub fn cell(&self, row: usize, column: usize) -> &Cell {
        &self.cells[row][column]
    }

    /// The text of a row, without trailing blanks.
    pub fn row(&self, row: usize) -> String {
        self.full_row(row).trim_end_matches(' ').into()
    }

    /// The text of all rows, without trailing blanks and empty last rows.
    pub fn text(&self) -> String {
        (0..self.cells.len()).map(|row| self.row(row)).collect::<Vec<_>>().join("\n").trim_end_matches('\n').into()
    }

    pub fn contains(&self, text: &str) -> bool {
        self.find(text).is_some()
    }

    /// Where the text first appears within one row.
    pub fn find(&self, text: &str) -> Option<(usize, usize)> {
        (0..self.cells.len()).find_map(|row| {
            let offset = self.full_row(row).find(text)?;
            let mut end = 0;
            let column = self.cells[row].iter().position(|cell| {
                end += cell.text.len();
                end > offset
            });
            Some((row, column?))
        })
    }

    /// A report of what looks different, or `None`. Where a hidden cursor is does not count.
    pub fn diff(&self, actual: &Self) -> Option<String> {
        let mut report = String::new();
        if self.size() != actual.size() {
            return Some(format!("size: expected {:?}, got {:?}\n", self.size(), actual.size()));
        }
        let cursor = |screen: &Self| screen.cursor_visible.then_some(screen.cursor);
        if cursor(self) != cursor(actual) {
            writeln!(report, "visible cursor: expected {:?}, got {:?}", cursor(self), cursor(actual)).ok();
        }
        if self.modes != actual.modes {
            writeln!(report, "modes: expected {:?}, got {:?}", self.modes, actual.modes).ok();
        }
        report.extend((0..self.cells.len()).filter_map(|row| self.row_diff(actual, row)).take(6));
        (!report.is_empty()).then_some(report)
    }

    /// Panics, with the differences and the actual screen, unless the two look the same.
    #[track_caller]
    pub fn assert_same(&self, actual: &Self, context: &str) {
        if let Some(report) = self.diff(actual) {
            panic!("{context}: the screens differ\n{report}{actual}");
        }
    }

    fn row_diff(&self, actual: &Self, row: usize) -> Option<String> {
        let pairs = || self.cells[row].iter().zip(&actual.cells[row]);
        let (column, (wanted, got)) = pairs().enumerate().find(|(_, (wanted, got))| wanted != got)?;
        let marks: String = pairs().map(|(wanted, got)| if wanted == got { ' ' } else { '^' }).collect();
        let (wanted_row, got_row, marks) = (self.row(row), actual.row(row), marks.trim_end());
        Some(format!(
            "row {row}:\n  expected |{wanted_row}\n  got      |{got_row}\n            {marks}\n  \
             column {column}: expected {wanted:?}, got {got:?}\n"
        ))
    }

    fn full_row(&self, row: usize) -> String {
        self.cells[row].iter().map(|cell| cell.text.as_str()).collect()
    }
}

impl fmt::Display for Snapshot {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (number, row) in self.text().lines().enumerate() {
            writeln!(out, "{number:3}|{row}")?;
        }
        writeln!(out, "cursor at {:?}{}", self.cursor, if self.cursor_visible { "" } else { ", hidden" })
    }
}

impl fmt::Debug for Snapshot {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "\n{self}")
    }
}
