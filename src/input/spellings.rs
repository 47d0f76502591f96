//! What other ANSI terminals send for the common keys.
//!
//! `TERM` often names a near relative of the real terminal, or a multiplexer's idea of it.

use super::keys::*;
use crate::terminfo::{Entry, cap};

/// Keys sent as `ESC [` or `ESC O` and a letter, and the key that `ESC [ 1 ; 2` and that letter is.
const LETTERED: [(u8, i32, i32); 6] = [
    (b'A', KEY_UP, KEY_SR),
    (b'B', KEY_DOWN, KEY_SF),
    (b'C', KEY_RIGHT, KEY_SRIGHT),
    (b'D', KEY_LEFT, KEY_SLEFT),
    (b'H', KEY_HOME, KEY_SHOME),
    (b'F', KEY_END, KEY_SEND),
];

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
    for (letter, key, shifted) in LETTERED {
        add(&[0x1b, b'[', letter], key);
        add(&[0x1b, b'O', letter], key);
        add(&[0x1b, b'[', b'1', b';', b'2', letter], shifted);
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
    add(b"\x1b[Z", KEY_BTAB);
    add(b"\x1bOM", KEY_ENTER);
}
