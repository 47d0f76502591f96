//! An entry as termcap programs expect it.

use super::cap::*;
use super::entry::Entry;
use super::expand::expand_numbers;
use super::padding::{Piece, pieces};

/// As in ncurses, sequences with the eight-bit introducer are compared byte for byte.
const CSI: &[u8] = b"\x1b[";

impl Entry {
    /// The index of the capability with this termcap name, of which only two characters count.
    #[inline]
    pub fn termcap_index(&self, kind: Kind, id: &[u8]) -> Option<usize> {
        let id = id.get(..2)?;
        kind.termcap_index(id).or_else(|| self.extended_index(kind, id))
    }

    /// Fills in the capabilities that only termcap has, from their terminfo counterparts.
    pub fn derive_termcap(&mut self) {
        if let Some(left) = self.string(CURSOR_LEFT) {
            let is_backspace = left == b"\x08";
            self.flags[BACKSPACES_WITH_BS as usize] = is_backspace;
            if !is_backspace {
                self.strings[BACKSPACE_IF_NOT_BS as usize] = self.strings[CURSOR_LEFT as usize];
            }
        }
        self.flags[LINEFEED_IS_NEWLINE as usize] = self.string(NEWLINE) == Some(b"\n");
        self.rename_if_free(INIT_3STRING, TERMCAP_INIT2);
        if self.string(RESET_1STRING).is_none() && self.string(RESET_3STRING).is_none() {
            self.rename_if_free(RESET_2STRING, TERMCAP_RESET);
        }
        if self.numbers[MAGIC_COOKIE_GLITCH_UL as usize] == -1 && self.string(ENTER_UNDERLINE_MODE).is_some() {
            self.numbers[MAGIC_COOKIE_GLITCH_UL as usize] = self.numbers[MAGIC_COOKIE_GLITCH as usize];
        }
    }

    fn rename_if_free(&mut self, from: Text, to: Text) {
        if self.string(to).is_none() {
            self.strings.swap(from as usize, to as usize);
        }
    }

    /// The value of `me`, where that is not `sgr0`.
    ///
    /// Termcap programs count on `me` to leave the alternate character set as it is. So where `sgr` with every
    /// attribute off is plainly the same as `sgr0`, `me` is that, less the part which leaves the character set.
    pub fn termcap_attributes_off(&self) -> Option<Vec<u8>> {
        let (sgr, sgr0) = (self.string(SET_ATTRIBUTES)?, self.string(EXIT_ATTRIBUTE_MODE)?);
        let (smacs, rmacs) = (self.string(ENTER_ALT_CHARSET_MODE), self.string(EXIT_ALT_CHARSET_MODE));
        let with_alternate_set = |alternate: i32| {
            let mut expansion = Vec::new();
            expand_numbers(sgr, &[0, 0, 0, 0, 0, 0, 0, 0, alternate], &mut expansion);
            expansion
        };
        let all_off = moved_to_end(with_alternate_set(0), rmacs);
        let alternate_on = moved_to_end(with_alternate_set(1), smacs);
        let sgr0 = moved_to_end(sgr0.to_vec(), rmacs);
        if !begin_alike(&all_off, &sgr0) || begin_alike(&all_off, &alternate_on) {
            return None;
        }
        let trimmed = rmacs.and_then(|rmacs| without_sequence(&all_off, rmacs));
        let trimmed = trimmed.or_else(|| without_primary_font(&all_off));
        Some(trimmed.or_else(|| without_sequence(&sgr0, &all_off)).unwrap_or(all_off))
    }
}

fn moved_to_end(mut text: Vec<u8>, prefix: Option<&[u8]>) -> Vec<u8> {
    if let Some(prefix) = prefix.filter(|prefix| text.starts_with(prefix)) {
        text.rotate_left(prefix.len());
    }
    text
}

/// Drops a first parameter of 0, which is what an omitted one means.
fn after_zero(parameters: &[u8]) -> &[u8] {
    match parameters {
        [b'0', b';', rest @ ..] => rest,
        [b'0', last, ..] if last.is_ascii_alphabetic() => &parameters[1..],
        _ => parameters,
    }
}

/// Whether one is the start of the other, however they spell a first parameter of 0.
fn begin_alike(first: &[u8], second: &[u8]) -> bool {
    let (first, second) = match (first.strip_prefix(CSI), second.strip_prefix(CSI)) {
        (Some(first), Some(second)) => (after_zero(first), after_zero(second)),
        _ => (first, second),
    };
    !first.is_empty() && !second.is_empty() && (first.starts_with(second) || second.starts_with(first))
}

/// `text` less the first `sequence` within it, if there is more to it than that. Padding need not match.
fn without_sequence(text: &[u8], sequence: &[u8]) -> Option<Vec<u8>> {
    let last_start = text.len().checked_sub(sequence.len()).filter(|&spare| spare > 0 && !sequence.is_empty())?;
    (0..=last_start).find_map(|start| Some([&text[..start], after_sequence(&text[start..], sequence)?].concat()))
}

fn after_sequence<'a>(mut text: &'a [u8], sequence: &[u8]) -> Option<&'a [u8]> {
    let mut rest = text;
    for piece in pieces(sequence) {
        match piece {
            Piece::Bytes(bytes) => {
                text = text.strip_prefix(bytes)?;
                rest = text;
            }
            // A final mark stays in `rest`, since it also pads what comes before the sequence.
            Piece::Delay(_) => text = text.strip_prefix(b"$<")?.splitn(2, |&byte| byte == b'>').nth(1)?,
        }
    }
    Some(rest)
}

/// An SGR sequence less its leading parameter 10, with which PC consoles leave the alternate character set.
fn without_primary_font(text: &[u8]) -> Option<Vec<u8>> {
    let parameters = text.strip_prefix(CSI).filter(|_| text.ends_with(b"m"))?;
    let font = after_zero(parameters);
    let rest = font.strip_prefix(b"1").map(after_zero).filter(|rest| rest.len() + 1 < font.len())?;
    let before = &text[..text.len() - font.len()];
    Some([before.strip_suffix(b";").unwrap_or(before), rest].concat())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn me_does_not_leave_the_alternate_character_set() {
        let me = |name| Entry::built_in(name).unwrap().termcap_attributes_off();
        assert_eq!([me("vt100"), me("xterm"), me("dumb")], [Some(b"\x1b[0m".into()), Some(b"\x1b[0m".into()), None]);
    }

    #[test]
    fn a_lone_reset_string_becomes_rs() {
        let mut entry = Entry::built_in("vt100").unwrap();
        entry.derive_termcap();
        assert!(entry.flag(BACKSPACES_WITH_BS) && entry.string(TERMCAP_RESET).is_some());
        assert_eq!(entry.string(RESET_2STRING), None);
    }
}
