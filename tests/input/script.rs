//! Runs `driver.c`. A script is its commands separated by `|`; the result is what they print.

use std::path::PathBuf;
use std::sync::LazyLock;

use crate::support::{CProgram, Launch, Library, Link, Locale};

/// How often a script that depends on the clock may be spoilt by a busy machine.
const ATTEMPTS: usize = 20;

#[derive(Clone)]
pub struct Driver(Launch);

pub fn xterm() -> Driver {
    static PROGRAM: LazyLock<PathBuf> = LazyLock::new(|| CProgram::file("tests/input/driver.c").build(Link::System));
    Driver(Launch::new(&*PROGRAM))
}

impl Driver {
    pub fn term(self, name: &str) -> Self {
        Self(self.0.term(name))
    }

    pub fn locale(self, locale: Locale) -> Self {
        Self(self.0.locale(locale))
    }

    pub fn env(self, name: &str, value: &str) -> Self {
        Self(self.0.env(name, value))
    }

    pub fn strict(self) -> Self {
        Self(self.0.options("strict"))
    }

    /// What the script prints, or `None` if the library refuses the terminal.
    pub fn try_run(&self, library: Library, script: &str) -> Option<String> {
        let output = self.0.clone().library(library).args(script.split('|')).output();
        let printed = String::from_utf8_lossy(&output.stdout).trim_end().to_owned();
        if output.status.code() == Some(3) {
            return None;
        }
        let errors = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "{library:?}: {script}\nprinted {printed}\n{}\n{errors}", output.status);
        Some(printed)
    }

    pub fn run(&self, script: &str) -> String {
        self.try_run(Library::Preloaded, script).expect("a usable terminal")
    }

    /// Checks what we print, where ncurses does otherwise.
    #[track_caller]
    pub fn ours(&self, script: &str, expected: &str) {
        assert_eq!(self.run(script), expected, "{script}");
    }

    /// Checks what both libraries print.
    #[track_caller]
    pub fn both(&self, script: &str, expected: &str) {
        assert_eq!(self.try_run(Library::System, script).as_deref(), Some(expected), "on ncurses: {script}");
        self.ours(script, expected);
    }

    /// For a script that needs something to happen soon enough: one good run proves it.
    #[track_caller]
    pub fn at_best(&self, script: &str, is_good: impl Fn(&str) -> bool) {
        let mut seen = Vec::new();
        let succeeded =
            (0..ATTEMPTS).map(|_| self.run(script)).inspect(|run| seen.push(run.clone())).any(|run| is_good(&run));
        assert!(succeeded, "{script} printed {seen:?}");
    }

    /// Checks what a read gives, and that it takes at least this many milliseconds.
    #[track_caller]
    pub fn takes_at_least(&self, setup: &str, read: &str, expected: &str, milliseconds: u32) {
        let printed = self.run(&format!("{setup}|start|{read}|lap"));
        assert!(lap_after(&printed, expected).is_some_and(|lap| lap >= milliseconds), "{setup}|{read}: {printed}");
    }
}

/// The milliseconds that a final `lap` printed, if `expected` is all that came before.
pub fn lap_after(printed: &str, expected: &str) -> Option<u32> {
    printed.strip_prefix(expected)?.trim().parse().ok()
}
