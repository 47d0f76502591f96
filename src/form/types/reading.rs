//! The text of a field, as the predefined types read it.

use std::ffi::CString;

use crate::cell::Charset;
use crate::form::Field;
use crate::form::text::Symbol;

pub(super) const BLANK: u32 = b' ' as u32;

/// The text of a field, with its padding.
pub(super) fn characters(field: &Field) -> Vec<u32> {
    field.buffers().shown().iter().flat_map(Symbol::codes).copied().collect()
}

pub(super) fn encoded(field: &Field) -> Option<CString> {
    let mut bytes = Vec::new();
    field.buffers().spell(0, Charset::current(), &mut |byte| bytes.push(byte));
    CString::new(bytes).ok()
}

pub(super) fn without_leading_blanks(codes: &[u32]) -> &[u32] {
    &codes[codes.iter().take_while(|&&code| code == BLANK).count()..]
}

pub(super) fn without_trailing_blanks(codes: &[u32]) -> &[u32] {
    &codes[..codes.iter().rposition(|&code| code != BLANK).map_or(0, |last| last + 1)]
}

pub(super) fn digit_value(code: u32) -> Option<u32> {
    char::from_u32(code)?.to_digit(10)
}
