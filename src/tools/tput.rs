//! `tput`: a terminal's capabilities for shell scripts.

use std::io::{self, BufRead};

use super::initialize::{initialize, supply_size};
use super::modes;
use super::options::{Grammar, integer};
use super::outcome::{Failure, Outcome, harmless, print_version, shown};
use super::terminal::{Device, Terminal};
use crate::terminfo::cap::{COLUMNS, LINES};
use crate::terminfo::{Expander, Kind, MAX_PARAMETERS, Signature, Value, string_parameters};

const GRAMMAR: Grammar = Grammar {
    letters: "ST:Vx",
    lacking: "",
    usage: "tput [-Vx] [-T type] {capability [parameter...] | clear | init | reset | longname}...\n       tput [-x] [-T type] -S",
};

/// The status for a flag that is false and for a string that the terminal lacks.
const ABSENT: u8 = 1;
const MISUSE: u8 = 2;
const UNKNOWN_CAPABILITY: u8 = 4;

pub fn main(words: &[Vec<u8>]) -> Outcome {
    let line = GRAMMAR.parse(words).map_err(|failure| failure.with_status(MISUSE))?;
    if line.has('V') {
        return print_version();
    }
    if line.operands.is_empty() != line.has('S') {
        return Err(GRAMMAR.misuse("name a capability, or use -S and name none").with_status(MISUSE));
    }
    let terminal = Terminal::open(line.value('T'), Device::of_streams())?;
    let mut tput = Tput { terminal, expander: Expander::new(), clears_scrollback: !line.has('x') };
    let outcome = if line.has('S') { tput.run_input() } else { tput.run_all(&line.operands) };
    tput.terminal.flush().and(outcome)
}

struct Tput {
    terminal: Terminal,
    expander: Expander,
    clears_scrollback: bool,
}

impl Tput {
    fn run_all(&mut self, mut words: &[&[u8]]) -> Outcome {
        while !words.is_empty() {
            self.run(&mut words)?;
        }
        Ok(())
    }

    /// Goes on past what the terminal lacks, and then ends with 4 more than the number of those.
    fn run_input(&mut self) -> Outcome {
        let mut lacking = 0_u8;
        for line in io::stdin().lock().split(b'\n') {
            let line = line.map_err(|error| Failure::new(format!("cannot read the commands: {error}")))?;
            let words: Vec<_> = line.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty()).collect();
            let mut words = &words[..];
            while !words.is_empty() {
                match self.run(&mut words) {
                    Err(Failure { message: None, status: ABSENT | MISUSE }) => lacking = lacking.saturating_add(1),
                    outcome => outcome?,
                }
            }
            self.terminal.flush()?;
        }
        if lacking == 0 { Ok(()) } else { Err(Failure::silent(UNKNOWN_CAPABILITY.saturating_add(lacking))) }
    }

    /// Takes one command and its parameters from `words`.
    fn run(&mut self, words: &mut &[&[u8]]) -> Outcome {
        let Some(&name) = words.split_off_first() else { return Ok(()) };
        let entry = &self.terminal.entry;
        let succeeds = |condition: bool, status| if condition { Ok(()) } else { Err(Failure::silent(status)) };
        let text = match (name, Kind::ALL.into_iter().find_map(|kind| Some((kind, entry.index(kind, name)?)))) {
            (b"init" | b"reset", _) => return self.set_up(name == b"reset"),
            (b"clear", _) => return succeeds(self.terminal.clear(self.clears_scrollback)?, MISUSE),
            (b"longname", _) => harmless(entry.names().rsplit(|&byte| byte == b'|').next().unwrap_or_default()),
            (_, Some((Kind::Flag, index))) => return succeeds(entry.flags()[index], ABSENT),
            (_, Some((Kind::Number, index))) => format!("{}\n", self.number(index)).into_bytes(),
            (_, Some((Kind::Text, index))) => return self.send(index, words),
            (_, None) => {
                return Err(Failure::new(format!("unknown terminfo capability '{}'", shown(name)))
                    .with_status(UNKNOWN_CAPABILITY));
            }
        };
        self.terminal.put(&text);
        Ok(())
    }

    fn number(&self, index: usize) -> i32 {
        match index {
            _ if index == LINES as usize => self.terminal.lines(),
            _ if index == COLUMNS as usize => self.terminal.columns(),
            _ => self.terminal.entry.numbers()[index].max(-1),
        }
    }

    /// With no word after it, a string is sent as it stands. A word that is no number counts as 0.
    fn send(&mut self, index: usize, words: &mut &[&[u8]]) -> Outcome {
        let template = self.terminal.entry.string_at(index).ok_or(Failure::silent(ABSENT))?;
        let mut text = Vec::new();
        if words.is_empty() {
            text.extend_from_slice(template);
        } else {
            let signature = Signature::of(template);
            let signature = Signature { strings: string_parameters(index).unwrap_or(signature.strings), ..signature };
            let given = words.split_off(..signature.count().min(words.len())).unwrap_or_default();
            let parameters: [_; MAX_PARAMETERS] = std::array::from_fn(|place| match given.get(place) {
                Some(word) if signature.is_string(place) => Value::String(word),
                word => Value::Number(word.and_then(|word| integer(word)).unwrap_or(0) as i32),
            });
            self.expander
                .expand(template, &parameters, &mut text)
                .map_err(|_| Failure::new("the result is too long"))?;
        }
        self.terminal.send_padded(&text, 1, true)
    }

    fn set_up(&mut self, resets: bool) -> Outcome {
        let mut device = Device::required()?;
        self.terminal.device = Some(device);
        if resets {
            modes::make_sane(&mut device.modes);
        }
        supply_size(&self.terminal, device);
        modes::suit(&mut device.modes, &self.terminal.entry, [None; 3]);
        initialize(&mut self.terminal, device, resets).map(drop)
    }
}
