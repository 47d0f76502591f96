//! The syntax of a parameterized string, and the parameters that one takes.

use super::format::Format;

pub const MAX_PARAMETERS: usize = 9;

/// One step of a parameterized string.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Step {
    Literal(u8),
    /// `%d` with no flags, which most strings have.
    PrintDecimal,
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

impl Iterator for Steps<'_> {
    type Item = Step;

    /// Inlined into a loop, each step is decoded straight into the code that runs it.
    #[inline(always)]
    fn next(&mut self) -> Option<Step> {
        let &first = self.0.split_off_first()?;
        if first != b'%' {
            return Some(Step::Literal(first));
        }
        let mut format = None;
        loop {
            let rest = self.0;
            return Some(match self.byte() {
                b':' | b'#' | b' ' | b'.' | b'0'..=b'9' => {
                    let (taken, after) = Format::split_off(rest);
                    (format, self.0) = (Some(taken), after);
                    continue;
                }
                b'%' => Step::Literal(b'%'),
                b'd' if format.is_none() => Step::PrintDecimal,
                conversion @ (b'd' | b'o' | b'x' | b'X') => Step::PrintNumber(format.unwrap_or_default(), conversion),
                b's' => Step::PrintString(format.unwrap_or_default()),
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
                operator @ (b'+' | b'-' | b'*' | b'/' | b'm' | b'A' | b'O' | b'&' | b'|' | b'^' | b'=' | b'<'
                | b'>') => Step::Binary(operator),
                b'!' => Step::Not,
                b'~' => Step::Complement,
                b'i' => Step::Increment,
                b't' => Step::Then,
                b'e' => Step::Else,
                _ => Step::Nothing,
            });
        }
    }
}

impl Steps<'_> {
    /// Passes over a branch that is not taken: to the `%;` that closes it or, with `stop_at_else`, to its `%e`.
    #[inline]
    pub(super) fn skip_branch(&mut self, stop_at_else: bool) {
        let mut depth = 0_usize;
        while let Some(&byte) = self.0.split_off_first() {
            if byte == b'%' {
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
    fn constant(&mut self, read: impl FnOnce(&mut Self) -> i32) -> Step {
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
    #[inline(never)]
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
                Step::PrintDecimal | Step::PrintNumber(..) | Step::PrintByte => (latest_parameter.is_none(), -1),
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

    /// As [`Self::of`] for the purpose of fetching arguments, and much quicker for a string that plainly takes numbers.
    #[inline]
    pub fn for_arguments(template: &[u8]) -> Self {
        match plainly_named(template) {
            named @ 1..=MAX_PARAMETERS => Self { named, ..Self::default() },
            _ => Self::of(template),
        }
    }

    /// How many parameters are pushed for a string that names none. `None` if it names one.
    #[inline]
    pub(super) fn implied_only(template: &[u8]) -> Option<usize> {
        let from_first_code = &template[template.iter().position(|&byte| byte == b'%').unwrap_or(template.len())..];
        match from_first_code {
            [b'%', b'p', b'1'..=b'9', ..] | [b'%', b'i' | b'?', b'%', b'p', b'1'..=b'9', ..] => None,
            codes => Some(Self::of(codes)).filter(|signature| signature.named == 0).map(|signature| signature.implied),
        }
    }

    /// How many arguments a caller passes.
    pub fn count(&self) -> usize {
        self.named.max(self.implied)
    }

    pub fn is_string(&self, index: usize) -> bool {
        index < MAX_PARAMETERS && self.strings & (1 << index) != 0
    }
}

/// The highest `n` of any `%pn`, or more than any can be if the string may mean something else by it or take a string.
///
/// It judges each three bytes alone, so that the compiler does many at once.
#[inline]
fn plainly_named(template: &[u8]) -> usize {
    const LANES: usize = 16;
    let judge = |first: u8, second: u8, third: u8| {
        let digit = third.wrapping_sub(b'0');
        let names = (second == b'p') & (digit <= 9);
        let is_doubtful =
            (third == b's') | (third == b'l') | (first == b'%') & (second == b'%') | names & (first != b'%');
        if is_doubtful { u8::MAX } else { digit * u8::from(names) }
    };
    let mut highest = [0; LANES];
    let mut scan = |block: &[u8; LANES + 2]| {
        for (lane, highest) in highest.iter_mut().enumerate() {
            *highest = judge(block[lane], block[lane + 1], block[lane + 2]).max(*highest);
        }
    };
    let mut rest = template;
    while let Some(block) = rest.first_chunk() {
        scan(block);
        rest = &rest[LANES..];
    }
    let mut last = [0; LANES + 2];
    last[..rest.len()].copy_from_slice(rest);
    scan(&last);
    highest.into_iter().fold(0, u8::max).into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_signature_has_the_count_and_the_strings() {
        let signature = Signature::of(b"%p3%d%p2%:-5s");
        assert_eq!((signature.count(), signature.strings), (3, 0b10));
        assert_eq!(Signature::of(b"%i%d;%d;%d"), Signature { named: 0, implied: 2, strings: 0 });
    }

    #[test]
    fn the_quick_signature_asks_for_the_same_arguments_at_any_length() {
        for codes in ["%p2%d%p1%c", "%p1%d%p2%s", "%p1%l%d", "%%p9%d", "%p1%dup9", "%d", "%p9%d"] {
            for text in (0..40).map(|length| "x".repeat(length) + codes) {
                let [quick, exact] = [Signature::for_arguments, Signature::of].map(|of| of(text.as_bytes()));
                assert_eq!((quick.count(), quick.strings), (exact.count(), exact.strings), "{text}");
            }
        }
    }
}
