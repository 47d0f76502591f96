//! The terminfo utilities: `tic`, `infocmp`, `tput` and the rest. `docs/tools.md` describes them.

mod clear;
mod comparison;
mod compile;
mod database;
mod diagnostics;
mod infocmp;
mod initialize;
mod job;
mod listing;
mod modes;
mod options;
mod outcome;
mod source_file;
mod tabs;
mod terminal;
mod tic;
mod toe;
mod tput;
mod tset;

pub use compile::compile;
pub use listing::{Form, Style};
use outcome::{Failure, Outcome};

type Tool = fn(&[Vec<u8>]) -> Outcome;

const TOOLS: [(&str, Tool); 10] = [
    ("captoinfo", tic::captoinfo),
    ("clear", clear::main),
    ("infocmp", infocmp::main),
    ("infotocap", tic::infotocap),
    ("reset", tset::reset),
    ("tabs", tabs::main),
    ("tic", tic::main),
    ("toe", toe::main),
    ("tput", tput::main),
    ("tset", tset::main),
];

/// Runs the tool that a command line names, in its first word or else its second, and returns the exit status.
pub fn run(words: &[Vec<u8>]) -> u8 {
    let chosen = words.iter().zip(1..=2).find_map(|(word, count)| {
        let called = word.rsplit(|&byte| byte == b'/').next()?;
        let &(name, tool) = TOOLS.iter().find(|(name, _)| name.as_bytes() == called)?;
        Some((name, tool(&words[count..])))
    });
    let (name, outcome) = chosen.unwrap_or_else(|| {
        let names = TOOLS.map(|(name, _)| name).join(", ");
        ("oxcurses-tools", Err(Failure::new(format!("the first argument must be one of {names}")).with_status(2)))
    });
    outcome.map_or_else(|failure| failure.report(name), |()| 0)
}
