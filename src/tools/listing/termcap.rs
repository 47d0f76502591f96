//! A string in termcap's notation, where that can say it.

use super::spelling::{MAX_CARETS, SHORT, caret, octal};

/// Termcap cannot choose, but these colours also have numbers among the 256.
const COLOR_CHOICES: [(&str, &str); 4] = [
    ("[%?%p1%{8}%<%t3%p1%d%e%p1%{16}%<%t9%p1%{8}%-%d%e38;5;%p1%d%;m", "[38;5;%dm"),
    ("[%?%p1%{8}%<%t4%p1%d%e%p1%{16}%<%t10%p1%{8}%-%d%e48;5;%p1%d%;m", "[48;5;%dm"),
    ("[%?%p1%{8}%<%t3%p1%d%e%p1%{16}%<%t9%p1%{8}%-%d%e38:5:%p1%d%;m", "[38;5;%dm"),
    ("[%?%p1%{8}%<%t4%p1%d%e%p1%{16}%<%t10%p1%{8}%-%d%e48:5:%p1%d%;m", "[48;5;%dm"),
];

/// Terminfo's arithmetic for which termcap has a letter.
const IDIOMS: [(&str, &str); 3] = [("%{2}%*%-", "%D"), ("%{96}%^", "%n"), ("%{127}%^", "%m")];

/// Translates a string as [`super::spell`] gives it. Without `has_codes`, a `%` is only a character.
pub(super) fn translate(spelled: &[u8], has_codes: bool, strict_bsd: bool) -> Option<Vec<u8>> {
    let (rest, delay) = split_last_delay(spelled);
    let mut translator =
        Translator { rest, out: delay.to_vec(), strict_bsd, controls: Vec::new(), named_parameter: false };
    while !translator.rest.is_empty() {
        translator.step(has_codes)?;
    }
    let Translator { mut out, controls, .. } = translator;
    if out.len() - controls.len() * br"\000".len() < SHORT {
        for &(place, control) in controls.iter().rev() {
            out.splice(place..place + 4, caret(control));
        }
    }
    Some(out)
}

/// Termcap has one delay, which is the one that ends the string.
fn split_last_delay(text: &[u8]) -> (&[u8], &[u8]) {
    let Some(inside) = text.strip_suffix(b">") else { return (text, &[]) };
    let inside = inside.strip_suffix(b"/").unwrap_or(inside);
    let length = inside.iter().rev().take_while(|byte| matches!(byte, b'0'..=b'9' | b'.' | b'*')).count();
    let (before, delay) = inside.split_at(inside.len() - length);
    match before {
        [before @ .., b'$', b'<'] => (before, delay),
        // ncurses also takes the time from a mark that has lost its `$`.
        [_, .., b'<'] => (text, delay),
        _ => (text, &[]),
    }
}

struct Translator<'a> {
    rest: &'a [u8],
    out: Vec<u8>,
    strict_bsd: bool,
    /// The controls that were written in octal, each with its place.
    controls: Vec<(usize, u8)>,
    named_parameter: bool,
}

impl Translator<'_> {
    fn step(&mut self, has_codes: bool) -> Option<()> {
        if let Some((_, plain)) = COLOR_CHOICES.iter().find(|(choice, _)| self.take(choice)) {
            self.out.extend(plain.bytes());
            return Some(());
        }
        let (written, rest): (&[u8], _) = match self.rest {
            [b'^', b'?', rest @ ..] => (br"\177", rest),
            [b'\\', b'^', rest @ ..] | [b'^', rest @ ..] if rest.is_empty() || self.rest[0] == b'\\' => {
                (br"\136", rest)
            }
            [b'^', _, rest @ ..] | [b'%', b'%', rest @ ..] => (&self.rest[..2], rest),
            [b':', rest @ ..] => (br"\072", rest),
            [b'\\'] => (br"\134", &[]),
            [b'\\', b',', rest @ ..] => (b",", rest),
            [b'\\', b's', rest @ ..] if self.strict_bsd => (br"\040", rest),
            [b'\\', high @ b'0'..=b'3', middle @ b'0'..=b'7', low @ b'0'..=b'7', rest @ ..] => {
                let byte = (high & 7) << 6 | (middle & 7) << 3 | (low & 7);
                if byte < b' ' && self.controls.len() < MAX_CARETS {
                    self.controls.push((self.out.len(), byte));
                }
                (&self.rest[..4], rest)
            }
            [b'\\', b'0', rest @ ..] if self.strict_bsd => (br"\200", rest),
            [b'\\', _, rest @ ..] => (&self.rest[..2], rest),
            [b'$', b'<', rest @ ..] => {
                (&[], &rest[rest.iter().take_while(|byte| b"0123456789.*/>".contains(byte)).count()..])
            }
            [b'%', ..] if has_codes => return self.arithmetic().or_else(|| self.code()),
            _ => self.rest.split_at(1),
        };
        self.out.extend(written);
        self.rest = rest;
        Some(())
    }

    fn arithmetic(&mut self) -> Option<()> {
        let start = self.rest;
        if let Some(&(_, letter)) = IDIOMS.iter().find(|(idiom, _)| self.take(idiom)) {
            // One `%n` or `%m` covers both parameters.
            if letter == "%D" || !self.out.windows(2).any(|pair| pair == letter.as_bytes()) {
                self.out.extend(letter.bytes());
            }
            return Some(());
        }
        let patterns: [(&str, &[&str]); 2] = [("%>", &["%?", "%>%t", "%+%;"]), ("%+", &["", "%+%c"])];
        for (code, parts) in patterns {
            if let Some(operands) = self.constants_between(parts) {
                self.out.extend(code.bytes());
                operands.into_iter().for_each(|operand| self.operand(operand));
                return Some(());
            }
            self.rest = start;
        }
        let is_decimal = |parameter| self.take(&format!("%p{parameter}%{{10}}%/%{{16}}%*%p{parameter}%{{10}}%m%+"));
        (1..=2).any(is_decimal).then(|| self.out.extend(b"%B"))
    }

    fn code(&mut self) -> Option<()> {
        let (written, rest): (&[u8], _) = match &self.rest[1..] {
            [b'd' | b'i', rest @ ..] => (&self.rest[..2], rest),
            [b's', rest @ ..] if !self.strict_bsd => (b"%s", rest),
            [b'c', rest @ ..] => (b"%.", rest),
            [b'0', b'2', b'd', rest @ ..] | [b'2', b'd', rest @ ..] => (b"%2", rest),
            [b'0', b'3', b'd', rest @ ..] | [b'3', b'd', rest @ ..] => (b"%3", rest),
            [b'p', parameter @ (b'1' | b'2'), rest @ ..] => {
                let is_first = !std::mem::replace(&mut self.named_parameter, true);
                (if is_first && *parameter == b'2' { b"%r" } else { b"" }, rest)
            }
            _ => return None,
        };
        self.out.extend(written);
        self.rest = rest;
        Some(())
    }

    /// Takes the parts, with a constant between each and the next.
    fn constants_between(&mut self, parts: &[&str]) -> Option<Vec<u8>> {
        self.take(parts[0]).then_some(())?;
        parts[1..].iter().map(|part| self.constant().filter(|_| self.take(part))).collect()
    }

    fn constant(&mut self) -> Option<u8> {
        let (value, rest) = match self.rest {
            [b'%', b'\'', value, b'\'', rest @ ..] => (*value, rest),
            [b'%', b'{', rest @ ..] => {
                let (digits, rest) = rest.split_at(rest.iter().take_while(|byte| byte.is_ascii_digit()).count());
                (str::from_utf8(digits).ok()?.parse().ok()?, rest.strip_prefix(b"}")?)
            }
            _ => return None,
        };
        self.rest = rest;
        Some(value)
    }

    fn operand(&mut self, value: u8) {
        match value {
            b':' | b'\\' => self.out.extend([b'\\', value]),
            b' '..=b'~' => self.out.push(value),
            ..b' ' => self.out.extend(caret(value)),
            _ => self.out.extend(octal(value)),
        }
    }

    fn take(&mut self, text: &str) -> bool {
        self.rest.strip_prefix(text.as_bytes()).map(|rest| self.rest = rest).is_some()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn translated(text: &str) -> Option<String> {
        translate(text.as_bytes(), true, false).map(|bytes| String::from_utf8(bytes).unwrap())
    }

    #[test]
    fn codes_and_the_last_delay_are_translated() {
        assert_eq!(translated(r"\E[%i%p1%d;%p2%dH$<5*/>").unwrap(), r"5*\E[%i%d;%dH");
        assert_eq!(translated(r":$<2>%p2%' '%+%c%p1%{1}%+%c").unwrap(), r"\072%r%+ %+^A");
    }

    #[test]
    fn termcap_has_no_third_parameter_and_no_choice() {
        assert_eq!([translated("%p3%d"), translated("%?%p1%ta%;"), translated("%")], [None, None, None]);
    }
}
