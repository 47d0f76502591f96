//! Panels: windows in a stack, which hide what is below them.
//!
//! The windows are refreshed from the bottom up, so all that it takes is to mark the right parts of each as changed.

mod area;

pub use area::Area;
