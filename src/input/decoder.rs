//! The queue of input, and the step from typed bytes to the next key.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use super::key::{Key, Origin};
use super::keys::{KEY_MOUSE, KEY_RESIZE};
use super::line::Line;
use super::mouse::{Event, Mouse};
use super::report::{self, NoReport, Report};
use super::reporting::{self, MouseSwitches};
use super::table::{KeyTable, Match};
use crate::output::Traits;
use crate::sys::env::Options;
use crate::terminfo::Entry;

/// How many keys a program can push back.
pub const MAX_PUSHED_BACK: usize = 4096;

/// Nobody types `ESC [` by hand, so a sequence that has begun can wait longer for its rest than a lone `ESC`.
const SEQUENCE_GRACE: Duration = Duration::from_millis(500);

/// How one window reads.
#[derive(Clone, Copy, Debug)]
pub struct Reading {
    pub keypad: bool,
    /// How long the next byte of a sequence may take; `None` for no limit.
    pub escape_delay: Option<Duration>,
    /// The program or the user chose the delay, so a sequence that has begun gets no more.
    pub is_delay_chosen: bool,
    /// The program reads the bytes of the modified keys that the entry lacks by itself.
    pub knows_modified_keys: bool,
}

/// What a reader is to do next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step<T = Key> {
    Deliver(T),
    Wait(Wait),
}

/// Why there is nothing to deliver yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wait {
    /// Nothing has begun: wait for a byte for as long as the program wishes.
    Idle,
    /// A key has begun: wait for another byte, until this time if there is one.
    Unfinished(Option<Instant>),
}

enum Token {
    Key(i32, usize),
    Report(Report, usize),
    Incomplete,
}

/// One terminal's input. It does no I/O: a reader calls `step`, waits as told, and calls `feed` with one byte.
///
/// Everything half read lives here and not in the reader, which may never return from its wait.
#[derive(Debug)]
pub struct Input {
    pub mouse: Mouse,
    /// What `getstr` has so far.
    pub line: Line,
    /// The line being typed in cooked mode, of which the program gets nothing until it ends.
    pub cooked: Line,
    guess: bool,
    table: Option<KeyTable>,
    pub(super) pushed_back: VecDeque<Key>,
    typed: Vec<u8>,
    last_typed: Option<Instant>,
}

impl Input {
    pub fn new(options: Options) -> Self {
        Self {
            mouse: Mouse::default(),
            line: Line::default(),
            cooked: Line::default(),
            guess: !options.strict,
            table: None,
            pushed_back: VecDeque::new(),
            typed: Vec::new(),
            last_typed: None,
        }
    }

    /// The terminal's keys. The table is built on first use, to keep it out of start-up.
    pub fn keys(&mut self, entry: &Entry) -> &mut KeyTable {
        self.table.get_or_insert_with(|| KeyTable::new(entry, self.guess))
    }

    /// Chooses the mouse events to deliver. On a terminal with no mouse it stays none.
    pub fn set_mouse_mask(&mut self, entry: &Entry, mask: u32) {
        if reporting::is_offered(entry) {
            if mask != 0 && !self.mouse.is_started() {
                let guess = self.guess;
                self.keys(entry).expect_mouse(guess);
            }
            self.mouse.set_mask(mask);
        }
    }

    /// The bytes that turn mouse reports on and off, for the events that the program now wants.
    pub fn mouse_switches(&self, entry: &Entry) -> MouseSwitches {
        MouseSwitches::new(entry, if self.guess { Traits::of(entry) } else { Traits::empty() }, &self.mouse)
    }

    /// Makes these the next keys, all or none.
    #[inline]
    pub fn push_back(&mut self, codes: impl DoubleEndedIterator<Item = i32> + ExactSizeIterator) -> bool {
        let has_room = self.pushed_back.len() + codes.len() <= MAX_PUSHED_BACK;
        if has_room {
            self.put_back(codes.map(|code| Key { code, origin: Origin::Program }));
        }
        has_room
    }

    /// Returns keys that were taken and could not be used yet.
    pub(super) fn put_back(&mut self, keys: impl DoubleEndedIterator<Item = Key>) {
        keys.rev().for_each(|key| self.pushed_back.push_front(key));
    }

    /// Makes `KEY_MOUSE` the next key, and this the next event.
    pub fn push_mouse(&mut self, event: Event) -> bool {
        let pushed = self.mouse.is_started() && self.push_back([KEY_MOUSE].into_iter());
        if pushed {
            self.mouse.announce(event);
        }
        pushed
    }

    /// Makes `KEY_RESIZE` the next key, unless one is waiting already.
    pub fn push_resize(&mut self) {
        if self.pushed_back.iter().all(|key| key.code != KEY_RESIZE) {
            self.pushed_back.push_front(Key { code: KEY_RESIZE, origin: Origin::Program });
        }
    }

    /// Whether the next key is there without the keyboard.
    pub fn has_pushed_back(&self) -> bool {
        self.pushed_back.front().is_some_and(|key| key.origin != Origin::Keyboard)
    }

    /// Forgets all input that the program has not read.
    pub fn discard(&mut self) {
        self.pushed_back.clear();
        self.typed.clear();
        self.cooked = Line::default();
        self.mouse.discard_input();
    }

    pub fn feed(&mut self, byte: u8, now: Instant) {
        self.typed.push(byte);
        self.last_typed = Some(now);
    }

    /// Decodes as far as the bytes so far allow. `timed_out` says that the wait for an unfinished key brought nothing.
    #[inline(always)]
    pub fn step(&mut self, entry: &Entry, reading: Reading, timed_out: bool) -> Step {
        match self.pushed_back.pop_front() {
            Some(key) => Step::Deliver(key),
            None => self.decode(entry, reading, timed_out),
        }
    }

    #[inline(never)]
    fn decode(&mut self, entry: &Entry, reading: Reading, timed_out: bool) -> Step {
        loop {
            if self.mouse.announce_next() {
                return Step::Deliver(Key { code: KEY_MOUSE, origin: Origin::Keyboard });
            }
            let click_patience = self.mouse.patience();
            if self.typed.is_empty() {
                match click_patience {
                    None => return Step::Wait(Wait::Idle),
                    Some(_) if timed_out => self.mouse.end_gesture(),
                    Some(_) => return self.unfinished(click_patience),
                }
                continue;
            }
            let first_byte = Token::Key(self.typed[0].into(), 1);
            let token = match reading.keypad.then(|| self.scan(entry, reading)).flatten() {
                Some(Token::Incomplete) if timed_out => first_byte,
                token => token.unwrap_or(first_byte),
            };
            match token {
                Token::Incomplete => {
                    let grace =
                        if self.typed.len() > 1 && !reading.is_delay_chosen { SEQUENCE_GRACE } else { Duration::ZERO };
                    return self.unfinished(reading.escape_delay.map(|delay| delay + grace));
                }
                Token::Report(report, length) => {
                    self.typed.drain(..length);
                    self.mouse.receive(report);
                }
                Token::Key(..) if click_patience.is_some() => self.mouse.end_gesture(),
                Token::Key(code, length) => {
                    self.typed.drain(..length);
                    return Step::Deliver(Key { code, origin: Origin::Keyboard });
                }
            }
        }
    }

    /// What the typed bytes start with, unless it is just a byte.
    fn scan(&mut self, entry: &Entry, reading: Reading) -> Option<Token> {
        let table = self.table.get_or_insert_with(|| KeyTable::new(entry, self.guess));
        match table.find(&self.typed) {
            // A program that never asked for events gets the introducer as a key, and reads the report itself.
            Match::Key(KEY_MOUSE, length) if self.mouse.is_started() => {
                let (introducer, body) = self.typed.split_at(length);
                match report::parse(introducer, body) {
                    Ok((report, taken)) => Some(Token::Report(report, length + taken)),
                    Err(NoReport::Incomplete) => Some(Token::Incomplete),
                    Err(NoReport::Malformed) => None,
                }
            }
            Match::Key(code, _) if reading.knows_modified_keys && table.guessed_name(code).is_some() => None,
            Match::Key(code, length) => Some(Token::Key(code, length)),
            Match::Prefix => Some(Token::Incomplete),
            Match::None => None,
        }
    }

    fn unfinished(&self, patience: Option<Duration>) -> Step {
        Step::Wait(Wait::Unfinished(self.last_typed.zip(patience).map(|(since, patience)| since + patience)))
    }
}
