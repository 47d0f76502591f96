//! How a dump spells characters and renditions, as in `\{BOLD|C3}e\+\u0301\s`.

use crate::cell::{Attributes, ComplexChar, MAX_MARKS, Rendition};
use crate::window::{Refused, Result};

/// The names of the attributes, from the lowest bit to the highest.
const ATTRIBUTE_NAMES: &str =
    "STANDOUT UNDERLINE REVERSE BLINK DIM BOLD ALTCHARSET INVIS PROTECT HORIZONTAL LEFT LOW RIGHT TOP VERTICAL ITALIC";

const NO_ATTRIBUTES: &str = "NORMAL";

/// Joins a non-spacing character to the one before.
const JOINER: &[u8] = b"\\+";

fn named_attributes() -> impl Iterator<Item = (&'static str, Attributes)> {
    ATTRIBUTE_NAMES.split(' ').zip(Attributes::all())
}

/// A change of rendition. ncurses adds the attributes named to those before, unless told to start afresh.
#[inline(never)]
pub(super) fn marker(attributes: Attributes, afresh: bool, pair: Option<u16>) -> Vec<u8> {
    let reset = (afresh || attributes.is_empty()).then_some(NO_ATTRIBUTES);
    let names = named_attributes().filter(|&(_, attribute)| attributes.contains(attribute)).map(|(name, _)| name);
    let pair = pair.map(|pair| format!("C{pair}"));
    let mut words: Vec<&str> = reset.into_iter().chain(names).collect();
    words.extend(pair.as_deref());
    format!("\\{{{}}}", words.join("|")).into_bytes()
}

/// Appends a character, after a marker if its rendition is not the `current` one.
pub(super) fn write_character(character: &ComplexChar, current: &mut Rendition, out: &mut Vec<u8>) {
    let (wanted, before) = (character.rendition(), std::mem::replace(current, character.rendition()));
    if wanted != before {
        let drops_attributes = !wanted.attributes().contains(before.attributes());
        let pair = Some(wanted.pair()).filter(|&pair| pair != before.pair());
        out.extend(marker(wanted.attributes(), drops_attributes, pair));
    }
    write_code(character.base(), out);
    for &mark in character.codes().iter().skip(1) {
        out.extend_from_slice(JOINER);
        write_code(mark, out);
    }
}

fn write_code(code: u32, out: &mut Vec<u8>) {
    match u8::try_from(code) {
        Ok(b' ') => out.extend_from_slice(b"\\s"),
        Ok(b'\\') => out.extend_from_slice(b"\\\\"),
        // ncurses writes a closing brace as it is, but loses it when it reads one.
        Ok(byte) if byte.is_ascii_graphic() && byte != b'}' => out.push(byte),
        Ok(byte) => out.extend(format!("\\{byte:03o}").bytes()),
        Err(_) if code <= 0xffff => out.extend(format!("\\u{code:04x}").bytes()),
        Err(_) => out.extend(format!("\\U{code:08x}").bytes()),
    }
}

/// Takes characters from the front of a line.
pub(super) struct Reader<'a> {
    text: &'a [u8],
    /// What the markers so far have come to.
    pub(super) rendition: Rendition,
}

impl<'a> Reader<'a> {
    pub(super) fn new(text: &'a [u8], rendition: Rendition) -> Self {
        Self { text, rendition }
    }

    /// The next character, with the marks that a cell has room for. `None` at the end of the line.
    pub(super) fn character(&mut self) -> Result<Option<ComplexChar>> {
        while self.skip(b"\\{") {
            self.marker()?;
        }
        if self.text.is_empty() {
            return Ok(None);
        }
        let (mut codes, mut count) = ([self.code()?; 1 + MAX_MARKS], 1);
        while self.skip(JOINER) {
            let mark = self.code()?;
            if let Some(slot) = codes.get_mut(count) {
                *slot = mark;
                count += 1;
            }
        }
        Ok(Some(ComplexChar::new(&codes[..count], self.rendition)))
    }

    fn skip(&mut self, prefix: &[u8]) -> bool {
        self.text.strip_prefix(prefix).map(|rest| self.text = rest).is_some()
    }

    /// A marker names all the attributes from there on, and the pair if that changes.
    fn marker(&mut self) -> Result {
        let length = self.text.iter().position(|&byte| byte == b'}').ok_or(Refused)?;
        let words = self.take(length)?;
        self.skip(b"}");
        let (mut attributes, mut pair) = (Attributes::empty(), self.rendition.pair());
        for word in words.split('|').filter(|&word| word != NO_ATTRIBUTES) {
            match named_attributes().find(|&(name, _)| name == word) {
                Some((_, attribute)) => attributes |= attribute,
                None => pair = word.strip_prefix('C').and_then(|number| number.parse().ok()).ok_or(Refused)?,
            }
        }
        self.rendition = Rendition::new(attributes, pair);
        Ok(())
    }

    fn code(&mut self) -> Result<u32> {
        let (code, rest) = match self.text {
            [b'\\', b's', rest @ ..] => (b' ', rest),
            [b'\\', b'\\', rest @ ..] => (b'\\', rest),
            [b'\\', b'u', ..] => return self.number(2, 4, 16),
            [b'\\', b'U', ..] => return self.number(2, 8, 16),
            [b'\\', ..] => return self.number(1, 3, 8),
            [byte, rest @ ..] if !byte.is_ascii_control() => (*byte, rest),
            _ => return Err(Refused),
        };
        self.text = rest;
        Ok(code.into())
    }

    fn number(&mut self, prefix: usize, digits: usize, radix: u32) -> Result<u32> {
        self.take(prefix)?;
        let code = u32::from_str_radix(self.take(digits)?, radix).ok();
        code.filter(|&code| code <= char::MAX.into()).ok_or(Refused)
    }

    fn take(&mut self, length: usize) -> Result<&'a str> {
        self.text.split_off(..length).and_then(|taken| str::from_utf8(taken).ok()).ok_or(Refused)
    }
}
