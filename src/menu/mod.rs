//! Menus: items in a grid that scrolls, with a current item, selections and a search by name.
//!
//! All the items are drawn on a canvas, of which the visible rows are copied to the program's window.

mod arranging;
mod draw;
mod grid;
mod item;
mod layout;
mod mouse;
mod navigate;
mod options;
mod pattern;
mod request;
mod search;
mod state;
mod style;
mod styling;
pub mod text;

pub use grid::{Direction, Grid, Place};
pub use item::{Item, ItemRef, short};
pub use layout::Layout;
pub use mouse::{Click, Spot};
pub use options::Options;
pub use pattern::Pattern;
pub use request::Request;
pub use state::Menu;
pub use style::{Look, Spacing, Style};
