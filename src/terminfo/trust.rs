//! Which of an entry's strings may take strings as parameters.
//!
//! `tparm` learns the types of its arguments from the template. An entry with `%s` in `cup` would have it follow a
//! row number as a pointer.

use super::cap::{PKEY_KEY, PKEY_LOCAL, PKEY_PLAB, PKEY_XMIT, PLAB_NORM, Text};
use super::entry::Entry;
use super::template::Signature;

/// The standard capabilities that take strings, each with a bit for each such parameter.
const STRING_PARAMETERS: [(Text, u16); 5] =
    [(PKEY_KEY, 0b10), (PKEY_LOCAL, 0b10), (PKEY_XMIT, 0b10), (PLAB_NORM, 0b10), (PKEY_PLAB, 0b110)];

/// A bit for each parameter of the string at `index` that is itself a string. `None` for an extended capability.
pub fn string_parameters(index: usize) -> Option<u16> {
    let row = STRING_PARAMETERS.iter().find(|&&(text, _)| text as usize == index);
    (index < Text::COUNT).then(|| row.map_or(0, |row| row.1))
}

impl Entry {
    /// Whether `template` is the value of a standard capability, but takes a string where that takes a number.
    pub fn mistypes(&self, template: &[u8], signature: Signature) -> bool {
        let allowed = |index| string_parameters(index).unwrap_or(0);
        let is_mistyped = |index| self.string_at(index) == Some(template) && signature.strings & !allowed(index) != 0;
        signature.strings != 0 && (0..Text::COUNT).any(is_mistyped)
    }
}
