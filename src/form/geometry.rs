//! Places, sizes and directions in a form.

/// A place in a field or a window.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Point {
    pub row: i32,
    pub column: i32,
}

impl Point {
    pub(super) const ORIGIN: Self = Self::new(0, 0);

    pub const fn new(row: i32, column: i32) -> Self {
        Self { row, column }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Size {
    pub rows: i32,
    pub columns: i32,
}

impl Size {
    pub(super) const EMPTY: Self = Self { rows: 0, columns: 0 };
}

/// Which way to go through fields, pages, choices or text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Forward = 1,
    Backward = -1,
}

impl Direction {
    pub(super) fn reversed(self) -> Self {
        if self == Self::Forward { Self::Backward } else { Self::Forward }
    }

    /// The index beside `index` in a ring of `count`.
    pub(super) fn step(self, index: usize, count: usize) -> usize {
        let next = if self == Self::Forward { index + 1 } else { index + count - 1 };
        if next < count { next } else { next % count }
    }
}
