//! The terminfo and termcap interfaces.

pub(super) mod assigned;
pub mod names;
pub mod setupterm;
pub mod size;
pub mod termcap;
pub mod tiget;
pub mod tools;
pub mod tparm;
pub mod tputs;
pub mod variables;
