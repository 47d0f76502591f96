//! Grids of cells and views onto them.
//!
//! A window is a [`WindowState`] and the [`Grid`] that it shares with its parent and subwindows. A [`Surface`]
//! borrows the two for one operation; a [`Window`] adds what it takes to read and write text.

mod add;
mod background;
mod border;
mod copy;
mod damage;
mod dump;
mod erase;
pub mod format;
mod geometry;
mod grid;
mod ink;
mod insert;
#[cfg(test)]
mod pictures;
mod read;
mod refusal;
mod scroll;
mod size;
mod state;
mod surface;
mod text;
mod verbatim;
mod view;

pub use copy::{CopyMode, Rectangle};
pub use damage::Damage;
pub use dump::Dump;
pub use grid::{Grid, Memo};
pub use refusal::{Refused, Result, require};
pub use size::{MAX_SIDE, Place, Size};
pub use state::{Flags, Viewport, WindowState};
pub use surface::Surface;
pub use view::{OwnedWindow, Window};
