//! Telling the user of a source's mistakes: where each is, the line itself, and what was expected.

use std::ops::Range;

use unicode_width::UnicodeWidthChar;

use super::outcome::{remark, shown};
use crate::terminfo::source::{Fault, MAX_USE_DEPTH, Problem, line_at};
use crate::terminfo::{Kind, MAX_FILE_SIZE};

/// Past this many warnings, and as many errors, they are only counted.
const MAX_SHOWN: usize = 100;

/// How many bytes of a long line are shown on each side of a mistake.
const CONTEXT: usize = 60;

pub struct Diagnostics<'a> {
    file_name: &'a str,
    text: &'a [u8],
    /// Where each line starts. It is filled at the first mistake.
    line_starts: Vec<usize>,
    warnings: usize,
    errors: usize,
}

impl<'a> Diagnostics<'a> {
    pub fn new(file_name: &'a str, text: &'a [u8]) -> Self {
        Self { file_name, text, line_starts: Vec::new(), warnings: 0, errors: 0 }
    }

    pub fn report(&mut self, problem: Problem) {
        let count = if problem.fault.is_error() { &mut self.errors } else { &mut self.warnings };
        *count += 1;
        if *count <= MAX_SHOWN {
            remark(&self.describe(&problem));
        }
    }

    /// Says how many were not shown, and returns whether there was any error.
    pub fn finish(self) -> bool {
        for (count, what) in [(self.warnings, "warnings"), (self.errors, "errors")] {
            if count > MAX_SHOWN {
                remark(&format!("{}: {} more {what}\n", self.file_name, count - MAX_SHOWN));
            }
        }
        self.errors > 0
    }

    fn describe(&mut self, Problem { fault, span }: &Problem) -> String {
        let (number, line) = self.line_of(span.start);
        let (start, end) = (span.start.min(line.end), span.end.min(line.end).min(span.start + CONTEXT));
        let column = 1 + self.text[line.start..start].iter().filter(|&&byte| byte & 0xc0 != 0x80).count();
        let before = shown(&self.text[line.start.max(start.saturating_sub(CONTEXT))..start]);
        let (about, after) = (shown(&self.text[start..end]), shown(&self.text[end..line.end.min(end + CONTEXT)]));
        let blank =
            |character: char| if character == '\t' { "\t".into() } else { " ".repeat(character.width().unwrap_or(1)) };
        let marker = before.chars().map(blank).collect::<String>() + &"^".repeat(about.chars().count().max(1));
        let severity = if fault.is_error() { "error" } else { "warning" };
        let (file, words) = (self.file_name, words(fault, &about));
        format!("{file}:{number}:{column}: {severity}: {words}\n{before}{about}{after}\n{marker}\n")
    }

    /// The number, from 1, and the bytes of the line that holds `position`.
    fn line_of(&mut self, position: usize) -> (usize, Range<usize>) {
        if self.line_starts.is_empty() {
            let next = |&start: &usize| Some(line_at(self.text, start).1).filter(|&next| next < self.text.len());
            self.line_starts = std::iter::successors(Some(0), next).collect();
        }
        let number = self.line_starts.partition_point(|&start| start <= position);
        (number, line_at(self.text, self.line_starts[number - 1]).0)
    }
}

fn words(fault: &Fault, about: &str) -> String {
    const NAME_RULE: &str = "expected a file's name with no blank, '/', '\\', '=' or '#'";
    match fault {
        Fault::NullByte => "a null byte: expected terminfo or termcap source, not a compiled file".into(),
        Fault::NoNames => "expected a terminal's names at the start of the line, with no blank before them".into(),
        Fault::UnendedNames => "expected ',' after the terminal's names, or ':' in termcap".into(),
        Fault::BadName => {
            format!("'{about}' cannot be a terminal's name: {NAME_RULE}, and capabilities to be indented")
        }
        Fault::BadAlias => format!("the alias '{about}' gets no file: {NAME_RULE}"),
        Fault::LongNames => "expected at most 512 bytes of names and description".into(),
        Fault::RepeatedName(name) => format!("a later entry is also called '{}': expected each name once", shown(name)),
        Fault::UnknownUse => {
            format!("there is no entry '{about}' to use: expected one in this file or in the database")
        }
        Fault::UseLoop(names) => {
            let names: Vec<_> = names.iter().chain(names.first()).map(|name| shown(name)).collect();
            format!("entries use each other in a loop: {}", names.join(" -> "))
        }
        Fault::DeepUse => format!("the chain of use= through '{about}' is too deep: expected at most {MAX_USE_DEPTH}"),
        Fault::TooLarge => format!("the entry is too large: expected at most {MAX_FILE_SIZE} bytes when compiled"),
        Fault::NoCapabilityName => format!("expected a capability's name; '{about}' is left out"),
        Fault::UnknownCapability => {
            format!("unknown capability '{about}' is left out: expected a standard one, or -x to keep it")
        }
        Fault::Synonym(standard) => format!("'{about}' is a vendor's name, and is taken as '{standard}'"),
        Fault::WrongKind(Kind::Flag) => format!("'{about}' is a flag, and is left out: expected no value after it"),
        Fault::WrongKind(Kind::Number) => format!("'{about}' is a number, and is left out: expected '#' and digits"),
        Fault::WrongKind(Kind::Text) => format!("'{about}' is a string, and is left out: expected '=' and its value"),
        Fault::BadNumber => format!("expected a number such as 80, 0120 or 0x50, not '{about}'"),
        Fault::HugeNumber => format!("{about} is too large, and is cut down: expected at most {}", i32::MAX),
        Fault::UnknownEscape => {
            format!("unknown escape '{about}': expected octal digits or one of Eeabflnrst^\\,: after the backslash")
        }
        Fault::NoSeparator(separator) => format!("expected '{}' after the capability", char::from(*separator)),
        Fault::RunOnString => "expected ',' after the string, which runs on into the next line".into(),
        Fault::UnknownTermcapCode => {
            format!("'{about}' has an unknown % code, which is kept: expected one of d23.+>rinBD%")
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mistake_is_marked_in_its_line() {
        let message =
            Diagnostics::new("f", "t,\r\n\té=\x1b, it#8x,\r\n".as_bytes()).describe(&Fault::BadNumber.at(14..16));
        let expected =
            "f:2:10: warning: expected a number such as 80, 0120 or 0x50, not '8x'\n\té=?, it#8x,\n\t        ^^\n";
        assert_eq!(message, expected);
    }
}
