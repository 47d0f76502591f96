//! How a menu looks: its mark, attributes, pad character and spacing.

use std::borrow::Cow;
use std::ffi::CStr;

use crate::cell::Attributes;

/// The three sets of attributes that items are drawn with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Look {
    /// The current item and selected ones.
    Fore,
    /// Other items, and the space around them.
    Back,
    /// Items that cannot be selected.
    Grey,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spacing {
    /// The columns between a name and its description.
    pub description: usize,
    /// The lines that a row of items takes.
    pub rows: usize,
    /// The columns between items.
    pub columns: usize,
}

#[derive(Clone, Debug)]
pub struct Style {
    /// Stands before the current item and selected ones.
    pub mark: Option<Cow<'static, CStr>>,
    /// The columns that the mark takes.
    pub mark_width: usize,
    /// Stands between a name and its description.
    pub pad: u8,
    pub spacing: Spacing,
    pub(super) attributes: [u32; 3],
}

impl Style {
    pub(super) const DEFAULT: Self = Self {
        mark: Some(Cow::Borrowed(c"-")),
        mark_width: 1,
        pad: b' ',
        spacing: Spacing { description: 1, rows: 1, columns: 1 },
        attributes: [Attributes::REVERSE.bits(), 0, Attributes::UNDERLINE.bits()],
    };

    /// The attributes and colour pair of a look, as in a `chtype`.
    pub fn attributes(&self, look: Look) -> u32 {
        self.attributes[look as usize]
    }

    pub(super) fn mark_text(&self) -> &[u8] {
        self.mark.as_deref().map_or(&[], CStr::to_bytes)
    }
}
