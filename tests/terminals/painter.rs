//! The three ways of running `painter.c`, and the judgement of what they show.
//!
//! Each cell must look as it does on ncurses there, or as `curscr` does when it is sent in the plainest way.

use std::ffi::OsString;

use crate::support::{CProgram, Link, Snapshot, stage};

pub const ROWS: usize = 12;
pub const COLS: usize = 48;
pub const STOPS: usize = 12;

#[derive(Clone, Copy)]
pub enum Way {
    Ours,
    Ncurses,
    Plain,
}

pub const WAYS: [Way; 3] = [Way::Ours, Way::Ncurses, Way::Plain];

/// The command for a terminal to run. `settings` are arguments of `env`, and `wait` is `key` or `dump`.
pub fn command(way: Way, settings: &str, seed: u64, wait: &str) -> Vec<OsString> {
    let mut words: Vec<OsString> = ["env"].into_iter().chain(settings.split(' ')).map(Into::into).collect();
    if !matches!(way, Way::Ncurses) {
        words.push(format!("LD_LIBRARY_PATH={}/lib/compat", stage().display()).into());
    }
    words.push(CProgram::file("tests/terminals/painter.c").build(Link::System).into());
    let how = if matches!(way, Way::Plain) { "plain" } else { "refresh" };
    words.extend([&seed.to_string(), &STOPS.to_string(), how, wait].map(Into::into));
    words
}

/// What is wrong with our screen at a stop, given the screens of [`WAYS`].
pub fn fault(stop: usize, screens: &[Snapshot; 3]) -> Option<String> {
    let [ours, ncurses, plain] = screens;
    let report = |what: String| format!("stop {stop}: {what}\nours:\n{ours}ncurses:\n{ncurses}curscr:\n{plain}");
    if screens.iter().any(|screen| screen.row(0) != format!("<{stop}>")) {
        return Some(report("it is not reached".into()));
    }
    let mut places = (0..ROWS).flat_map(|y| (0..COLS).map(move |x| (y, x)));
    let (y, x) = places.find(|&(y, x)| ![ncurses, plain].iter().any(|other| other.cell(y, x) == ours.cell(y, x)))?;
    Some(report(format!("at {y},{x} the three show {:?}", screens.each_ref().map(|screen| screen.cell(y, x)))))
}
