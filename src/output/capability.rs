//! An entry's strings, made ready to be priced and sent many times.

use std::cell::RefCell;

use super::family::{Surroundings, Traits};
use crate::terminfo::{Delay, Entry, Padding, Pause, Piece, Text, expand_numbers, pieces};

/// The price of what a terminal cannot do. Sums of a few do not overflow.
pub const IMPOSSIBLE: usize = 1 << 24;

pub const CSI: &[u8; 2] = b"\x1b[";

/// How much longer than its template an expansion is taken to get.
const EXPANSION_ROOM: usize = 64;

pub struct Compiler<'a> {
    pub entry: &'a Entry,
    pub padding: Padding,
    pub surroundings: Surroundings,
    pub traits: Traits,
}

impl<'a> Compiler<'a> {
    pub fn new(entry: &'a Entry, mut padding: Padding, surroundings: Surroundings, strict: bool) -> Self {
        padding.mandatory_only |= surroundings.needs_no_padding;
        let traits = if strict { Traits::empty() } else { surroundings.traits(entry) };
        Self { entry, padding, surroundings, traits }
    }

    pub fn fixed(&self, text: Text) -> Fixed {
        let mut bytes = Vec::new();
        self.padding.apply(self.entry.string(text).unwrap_or_default(), 1, &mut bytes);
        Fixed(bytes.into())
    }

    pub fn template(&self, text: Text) -> Option<Template> {
        self.entry.string(text).filter(|text| !text.is_empty()).map(|text| Template::new(text, self.padding))
    }

    pub fn counted(&self, text: Text) -> Counted {
        let omits_one = self.traits.contains(Traits::SHORT_FORMS);
        let ansi = |offset, letter: u8| (letter >= b'@').then_some(Counted::Ansi { offset, letter, omits_one });
        let has_delay =
            |text| pieces(text).any(|piece| matches!(piece, Piece::Delay(delay) if self.grows_with_count(delay)));
        let short = match *self.fixed(text).0 {
            [0x1b, b'[', b'%', b'p', b'1', b'%', b'd', letter] => ansi(0, letter),
            [0x1b, b'[', b'%', b'i', b'%', b'p', b'1', b'%', b'd', letter] => ansi(1, letter),
            _ => None,
        };
        let short = short.filter(|_| !self.entry.string(text).is_some_and(has_delay));
        short.or_else(|| self.template(text).map(Counted::General)).unwrap_or(Counted::Absent)
    }

    fn grows_with_count(&self, delay: Delay) -> bool {
        delay.per_line && (delay.mandatory || !self.padding.mandatory_only)
    }

    pub fn repeatable(&self, once: Text, counted: Text) -> Repeatable {
        Repeatable { once: self.fixed(once), counted: self.counted(counted) }
    }
}

/// A string without parameters; empty if the terminal lacks it.
#[derive(Clone, Default)]
pub struct Fixed(Box<[u8]>);

impl Fixed {
    pub fn bytes(&self) -> &[u8] {
        &self.0
    }

    /// This string and then another, unless this one is absent.
    pub fn followed_by(&self, other: &Self) -> Self {
        if self.exists() { Self([self.bytes(), other.bytes()].concat().into()) } else { Self::default() }
    }

    pub fn exists(&self) -> bool {
        !self.0.is_empty()
    }

    #[inline]
    pub fn cost(&self) -> usize {
        if self.exists() { self.0.len() } else { IMPOSSIBLE }
    }

    #[inline]
    pub fn send(&self, out: &mut Vec<u8>) {
        match *self.0 {
            [byte] => out.push(byte),
            [a, b, c] => out.extend_from_slice(&[a, b, c]),
            _ => out.extend_from_slice(&self.0),
        }
    }
}

/// A string with parameters, in no form that is known here.
pub struct Template {
    text: Box<[u8]>,
    padding: Padding,
    /// The last expansion, with its padding marks. The room is kept so that a frame allocates nothing.
    marked: RefCell<Vec<u8>>,
}

impl Clone for Template {
    fn clone(&self) -> Self {
        Self::new(&self.text, self.padding)
    }
}

impl Template {
    pub fn new(text: &[u8], padding: Padding) -> Self {
        Self { text: text.into(), padding, marked: Vec::with_capacity(text.len() + EXPANSION_ROOM).into() }
    }

    fn with_expansion<T>(&self, parameters: &[i32], then: impl FnOnce(&[u8]) -> T) -> T {
        let mut marked = self.marked.borrow_mut();
        marked.clear();
        expand_numbers(&self.text, parameters, &mut marked);
        then(&marked)
    }

    pub fn send(&self, parameters: &[i32], out: &mut Vec<u8>) {
        self.send_affecting(1, parameters, out);
    }

    /// Sends it with the padding for so many lines or characters.
    pub fn send_affecting(&self, count: usize, parameters: &[i32], out: &mut Vec<u8>) {
        self.with_expansion(parameters, |marked| self.padding.apply(marked, count as i32, out));
    }

    pub fn expanded(&self, parameters: &[i32]) -> Vec<u8> {
        let mut bytes = Vec::new();
        self.send(parameters, &mut bytes);
        bytes
    }

    pub fn cost(&self, parameters: &[i32]) -> usize {
        self.cost_affecting(1, parameters)
    }

    #[cold]
    pub fn cost_affecting(&self, count: usize, parameters: &[i32]) -> usize {
        let length = |piece: Piece| match piece {
            Piece::Bytes(bytes) => bytes.len(),
            Piece::Delay(delay) => match self.padding.pause(self.padding.milliseconds(delay, count as i32)) {
                Pause::Pad { count, .. } => count,
                Pause::Sleep { .. } => 0,
            },
        };
        match self.with_expansion(parameters, |marked| pieces(marked).map(length).sum()) {
            0 => IMPOSSIBLE,
            length => length,
        }
    }
}

/// A string with one number.
#[derive(Clone)]
pub enum Counted {
    Absent,
    /// `CSI`, the number plus `offset`, and a letter.
    Ansi {
        offset: usize,
        letter: u8,
        omits_one: bool,
    },
    General(Template),
}

impl Counted {
    #[inline(always)]
    pub fn cost(&self, count: usize) -> usize {
        match self {
            Self::Absent => IMPOSSIBLE,
            Self::Ansi { offset, omits_one, .. } => 3 + digits(count + offset, *omits_one),
            Self::General(template) => template.cost_affecting(count, &[count as i32]),
        }
    }

    #[inline]
    pub fn send(&self, count: usize, out: &mut Vec<u8>) {
        match self {
            Self::Absent => {}
            Self::Ansi { offset, letter, omits_one } => {
                out.extend_from_slice(CSI);
                push_parameter(count + offset, *omits_one, *letter, out);
            }
            Self::General(template) => template.send_affecting(count, &[count as i32], out),
        }
    }
}

/// Something that a terminal can do once, or a given number of times, or both.
#[derive(Clone)]
pub struct Repeatable {
    pub once: Fixed,
    pub counted: Counted,
}

impl Repeatable {
    #[inline(always)]
    pub fn cost(&self, count: usize) -> usize {
        (self.once.cost() * count).min(self.counted.cost(count))
    }

    #[inline]
    pub fn send(&self, count: usize, out: &mut Vec<u8>) {
        if self.once.cost() * count <= self.counted.cost(count) {
            (0..count).for_each(|_| self.once.send(out));
        } else {
            self.counted.send(count, out);
        }
    }
}

/// The length of a parameter.
#[inline(always)]
pub fn digits(number: usize, omits_one: bool) -> usize {
    if number >= 1000 {
        return long_digits(number);
    }
    usize::from((number != 1) | !omits_one) + usize::from(number >= 10) + usize::from(number >= 100)
}

#[cold]
#[inline(never)]
fn long_digits(number: usize) -> usize {
    number.ilog10() as usize + 1
}

/// Appends a parameter and the byte that follows it.
#[inline(never)]
pub fn push_parameter(number: usize, omits_one: bool, after: u8, out: &mut Vec<u8>) {
    let length = digits(number, omits_one);
    if length > 3 {
        return push_long_parameter(number, after, out);
    }
    // The length is seldom predicted, so four bytes are written whatever it is.
    let (number, end) = (number as u32, out.len() + length + 1);
    let bytes =
        (number / 100) | (number / 10 % 10) << 8 | (number % 10) << 16 | u32::from_le_bytes([b'0', b'0', b'0', after]);
    out.extend_from_slice(&(bytes >> (8 * (3 - length))).to_le_bytes());
    out.truncate(end);
}

#[cold]
#[inline(never)]
fn push_long_parameter(number: usize, after: u8, out: &mut Vec<u8>) {
    (0..=number.ilog10()).rev().for_each(|place| out.push(b'0' + (number / 10usize.pow(place) % 10) as u8));
    out.push(after);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_parameter_is_its_digits() {
        for (number, omits_one) in (0..1100).chain([9999, 10_000, 32_767]).flat_map(|it| [(it, false), (it, true)]) {
            let (mut out, text) =
                (Vec::new(), if number == 1 && omits_one { String::new() } else { number.to_string() });
            push_parameter(number, omits_one, b'H', &mut out);
            assert_eq!((out, digits(number, omits_one)), (format!("{text}H").into_bytes(), text.len()));
        }
    }
}
