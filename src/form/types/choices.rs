//! A field that holds one of a list of words.

use super::reading::{characters, without_leading_blanks, without_trailing_blanks};
use crate::form::{Direction, Field, HostedField, Text};
use crate::sys::ctype;

pub struct Choices {
    pub words: Vec<Text>,
    pub is_case_sensitive: bool,
    /// Whether an abbreviation that fits several words is refused, instead of standing for the first.
    pub must_be_unique: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Match {
    None,
    Abbreviation,
    Whole,
}

impl Choices {
    /// Replaces the text by the word that it stands for.
    pub(super) fn complete(&self, field: HostedField) -> bool {
        let matches = self.matches(&field);
        let mut fitting = (0..matches.len()).filter(|&index| matches[index] != Match::None);
        let first = fitting.next();
        let is_ambiguous = self.must_be_unique && fitting.next().is_some();
        self.put(field, if is_ambiguous { matches.iter().position(|&found| found == Match::Whole) } else { first })
    }

    /// From an empty field, goes to the first or last word.
    pub(super) fn step(&self, field: HostedField, direction: Direction) -> bool {
        let matches = self.matches(&field);
        let mut whole = (0..matches.len()).filter(|&index| matches[index] == Match::Whole);
        let (current, far_end) = match direction {
            Direction::Forward => (whole.next(), matches.len().checked_sub(1)),
            Direction::Backward => (whole.next_back(), (!matches.is_empty()).then_some(0)),
        };
        let is_empty = without_leading_blanks(&characters(&field)).is_empty();
        let start = current.or(far_end.filter(|_| is_empty));
        self.put(field, start.map(|start| direction.step(start, matches.len())))
    }

    fn put(&self, field: HostedField, index: Option<usize>) -> bool {
        index.map(|index| field.set_buffer(0, &self.words[index])).is_some()
    }

    fn matches(&self, field: &Field) -> Vec<Match> {
        let text = self.folded(&characters(field));
        self.words.iter().map(|word| compare(&text, &self.folded(&word.codes()))).collect()
    }

    fn folded(&self, codes: &[u32]) -> Vec<u32> {
        let fold = |&code: &u32| if self.is_case_sensitive { code } else { ctype::to_upper(code) };
        without_leading_blanks(codes).iter().map(fold).collect()
    }
}

fn compare(padded_text: &[u32], word: &[u32]) -> Match {
    let text = without_trailing_blanks(padded_text);
    if !word.starts_with(text) || text.is_empty() != word.is_empty() {
        Match::None
    } else if padded_text.starts_with(word) {
        Match::Whole
    } else {
        Match::Abbreviation
    }
}
