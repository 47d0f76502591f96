//! Command lines, split as GNU's `getopt` does: flags may be grouped, and may follow operands.

use super::outcome::{Failure, Outcome, shown};

/// The flags of one tool.
pub struct Grammar {
    /// The letters. One colon after a letter means that it takes a value, and two that one may be attached.
    pub letters: &'static str,
    /// Letters of ncurses's that are not offered.
    pub lacking: &'static str,
    pub usage: &'static str,
}

#[derive(Debug, Default, PartialEq, Eq)]
pub struct CommandLine<'a> {
    /// Each flag in order, with its value or an empty one.
    pub flags: Vec<(char, &'a [u8])>,
    pub operands: Vec<&'a [u8]>,
}

impl Grammar {
    pub fn parse<'a>(&self, words: &'a [Vec<u8>]) -> Outcome<CommandLine<'a>> {
        let mut line = CommandLine::default();
        let mut words = words.iter().map(Vec::as_slice);
        while let Some(word) = words.next() {
            match word {
                b"--" => line.operands.extend(&mut words),
                [b'-', b'-', ..] => return Err(self.misuse(&format!("there is no option {}", shown(word)))),
                [b'-', group @ ..] if !group.is_empty() => self.parse_group(group, &mut words, &mut line)?,
                _ => line.operands.push(word),
            }
        }
        Ok(line)
    }

    fn parse_group<'a>(
        &self,
        mut group: &'a [u8],
        words: &mut dyn Iterator<Item = &'a [u8]>,
        line: &mut CommandLine<'a>,
    ) -> Outcome {
        while let Some(&byte) = group.split_off_first() {
            let letter = char::from(byte);
            let value = match self.letters.split_once(letter).filter(|_| letter != ':').map(|(_, after)| after) {
                None if self.lacking.contains(letter) => {
                    return Err(self.misuse(&format!("ncurses's option -{letter} is not offered")));
                }
                None => return Err(self.misuse(&format!("there is no option -{}", shown(&[byte])))),
                Some(after) if !after.starts_with(':') => &[],
                Some(after) if after.starts_with("::") || !group.is_empty() => std::mem::take(&mut group),
                Some(_) => words.next().ok_or_else(|| self.misuse(&format!("option -{letter} needs a value")))?,
            };
            line.flags.push((letter, value));
        }
        Ok(())
    }

    pub fn misuse(&self, problem: &str) -> Failure {
        Failure::new(format!("{problem}\nUsage: {}", self.usage))
    }
}

impl<'a> CommandLine<'a> {
    pub fn has(&self, letter: char) -> bool {
        self.value(letter).is_some()
    }

    /// The value that the flag was last given.
    pub fn value(&self, letter: char) -> Option<&'a [u8]> {
        self.flags.iter().rfind(|flag| flag.0 == letter).map(|flag| flag.1)
    }
}

/// Text that is nothing but a number, in any of C's bases.
pub fn integer(text: &[u8]) -> Option<i64> {
    let text = str::from_utf8(text).ok()?.trim_ascii_start();
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let (radix, digits) = match unsigned.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &unsigned[2..]),
        [b'0', ..] => (8, unsigned),
        _ => (10, unsigned),
    };
    let size = i64::from_str_radix(digits, radix).ok().filter(|_| !digits.starts_with(['-', '+']))?;
    Some(if text.starts_with('-') { -size } else { size })
}

#[cfg(test)]
mod tests {
    use super::*;

    const GRAMMAR: Grammar = Grammar { letters: "abo:w::", lacking: "e", usage: "tool" };

    fn parse(line: &str) -> Result<String, String> {
        let words: Vec<Vec<u8>> = line.split(' ').map(Vec::from).collect();
        let line = GRAMMAR.parse(&words).map_err(|failure| failure.message.unwrap().replace("\nUsage: tool", ""))?;
        let flags = line.flags.iter().map(|(letter, value)| format!("{letter}={}", shown(value)));
        Ok(flags.chain(line.operands.iter().map(|operand| shown(operand))).collect::<Vec<_>>().join(" "))
    }

    #[test]
    fn flags_group_and_follow_operands() {
        assert_eq!(parse("x -abo dir - -w -w9 -oa -- -b").unwrap(), "a= b= o=dir w= w=9 o=a x - -b");
    }

    #[test]
    fn a_flag_is_refused_by_name() {
        assert_eq!(parse("-ae").unwrap_err(), "ncurses's option -e is not offered");
        assert_eq!(parse("-:").unwrap_err(), "there is no option -:");
        assert_eq!(parse("--help").unwrap_err(), "there is no option --help");
        assert_eq!(parse("-o").unwrap_err(), "option -o needs a value");
    }

    #[test]
    fn integers_are_those_of_c() {
        assert_eq!(["12", "012", "-0x12", "0"].map(|text| integer(text.as_bytes())), [12, 10, -18, 0].map(Some));
        assert_eq!(["", "1x", "08", "--1", "0x"].map(|text| integer(text.as_bytes())), [None; 5]);
    }
}
