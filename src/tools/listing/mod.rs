//! An entry as source text, laid out as ncurses lays it out.

mod conditions;
mod encoded;
mod entry;
mod fields;
mod fit;
mod page;
mod spelling;
mod style;
mod subset;
mod termcap;

pub use entry::{Listing, sort_character_map};
pub use spelling::spell;
pub use style::{Form, Style};
pub use subset::Subset;
