//! The fields of one entry.

use std::ops::Range;

use super::outline::{Outline, Source, Syntax};
use super::problem::{Fault, Report};
use super::scanner::Scanner;
use super::{defaults, escapes, synonyms, termcap_strings};
use crate::terminfo::cap::{Kind, Text};
use crate::terminfo::description::{Capability, Description, Id, Setting, aliases};

/// The longest list of names that ncurses reads from a compiled entry.
const MAX_NAMES_SIZE: usize = 512;

/// The longest name that a file can have.
const MAX_NAME_LENGTH: usize = 255;

/// How a source is to be read.
#[derive(Clone, Copy, Debug, Default)]
pub struct Dialect {
    /// Unknown capabilities are extended ones.
    pub extended: bool,
    /// So are those that a leading period comments out.
    pub commented: bool,
    /// Nothing is inferred.
    pub literal: bool,
    /// Termcap has only BSD's escapes.
    pub strict_bsd: bool,
}

/// An entry before its `use=` fields are followed.
#[derive(Clone, Debug)]
pub struct Definition {
    pub description: Description,
    /// The name of each entry that it uses, and where that stands.
    pub uses: Vec<(Vec<u8>, Range<usize>)>,
}

impl Outline {
    /// The names as they are compiled. Termcap's first name of two letters is only kept as an extension.
    pub fn compiled_names(&self, dialect: Dialect) -> &[u8] {
        match &self.names[..] {
            [_, _, b'|', rest @ ..] if self.syntax == Syntax::Termcap && !dialect.extended && rest.contains(&b'|') => {
                rest
            }
            names => names,
        }
    }

    /// Whether `name` can be that of a terminal and its file.
    pub fn is_valid_name(name: &[u8]) -> bool {
        let is_allowed = |byte: &u8| !byte.is_ascii_control() && !b" /\\=#".contains(byte);
        !matches!(name, b"" | b"." | b"..") && name.len() <= MAX_NAME_LENGTH && name.iter().all(is_allowed)
    }

    fn check_names(&self, report: Report) {
        if self.names.len() > MAX_NAMES_SIZE {
            return report(Fault::LongNames.at(self.names_span.clone()));
        }
        let mut start = self.names_span.start;
        for (name, fault) in
            aliases(&self.names).zip([Fault::BadName].into_iter().chain(std::iter::repeat(Fault::BadAlias)))
        {
            if !Self::is_valid_name(name) {
                report(fault.at(start..start + name.len()));
            }
            start += name.len() + 1;
        }
    }
}

impl Source<'_> {
    pub fn definition(&self, outline: &Outline, dialect: Dialect, report: Report) -> Definition {
        outline.check_names(report);
        let scanner = Scanner::new(self.text, outline.body.clone());
        let syntax = outline.syntax;
        let fields = Vec::with_capacity((outline.body.len() / 8).min(Text::COUNT));
        let mut reader = Reader { scanner, syntax, dialect, report, fields, uses: Vec::new(), value: Vec::new() };
        while reader.next_field() {
            reader.field();
        }
        let Reader { fields, uses, .. } = reader;
        let mut description = Description::new(outline.compiled_names(dialect).to_vec(), fields);
        if !dialect.literal {
            // An entry with a plus in its name is a part of others, and no base that already has the defaults.
            let is_part = |names: &[u8]| names.contains(&b'+');
            let has_base = is_part(&description.names) || uses.iter().any(|(name, _)| !is_part(name));
            defaults::infer(&mut description, syntax, has_base);
        }
        Definition { description, uses }
    }
}

struct Reader<'a> {
    scanner: Scanner<'a>,
    syntax: Syntax,
    dialect: Dialect,
    report: Report<'a>,
    fields: Vec<(Capability, Setting)>,
    uses: Vec<(Vec<u8>, Range<usize>)>,
    /// Room for the string being read.
    value: Vec<u8>,
}

impl Reader<'_> {
    /// Passes over separators and blanks, and says whether a field follows.
    fn next_field(&mut self) -> bool {
        let separator = self.syntax.separator();
        loop {
            self.scanner.take_while(|byte| byte == separator || byte.is_ascii_whitespace());
            if self.scanner.take_if(|byte| byte == b'\n').is_none() && !self.scanner.join_lines() {
                return self.scanner.peek().is_some();
            }
        }
    }

    fn field(&mut self) {
        let (start, line) = (self.scanner.position(), self.scanner.rest_of_line());
        let periods = self.scanner.take_while(|byte| byte == b'.').len();
        if !self.name() {
            let separator = self.syntax.separator();
            self.scanner.take_while(|byte| byte != separator);
            return self.warn(Fault::NoCapabilityName, start);
        }
        let span = start..self.scanner.position();
        // Two periods mark what `tic -C` could not translate, which is still a standard capability.
        let name = &line[if periods > 1 { periods } else { 0 }..span.len()];
        let setting = match self.scanner.take_if(|byte| b"#=@".contains(&byte)) {
            Some(b'#') => Setting::Number(self.number()),
            Some(b'=') => {
                escapes::read_string(
                    &mut self.scanner,
                    self.syntax,
                    self.dialect.strict_bsd,
                    &mut self.value,
                    self.report,
                );
                Setting::Text(self.value[..].into())
            }
            Some(_) => Setting::Cancelled,
            None => Setting::True,
        };
        let end = self.scanner.position();
        self.end_field();
        match (name, setting) {
            _ if periods > 0 && !self.dialect.commented => {}
            (b"use" | b"tc", Setting::Text(other)) => self.uses.push((other.trim_ascii().to_vec(), span.end + 1..end)),
            (_, setting) => self.add(name, setting, span),
        }
    }

    /// Passes over a capability's name, if there is one. Termcap's may start with a sign, and `k;` is one.
    fn name(&mut self) -> bool {
        let extra = if self.syntax == Syntax::Terminfo { b'_' } else { b';' };
        let found = self.scanner.take_if(|byte| byte.is_ascii_alphanumeric() || b"@%&*!#".contains(&byte)).is_some();
        self.scanner.take_while(|byte| byte.is_ascii_alphanumeric() || byte == extra);
        found
    }

    /// A number in any of C's bases. Like `strtol`, it goes as far as the digits do.
    fn number(&mut self) -> i32 {
        let (start, separator) = (self.scanner.position(), self.syntax.separator());
        let word = self.scanner.take_while(|byte| byte != separator && byte != b'\\' && !byte.is_ascii_whitespace());
        let (radix, digits) = match word {
            [b'0', b'x' | b'X', digits @ ..] => (16, digits),
            [b'0', ..] => (8, word),
            _ => (10, word),
        };
        let values = digits.iter().map_while(|&digit| char::from(digit).to_digit(radix));
        if digits.is_empty() || values.clone().count() < digits.len() {
            self.warn(Fault::BadNumber, start);
        }
        i32::try_from(values.fold(0_u32, |sum, value| sum.saturating_mul(radix).saturating_add(value))).unwrap_or_else(
            |_| {
                self.warn(Fault::HugeNumber, start);
                i32::MAX
            },
        )
    }

    fn end_field(&mut self) {
        let (end, separator) = (self.scanner.position(), self.syntax.separator());
        self.scanner.take_while(|byte| byte == b' ' || byte == b'\t');
        let ends_termcap_line = self.syntax == Syntax::Termcap && matches!(self.scanner.rest_of_line(), b"" | b"\\");
        if self.scanner.peek() != Some(separator) && !ends_termcap_line {
            (self.report)(Fault::NoSeparator(separator).at(end..end));
        }
    }

    fn add(&mut self, name: &[u8], setting: Setting, span: Range<usize>) {
        let written = match setting {
            Setting::True => Some(Kind::Flag),
            Setting::Number(_) => Some(Kind::Number),
            Setting::Text(_) => Some(Kind::Text),
            Setting::Absent | Setting::Cancelled => None,
        };
        let Some(capability) = self.capability(name, written, &span) else {
            return (self.report)(Fault::UnknownCapability.at(span));
        };
        let setting = match (setting, capability.kind) {
            (Setting::True, Kind::Text) => Setting::Text(b"".into()),
            (_, kind) if written.is_some_and(|written| written != kind) => {
                return (self.report)(Fault::WrongKind(kind).at(span));
            }
            (Setting::Text(text), _) if self.syntax == Syntax::Termcap => {
                let mut warn = || (self.report)(Fault::UnknownTermcapCode.at(span.clone()));
                Setting::Text(termcap_strings::to_terminfo(&capability, &text, &mut warn).into())
            }
            (setting, _) => setting,
        };
        self.fields.push((capability, setting));
    }

    fn capability(&mut self, name: &[u8], written: Option<Kind>, span: &Range<usize>) -> Option<Capability> {
        let by_terminfo_name = |name| standard(written, |kind| kind.terminfo_index(name));
        let standard_one = match self.syntax {
            Syntax::Termcap => standard(written, |kind| kind.termcap_index(name)),
            Syntax::Terminfo => by_terminfo_name(name).or_else(|| standard(written, |kind| kind.long_index(name))),
        };
        if standard_one.is_some() {
            return standard_one;
        }
        if let Some(standard) = synonyms::standard_name(name, self.syntax) {
            (self.report)(Fault::Synonym(standard).at(span.clone()));
            return by_terminfo_name(standard.as_bytes());
        }
        let extended = || Capability { kind: written.unwrap_or(Kind::Text), id: Id::Extended(name.into()) };
        by_terminfo_name(name).or_else(|| self.dialect.extended.then(extended))
    }

    /// Reports the bytes from `start` up to the scanner.
    fn warn(&mut self, fault: Fault, start: usize) {
        (self.report)(fault.at(start..self.scanner.position()));
    }
}

/// Termcap has names that serve for two kinds, so the kind that was written is tried first.
fn standard(written: Option<Kind>, index_of: impl Fn(Kind) -> Option<usize>) -> Option<Capability> {
    let of_kind = |kind| Some(Capability::standard(kind, index_of(kind)?));
    written.and_then(of_kind).or_else(|| Kind::ALL.into_iter().find_map(of_kind))
}
