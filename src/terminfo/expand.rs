//! The stack machine that expands parameterized strings.

use super::template::{Signature, Step, Steps};

pub const MAX_PARAMETERS: usize = 9;

/// The most bytes that one expansion gives. It leaves room for a large clipboard to pass through `Ms`.
pub const MAX_EXPANSION: usize = 16 << 20;

/// The most bytes that an expansion gives beyond its string parameters.
const MAX_OWN_OUTPUT: usize = 64 << 10;

/// A push onto a full stack is dropped.
const STACK_SIZE: usize = 20;

const VARIABLES: usize = 26;

/// A parameter, or a value on the stack. Each type reads as an empty value of the other.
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
    pub fn expand(&mut self, template: &[u8], params: &[Value], out: &mut Vec<u8>) -> Result<(), TooLong> {
        let mut machine = Machine::new(template, params, &mut self.statics);
        let string_bytes: usize = params.iter().map(|param| param.string().len()).sum();
        let (start, limit) = (out.len(), MAX_EXPANSION.min(MAX_OWN_OUTPUT + string_bytes));
        let mut steps = Steps(template);
        while let Some(step) = steps.next() {
            machine.run(step, &mut steps, out);
            if out.len() - start > limit {
                out.truncate(start);
                return Err(TooLong);
            }
        }
        Ok(())
    }
}

impl<'a> Value<'a> {
    fn number(self) -> i32 {
        if let Value::Number(number) = self { number } else { 0 }
    }

    fn string(self) -> &'a [u8] {
        if let Value::String(string) = self { string } else { b"" }
    }
}

struct Machine<'a> {
    params: [Value<'a>; MAX_PARAMETERS],
    stack: [Value<'a>; STACK_SIZE],
    depth: usize,
    dynamics: [i32; VARIABLES],
    statics: &'a mut [i32; VARIABLES],
    /// The string names no parameter, so they were pushed for it.
    termcap_style: bool,
    incremented: bool,
}

impl<'a> Machine<'a> {
    fn new(template: &[u8], params: &[Value<'a>], statics: &'a mut [i32; VARIABLES]) -> Self {
        let termcap_style = !Steps(template).any(|step| matches!(step, Step::Parameter(_)));
        let implied = if termcap_style { Signature::of(template).implied } else { 0 };
        let params = if termcap_style { &params[..implied.min(params.len())] } else { params };
        let mut machine = Self {
            params: std::array::from_fn(|index| *params.get(index).unwrap_or(&Value::Number(0))),
            stack: [Value::Number(0); STACK_SIZE],
            depth: 0,
            dynamics: [0; VARIABLES],
            statics,
            termcap_style,
            incremented: false,
        };
        for index in (0..implied).rev() {
            machine.push(machine.params[index]);
        }
        machine
    }

    fn run(&mut self, step: Step, rest: &mut Steps, out: &mut Vec<u8>) {
        match step {
            Step::Literal(bytes) => out.extend_from_slice(bytes),
            Step::PrintNumber(format, conversion) => format.write_number(conversion, self.pop().number(), out),
            Step::PrintString(format) => format.write_string(self.pop().string(), out),
            Step::PrintByte => out.push(match self.pop().number() {
                // A null would end the C string, and seven-bit terminals read this byte as one.
                0 => 0x80,
                number => number as u8,
            }),
            Step::Length => self.replace_top(|value| value.string().len() as i32),
            Step::Parameter(index) => self.push(self.params[index]),
            Step::Store(name) => self.store(name),
            Step::Fetch(name) => {
                if let Some(&mut value) = self.variable(name) {
                    self.push(Value::Number(value));
                }
            }
            Step::Constant(value) => self.push(Value::Number(value)),
            Step::Binary(operator) => {
                let right = self.pop().number();
                self.replace_top(|left| calculate(left.number(), operator, right));
            }
            Step::Not => self.replace_top(|value| (value.number() == 0).into()),
            Step::Complement => self.replace_top(|value| !value.number()),
            Step::Increment => self.increment(),
            Step::Then => {
                if self.pop().number() == 0 {
                    rest.skip_branch(true);
                }
            }
            Step::Else => rest.skip_branch(false),
            Step::Nothing => {}
        }
    }

    fn push(&mut self, value: Value<'a>) {
        if let Some(slot) = self.stack.get_mut(self.depth) {
            *slot = value;
            self.depth += 1;
        }
    }

    fn pop(&mut self) -> Value<'a> {
        let Some(top) = self.depth.checked_sub(1) else { return Value::Number(0) };
        self.depth = top;
        self.stack[top]
    }

    fn replace_top(&mut self, change: impl FnOnce(Value) -> i32) {
        let result = change(self.pop());
        self.push(Value::Number(result));
    }

    fn variable(&mut self, name: u8) -> Option<&mut i32> {
        match name {
            b'a'..=b'z' => Some(&mut self.dynamics[usize::from(name - b'a')]),
            b'A'..=b'Z' => Some(&mut self.statics[usize::from(name - b'A')]),
            _ => None,
        }
    }

    fn store(&mut self, name: u8) {
        if name.is_ascii_alphabetic() {
            let value = self.pop().number();
            if let Some(variable) = self.variable(name) {
                *variable = value;
            }
        }
    }

    /// `%i`, which counts only once in a string.
    fn increment(&mut self) {
        if std::mem::replace(&mut self.incremented, true) {
            return;
        }
        for (param, slot) in self.params.iter_mut().zip(&mut self.stack).take(2) {
            if let Value::Number(number) = param {
                *number = number.wrapping_add(1);
                // Counting from the bottom of the stack swaps two implied parameters, as ncurses does.
                if self.termcap_style {
                    *slot = *param;
                }
            }
        }
    }
}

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
