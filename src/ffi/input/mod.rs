//! Reading keys, lines and the mouse.

pub mod define_key;
pub mod escape;
pub mod get_wch;
pub mod getch;
pub mod getstr;
pub mod keyname;
pub mod mouse;
pub mod scanw;
