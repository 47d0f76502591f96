//! Reading keys, lines and the mouse.

pub mod cooked;
pub mod define_key;
pub mod escape;
pub mod get_wch;
pub mod getch;
pub mod getstr;
pub mod keyname;
pub mod mouse;
pub mod reader;
pub mod scanw;
