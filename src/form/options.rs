//! The switches of fields and forms, with the values that C programs know them by.

use std::cell::Cell;

use bitflags::{Flags, bitflags};

bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    #[repr(transparent)]
    pub struct FieldOptions: u32 {
        const VISIBLE = 0x1;
        const ACTIVE = 0x2;
        const PUBLIC = 0x4;
        const EDIT = 0x8;
        const WRAP = 0x10;
        const BLANK = 0x20;
        const AUTOSKIP = 0x40;
        const NULL_OK = 0x80;
        const PASS_OK = 0x100;
        const STATIC = 0x200;
        const DYNAMIC_JUSTIFY = 0x400;
        const NO_LEFT_STRIP = 0x800;
        const EDGE_INSERT_STAY = 0x1000;
        const INPUT_LIMIT = 0x2000;
    }

    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    #[repr(transparent)]
    pub struct FormOptions: u32 {
        const NEW_LINE_OVERLOAD = 0x1;
        const BACKSPACE_OVERLOAD = 0x2;
    }

    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    #[repr(transparent)]
    pub(super) struct FieldStatus: u16 {
        const CHANGED = 0x1;
        /// The rows in view must all be drawn again.
        const SCROLLED = 0x2;
        const STARTS_PAGE = 0x4;
    }

    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    #[repr(transparent)]
    pub(super) struct FormStatus: u16 {
        const POSTED = 0x1;
        const IN_HOOK = 0x2;
        const OVERLAY = 0x4;
        /// The editor holds changes that the buffer lacks.
        const EDITED = 0x10;
        /// The buffer holds changes that have not been validated.
        const UNCHECKED = 0x20;
    }
}

impl FieldOptions {
    /// All but the extensions.
    pub const STANDARD: Self = Self::from_bits_truncate(Self::DYNAMIC_JUSTIFY.bits() - 1);
}

/// Where the text of a one-line field stands while it is not being edited.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Justification {
    #[default]
    None,
    Left,
    Center,
    Right,
}

impl Justification {
    pub fn from_code(code: i32) -> Option<Self> {
        [Self::None, Self::Left, Self::Center, Self::Right].into_iter().find(|&known| known as i32 == code)
    }
}

/// Flags in a `Cell`.
pub(super) trait Switches<F> {
    fn has(&self, flags: F) -> bool;
    fn switch(&self, flags: F, on: bool);
}

impl<F: Flags + Copy> Switches<F> for Cell<F> {
    fn has(&self, flags: F) -> bool {
        self.get().contains(flags)
    }

    fn switch(&self, flags: F, on: bool) {
        self.set(if on { self.get().union(flags) } else { self.get().difference(flags) });
    }
}
