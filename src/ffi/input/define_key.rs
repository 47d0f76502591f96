//! Asking about and changing the sequences that make keys.

use std::ffi::{c_char, c_int};
use std::ptr::null_mut;

use crate::ffi::arguments::Text;
use crate::ffi::types::{ERR, status};
use crate::input::{KeyTable, Match};
use crate::runtime::{Call, Keyboard};

pub(super) fn key_table(call: &mut Call) -> Option<&mut KeyTable> {
    call.keyboard().map(Keyboard::keys)
}

/// Returns TRUE if the terminal has a key with this code.
///
/// Twins: has_key_sp
pub fn has_key(call: &mut Call, keycode: c_int) -> c_int {
    key_table(call).is_some_and(|table| table.has(keycode)).into()
}

/// Binds a sequence to a key code; a null sequence unbinds the code, and a code of 0 the sequence.
///
/// Twins: define_key_sp
pub fn define_key(call: &mut Call, definition: Text, keycode: c_int) -> c_int {
    status(key_table(call).is_some_and(|table| match definition.bytes() {
        Ok(sequence) if keycode > 0 => table.bind(sequence, keycode),
        Ok(sequence) => table.unbind(sequence),
        Err(_) => table.unbind_key(keycode),
    }))
}

/// Returns the key code that a sequence gives, 0 for none, or -1 if it is the start of longer ones.
///
/// Twins: key_defined_sp
pub fn key_defined(call: &mut Call, definition: Text) -> c_int {
    let (Ok(sequence), Some(table)) = (definition.bytes(), key_table(call)) else { return ERR };
    match table.defined(sequence) {
        Match::Key(code, _) => code,
        Match::Prefix if !sequence.is_empty() => ERR,
        Match::Prefix | Match::None => 0,
    }
}

/// Returns one of the sequences of a key code, counting from 0, for the caller to free.
///
/// Twins: keybound_sp
pub fn keybound(call: &mut Call, keycode: c_int, count: c_int) -> *mut c_char {
    let sequence = key_table(call).and_then(|table| table.sequences(keycode).nth(count.try_into().ok()?));
    // SAFETY: the pointer and length are those of a slice.
    sequence.map_or(null_mut(), |sequence| unsafe { libc::strndup(sequence.as_ptr().cast(), sequence.len()) })
}

/// Switches the decoding of one key on or off.
///
/// Twins: keyok_sp
pub fn keyok(call: &mut Call, keycode: c_int, enable: bool) -> c_int {
    status(key_table(call).is_some_and(|table| table.enable(keycode, enable)))
}
