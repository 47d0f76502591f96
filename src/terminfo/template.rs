//! The syntax of a parameterized string, and the parameters that one takes.

use super::expand::MAX_PARAMETERS;
use super::format::Format;

/// One step of a parameterized string.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Step<'a> {
    Literal(&'a [u8]),
    /// `%d`, `%o`, `%x` or `%X`.
    PrintNumber(Format, u8),
    PrintString(Format),
    PrintByte,
    Length,
    /// `%p1` to `%p9`, counted from 0.
    Parameter(usize),
    Store(u8),
    Fetch(u8),
    Constant(i32),
    Binary(u8),
    Not,
    Complement,
    Increment,
    Then,
    Else,
    /// `%?`, `%;`, or something with no meaning.
    Nothing,
}

/// The steps of a parameterized string.
pub(super) struct Steps<'a>(pub(super) &'a [u8]);

impl<'a> Iterator for Steps<'a> {
    type Item = Step<'a>;

    fn next(&mut self) -> Option<Step<'a>> {
        if *self.0.first()? != b'%' {
            let length = self.0.iter().position(|&byte| byte == b'%').unwrap_or(self.0.len());
            return self.0.split_off(..length).map(Step::Literal);
        }
        self.byte();
        let format = Format::take(&mut self.0);
        Some(match self.byte() {
            b'%' => Step::Literal(b"%"),
            conversion @ (b'd' | b'o' | b'x' | b'X') => Step::PrintNumber(format, conversion),
            b's' => Step::PrintString(format),
            b'c' => Step::PrintByte,
            b'l' => Step::Length,
            b'p' => match self.byte() {
                digit @ b'1'..=b'9' => Step::Parameter(usize::from(digit - b'1')),
                _ => Step::Nothing,
            },
            b'P' => Step::Store(self.byte()),
            b'g' => Step::Fetch(self.byte()),
            b'\'' => self.constant(|steps| steps.byte().into()),
            b'{' => self.constant(Self::decimal),
            operator @ (b'+' | b'-' | b'*' | b'/' | b'm' | b'A' | b'O' | b'&' | b'|' | b'^' | b'=' | b'<' | b'>') => {
                Step::Binary(operator)
            }
            b'!' => Step::Not,
            b'~' => Step::Complement,
            b'i' => Step::Increment,
            b't' => Step::Then,
            b'e' => Step::Else,
            _ => Step::Nothing,
        })
    }
}

impl<'a> Steps<'a> {
    /// Passes over a branch that is not taken: to the `%;` that closes it or, with `stop_at_else`, to its `%e`.
    pub(super) fn skip_branch(&mut self, stop_at_else: bool) {
        let mut depth = 0_usize;
        while !self.0.is_empty() {
            if self.byte() == b'%' {
                match self.byte() {
                    b'?' => depth += 1,
                    b';' if depth > 0 => depth -= 1,
                    b';' => return,
                    b'e' if depth == 0 && stop_at_else => return,
                    _ => {}
                }
            }
        }
    }

    /// The next byte, or 0 at the end.
    fn byte(&mut self) -> u8 {
        self.0.split_off_first().copied().unwrap_or(0)
    }

    /// Reads a constant and the byte that closes it, whatever that is.
    fn constant(&mut self, read: impl FnOnce(&mut Self) -> i32) -> Step<'a> {
        let value = read(self);
        self.byte();
        Step::Constant(value)
    }

    fn decimal(&mut self) -> i32 {
        let mut value = 0_i32;
        while self.0.first().is_some_and(u8::is_ascii_digit) {
            value = value.wrapping_mul(10).wrapping_add(i32::from(self.byte() - b'0'));
        }
        value
    }
}

/// The parameters that a parameterized string takes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Signature {
    /// The highest `n` of any `%pn`.
    pub named: usize,
    /// How many values, at most two, it pops without having pushed them, as strings converted from termcap do.
    pub implied: usize,
    /// Bit `n` is set if parameter `n`, counted from 0, is a string.
    pub strings: u16,
}

impl Signature {
    pub fn of(template: &[u8]) -> Self {
        let mut signature = Self::default();
        let mut depth = 0_isize;
        let mut latest_parameter = None;
        for step in Steps(template) {
            let (pops, growth) = match step {
                Step::Parameter(index) => {
                    signature.named = signature.named.max(index + 1);
                    latest_parameter = Some(index);
                    (false, 1)
                }
                Step::PrintString(_) | Step::Length => {
                    if let Some(index) = latest_parameter {
                        signature.strings |= 1 << index;
                        depth -= 1;
                    }
                    (true, 0)
                }
                Step::PrintNumber(..) | Step::PrintByte => (latest_parameter.is_none(), -1),
                Step::Fetch(_) | Step::Constant(_) => (false, 1),
                Step::Binary(_) => (true, -1),
                Step::Not | Step::Complement => (true, 0),
                _ => continue,
            };
            if pops && depth <= 0 && signature.implied < 2 {
                signature.implied += 1;
            }
            depth += growth;
            if !matches!(step, Step::Parameter(_) | Step::PrintString(_) | Step::Length | Step::Fetch(_)) {
                latest_parameter = None;
            }
        }
        signature
    }

    /// How many arguments a caller passes.
    pub fn count(&self) -> usize {
        self.named.max(self.implied)
    }

    pub fn is_string(&self, index: usize) -> bool {
        index < MAX_PARAMETERS && self.strings & (1 << index) != 0
    }
}
