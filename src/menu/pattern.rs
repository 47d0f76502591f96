//! Finding an item by the first characters of its name.

use std::ffi::CStr;

use super::{Item, Menu, Options, Place};
use crate::eti::{Error, Result, require};
use crate::sys::ctype;
use crate::sys::locale::{self, Decoded};

/// The characters typed so far. They are kept with a null after them, since programs read them in place.
#[derive(Debug)]
pub struct Pattern {
    terminated: Vec<u8>,
}

impl Pattern {
    pub(super) const fn new() -> Self {
        Self { terminated: Vec::new() }
    }

    /// An empty pattern that stays at one address while it grows to `longest` bytes.
    pub(super) fn with_room_for(longest: usize) -> Self {
        let mut terminated = Vec::with_capacity(longest + 1);
        terminated.push(0);
        Self { terminated }
    }

    pub fn as_c_str(&self) -> &CStr {
        CStr::from_bytes_until_nul(&self.terminated).unwrap_or_default()
    }

    pub fn bytes(&self) -> &[u8] {
        &self.terminated[..self.len()]
    }

    pub(super) fn len(&self) -> usize {
        self.terminated.len().saturating_sub(1)
    }

    pub(super) fn clear(&mut self) {
        self.terminated.drain(..self.len());
    }

    /// Removes the last character, and says whether there was one.
    pub(super) fn pop(&mut self) -> bool {
        self.len().checked_sub(1).map(|last| self.terminated.remove(last)).is_some()
    }

    fn push(&mut self, byte: u8) {
        self.terminated.insert(self.len(), byte);
    }

    fn begins(&self, name: &[u8], ignore_case: bool) -> bool {
        let fold = |byte: &u8| if ignore_case { capital(*byte) } else { u32::from(*byte) };
        let typed = self.bytes();
        name.get(..typed.len()).is_some_and(|start| start.iter().map(fold).eq(typed.iter().map(fold)))
    }
}

/// The capital of the character that a byte is by itself. Part of a longer one equals nothing that can be typed.
fn capital(byte: u8) -> u32 {
    match locale::decode(&[byte]) {
        Decoded::Char { code, .. } => ctype::to_upper(code),
        _ => u32::MAX,
    }
}

impl<I: Item> Menu<I> {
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
        items.find(|&item| self.pattern.begins(self.items[item].name(), ignore_case)).ok_or(Error::NoMatch)
    }
}
