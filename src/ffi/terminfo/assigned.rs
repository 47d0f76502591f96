//! What programs have assigned to capabilities through the macros of term.h.

use crate::ffi::arguments::{FromC, Text};
use crate::runtime::Description;
use crate::terminfo::Entry;

/// One string, as its macro has it now.
pub(crate) fn string(description: &Description, index: usize) -> Option<&[u8]> {
    // SAFETY: the pointer is into the description's own entry, or the program assigned a string that it keeps.
    unsafe { Text::from_c(description.assigned_string(index)) }.bytes().ok()
}

/// A copy of the entry as the macros have it now.
pub(crate) fn edited_entry(description: &Description) -> Entry {
    description.edited_entry(|index| string(description, index))
}
