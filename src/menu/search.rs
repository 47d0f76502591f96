//! Finding an item by the first characters of its name.

use super::{Menu, Options, Place};
use crate::eti::{Error, Result, require};
use crate::sys::ctype;

impl Menu {
    /// Adds a character to the pattern if an item matches the result, and says where that item is.
    pub fn type_character(&mut self, byte: u8) -> Result<Place> {
        require(ctype::is_printable_byte(byte), Error::UnknownCommand)?;
        self.extend_pattern(self.place.item, byte).map(|item| self.scrolled_to(item))
    }

    /// Replaces the pattern and says where its first match is; nowhere if it is empty. With no match, it is cleared.
    pub fn set_pattern(&mut self, pattern: &[u8]) -> Result<Option<Place>> {
        self.require_items()?;
        self.require_no_hook()?;
        self.pattern.clear();
        if pattern.is_empty() {
            return Ok(None);
        }
        self.link();
        let found = pattern.iter().try_fold(self.place.item, |item, &byte| {
            require(ctype::is_printable_byte(byte), Error::NoMatch)?;
            self.extend_pattern(item, byte)
        });
        found.map(|item| Some(self.jumped_to(item))).inspect_err(|_| self.pattern.clear())
    }

    /// The nearest other item after or before the current one that matches, going round the end.
    pub(super) fn other_match(&self, forward: bool) -> Result<usize> {
        let (count, current) = (self.items.len(), self.place.item);
        // An only item is its own next match.
        let distances = 1..count.max(2);
        self.first_match(distances.map(|distance| current + if forward { distance } else { count - distance }))
    }

    fn extend_pattern(&mut self, start: usize, byte: u8) -> Result<usize> {
        require(self.pattern.len() < self.layout.name_width, Error::NoMatch)?;
        self.pattern.push(byte);
        self.first_match(start..start + self.items.len()).inspect_err(|_| {
            self.pattern.pop();
        })
    }

    /// Candidates past the last item count from the first again.
    fn first_match(&self, candidates: impl Iterator<Item = usize>) -> Result<usize> {
        let ignore_case = self.options.contains(Options::IGNORE_CASE);
        let mut items = candidates.map(|candidate| candidate % self.items.len());
        items.find(|&item| self.pattern.begins(self.items[item].name.get().bytes(), ignore_case)).ok_or(Error::NoMatch)
    }
}
