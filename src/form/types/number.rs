//! Fields that hold a number, which validation rewrites with a set precision.

use std::ffi::{CString, c_long};

use super::reading::{characters, digit_value, without_leading_blanks, without_trailing_blanks};
use crate::cell::Charset;
use crate::form::buffer::MAX_EXTENT;
use crate::form::{HostedField, Text};
use crate::sys::ctype;
use crate::sys::locale::Decoded;

/// Any number is in range unless `low` is less than `high`. The layout is that of ncurses's argument block.
#[repr(C)]
pub struct Range<T> {
    /// The least number of digits of an integer, or the digits after the point of a decimal.
    pub precision: i32,
    pub low: T,
    pub high: T,
}

impl<T: PartialOrd> Range<T> {
    fn excludes(&self, value: T) -> bool {
        self.low < self.high && (value < self.low || value > self.high)
    }

    fn digits(&self) -> usize {
        self.precision.clamp(0, MAX_EXTENT) as usize
    }
}

impl Range<c_long> {
    pub(super) fn tidy_integer(&self, field: HostedField) -> bool {
        let text = characters(&field);
        let Some((sign, digits)) = split_sign(&text, b"-") else { return false };
        let add_digit = |value: c_long, &code: &u32| {
            Some(value.saturating_mul(10).saturating_add(sign * digit_value(code)? as c_long))
        };
        let Some(value) = digits.iter().try_fold(0, add_digit).filter(|&value| !self.excludes(value)) else {
            return false;
        };
        // As with printf, zero has no digits but those of the precision.
        let magnitude = if value == 0 { String::new() } else { value.unsigned_abs().to_string() };
        let zeros = "0".repeat(self.digits().saturating_sub(magnitude.len()));
        rewrite(field, [if value < 0 { "-" } else { "" }, &zeros, &magnitude].concat().as_bytes());
        true
    }
}

impl Range<f64> {
    pub(super) fn tidy_decimal(&self, field: HostedField) -> bool {
        let (text, point) = (characters(&field), decimal_point());
        let Some((sign, digits)) = split_sign(&text, b"+-") else { return false };
        let mut others = digits.iter().filter(|&&code| digit_value(code).is_none());
        if others.next().is_some_and(|&code| code != point) || others.next().is_some() {
            return false;
        }
        let (charset, mut bytes) = (Charset::current(), Vec::from(if sign < 0 { "-" } else { "" }));
        for &code in digits {
            charset.encode(code, &mut bytes);
        }
        let value = ctype::parse_decimal(&CString::new(bytes).unwrap_or_default());
        if self.excludes(value) {
            return false;
        }
        rewrite(field, &ctype::format_decimal(value, self.digits()));
        true
    }
}

pub(super) fn decimal_point() -> u32 {
    match Charset::current().decode(&ctype::decimal_point()) {
        Decoded::Char { code, .. } => code,
        _ => b'.'.into(),
    }
}

/// The sign as 1 or -1, and what follows it up to the padding. A sign must not end the field.
fn split_sign<'a>(text: &'a [u32], signs: &[u8]) -> Option<(c_long, &'a [u32])> {
    let text = without_leading_blanks(text);
    let sign = signs.iter().find(|&&sign| text.first() == Some(&sign.into()));
    let rest = &text[usize::from(sign.is_some())..];
    (!rest.is_empty()).then(|| (if sign == Some(&b'-') { -1 } else { 1 }, without_trailing_blanks(rest)))
}

fn rewrite(field: HostedField, number: &[u8]) {
    // The number is valid even where there is no room to show it.
    field.set_buffer(0, &Text::decode(number, &mut Charset::current(), 1)).ok();
}
