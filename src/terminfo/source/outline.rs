//! A source cut into entries. Only their names are read, so that finding one entry costs little.

use std::borrow::Cow;
use std::ffi::CStr;
use std::ops::Range;

use super::problem::{Fault, Report};
use super::scanner::{Scanner, content, line_at};
use crate::terminfo::cap::Kind;

/// The largest source that is read.
pub const MAX_SOURCE_SIZE: usize = 64 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    Terminfo,
    Termcap,
}

/// Where one entry's parts are.
#[derive(Clone, Debug)]
pub struct Outline {
    pub syntax: Syntax,
    pub names: Vec<u8>,
    /// The comments and empty lines since the entry before.
    pub comments: Range<usize>,
    pub names_span: Range<usize>,
    pub(super) body: Range<usize>,
}

pub struct Source<'a> {
    pub text: &'a [u8],
    pub entries: Vec<Outline>,
    /// Those after the last entry.
    pub last_comments: Range<usize>,
}

impl Syntax {
    pub fn separator(self) -> u8 {
        if self == Self::Terminfo { b',' } else { b':' }
    }
}

impl<'a> Source<'a> {
    /// The text of a file: without its byte-order mark, and in UTF-8 if that was the mark of UTF-16.
    pub fn decode(file: &[u8]) -> Cow<'_, [u8]> {
        let (units, unit): (_, fn([u8; 2]) -> u16) = match file {
            [0xff, 0xfe, rest @ ..] => (rest, u16::from_le_bytes),
            [0xfe, 0xff, rest @ ..] => (rest, u16::from_be_bytes),
            [0xef, 0xbb, 0xbf, text @ ..] | text => return text.into(),
        };
        let characters = char::decode_utf16(units.as_chunks().0.iter().map(|&pair| unit(pair)));
        String::from_iter(characters.map(|found| found.unwrap_or(char::REPLACEMENT_CHARACTER))).into_bytes().into()
    }

    pub fn new(text: &'a [u8], report: Report) -> Self {
        // DOS editors end a file with control-Z.
        let text = text.strip_suffix(b"\x1a").unwrap_or(text);
        let mut source = Self { text, entries: Vec::new(), last_comments: 0..0 };
        match CStr::from_bytes_until_nul(text).map(CStr::count_bytes) {
            Ok(null) => report(Fault::NullByte.at(null..null + 1)),
            Err(_) => source.find_entries(report),
        }
        source
    }

    fn find_entries(&mut self, report: Report) {
        let text = self.text;
        let (mut start, mut after_content) = (0, 0);
        let mut open: Option<(Range<usize>, Range<usize>)> = None;
        while start < text.len() {
            let (line, next) = line_at(text, start);
            let content = content(text, line);
            if !content.is_empty() {
                let comments = std::mem::replace(&mut after_content, next)..start;
                match &mut open {
                    Some((span, _)) if content.start > start || continues(&text[span.clone()], text[start]) => {
                        span.end = content.end;
                    }
                    _ => self.add(open.replace((content, comments)), report),
                }
            }
            start = next;
        }
        self.add(open, report);
        self.last_comments = after_content..text.len();
    }

    fn add(&mut self, entry: Option<(Range<usize>, Range<usize>)>, report: Report) {
        let Some((span, comments)) = entry else { return };
        let mut scanner = Scanner::new(self.text, span.clone());
        let (names, syntax) = read_names(&mut scanner);
        let names_span = span.start..scanner.position();
        match syntax {
            _ if span.start > comments.end => report(Fault::NoNames.at(names_span)),
            None => report(Fault::UnendedNames.at(names_span.end..names_span.end)),
            Some(syntax) => {
                let body = names_span.end..span.end;
                self.entries.push(Outline { syntax, names, comments, names_span, body });
            }
        }
    }
}

/// Whether a line that is not indented still belongs to the termcap entry before it.
fn continues(entry: &[u8], first_byte: u8) -> bool {
    first_byte == b':' || entry.ends_with(b"\\") && !entry.ends_with(b":\\")
}

/// Reads up to the separator that ends the names, which tells the syntax. A description may hold either separator.
fn read_names(scanner: &mut Scanner) -> (Vec<u8>, Option<Syntax>) {
    let mut names = Vec::new();
    let mut has_description = false;
    loop {
        names.extend_from_slice(scanner.take_while(|byte| !matches!(byte, b',' | b':' | b'\\' | b'|')));
        let syntax = match scanner.rest_of_line() {
            [] => None,
            [b':', rest @ ..] if !rest.ends_with(b",") => Some(Syntax::Termcap),
            [b',', rest @ ..] if !has_description || starts_terminfo_fields(rest) => Some(Syntax::Terminfo),
            &[byte, ..] => {
                has_description |= byte == b'|';
                if !scanner.join_lines() {
                    names.extend(scanner.take());
                }
                continue;
            }
        };
        names.truncate(names.trim_ascii_end().len());
        return (names, syntax);
    }
}

/// Whether the rest of a line, after a comma, is nothing or capabilities, and not more of the description.
fn starts_terminfo_fields(rest: &[u8]) -> bool {
    let is_termcap_line = rest.ends_with(b":") || rest.ends_with(b"\\");
    let rest = rest.trim_ascii_start();
    let (word, after) = rest.split_at(rest.iter().take_while(|byte| byte.is_ascii_alphanumeric()).count());
    match after.first() {
        _ if rest.is_empty() => true,
        _ if is_termcap_line || !word.first().is_some_and(u8::is_ascii_lowercase) => false,
        Some(b'#' | b'=' | b'@') => true,
        Some(b',') => Kind::ALL.iter().any(|kind| kind.terminfo_index(word).is_some()),
        _ => false,
    }
}
