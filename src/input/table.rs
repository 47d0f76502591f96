//! Which byte sequence is which key.

use std::ffi::{CStr, CString};

use super::{keys, spellings};
use crate::terminfo::{Entry, Kind, Text};

/// How an entry writes a null byte.
const NULL_STAND_IN: u8 = 0x80;

/// What the start of some input is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Match {
    /// A key, and the length of its sequence.
    Key(i32, usize),
    /// Too short to tell.
    Prefix,
    None,
}

/// The low seven bits of the first eight bytes of a sequence, which tell most keys apart at a glance.
#[derive(Clone, Copy, Debug)]
struct Head {
    bits: u64,
    known: u64,
}

impl Head {
    fn of(sequence: &[u8]) -> Self {
        let add = |head: Self, &byte| Self { bits: head.bits << 8 | u64::from(byte), known: head.known << 8 | 0x7f };
        sequence.iter().take(size_of::<u64>()).rev().fold(Self { bits: 0, known: 0 }, add)
    }

    #[inline(always)]
    fn may_match(self, other: Self) -> bool {
        (self.bits ^ other.bits) & self.known & other.known == 0
    }
}

#[derive(Debug)]
struct Binding {
    sequence: Box<[u8]>,
    head: Head,
    code: i32,
    enabled: bool,
    /// Our own addition, which programs do not see and which gives way to any other binding.
    guessed: bool,
}

impl Binding {
    fn compare(&self, input: &[u8]) -> Match {
        let same = |(&bound, &typed): (&u8, &u8)| bound == typed || (bound == NULL_STAND_IN && typed == 0);
        if !self.sequence.iter().zip(input).all(same) {
            Match::None
        } else if input.len() < self.sequence.len() {
            Match::Prefix
        } else {
            Match::Key(self.code, self.sequence.len())
        }
    }

    fn is_visible(&self) -> bool {
        self.enabled && !self.guessed
    }
}

/// The keys of one terminal, as its entry and the program define them.
#[derive(Debug, Default)]
pub struct KeyTable {
    bindings: Vec<Binding>,
    /// The value and the name of each extended string.
    extended_names: Vec<(Box<[u8]>, CString)>,
    /// The modified keys that the entry lacks.
    guessed_names: Vec<(i32, CString)>,
}

impl KeyTable {
    /// The entry's keys, and with `guess` the other usual spellings.
    pub fn new(entry: &Entry, guess: bool) -> Self {
        let mut table = Self::default();
        for (code, capability) in keys::capabilities() {
            if let Some(sequence) = entry.string(capability).filter(|sequence| !sequence.is_empty()) {
                table.add_standard(sequence, code);
            }
        }
        for (name, sequence) in entry.extended_strings().filter(|(_, sequence)| !sequence.is_empty()) {
            table.extended_names.extend(CString::new(name).map(|name| (sequence.into(), name)));
            if let (Some(code), [b'k', ..]) = (extended_code(entry, name), name) {
                table.add_unless_taken(sequence, code, false);
            }
        }
        if guess && spellings::is_ansi(entry) {
            spellings::for_each(&mut |sequence, code| table.add_unless_taken(sequence, code, true));
            table.guess_modified_keys(entry);
        }
        table
    }

    fn guess_modified_keys(&mut self, entry: &Entry) {
        for (spare_code, (name, sequence)) in (spellings::FIRST_MODIFIED..).zip(spellings::modified()) {
            if self.best_match(&sequence, |_| true) == Match::None {
                let code = extended_code(entry, &name).unwrap_or(spare_code);
                self.add(&sequence, code, true);
                self.guessed_names.extend(CString::new(name).map(|name| (code, name)));
            }
        }
    }

    /// Makes sure that mouse reports are recognised: in the entry's encoding, and with `guess` in both.
    pub(super) fn expect_mouse(&mut self, guess: bool) {
        if !self.has(keys::KEY_MOUSE) {
            self.add_unless_taken(spellings::MOUSE_INTRODUCERS[0], keys::KEY_MOUSE, false);
        }
        for introducer in spellings::MOUSE_INTRODUCERS.into_iter().filter(|_| guess) {
            self.add_unless_taken(introducer, keys::KEY_MOUSE, true);
        }
    }

    /// The key that `input` starts with. Of two, the shorter wins, since it is complete first.
    pub(super) fn find(&self, input: &[u8]) -> Match {
        self.best_match(input, |binding| binding.enabled)
    }

    /// Like `find`, among the bindings that programs see.
    pub fn defined(&self, sequence: &[u8]) -> Match {
        self.best_match(sequence, Binding::is_visible)
    }

    /// The sequences bound to a key, oldest first.
    pub fn sequences(&self, code: i32) -> impl Iterator<Item = &[u8]> {
        let bound = self.bindings.iter().filter(move |binding| binding.code == code && binding.is_visible());
        bound.map(|binding| &*binding.sequence)
    }

    pub fn has(&self, code: i32) -> bool {
        self.sequences(code).next().is_some()
    }

    /// The name of the extended capability whose value is bound to this key.
    pub fn extended_name(&self, code: i32) -> Option<&CStr> {
        let named = |sequence: &[u8]| self.extended_names.iter().find(|(value, _)| **value == *sequence);
        self.sequences(code).find_map(named).map(|(_, name)| name.as_c_str()).or_else(|| self.guessed_name(code))
    }

    /// The name of a modified key that neither the entry nor the program has defined.
    pub(super) fn guessed_name(&self, code: i32) -> Option<&CStr> {
        self.guessed_names.iter().find(|key| key.0 == code && !self.has(code)).map(|(_, name)| name.as_c_str())
    }

    /// Binds a sequence, in place of what it meant before. Fails if it overlaps another key's.
    pub fn bind(&mut self, sequence: &[u8], code: i32) -> bool {
        self.unbind(sequence);
        let is_free = !sequence.is_empty() && self.defined(sequence) == Match::None;
        if is_free {
            // A code that the program chooses for a key of its own stops meaning one of ours.
            let is_rival = |binding: &Binding| {
                binding.compare(sequence) != Match::None || (binding.code == code && code >= spellings::FIRST_MODIFIED)
            };
            self.bindings.retain(|binding| !(binding.guessed && is_rival(binding)));
            self.add(sequence, code, false);
        }
        is_free
    }

    /// Makes a sequence mean nothing, and says whether it was bound.
    pub fn unbind(&mut self, sequence: &[u8]) -> bool {
        self.remove(&|binding| *binding.sequence == *sequence)
    }

    /// Removes every sequence of a key, and says whether it had any.
    pub fn unbind_key(&mut self, code: i32) -> bool {
        self.remove(&|binding| binding.code == code)
    }

    /// Switches a key on or off, and says whether that was a change.
    pub fn enable(&mut self, code: i32, enabled: bool) -> bool {
        let mut changed = false;
        for binding in self.bindings.iter_mut().filter(|binding| binding.code == code) {
            changed |= binding.enabled != enabled && !binding.guessed;
            binding.enabled = enabled;
        }
        changed
    }

    fn add(&mut self, sequence: &[u8], code: i32, guessed: bool) {
        self.bindings.push(Binding {
            sequence: sequence.into(),
            head: Head::of(sequence),
            code,
            enabled: true,
            guessed,
        });
    }

    /// Of keys that share a sequence, ncurses reports the last in the alphabet, such as left over backspace.
    fn add_standard(&mut self, sequence: &[u8], code: i32) {
        match self.bindings.iter_mut().find(|binding| *binding.sequence == *sequence) {
            Some(rival) if keys::name(rival.code, false) < keys::name(code, false) => rival.code = code,
            Some(_) => {}
            None => self.add(sequence, code, false),
        }
    }

    fn add_unless_taken(&mut self, sequence: &[u8], code: i32, guessed: bool) {
        if self.best_match(sequence, |_| true) == Match::None {
            self.add(sequence, code, guessed);
        }
    }

    fn remove(&mut self, is_unwanted: &dyn Fn(&Binding) -> bool) -> bool {
        let found = self.bindings.iter().any(|binding| binding.is_visible() && is_unwanted(binding));
        self.bindings.retain(|binding| !(binding.enabled && is_unwanted(binding)));
        found
    }

    fn best_match(&self, input: &[u8], counts: fn(&Binding) -> bool) -> Match {
        let rank = |found: Match| match found {
            Match::Key(_, length) => length,
            Match::Prefix => usize::MAX - 1,
            Match::None => usize::MAX,
        };
        let (head, mut best) = (Head::of(input), Match::None);
        for binding in &self.bindings {
            // After an escape nearly all keys remain, and one that is unfinished says as much as the rest.
            let may_be_better = || binding.sequence.len() <= input.len() || matches!(best, Match::None);
            if binding.head.may_match(head) && may_be_better() && counts(binding) {
                best = std::cmp::min_by_key(best, binding.compare(input), |&found| rank(found));
            }
        }
        best
    }
}

fn extended_code(entry: &Entry, name: &[u8]) -> Option<i32> {
    entry.extended_index(Kind::Text, name).map(|index| keys::FIRST_EXTENDED + (index - Text::COUNT) as i32)
}
