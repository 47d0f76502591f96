//! An entry's strings, made ready to be priced and sent many times.

use crate::terminfo::{Entry, Padding, Text, cap, expand_numbers};

/// The price of what a terminal cannot do. Sums of a few do not overflow.
pub const IMPOSSIBLE: usize = 1 << 24;

pub const CSI: &[u8; 2] = b"\x1b[";

pub struct Compiler<'a> {
    pub entry: &'a Entry,
    pub padding: Padding,
    /// The entry's strings show that the terminal follows ECMA-48, so shorter spellings of them may be used.
    pub is_ansi: bool,
}

impl<'a> Compiler<'a> {
    pub fn new(entry: &'a Entry, padding: Padding, strict: bool) -> Self {
        let mut compiler = Self { entry, padding, is_ansi: false };
        compiler.is_ansi = !strict && *compiler.fixed(cap::CURSOR_ADDRESS).0 == *b"\x1b[%i%p1%d;%p2%dH";
        compiler
    }

    pub fn fixed(&self, text: Text) -> Fixed {
        let mut bytes = Vec::new();
        self.padding.apply(self.entry.string(text).unwrap_or_default(), 1, &mut bytes);
        Fixed(bytes.into())
    }

    pub fn template(&self, text: Text) -> Option<Template> {
        self.entry
            .string(text)
            .filter(|text| !text.is_empty())
            .map(|text| Template { text: text.into(), padding: self.padding })
    }

    pub fn counted(&self, text: Text) -> Counted {
        let ansi = |offset, letter: u8| (self.is_ansi && letter >= b'@').then_some(Counted::Ansi { offset, letter });
        let short = match *self.fixed(text).0 {
            [0x1b, b'[', b'%', b'p', b'1', b'%', b'd', letter] => ansi(0, letter),
            [0x1b, b'[', b'%', b'i', b'%', b'p', b'1', b'%', b'd', letter] => ansi(1, letter),
            _ => None,
        };
        short.or_else(|| self.template(text).map(Counted::General)).unwrap_or(Counted::Absent)
    }

    pub fn repeatable(&self, once: Text, counted: Text) -> Repeatable {
        Repeatable { once: self.fixed(once), counted: self.counted(counted) }
    }
}

/// A string without parameters; empty if the terminal lacks it.
#[derive(Default)]
pub struct Fixed(Box<[u8]>);

impl Fixed {
    pub fn bytes(&self) -> &[u8] {
        &self.0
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
}

pub fn expand(template: &[u8], parameters: &[i32], padding: Padding, out: &mut Vec<u8>) {
    let start = out.len();
    expand_numbers(template, parameters, out);
    if out[start..].contains(&b'$') {
        let marked = out.split_off(start);
        padding.apply(&marked, 1, out);
    }
}

impl Template {
    pub fn send(&self, parameters: &[i32], out: &mut Vec<u8>) {
        expand(&self.text, parameters, self.padding, out);
    }

    pub fn expanded(&self, parameters: &[i32]) -> Vec<u8> {
        let mut bytes = Vec::new();
        self.send(parameters, &mut bytes);
        bytes
    }

    #[cold]
    pub fn cost(&self, parameters: &[i32]) -> usize {
        Some(self.expanded(parameters).len()).filter(|&length| length > 0).unwrap_or(IMPOSSIBLE)
    }
}

/// A string with one number.
pub enum Counted {
    Absent,
    /// `CSI`, the number plus `offset` unless that comes to the default of 1, and a letter.
    Ansi {
        offset: usize,
        letter: u8,
    },
    General(Template),
}

impl Counted {
    #[inline]
    pub fn cost(&self, count: usize) -> usize {
        match self {
            Self::Absent => IMPOSSIBLE,
            Self::Ansi { offset, .. } => 3 + digits(count + offset),
            Self::General(template) => template.cost(&[count as i32]),
        }
    }

    #[inline]
    pub fn send(&self, count: usize, out: &mut Vec<u8>) {
        match self {
            Self::Absent => {}
            Self::Ansi { offset, letter } => {
                out.extend_from_slice(CSI);
                push_parameter(count + offset, *letter, out);
            }
            Self::General(template) => template.send(&[count as i32], out),
        }
    }
}

/// Something that a terminal can do once, or a given number of times, or both.
pub struct Repeatable {
    pub once: Fixed,
    pub counted: Counted,
}

impl Repeatable {
    #[inline]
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

/// The length of a parameter whose default is 1.
#[inline]
pub fn digits(number: usize) -> usize {
    usize::from(number != 1) + [10, 100, 1000, 10_000].into_iter().filter(|&power| number >= power).count()
}

/// Appends a parameter whose default is 1, and the byte that follows it.
#[inline]
pub fn push_parameter(number: usize, after: u8, out: &mut Vec<u8>) {
    let digit = |power: usize| b'0' + (number / power % 10) as u8;
    match number {
        1 => out.push(after),
        0..10 => out.extend_from_slice(&[digit(1), after]),
        10..100 => out.extend_from_slice(&[digit(10), digit(1), after]),
        100..1000 => out.extend_from_slice(&[digit(100), digit(10), digit(1), after]),
        _ => out.extend((0..digits(number) as u32).rev().map(|place| digit(10usize.pow(place))).chain([after])),
    }
}
