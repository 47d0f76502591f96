//! The stack machine that expands parameterized strings.

use super::format::write_decimal;
use super::template::{MAX_PARAMETERS, Signature, Step, Steps};

/// The most bytes that one expansion gives. It leaves room for a large clipboard to pass through `Ms`.
pub const MAX_EXPANSION: usize = 16 << 20;

/// The most bytes that an expansion gives beyond its string parameters.
const MAX_OWN_OUTPUT: usize = 64 << 10;

/// A push onto a full stack is dropped.
const STACK_SIZE: usize = 20;

const VARIABLES: usize = 26;

/// A parameter. Each type reads as an empty value of the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Value<'a> {
    Number(i32),
    String(&'a [u8]),
}

/// The expansion would pass the limit on its size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooLong;

/// Expands strings, and keeps the static variables `A` to `Z` from one to the next.
#[derive(Clone, Debug, Default)]
pub struct Expander {
    statics: [i32; VARIABLES],
}

/// Appends the expansion of `template` to `out`, padding marks included, or nothing if it is too long.
///
/// Missing parameters and the static variables are 0.
#[inline(never)]
pub fn expand_numbers(template: &[u8], params: &[i32], out: &mut Vec<u8>) {
    let values: [_; MAX_PARAMETERS] = std::array::from_fn(|index| Value::Number(*params.get(index).unwrap_or(&0)));
    // A refused expansion leaves `out` as it was, which is all that these callers can do about it.
    let _ = Expander::new().expand(template, &values, out);
}

impl Expander {
    pub const fn new() -> Self {
        Self { statics: [0; VARIABLES] }
    }

    /// Appends the expansion of `template` to `out`, which is left as it was on failure. Missing parameters are 0.
    ///
    /// It allocates only if `out` must grow.
    pub fn expand(&mut self, template: &[u8], params: &[Value], out: &mut Vec<u8>) -> Result<(), TooLong> {
        let start = out.len();
        let is_too_long = |out: &Vec<u8>| {
            let string_bytes = || params.iter().map(|param| param.string().len()).sum::<usize>();
            out.len() - start > MAX_OWN_OUTPUT && out.len() - start > MAX_EXPANSION.min(MAX_OWN_OUTPUT + string_bytes())
        };
        let mut operands = [Operand::default(); STACK_SIZE];
        let mut stack = Stack { operands: &mut operands, depth: 0 };
        let mut dynamics = [0; VARIABLES];
        let mut parameters = Parameters::new(template, params, &mut stack);
        let mut steps = Steps(template);
        while let Some(step) = steps.next() {
            match step {
                Step::Literal(byte) => out.push(byte),
                Step::PrintDecimal => write_decimal(stack.pop().number, out),
                // Only these two can give much more than they take up in the template.
                Step::PrintNumber(..) | Step::PrintString(_) if is_too_long(out) => break,
                Step::PrintNumber(format, conversion) => format.write_number(conversion, stack.pop().number, out),
                Step::PrintString(format) => format.write_string(stack.pop().string(params), out),
                Step::PrintByte => out.push(match stack.pop().number {
                    // A null would end the C string, and seven-bit terminals read this byte as one.
                    0 => 0x80,
                    number => number as u8,
                }),
                Step::Length => stack.replace_top(|top| top.string(params).len() as i32),
                Step::Parameter(index) => stack.push(parameters.get(index)),
                Step::Store(name) => {
                    self.variable(name, &mut dynamics).into_iter().for_each(|it| *it = stack.pop().number)
                }
                Step::Fetch(name) => {
                    self.variable(name, &mut dynamics).into_iter().for_each(|it| stack.push((*it).into()))
                }
                Step::Constant(value) => stack.push(value.into()),
                Step::Binary(operator) => {
                    let right = stack.pop().number;
                    stack.replace_top(|left| calculate(left.number, operator, right));
                }
                Step::Not => stack.replace_top(|top| (top.number == 0).into()),
                Step::Complement => stack.replace_top(|top| !top.number),
                Step::Increment => parameters.increment(&mut stack),
                Step::Then if stack.pop().number == 0 => steps.skip_branch(true),
                Step::Else => steps.skip_branch(false),
                Step::Then | Step::Nothing => {}
            }
        }
        if is_too_long(out) {
            out.truncate(start);
            return Err(TooLong);
        }
        Ok(())
    }

    fn variable<'a>(&'a mut self, name: u8, dynamics: &'a mut [i32; VARIABLES]) -> Option<&'a mut i32> {
        match name {
            b'a'..=b'z' => Some(&mut dynamics[usize::from(name - b'a')]),
            b'A'..=b'Z' => Some(&mut self.statics[usize::from(name - b'A')]),
            _ => None,
        }
    }
}

impl<'a> Value<'a> {
    fn string(self) -> &'a [u8] {
        if let Value::String(string) = self { string } else { b"" }
    }
}

/// A value on the stack: a number, or 0 and a string parameter.
#[derive(Clone, Copy, Default)]
struct Operand {
    number: i32,
    /// Which parameter the string is, counted from 1, or 0 for none.
    parameter: u32,
}

impl From<i32> for Operand {
    fn from(number: i32) -> Self {
        Self { number, parameter: 0 }
    }
}

impl Operand {
    fn string<'a>(self, params: &[Value<'a>]) -> &'a [u8] {
        params.get((self.parameter as usize).wrapping_sub(1)).map_or(b"", |param| param.string())
    }
}

/// The operands are apart from the depth so that the depth can stay in a register.
struct Stack<'a> {
    operands: &'a mut [Operand; STACK_SIZE],
    depth: usize,
}

impl Stack<'_> {
    fn push(&mut self, operand: Operand) {
        if let Some(slot) = self.operands.get_mut(self.depth) {
            *slot = operand;
            self.depth += 1;
        }
    }

    fn pop(&mut self) -> Operand {
        let Some(&top) = self.operands.get(self.depth.wrapping_sub(1)) else { return Operand::default() };
        self.depth -= 1;
        top
    }

    fn replace_top(&mut self, change: impl FnOnce(Operand) -> i32) {
        let result = change(self.pop());
        self.push(result.into());
    }
}

struct Parameters<'a> {
    values: &'a [Value<'a>],
    /// The string names no parameter, so they were pushed for it.
    termcap_style: bool,
    /// `%i`, which counts only once in a string.
    incremented: bool,
}

impl<'a> Parameters<'a> {
    #[inline]
    fn new(template: &[u8], values: &'a [Value<'a>], stack: &mut Stack) -> Self {
        let mut parameters = Self { values, termcap_style: false, incremented: false };
        if let Some(implied) = Signature::implied_only(template) {
            (parameters.values, parameters.termcap_style) = (&values[..implied.min(values.len())], true);
            (0..implied).rev().for_each(|index| stack.push(parameters.get(index)));
        }
        parameters
    }

    fn get(&self, index: usize) -> Operand {
        match self.values.get(index).unwrap_or(&Value::Number(0)) {
            Value::Number(number) => number.wrapping_add((self.incremented && index < 2).into()).into(),
            Value::String(_) => Operand { number: 0, parameter: index as u32 + 1 },
        }
    }

    fn increment(&mut self, stack: &mut Stack) {
        if !std::mem::replace(&mut self.incremented, true) && self.termcap_style {
            // Counting from the bottom of the stack swaps two implied parameters, as ncurses does.
            for index in (0..2).filter(|&index| self.get(index).parameter == 0) {
                stack.operands[index] = self.get(index);
            }
        }
    }
}

#[inline]
fn calculate(left: i32, operator: u8, right: i32) -> i32 {
    match operator {
        b'+' => left.wrapping_add(right),
        b'-' => left.wrapping_sub(right),
        b'*' => left.wrapping_mul(right),
        b'/' | b'm' if right == 0 => 0,
        b'/' => left.wrapping_div(right),
        b'm' => left.wrapping_rem(right),
        b'A' => (left != 0 && right != 0).into(),
        b'O' => (left != 0 || right != 0).into(),
        b'&' => left & right,
        b'|' => left | right,
        b'^' => left ^ right,
        b'=' => (left == right).into(),
        b'<' => (left < right).into(),
        _ => (left > right).into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn expanded(template: &str, params: &[Value]) -> String {
        let mut out = Vec::new();
        Expander::new().expand(template.as_bytes(), params, &mut out).unwrap();
        out.escape_ascii().to_string()
    }

    #[test]
    fn numbers_are_printed_as_printf_does() {
        let printed = [0, 9, 10, 99, 100, 999, 1000, -1].map(|number| expanded("%p1%d", &[Value::Number(number)]));
        assert_eq!(printed.join(" "), "0 9 10 99 100 999 1000 -1");
        assert_eq!(expanded("%p1%03d %p1%:-3d| %p1%#x %p1%c %{0}%c", &[Value::Number(65)]), "065 65 | 0x41 A \\x80");
    }

    #[test]
    fn conditions_chain_and_nest() {
        let template = "%?%p1%{1}%=%tone%e%p1%{2}%=%t%?%p2%ta%eb%;%eother%;.";
        assert_eq!([1, 2, 3].map(|first| expanded(template, &[Value::Number(first)])), ["one.", "b.", "other."]);
    }

    #[test]
    fn an_increment_counts_once_and_for_two_parameters() {
        let params = [1, 5, 9].map(Value::Number);
        assert_eq!(expanded("%p1%d%i%i%p1%d%p2%d%p3%d", &params), "1269");
        assert_eq!([expanded("%d;%d", &params), expanded("%i%d;%d", &params)], ["1;5", "6;2"]);
    }

    #[test]
    fn each_type_reads_as_an_empty_value_of_the_other() {
        assert_eq!(expanded("%p1%s,%p1%l%d,%p1%d,%p2%s,%d", &[Value::String(b"ab"), Value::Number(7)]), "ab,2,0,,0");
    }

    #[test]
    fn only_static_variables_last() {
        let (mut expander, mut out) = (Expander::new(), Vec::new());
        for template in ["%{4}%PA%{5}%Pa", "%gA%d%ga%d"] {
            expander.expand(template.as_bytes(), &[], &mut out).unwrap();
        }
        assert_eq!(out, b"40");
    }

    #[test]
    fn too_long_a_result_leaves_the_buffer_as_it_was() {
        let mut out = b"kept".to_vec();
        assert_eq!(Expander::new().expand("%p1%9999d".repeat(7).as_bytes(), &[], &mut out), Err(TooLong));
        assert_eq!(out, b"kept");
    }
}
