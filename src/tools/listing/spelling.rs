//! A string's bytes in the escapes of terminfo source.

use crate::tools::compile::printable_constant;

/// How `%{65}` and `%'A'`, which mean the same, are shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Constants {
    AsWritten,
    Decimal,
    Quoted,
}

/// A string of more controls than this has the rest of them in octal.
pub(super) const MAX_CARETS: usize = 10;

/// Terminfo shows controls with carets only in a string that has less than this much else.
pub(super) const SHORT: usize = 4;

/// With `in_terminfo` false, the spelling is that of ncurses's long form, which escapes in octal what termcap must.
pub fn spell(text: &[u8], in_terminfo: bool, constants: Constants) -> Vec<u8> {
    let (in_octal, controls) = Speller { in_terminfo, constants, carets: 0 }.spell(text);
    let carets = controls.min(MAX_CARETS);
    if carets > 0 && (!in_terminfo || in_octal.len() - carets * br"\000".len() < SHORT) {
        return Speller { in_terminfo, constants, carets }.spell(text).0;
    }
    in_octal
}

struct Speller {
    in_terminfo: bool,
    constants: Constants,
    /// How many of the controls get a caret.
    carets: usize,
}

impl Speller {
    /// Also counts the controls that can be spelled either way.
    fn spell(&self, text: &[u8]) -> (Vec<u8>, usize) {
        let (mut out, mut controls, mut rest) = (Vec::with_capacity(2 * text.len()), 0, text);
        let trailing_blanks = text.iter().rev().take_while(|&&byte| byte == b' ').count();
        while let Some(&byte) = rest.split_off_first() {
            let previous = text[..text.len() - rest.len() - 1].last();
            match byte {
                b'%' if rest.first().is_some_and(|&next| is_printable(next)) => rest = self.code(rest, &mut out),
                0x80 if self.in_terminfo && rest.first().is_some_and(u8::is_ascii_digit) => out.extend(octal(byte)),
                0x80 => out.extend(br"\0"),
                0x1b => out.extend(br"\E"),
                b'\r' => out.extend(br"\r"),
                b'\n' => out.extend(br"\n"),
                b'\\' if self.in_terminfo => out.extend(br"\\"),
                b' ' if self.in_terminfo && (previous.is_none() || rest.len() < trailing_blanks) => out.extend(br"\s"),
                b',' | b'^' if self.in_terminfo => out.extend([b'\\', byte]),
                b',' | b'^' | b':' | b'!' if !self.in_terminfo => out.extend(octal(byte)),
                b' '..=b'~' => out.push(byte),
                // After a `%`, a caret would be read as the exclusive or.
                ..b' ' | 0x7f if self.in_terminfo && previous == Some(&b'%') => out.extend(octal(byte)),
                ..b' ' if rest.first().is_some_and(u8::is_ascii_digit) => out.extend(caret(byte)),
                ..b' ' | 0x7f if self.in_terminfo || byte != 0x7f => {
                    controls += 1;
                    if controls <= self.carets { out.extend(caret(byte)) } else { out.extend(octal(byte)) }
                }
                _ => out.extend(octal(byte)),
            }
        }
        (out, controls)
    }

    /// Writes a `%` and the start of `code`, and returns the rest.
    fn code<'a>(&self, code: &'a [u8], out: &mut Vec<u8>) -> &'a [u8] {
        out.push(b'%');
        let (spelled, rest) = match (self.constants, code, printable_constant(code)) {
            (Constants::Decimal, [b'\'', byte, b'\'', rest @ ..], _) if *byte != b'\\' && is_printable(*byte) => {
                (format!("{{{byte}}}").into_bytes(), rest)
            }
            (Constants::Quoted, _, Some((byte @ (b',' | b'^'), rest))) => (vec![b'\'', b'\\', byte, b'\''], rest),
            (Constants::Quoted, _, Some((byte, rest))) if byte != b'\\' => (vec![b'\'', byte, b'\''], rest),
            (_, [byte @ (b',' | b'\\'), rest @ ..], _) => (vec![b'\\', *byte], rest),
            _ => (code[..1].into(), &code[1..]),
        };
        out.extend(spelled);
        rest
    }
}

fn is_printable(byte: u8) -> bool {
    (b' '..=b'~').contains(&byte)
}

pub(super) fn octal(byte: u8) -> [u8; 4] {
    [b'\\', b'0' + (byte >> 6), b'0' + (byte >> 3 & 7), b'0' + (byte & 7)]
}

pub(super) fn caret(control: u8) -> [u8; 2] {
    [b'^', control ^ 0x40]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_short_string_has_carets() {
        let spelled = |text| String::from_utf8(spell(text, true, Constants::AsWritten)).unwrap();
        assert_eq!(spelled(b"\x1b\x07\x7f"), r"\E^G^?");
        assert_eq!(spelled(b" a\x07,^\x011\x80 "), r"\sa\007\,\^^A1\0\s");
    }
}
