//! The `$<..>` marks in a string, and the time that they ask for.

use super::cap::{NO_PAD_CHAR, PAD_CHAR, PADDING_BAUD_RATE, XON_XOFF};
use super::entry::Entry;

/// The most pad characters for one delay: the longest delay at 38,400 baud.
const MAX_PAD_CHARACTERS: u64 = 128_000;

/// What ncurses reckons that one character takes on the line.
const BITS_PER_CHARACTER: u64 = 9;

/// A padding mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Delay {
    pub tenths_ms: u32,
    /// The time is for each line affected.
    pub per_line: bool,
    /// Flow control does not make it needless.
    pub mandatory: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Piece<'a> {
    Bytes(&'a [u8]),
    Delay(Delay),
}

/// How to pass the time of a delay.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pause {
    /// Send `count` copies of `byte`.
    Pad { byte: u8, count: usize },
    /// The terminal has no pad character: send what is pending, then wait.
    Sleep { ms: u32 },
}

/// How one terminal is padded at one speed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Padding {
    pub baud: u32,
    pub pad_byte: Option<u8>,
    /// Only mandatory delays are kept.
    pub mandatory_only: bool,
}

impl Padding {
    /// The most time that the delays of one string take.
    pub const MAX_DELAY_MS: u32 = 30_000;

    pub fn new(entry: &Entry, baud: u32) -> Self {
        let pad_byte = entry.string(PAD_CHAR).and_then(<[u8]>::first).copied().unwrap_or(0);
        let too_slow_to_need_it = entry.number(PADDING_BAUD_RATE).is_some_and(|from| from == 0 || baud < from as u32);
        Self {
            baud,
            pad_byte: (!entry.flag(NO_PAD_CHAR)).then_some(pad_byte),
            mandatory_only: entry.flag(XON_XOFF) || too_slow_to_need_it,
        }
    }

    /// Appends `text` to `out`, with pad characters or nothing in place of its marks.
    pub fn apply(&self, text: &[u8], lines: i32, out: &mut Vec<u8>) {
        let mut allowance = MAX_PAD_CHARACTERS as usize;
        for piece in pieces(text) {
            match piece {
                Piece::Bytes(bytes) => out.extend_from_slice(bytes),
                Piece::Delay(delay) => {
                    if let Pause::Pad { byte, count } = self.pause(self.milliseconds(delay, lines)) {
                        let count = count.min(allowance);
                        allowance -= count;
                        out.resize(out.len() + count, byte);
                    }
                }
            }
        }
    }

    /// The time that `delay` takes on this terminal when `lines` lines are affected.
    pub fn milliseconds(&self, delay: Delay, lines: i32) -> u32 {
        if self.mandatory_only && !delay.mandatory {
            return 0;
        }
        let times = if delay.per_line { u64::try_from(lines).unwrap_or(0) } else { 1 };
        (u64::from(delay.tenths_ms) * times / 10).min(Self::MAX_DELAY_MS.into()) as u32
    }

    /// How to pass `ms` milliseconds.
    pub fn pause(&self, ms: u32) -> Pause {
        let ms = u64::from(ms).min(Self::MAX_DELAY_MS.into());
        let count = (ms * u64::from(self.baud) / (BITS_PER_CHARACTER * 1000)).min(MAX_PAD_CHARACTERS) as usize;
        self.pad_byte.map_or(Pause::Sleep { ms: ms as u32 }, |byte| Pause::Pad { byte, count })
    }
}

/// Splits `text` into runs of bytes and padding marks.
pub fn pieces(mut text: &[u8]) -> impl Iterator<Item = Piece<'_>> {
    std::iter::from_fn(move || match next_mark(text) {
        Some(0) => Some(Piece::Delay(take_mark(&mut text))),
        _ if text.is_empty() => None,
        mark => text.split_off(..mark.unwrap_or(text.len())).map(Piece::Bytes),
    })
}

/// `text` less its padding marks.
pub fn without_delays(text: &[u8]) -> Vec<u8> {
    pieces(text).flat_map(|piece| if let Piece::Bytes(bytes) = piece { bytes } else { &[] }).copied().collect()
}

fn next_mark(text: &[u8]) -> Option<usize> {
    let mut position = 0;
    loop {
        position += text.get(position..)?.iter().position(|&byte| byte == b'$')?;
        if let [b'$', b'<', b'0'..=b'9' | b'.', rest @ ..] = &text[position..] {
            return rest.contains(&b'>').then_some(position);
        }
        // The byte after a `$` stands for itself, even if it is another `$`.
        position += 2;
    }
}

fn take_mark(text: &mut &[u8]) -> Delay {
    *text = &text[2..];
    let digit = |byte: &u8| u32::from(byte - b'0');
    let whole = take_while(text, u8::is_ascii_digit).iter().map(digit);
    let mut tenths_ms = whole.fold(0_u32, |sum, digit| sum.saturating_add(digit).saturating_mul(10));
    if let [b'.', rest @ ..] = *text {
        *text = rest;
        tenths_ms = tenths_ms.saturating_add(take_while(text, u8::is_ascii_digit).first().map_or(0, digit));
    }
    let suffixes = take_while(text, |byte| matches!(byte, b'*' | b'/'));
    text.split_off_first();
    Delay { tenths_ms, per_line: suffixes.contains(&b'*'), mandatory: suffixes.contains(&b'/') }
}

fn take_while<'a>(text: &mut &'a [u8], wanted: impl Fn(&u8) -> bool) -> &'a [u8] {
    let length = text.iter().take_while(|byte| wanted(byte)).count();
    text.split_off(..length).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn padded(text: &str, lines: i32, mandatory_only: bool) -> String {
        let mut out = Vec::new();
        Padding { baud: 9000, pad_byte: Some(b'.'), mandatory_only }.apply(text.as_bytes(), lines, &mut out);
        String::from_utf8(out).unwrap()
    }

    #[test]
    fn a_delay_becomes_as_many_characters_as_fill_its_time() {
        assert_eq!(padded("a$<2>b$<1.5*>c", 4, false), "a..b......c");
        assert_eq!(padded("a$<2>b$<1/>", 1, true), "ab.");
    }

    #[test]
    fn what_is_no_mark_is_sent() {
        for text in ["$", "$<x>", "$<5", "$$<5>"] {
            assert_eq!(padded(text, 1, false), text);
        }
    }
}
