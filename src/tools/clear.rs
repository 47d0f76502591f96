//! `clear`.

use super::options::Grammar;
use super::outcome::{Failure, Outcome, print_version};
use super::terminal::{Device, Terminal};

const GRAMMAR: Grammar = Grammar { letters: "T:Vx", lacking: "", usage: "clear [-Vx] [-T type]" };

pub fn main(words: &[Vec<u8>]) -> Outcome {
    let line = GRAMMAR.parse(words)?;
    if line.has('V') {
        return print_version();
    }
    if !line.operands.is_empty() {
        return Err(GRAMMAR.misuse("there are no operands"));
    }
    let mut terminal =
        Terminal::open(line.value('T'), Device::of_streams()).map_err(|failure| failure.with_status(1))?;
    if terminal.clear(!line.has('x'))? { terminal.flush() } else { Err(Failure::silent(1)) }
}
