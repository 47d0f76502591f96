//! Small entries and rows for the unit tests of this module and those above it.

use super::family::Surroundings;
use super::state::{Circumstances, Output};
use crate::cell::{Cell, Charset, Glyphs};
use crate::terminfo::{Entry, Kind, Padding};
use crate::window::Size;

pub const SIZE: Size = Size { rows: 8, cols: 40 };
pub const TERMINALS: [&str; 4] = ["xterm", "screen", "lookalike", "padded"];

const ANSI: &str = r"am xenl msgr cup=\E[%i%p1%d;%p2%dH home=\E[H cr=\r cud1=\n cub1=\b cuu=\E[%p1%dA cud=\E[%p1%dB
    cuf=\E[%p1%dC cub=\E[%p1%dD hpa=\E[%i%p1%dG clear=\E[H\E[2J el=\E[K ed=\E[J ech=\E[%p1%dX ich=\E[%p1%d@
    dch=\E[%p1%dP csr=\E[%i%p1%d;%p2%dr ind=\n ri=\EM indn=\E[%p1%dS rin=\E[%p1%dT rep=%p1%c\E[%p2%{1}%-%db
    sgr0=\E[m bold=\E[1m rev=\E[7m smul=\E[4m rmul=\E[24m smso=\E[7m rmso=\E[27m sitm=\E[3m ritm=\E[23m
    setaf=\E[3%p1%dm setab=\E[4%p1%dm op=\E[39;49m";
const PADDED: &str = r"am cup=\E=%p1%{32}%+%c%p2%{32}%+%c$<3> home=\EH cr=\r cud1=\n cub1=\b cuf1=\EC cuu1=\EA$<2>
    cuf=\E>%p1%d$<1*> clear=\E* el=\ET sgr0=\EG0 smso=\EG4 smir=\Eq rmir=\Er dch1=\EW";

/// A terminal from its name, which chooses the usual capabilities, and any further ones as in an entry's source.
pub fn entry(description: &str) -> Entry {
    let (name, further) = description.split_once(' ').unwrap_or((description, ""));
    let mut entry = Entry::empty(name.as_bytes());
    for word in (if name == "padded" { PADDED } else { ANSI }).split_whitespace().chain(further.split_whitespace()) {
        if let Some((name, value)) = word.split_once('=') {
            let value = value.replace(r"\E", "\x1b").replace(r"\r", "\r").replace(r"\n", "\n").replace(r"\b", "\x08");
            let index = entry.declare(Kind::Text, name.as_bytes());
            entry.set_string_at(index, Some(value.as_bytes()));
        } else if let Some((name, value)) = word.split_once('#') {
            let index = entry.declare(Kind::Number, name.as_bytes());
            entry.set_number_at(index, value.parse().unwrap());
        } else {
            let index = entry.declare(Kind::Flag, word.as_bytes());
            entry.set_flag_at(index, true);
        }
    }
    entry
}

/// A cleared terminal at 9600 baud.
pub fn output_within(surroundings: Surroundings, description: &str) -> Output {
    let (entry, circumstances) =
        (entry(description), Circumstances { size: SIZE, fills_terminal: true, ..Circumstances::default() });
    let mut output = Output::within(surroundings, &entry, Padding::new(&entry, 9600), circumstances);
    output.clear(Cell::BLANK);
    output.bytes.clear();
    output
}

pub fn output(description: &str) -> Output {
    output_within(Surroundings::default(), description)
}

/// The bytes since the last call, with `ESC` as `\E` and a pad character as `_`.
pub fn sent(output: &mut Output) -> String {
    String::from_utf8(std::mem::take(&mut output.bytes)).unwrap().replace('\x1b', r"\E").replace('\0', "_")
}

pub fn glyphs(charset: Charset) -> Glyphs {
    Glyphs { charset, ..Glyphs::EMPTY }
}

/// A row of characters of one column each.
pub fn row(text: &str) -> Vec<Cell> {
    let cell = |letter: char| Cell::BLANK.with_glyph(crate::cell::Glyph::from_code(letter.into()));
    text.chars().chain(std::iter::repeat(' ')).take(SIZE.cols).map(cell).collect()
}
