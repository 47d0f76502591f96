//! What one column of a window holds, and how text becomes that.

pub mod abi;
pub mod ascii;
mod charset;
mod cluster;
mod column;
pub mod compare;
mod complex;
pub mod convert;
pub mod likeness;
pub mod line_drawing;
pub mod notation;
mod rendition;
pub mod row;
mod width;

pub use charset::Charset;
pub use cluster::{Clusters, Codes, Liveness, MAX_MARKS};
pub use column::{Cell, Glyph};
pub use complex::ComplexChar;
pub use rendition::{Attributes, Rendition};
pub use width::Width;

/// The tables that give cells their meaning. Each hierarchy of windows has its own.
pub struct Glyphs {
    pub clusters: Clusters,
    pub charset: Charset,
}

impl Glyphs {
    pub const EMPTY: Self = Self { clusters: Clusters::EMPTY, charset: Charset::UNSET };
}

impl Default for Glyphs {
    fn default() -> Self {
        Self::EMPTY
    }
}
