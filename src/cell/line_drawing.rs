//! The line-drawing characters, by the keys that `acs_map` and terminfo's `acsc` use for them.

use super::{Attributes, Cell, Glyph, Rendition};

pub const VERTICAL: u8 = b'x';
pub const HORIZONTAL: u8 = b'q';
/// What a border has by default: left, right, top and bottom side, then the four corners from the top left.
pub const BORDER: [u8; 8] = *b"xxqqlkmj";

/// One line-drawing character.
#[derive(Clone, Copy)]
pub struct Symbol {
    pub unicode: char,
    /// The nearest that ASCII has.
    pub ascii: u8,
    /// The key under which a terminal's alternate character set has it, or its thin kin.
    pub terminal_key: u8,
}

const THIN: [(u8, char, u8); 32] = [
    (b'+', '→', b'>'),
    (b',', '←', b'<'),
    (b'-', '↑', b'^'),
    (b'.', '↓', b'v'),
    (b'0', '▮', b'#'),
    (b'`', '◆', b'+'),
    (b'a', '▒', b':'),
    (b'f', '°', b'\''),
    (b'g', '±', b'#'),
    (b'h', '▒', b'#'),
    (b'i', '☃', b'#'),
    (b'j', '┘', b'+'),
    (b'k', '┐', b'+'),
    (b'l', '┌', b'+'),
    (b'm', '└', b'+'),
    (b'n', '┼', b'+'),
    (b'o', '⎺', b'~'),
    (b'p', '⎻', b'-'),
    (b'q', '─', b'-'),
    (b'r', '⎼', b'-'),
    (b's', '⎽', b'_'),
    (b't', '├', b'+'),
    (b'u', '┤', b'+'),
    (b'v', '┴', b'+'),
    (b'w', '┬', b'+'),
    (b'x', '│', b'|'),
    (b'y', '≤', b'<'),
    (b'z', '≥', b'>'),
    (b'{', 'π', b'*'),
    (b'|', '≠', b'!'),
    (b'}', '£', b'f'),
    (b'~', '·', b'o'),
];

/// Thick and double lines, which only the `WACS_` names reach, each with the key of its thin kin.
const HEAVY: [(u8, char, u8); 22] = [
    (b'J', '┛', b'j'),
    (b'K', '┓', b'k'),
    (b'L', '┏', b'l'),
    (b'M', '┗', b'm'),
    (b'N', '╋', b'n'),
    (b'Q', '━', b'q'),
    (b'T', '┣', b't'),
    (b'U', '┫', b'u'),
    (b'V', '┻', b'v'),
    (b'W', '┳', b'w'),
    (b'X', '┃', b'x'),
    (b'A', '╝', b'j'),
    (b'B', '╗', b'k'),
    (b'C', '╔', b'l'),
    (b'D', '╚', b'm'),
    (b'E', '╬', b'n'),
    (b'F', '╠', b't'),
    (b'G', '╣', b'u'),
    (b'H', '╩', b'v'),
    (b'I', '╦', b'w'),
    (b'R', '═', b'q'),
    (b'Y', '║', b'x'),
];

static BY_KEY: [Option<Symbol>; 128] = {
    let (mut symbols, mut at) = ([None; 128], 0);
    while at < THIN.len() {
        let (terminal_key, unicode, ascii) = THIN[at];
        symbols[terminal_key as usize] = Some(Symbol { unicode, ascii, terminal_key });
        at += 1;
    }
    at = 0;
    while at < HEAVY.len() {
        let (key, unicode, kin) = HEAVY[at];
        symbols[key as usize] = Some(Symbol { unicode, ..symbols[kin as usize].unwrap() });
        at += 1;
    }
    symbols
};

/// The character behind an `ACS_` name.
pub fn thin(key: u8) -> Option<Symbol> {
    any(key).filter(|symbol| symbol.terminal_key == key)
}

/// The character behind a `WACS_` name.
#[inline]
pub fn any(key: u8) -> Option<Symbol> {
    BY_KEY.get(usize::from(key)).copied().flatten()
}

/// The line-drawing character with this code point.
pub fn by_code(code: u32) -> Option<Symbol> {
    any(THIN.iter().chain(&HEAVY).find(|entry| u32::from(entry.1) == code)?.0)
}

/// The cell for an `ACS_` name.
pub const fn cell(key: u8) -> Cell {
    Cell::new(Glyph::from_byte(key), Rendition::new(Attributes::ALTCHARSET, 0))
}
