//! What other ANSI terminals send for the common keys.
//!
//! `TERM` often names a near relative of the real terminal, or a multiplexer's idea of it.

use std::ops::RangeInclusive;

use super::keys::*;
use crate::terminfo::{Entry, cap};

/// Keys sent as `ESC [` or `ESC O` and a letter.
const LETTERED: [(u8, i32); 6] =
    [(b'A', KEY_UP), (b'B', KEY_DOWN), (b'C', KEY_RIGHT), (b'D', KEY_LEFT), (b'H', KEY_HOME), (b'F', KEY_END)];

/// Keys that xterm sends with a modifier, as `ESC [`, a digit, `;`, the modifier and a last byte. Each has the stem of
/// its names in terminfo, and the key that it is with Shift alone.
const MODIFIABLE: [([u8; 2], &str, i32); 10] = [
    (*b"1A", "kUP", KEY_SR),
    (*b"1B", "kDN", KEY_SF),
    (*b"1C", "kRIT", KEY_SRIGHT),
    (*b"1D", "kLFT", KEY_SLEFT),
    (*b"1H", "kHOM", KEY_SHOME),
    (*b"1F", "kEND", KEY_SEND),
    (*b"2~", "kIC", KEY_SIC),
    (*b"3~", "kDC", KEY_SDC),
    (*b"5~", "kPRV", KEY_SPREVIOUS),
    (*b"6~", "kNXT", KEY_SNEXT),
];
const SHIFT: u8 = b'2';
/// Alt, Control, and their sums with each other and with Shift.
const MODIFIERS: RangeInclusive<u8> = b'3'..=b'7';

/// Where the codes of modified keys start, if the entry has none for them: above those of any entry, and below 1024,
/// where programs stop asking for names and start to number keys of their own.
pub const FIRST_MODIFIED: i32 = 960;

/// The keys sent as `ESC [ 1 ~` to `ESC [ 8 ~`.
const EDITING: [i32; 8] = [KEY_HOME, KEY_IC, KEY_DC, KEY_END, KEY_PPAGE, KEY_NPAGE, KEY_HOME, KEY_END];

/// The numbers in `ESC [ n ~` for F1 to F20.
const FUNCTION_NUMBERS: [u8; 20] = [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34];

/// How the two encodings of a mouse report begin.
pub const MOUSE_INTRODUCERS: [&[u8]; 2] = [b"\x1b[M", b"\x1b[<"];

/// Whether the terminal speaks in ECMA-48 control sequences.
pub fn is_ansi(entry: &Entry) -> bool {
    entry.string(cap::CURSOR_ADDRESS).is_some_and(|text| text.starts_with(b"\x1b["))
}

/// Calls `add` with each spelling and its key.
pub fn for_each(add: &mut dyn FnMut(&[u8], i32)) {
    for (letter, key) in LETTERED {
        add(&[0x1b, b'[', letter], key);
        add(&[0x1b, b'O', letter], key);
    }
    for (ends, _, shifted) in MODIFIABLE {
        add(&with_modifier(ends, SHIFT), shifted);
    }
    for (digit, key) in (b'1'..).zip(EDITING) {
        add(&[0x1b, b'[', digit, b'~'], key);
    }
    for (key, number) in (KEY_F1..).zip(FUNCTION_NUMBERS) {
        add(&[0x1b, b'[', b'0' + number / 10, b'0' + number % 10, b'~'], key);
    }
    for (key, letter) in (KEY_F1..).zip(b'P'..=b'S') {
        add(&[0x1b, b'O', letter], key);
    }
    for (key, letter) in (KEY_F1..).zip(b'A'..=b'E') {
        add(&[0x1b, b'[', b'[', letter], key);
    }
    // `ESC [ R` would be F3, but is how a terminal reports its cursor.
    for (key, letter) in [(KEY_F1, b'P'), (KEY_F2, b'Q'), (KEY_F4, b'S')] {
        add(&[0x1b, b'[', letter], key);
    }
    for (letter, character) in (b'j'..=b'y').zip(b'*'..) {
        add(&[0x1b, b'O', letter], character.into());
    }
    add(b"\x1b[Z", KEY_BTAB);
    add(b"\x1bOM", KEY_ENTER);
}

fn with_modifier([digit, last]: [u8; 2], modifier: u8) -> [u8; 6] {
    [0x1b, b'[', digit, b';', modifier, last]
}

/// The name and the spelling of each modified key that has no standard code.
pub fn modified() -> impl Iterator<Item = (Vec<u8>, [u8; 6])> {
    MODIFIABLE.into_iter().flat_map(|(ends, stem, _)| {
        MODIFIERS.map(move |modifier| ([stem.as_bytes(), &[modifier]].concat(), with_modifier(ends, modifier)))
    })
}

/// Whether a capability's name is that of a [`modified`] key.
pub fn names_modified_key(name: &[u8]) -> bool {
    let Some((modifier, stem)) = name.split_last() else { return false };
    MODIFIERS.contains(modifier) && MODIFIABLE.iter().any(|key| key.1.as_bytes() == stem)
}
