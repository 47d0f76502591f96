//! Field types: what a field may hold, and the choices that it offers.

mod choices;
mod number;

use std::ffi::{CString, c_void};
use std::rc::Rc;

pub use choices::Choices;
pub use number::Range;

use super::text::{Symbol, trim_end};
use super::{Direction, Field};
use crate::cell::Charset;
use crate::sys::{ctype, regex::Regex};

/// A field's type together with its arguments. Any of these methods may call the program.
pub trait Validator {
    /// Checks the text, and may rewrite it in its proper form.
    fn accepts(&self, field: &Field) -> bool;
    fn accepts_character(&self, code: u32) -> bool;
    /// Puts the next or previous choice in the field, if there is one.
    fn choose(&self, field: &Field, direction: Direction) -> bool;
    /// The same for another field.
    fn duplicate(&self) -> Option<Rc<dyn Validator>>;
    /// The type and its argument, as the program knows them.
    fn addresses(&self) -> [*const c_void; 2];
}

/// One of the predefined types, with its arguments.
pub enum Rule {
    Alphabetic { least_width: i32 },
    Alphanumeric { least_width: i32 },
    Enumerated(Choices),
    Integer(Range<i64>),
    Numeric(Range<f64>),
    Pattern(Regex),
    Ipv4,
}

impl Rule {
    pub fn accepts(&self, field: &Field) -> bool {
        match self {
            Self::Alphabetic { least_width } | Self::Alphanumeric { least_width } => self.is_word(field, *least_width),
            Self::Enumerated(choices) => choices.complete(field),
            Self::Integer(range) => range.tidy_integer(field),
            Self::Numeric(range) => range.tidy_decimal(field),
            Self::Pattern(regex) => encoded(field).is_some_and(|text| regex.matches(&text)),
            Self::Ipv4 => is_ipv4_address(&characters(field)),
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

    pub fn choose(&self, field: &Field, direction: Direction) -> bool {
        matches!(self, Self::Enumerated(choices) if choices.step(field, direction))
    }

    fn is_word(&self, field: &Field, least_width: i32) -> bool {
        let buffers = field.buffers();
        let text = trim_end(buffers.shown());
        let mut bases = text.iter().skip_while(|symbol| symbol.is_blank()).filter_map(|symbol| symbol.codes().first());
        let width = bases.clone().count() as i32;
        let is_wide_enough = match width {
            _ if !field.form().is_some_and(|form| form.host.mimics_libformw()) => width >= least_width,
            0 => least_width < 0,
            _ => width + 1 >= least_width || text.len() == buffers.shown().len(),
        };
        is_wide_enough && bases.all(|&code| self.accepts_character(code))
    }
}

const BLANK: u32 = b' ' as u32;

/// The text of a field, with its padding.
fn characters(field: &Field) -> Vec<u32> {
    field.buffers().shown().iter().flat_map(Symbol::codes).copied().collect()
}

fn encoded(field: &Field) -> Option<CString> {
    CString::new(field.buffers().encode(0, &locale_charset())?).ok()
}

fn locale_charset() -> Charset {
    let mut charset = Charset::default();
    charset.follow_locale();
    charset
}

fn without_leading_blanks(codes: &[u32]) -> &[u32] {
    &codes[codes.iter().take_while(|&&code| code == BLANK).count()..]
}

fn without_trailing_blanks(codes: &[u32]) -> &[u32] {
    &codes[..codes.iter().rposition(|&code| code != BLANK).map_or(0, |last| last + 1)]
}

fn digit_value(code: u32) -> Option<u32> {
    char::from_u32(code)?.to_digit(10)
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
