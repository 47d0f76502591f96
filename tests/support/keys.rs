//! What xterm sends for its keys once a program has called `keypad`.

pub const UP: &str = "\x1bOA";
pub const DOWN: &str = "\x1bOB";
pub const RIGHT: &str = "\x1bOC";
pub const LEFT: &str = "\x1bOD";
pub const HOME: &str = "\x1bOH";
pub const END: &str = "\x1bOF";
pub const INSERT: &str = "\x1b[2~";
pub const DELETE: &str = "\x1b[3~";
pub const PAGE_UP: &str = "\x1b[5~";
pub const PAGE_DOWN: &str = "\x1b[6~";
pub const BACK_TAB: &str = "\x1b[Z";
pub const BACKSPACE: &str = "\x7f";
pub const ENTER: &str = "\r";
pub const ESCAPE: &str = "\x1b";
pub const F1: &str = "\x1bOP";
pub const F2: &str = "\x1bOQ";
pub const F3: &str = "\x1bOR";
pub const F4: &str = "\x1bOS";
pub const F5: &str = "\x1b[15~";
pub const F6: &str = "\x1b[17~";
pub const F10: &str = "\x1b[21~";

/// A letter typed with the control key.
pub fn control(letter: char) -> String {
    char::from(letter as u8 & 0x1f).to_string()
}

/// A press and release of the first mouse button in the SGR encoding; the top left cell is (0, 0).
pub fn click(row: usize, column: usize) -> String {
    let place = format!("{};{}", column + 1, row + 1);
    format!("\x1b[<0;{place}M\x1b[<0;{place}m")
}
