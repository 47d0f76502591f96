//! The entries that the library carries, for hosts whose databases lack them.
//!
//! `built_in.ti` is terminfo source, kept to what this reader knows: fields are separated by white space, so none
//! holds a blank, and an entry's `use=` fields come last.

use super::cap::Kind;
use super::entry::Entry;

const SOURCE: &str = include_str!("built_in.ti");

const ESCAPE: u8 = 0x1b;

impl Entry {
    /// The built-in entry with this name.
    pub fn built_in(name: &str) -> Option<Self> {
        // A name with a plus is a part for other entries to use, not a terminal.
        let (names, fields) = definition(name).filter(|_| !name.contains('+'))?;
        let mut entry = Entry::empty(names.as_bytes());
        entry.define(fields);
        Some(entry)
    }

    /// Earlier fields win, so they are applied last.
    fn define(&mut self, fields: &str) {
        for field in fields.split_ascii_whitespace().rev() {
            let field = field.strip_suffix(',').unwrap_or(field);
            let (name, value) = field.split_at(field.find(['=', '#', '@']).unwrap_or(field.len()));
            match value.split_at_checked(1) {
                Some(("=", other)) if name == "use" => self.define(definition(other).unwrap_or_default().1),
                Some(("=", text)) => {
                    let index = self.declare(Kind::Text, name.as_bytes());
                    self.set_string_at(index, Some(&unescape(text.as_bytes())));
                }
                Some(("#", number)) => {
                    let index = self.declare(Kind::Number, name.as_bytes());
                    self.set_number_at(index, number.parse().unwrap_or(-1));
                }
                Some(_) => self.cancel(name.as_bytes()),
                None => {
                    let index = self.declare(Kind::Flag, name.as_bytes());
                    self.set_flag_at(index, true);
                }
            }
        }
    }

    fn cancel(&mut self, name: &[u8]) {
        for kind in Kind::ALL {
            match (kind, self.index(kind, name)) {
                (Kind::Flag, Some(index)) => self.set_flag_at(index, false),
                (Kind::Number, Some(index)) => self.set_number_at(index, -1),
                (Kind::Text, Some(index)) => self.set_string_at(index, None),
                (_, None) => {}
            }
        }
    }
}

/// The names and the fields of the entry called `name`. Entries and comments are separated by empty lines.
fn definition(name: &str) -> Option<(&'static str, &'static str)> {
    let entries = SOURCE.split("\n\n").filter(|paragraph| !paragraph.starts_with('#'));
    entries
        .filter_map(|entry| entry.split_once(",\n"))
        .find(|(names, _)| names.rsplit('|').skip(1).any(|alias| alias == name))
}

fn unescape(mut text: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(text.len());
    loop {
        let (byte, rest) = match text {
            [] => return bytes,
            [b'\\', high @ b'0'..=b'3', middle @ b'0'..=b'7', low @ b'0'..=b'7', rest @ ..] => {
                ((high & 7) << 6 | (middle & 7) << 3 | (low & 7), rest)
            }
            [b'\\', b'E', rest @ ..] => (ESCAPE, rest),
            [b'\\', b'n', rest @ ..] => (b'\n', rest),
            [b'\\', b'r', rest @ ..] => (b'\r', rest),
            [b'\\', b's', rest @ ..] => (b' ', rest),
            [b'^', letter, rest @ ..] => (letter ^ 0x40, rest),
            [b'\\', byte, rest @ ..] | [byte, rest @ ..] => (*byte, rest),
        };
        bytes.push(byte);
        text = rest;
    }
}
