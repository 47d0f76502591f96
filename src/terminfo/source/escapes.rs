//! The value of a string capability, from its spelling in a source.

use super::outline::Syntax;
use super::problem::{Fault, Report};
use super::scanner::Scanner;
use crate::terminfo::cap::Kind;

/// A null would end the C string, and seven-bit terminals read this byte as one.
const NULL: u8 = 0x80;

/// Reads up to the separator, into `value`. `strict_bsd` leaves out the escapes that BSD's termcap lacks.
pub(super) fn read_string(
    scanner: &mut Scanner,
    syntax: Syntax,
    strict_bsd: bool,
    value: &mut Vec<u8>,
    report: Report,
) {
    let separator = syntax.separator();
    value.clear();
    let mut follows_percent = false;
    loop {
        let plain = scanner.take_while(|byte| byte != separator && byte != b'\\' && byte != b'^');
        if !plain.is_empty() {
            value.extend_from_slice(plain);
        }
        follows_percent = plain.last().map_or(follows_percent, |&byte| byte == b'%');
        if scanner.join_lines() {
            continue;
        }
        let start = scanner.position();
        let byte = match scanner.take_if(|byte| byte != separator && (byte != b'\n' || syntax == Syntax::Terminfo)) {
            None => return,
            Some(b'\n') => {
                if starts_with_capability(scanner.rest_of_line()) {
                    report(Fault::RunOnString.at(start..start));
                }
                continue;
            }
            // `%^` is the exclusive or.
            Some(b'^') if follows_percent => b'^',
            Some(b'^') => match scanner.take_if(|byte| byte != b'\n') {
                None => b'^',
                Some(b'?') if syntax == Syntax::Terminfo => 0x7f,
                Some(letter) => letter & 0x1f,
            },
            Some(_) => escape(scanner, strict_bsd && syntax == Syntax::Termcap).unwrap_or_else(|byte| {
                report(Fault::UnknownEscape.at(start..scanner.position()));
                byte
            }),
        };
        value.push(if byte == 0 { NULL } else { byte });
        follows_percent = false;
    }
}

/// What follows a backslash. The error is the byte that ncurses makes of a faulty escape.
fn escape(scanner: &mut Scanner, strict_bsd: bool) -> Result<u8, u8> {
    Ok(match scanner.take().unwrap_or(b'\\') {
        first @ b'0'..=b'7' => {
            let digits = [(); 2].map(|()| scanner.take_if(|byte| byte.is_ascii_digit())).into_iter().flatten();
            let byte = digits.clone().fold(first - b'0', |sum, digit| (sum << 3).wrapping_add(digit - b'0'));
            return if digits.max() > Some(b'7') { Err(byte) } else { Ok(byte) };
        }
        b'E' => 0x1b,
        b'n' => b'\n',
        b'r' => b'\r',
        b'b' => 0x08,
        b'f' => 0x0c,
        b't' => b'\t',
        byte if strict_bsd => byte,
        b'a' => 0x07,
        b'e' => 0x1b,
        b'l' => b'\n',
        b's' => b' ',
        byte @ (b'\\' | b'^' | b',' | b':' | b'|') => byte,
        byte => return Err(byte),
    })
}

fn starts_with_capability(line: &[u8]) -> bool {
    let length = line.iter().take_while(|byte| byte.is_ascii_alphanumeric()).count();
    line.get(length) == Some(&b'=') && Kind::Text.terminfo_index(&line[..length]).is_some()
}
