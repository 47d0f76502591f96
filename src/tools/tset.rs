//! `tset` and `reset`: settling the terminal's type, and setting the terminal up.

use std::cmp::Ordering;
use std::time::Duration;

use super::initialize::{initialize, supply_size};
use super::modes::{self, CHOSEN_CHARACTERS, DELETE, control};
use super::options::{CommandLine, Grammar};
use super::outcome::{Failure, Outcome, print, print_version, remark, shown};
use super::terminal::{Device, Terminal};
use crate::sys::env;
use crate::sys::tty::Modes;
use crate::terminfo::{Entry, Search};

const GRAMMAR: Grammar = Grammar {
    letters: "a:cd:e:Ii:k:m:p:QqrsVw",
    lacking: "S",
    usage: "tset [-IQVcqrsw] [-] [-e ch] [-i ch] [-k ch] [-m mapping] [terminal]",
};

/// A hardware terminal takes about this long to reset itself, and loses what it is sent meanwhile.
const SETTLING_TIME: Duration = Duration::from_secs(1);

pub fn main(words: &[Vec<u8>]) -> Outcome {
    run(words, false)
}

pub fn reset(words: &[Vec<u8>]) -> Outcome {
    run(words, true)
}

fn run(words: &[Vec<u8>], resets: bool) -> Outcome {
    let words = modernized(words);
    let line = GRAMMAR.parse(&words)?;
    if line.has('V') {
        return print_version();
    }
    if line.operands.len() > 1 {
        return Err(GRAMMAR.misuse("name at most one terminal"));
    }
    let mut device = Device::required()?;
    let found_modes = device.modes;
    if resets {
        // First, so that a question about the type can be seen and answered.
        modes::make_sane(&mut device.modes);
        device.modes.apply(device.fd);
    }
    let (name, terminal) = settle_type(proposed_type(&line, device)?, device)?;
    let mut terminal = terminal.writing_to(libc::STDERR_FILENO);
    if line.has('q') {
        print(format!("{}\n", shown(&name)).as_bytes())?;
    } else {
        set_up(&line, &mut terminal, &mut device, resets)?;
        if line.has('r') {
            remark(&format!("Terminal type is {}.\n", shown(&name)));
        }
        if !line.has('Q') {
            remark(&character_report(found_modes, device.modes, &terminal.entry));
        }
    }
    if line.has('s') { print(shell_commands(&name).as_bytes()) } else { Ok(()) }
}

/// Spells out the old forms: `-` for `-q`, and `-e`, `-i` and `-k` with no character.
fn modernized(words: &[Vec<u8>]) -> Vec<Vec<u8>> {
    let modern = |(index, word): (usize, &Vec<u8>)| match (
        &word[..],
        words.get(index + 1).is_none_or(|next| next.starts_with(b"-")),
    ) {
        (b"-", _) => b"-q".into(),
        (b"-e", true) => b"-e^H".into(),
        (b"-i", true) => b"-i^C".into(),
        (b"-k", true) => b"-k^U".into(),
        _ => word.clone(),
    };
    words.iter().enumerate().map(modern).collect()
}

fn set_up(line: &CommandLine, terminal: &mut Terminal, device: &mut Device, resets: bool) -> Outcome {
    if line.has('w') || !line.has('c') {
        supply_size(terminal, *device);
    }
    if line.has('c') || !line.has('w') {
        let character = |letter| match line.value(letter)? {
            [b'^', b'?', ..] => Some(DELETE),
            [b'^', letter, ..] => Some(control(*letter)),
            other => other.first().copied(),
        };
        modes::suit(&mut device.modes, &terminal.entry, ['e', 'k', 'i'].map(character));
        device.modes.apply(device.fd);
        if !line.has('I') && initialize(terminal, *device, resets)? {
            remark("\r");
            std::thread::sleep(SETTLING_TIME);
        }
    }
    Ok(())
}

fn proposed_type(line: &CommandLine, device: Device) -> Outcome<Vec<u8>> {
    let term = env::var(c"TERM").unwrap_or_else(|| b"unknown".into());
    let mut mapped = None;
    for &(letter, value) in &line.flags {
        let port: &[u8] = match letter {
            'a' => b"arpanet",
            'd' => b"dialup",
            'p' => b"plugboard",
            'm' => b"",
            _ => continue,
        };
        let mapping = Mapping::parse(value).ok_or_else(|| {
            Failure::new(format!("expected [port][test speed]:type after -{letter}, not '{}'", shown(value)))
        })?;
        let is_for_port = [port, mapping.port].iter().all(|port| port.is_empty() || *port == term);
        mapped = mapped.or((is_for_port && mapping.suits(device.modes.baud_rate())).then_some(mapping.terminal));
    }
    Ok(line.operands.first().copied().or(mapped).unwrap_or(&term).to_vec())
}

/// The value of `-m`: on this port at these speeds, the terminal is of this type.
#[derive(Debug)]
struct Mapping<'a> {
    port: &'a [u8],
    /// Any of `<`, `>`, `@` or `=`, and `!`.
    test: &'a [u8],
    speed: u32,
    terminal: &'a [u8],
}

impl<'a> Mapping<'a> {
    fn parse(text: &'a [u8]) -> Option<Self> {
        let colon = text.iter().position(|&byte| byte == b':');
        let (condition, terminal) = colon.map_or((&[][..], text), |colon| (&text[..colon], &text[colon + 1..]));
        let is_test = |byte: &&u8| b"<>@=!".contains(byte);
        let (port, rest) = condition.split_at(condition.iter().take_while(|byte| !is_test(byte)).count());
        let (test, speed) = rest.split_at(rest.iter().take_while(is_test).count());
        let speed =
            if test.is_empty() { 0 } else { str::from_utf8(speed).ok()?.trim_start_matches('B').parse().ok()? };
        (!terminal.iter().any(|byte| is_test(&byte))).then_some(Self { port, test, speed, terminal })
    }

    fn suits(&self, speed: u32) -> bool {
        let signs: &[u8] = match speed.cmp(&self.speed) {
            Ordering::Less => b"<",
            Ordering::Equal => b"@=",
            Ordering::Greater => b">",
        };
        self.test.is_empty() || signs.iter().any(|sign| self.test.contains(sign)) != self.test.contains(&b'!')
    }
}

/// Asks the user to confirm a name that starts with `?`, and for another while the name is unknown.
fn settle_type(mut name: Vec<u8>, device: Device) -> Outcome<(Vec<u8>, Terminal)> {
    if let Some(guess) = name.strip_prefix(b"?") {
        name = ask(Some(guess).filter(|guess| !guess.is_empty()))?;
    }
    loop {
        let found = Search::with_environment(|search| search.find(&name));
        if let Some(terminal) = found.and_then(|found| Terminal::new(found.entry, Some(device))) {
            return Ok((name, terminal));
        }
        remark(&format!("tset: unknown terminal type {}\n", shown(&name)));
        name = ask(None)?;
    }
}

fn ask(guess: Option<&[u8]>) -> Outcome<Vec<u8>> {
    loop {
        remark(&format!("Terminal type? {}", guess.map(|guess| format!("[{}] ", shown(guess))).unwrap_or_default()));
        let mut answer = String::new();
        let has_ended = !std::io::stdin().read_line(&mut answer).is_ok_and(|length| length > 0);
        match (answer.trim(), guess) {
            ("", Some(guess)) => return Ok(guess.to_vec()),
            ("", None) if has_ended => {
                remark("\n");
                return Err(Failure::silent(1));
            }
            ("", None) => {}
            (name, _) => return Ok(name.into()),
        }
    }
}

/// A line for each of the characters that has been changed or is not the usual one.
fn character_report(before: Modes, after: Modes, entry: &Entry) -> String {
    let describe = |(index, name, usual): (usize, &str, u8)| {
        let (old, new) = (before.0.c_cc[index], after.0.c_cc[index]);
        let value = match after.special(index) {
            None => "undef".into(),
            Some(DELETE) => "delete".into(),
            key if key == modes::backspace_key(entry) => "backspace".into(),
            Some(byte @ ..b' ') => format!("control-{0} (^{0})", char::from(byte ^ 0x40)),
            Some(byte) => shown(&[byte]),
        };
        (old != new || new != usual).then(|| format!("{name} {} {value}.\n", if old == new { "is" } else { "set to" }))
    };
    CHOSEN_CHARACTERS.into_iter().filter_map(describe).collect()
}

/// The shell evaluates these, so a name that is not plain is quoted.
fn shell_commands(name: &[u8]) -> String {
    let is_plain = name.iter().all(|byte| byte.is_ascii_alphanumeric() || b"-+._".contains(byte));
    let name = if is_plain { shown(name) } else { format!("'{}'", shown(name).replace('\'', r"'\''")) };
    match env::var(c"SHELL") {
        Some(shell) if shell.ends_with(b"csh") => format!("set noglob;\nsetenv TERM {name};\nunset noglob;\n"),
        _ => format!("TERM={name};\n"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mapping_tests_the_speed() {
        let suits = |text: &str| [1200, 9600, 38400].map(|speed| Mapping::parse(text.as_bytes()).unwrap().suits(speed));
        assert_eq!(suits("dialup>9600:vt100"), [false, false, true]);
        assert_eq!(suits("<@9600:vt100"), [true, true, false]);
        assert_eq!(suits("!@9600:vt100"), [true, false, true]);
        assert_eq!(suits("vt100"), [true; 3]);
        assert!(Mapping::parse(b"dialup>:vt100").or(Mapping::parse(b"dialup>9600")).is_none());
    }
}
