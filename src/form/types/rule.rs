//! What the predefined types accept.

use std::ffi::{c_long, c_void};
use std::ptr;

use super::Choices;
use super::number::{self, Range};
use super::reading::{BLANK, characters, digit_value, encoded, without_leading_blanks, without_trailing_blanks};
use crate::form::text::trim_end;
use crate::form::{Direction, HostedField};
use crate::sys::{ctype, regex::Regex};

/// One of the predefined types, with its arguments.
pub enum Rule {
    Alphabetic { least_width: i32 },
    Alphanumeric { least_width: i32 },
    Enumerated(Choices),
    Integer(Range<c_long>),
    Numeric(Range<f64>),
    Pattern(Regex),
    Ipv4,
}

impl Rule {
    pub fn accepts(&self, field: HostedField) -> bool {
        match self {
            Self::Alphabetic { least_width } | Self::Alphanumeric { least_width } => self.is_word(field, *least_width),
            Self::Enumerated(choices) => choices.complete(field),
            Self::Integer(range) => range.tidy_integer(field),
            Self::Numeric(range) => range.tidy_decimal(field),
            Self::Pattern(regex) => encoded(&field).is_some_and(|text| regex.matches(&text)),
            Self::Ipv4 => is_ipv4_address(&characters(&field)),
        }
    }

    pub fn accepts_character(&self, code: u32) -> bool {
        let is_digit_or =
            |others: &[u8]| u8::try_from(code).is_ok_and(|byte| byte.is_ascii_digit() || others.contains(&byte));
        match self {
            Self::Alphabetic { .. } => ctype::is_alphabetic(code),
            Self::Alphanumeric { .. } => ctype::is_alphabetic(code) || is_digit_or(b""),
            Self::Enumerated(_) | Self::Pattern(_) => true,
            Self::Integer(_) => is_digit_or(b"-"),
            Self::Numeric(_) => is_digit_or(b"+-") || code == number::decimal_point(),
            Self::Ipv4 => is_digit_or(b"."),
        }
    }

    pub fn choose(&self, field: HostedField, direction: Direction) -> bool {
        matches!(self, Self::Enumerated(choices) if choices.step(field, direction))
    }

    /// The arguments, for `field_arg`. Those of words and numbers lie as ncurses has them.
    pub(super) fn address(&self) -> *const c_void {
        match self {
            Self::Alphabetic { least_width } | Self::Alphanumeric { least_width } => ptr::from_ref(least_width).cast(),
            Self::Integer(range) => ptr::from_ref(range).cast(),
            Self::Numeric(range) => ptr::from_ref(range).cast(),
            Self::Enumerated(_) | Self::Pattern(_) => ptr::from_ref(self).cast(),
            Self::Ipv4 => ptr::null(),
        }
    }

    fn is_word(&self, field: HostedField, least_width: i32) -> bool {
        let buffers = field.buffers();
        let text = trim_end(buffers.shown());
        let mut bases = text.iter().skip_while(|symbol| symbol.is_blank()).filter_map(|symbol| symbol.codes().first());
        let width = bases.clone().count() as i32;
        let is_wide_enough = match width {
            _ if !field.host.mimics_libformw() => width >= least_width,
            0 => least_width < 0,
            _ => width + 1 >= least_width || text.len() == buffers.shown().len(),
        };
        is_wide_enough && bases.all(|&code| self.accepts_character(code))
    }
}

/// Blanks may follow a dot or the last number.
fn is_ipv4_address(codes: &[u32]) -> bool {
    let is_octet = |part: &[u32]| {
        let digits = without_leading_blanks(part);
        let add_digit = |value: u32, &code: &u32| Some(value * 10 + digit_value(code)?).filter(|&value| value <= 255);
        !digits.is_empty() && digits.iter().try_fold(0, add_digit).is_some()
    };
    let mut parts = without_trailing_blanks(codes).split(|&code| code == b'.'.into());
    codes.first() != Some(&BLANK) && parts.clone().count() == 4 && parts.all(is_octet)
}
