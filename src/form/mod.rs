//! Forms: pages of fields that a user fills in.
//!
//! A field keeps its text in a buffer. The current field is edited in a window, and the buffer catches up when it is
//! validated or a request needs it. Hooks and validators may call back in, so fields and forms are shared, change
//! through `Cell`s, and no `RefCell` is borrowed across a call to either.

mod buffer;
mod canvas;
mod connection;
mod display;
mod driver;
mod editing;
mod field;
mod focus;
mod growth;
mod motion;
mod navigation;
mod options;
mod order;
mod request;
mod settings;
mod state;
mod text;
pub mod types;
mod typing;
mod wrapping;

pub use canvas::{Host, WindowId};
pub use driver::{Click, Input};
pub use field::{Field, Shape};
pub use options::{FieldOptions, FormOptions, Justification};
pub use request::Request;
pub use state::{Event, Form, Hook};
pub use text::Text;

/// A place in a field or a window.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct Point {
    pub row: i32,
    pub column: i32,
}

impl Point {
    const ORIGIN: Self = Self::new(0, 0);

    pub const fn new(row: i32, column: i32) -> Self {
        Self { row, column }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Size {
    pub rows: i32,
    pub columns: i32,
}

/// Which way to go through fields, pages, choices or text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Forward = 1,
    Backward = -1,
}

impl Direction {
    fn reversed(self) -> Self {
        if self == Self::Forward { Self::Backward } else { Self::Forward }
    }

    /// The index beside `index` in a ring of `count`.
    fn step(self, index: usize, count: usize) -> usize {
        (if self == Self::Forward { index + 1 } else { index + count - 1 }) % count
    }
}
