//! One terminal in use: its modes, colours and soft labels, its size, and entering and leaving curses. No I/O.

mod abilities;
mod color_book;
mod colors;
mod devices;
mod filter;
mod labels;
mod layout;
pub mod modes;
mod painting;
mod pair_allocator;
mod pairs;
mod session;
mod state;

pub use abilities::Abilities;
pub use color_book::Colors;
pub use filter::confine_to_one_line;
pub use labels::{Justification, LabelFormat, SoftLabels};
pub use layout::{Layout, Side};
pub use modes::Settings;
pub use state::{Farewell, Presence, Screen, Visibility};
