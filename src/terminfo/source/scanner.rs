//! The bytes of an entry, without its comment lines and the blanks around each line.

use std::ops::Range;

const BLOCK: usize = 16;

/// The line that starts at `start`, less its end, and where the next one starts. LF, CR LF and CR each end a line.
pub fn line_at(text: &[u8], start: usize) -> (Range<usize>, usize) {
    let is_end = |byte: &u8| (*byte == b'\n') | (*byte == b'\r');
    // With no branch for each byte, the compiler tests a block at once.
    let is_within = |block: &&[u8; BLOCK]| !block.iter().fold(false, |found, byte| found | is_end(byte));
    let near_end = start + BLOCK * text[start..].as_chunks().0.iter().take_while(is_within).count();
    let end = text[near_end..].iter().position(is_end).map_or(text.len(), |length| near_end + length);
    let ending = if text[end..].starts_with(b"\r\n") { 2 } else { 1 };
    (start..end, text.len().min(end + ending))
}

/// The part of a line between its leading and trailing blanks. It is empty for a comment.
pub(super) fn content(text: &[u8], line: Range<usize>) -> Range<usize> {
    let bytes = &text[line.clone()];
    let start = line.end - bytes.trim_ascii_start().len();
    if bytes.starts_with(b"#") { start..start } else { start..start + bytes.trim_ascii().len() }
}

/// Gives a newline between lines, and none after the last.
#[derive(Clone)]
pub(super) struct Scanner<'a> {
    /// Ends where the entry's last content does.
    text: &'a [u8],
    line: Range<usize>,
}

impl<'a> Scanner<'a> {
    /// `span` ends with content, not with a blank or a comment.
    pub(super) fn new(text: &'a [u8], span: Range<usize>) -> Self {
        let text = &text[..span.end];
        let line = line_at(text, span.start).0;
        Self { text, line: line.start..line.start + text[line].trim_ascii_end().len() }
    }

    /// The place in the source of the next byte.
    pub(super) fn position(&self) -> usize {
        self.line.start
    }

    pub(super) fn rest_of_line(&self) -> &'a [u8] {
        &self.text[self.line.clone()]
    }

    pub(super) fn peek(&self) -> Option<u8> {
        if self.line.is_empty() {
            (self.line.end < self.text.len()).then_some(b'\n')
        } else {
            Some(self.text[self.line.start])
        }
    }

    #[inline]
    pub(super) fn take(&mut self) -> Option<u8> {
        let byte = self.peek()?;
        if self.line.next().is_none() {
            self.next_line();
        }
        Some(byte)
    }

    pub(super) fn take_if(&mut self, wanted: impl FnOnce(u8) -> bool) -> Option<u8> {
        if wanted(self.peek()?) { self.take() } else { None }
    }

    /// Takes bytes from this line only.
    pub(super) fn take_while(&mut self, wanted: impl Fn(u8) -> bool) -> &'a [u8] {
        let rest = self.rest_of_line();
        let length = rest.iter().position(|&byte| !wanted(byte)).unwrap_or(rest.len());
        self.line.start += length;
        &rest[..length]
    }

    /// Passes over a backslash that ends a line, and says whether there was one.
    pub(super) fn join_lines(&mut self) -> bool {
        let is_continued = self.rest_of_line() == b"\\";
        if is_continued {
            self.take();
            self.take();
        }
        is_continued
    }

    #[inline(never)]
    fn next_line(&mut self) {
        let mut start = line_at(self.text, self.line.end).1;
        while self.line.is_empty() && start < self.text.len() {
            let (line, next) = line_at(self.text, start);
            self.line = content(self.text, line);
            start = next;
        }
        if self.line.is_empty() {
            self.line = self.text.len()..self.text.len();
        }
    }
}
