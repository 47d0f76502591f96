//! Questions about a set of headers, put to the C compiler.

use std::collections::BTreeSet;
use std::process::Command;

use crate::declarations::split_outside_brackets;
use crate::support::{Scratch, stage};

pub const HEADERS: [&str; 10] =
    ["curses", "ncurses", "ncurses_dll", "panel", "menu", "form", "eti", "unctrl", "termcap", "term"];

/// The header that only curses.h includes.
pub const CALLS_HEADER: &str = "oxcurses_calls";

/// Whose headers the compiler finds.
#[derive(Clone, Copy)]
pub enum Headers {
    Ours,
    System,
}

/// A function's declaration, as the compiler spells it.
pub struct Prototype {
    pub name: String,
    /// The name of the file that declares it.
    pub header: String,
    pub result: String,
    pub parameters: Vec<String>,
    pub text: String,
}

/// The start of a program that includes these headers, with the wide interface.
pub fn including(headers: &[&str]) -> String {
    let includes: String = headers.iter().map(|header| format!("#include <{header}.h>\n")).collect();
    format!("#define _XOPEN_SOURCE_EXTENDED 1\n{includes}")
}

/// What a tool prints, or else its complaint.
pub fn run(command: &mut Command) -> Result<String, String> {
    let output = command.env("LC_ALL", "C").output().unwrap_or_else(|error| panic!("run {command:?}: {error}"));
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    if output.status.success() { Ok(text(&output.stdout)) } else { Err(text(&output.stderr)) }
}

impl Headers {
    /// Panics with the compiler's messages unless it accepts the source without a warning.
    pub fn assert_accepts(self, source: &str, flags: &[&str]) {
        let flags = [&["-fsyntax-only", "-Wall", "-Wextra", "-Werror"], flags].concat();
        self.compile(&Scratch::new(), source, &flags);
    }

    /// The macros defined at the end of the source, less the C library's. One with parameters ends in `(`.
    pub fn macros(self, source: &str, flags: &[&str]) -> BTreeSet<String> {
        let mut macros = BTreeSet::new();
        for line in self.preprocess(source, &[flags, &["-dD"]].concat()).lines() {
            if let Some(definition) = line.strip_prefix("#define ") {
                macros.extend(definition.split_inclusive([' ', '(']).next().map(|name| name.trim().to_owned()));
            } else if let Some(name) = line.strip_prefix("#undef ") {
                macros.retain(|known| known.trim_end_matches('(') != name);
            }
        }
        macros
    }

    /// What the preprocessor makes of the curses headers that the source includes.
    pub fn preprocess(self, source: &str, flags: &[&str]) -> String {
        let text = self.compile(&Scratch::new(), source, &[flags, &["-E"]].concat());
        let mut in_curses_header = false;
        let is_wanted = |line: &&str| {
            let is_marker = line.starts_with("# ");
            if is_marker {
                in_curses_header = is_curses_header(line.split('"').nth(1).unwrap_or_default());
            }
            in_curses_header && !is_marker
        };
        text.split_inclusive('\n').filter(is_wanted).collect()
    }

    /// The functions that the source declares, less the C library's.
    pub fn prototypes(self, source: &str) -> Vec<Prototype> {
        let scratch = Scratch::new();
        self.compile(&scratch, source, &["-fsyntax-only", "-aux-info", "prototypes"]);
        let parse = |line: &str| {
            let (place, text) = line.split_once(" */ extern ")?;
            let path = place.split(':').next().filter(|path| is_curses_header(path))?;
            Prototype::parse(path.rsplit('/').next()?, text)
        };
        scratch.read("prototypes").lines().filter_map(parse).collect()
    }

    fn compile(self, scratch: &Scratch, source: &str, flags: &[&str]) -> String {
        let mut compiler = Command::new("cc");
        if let Self::Ours = self {
            compiler.arg("-I").arg(stage().join("include"));
        }
        compiler.current_dir(scratch.path()).args(flags).arg(scratch.write("source.c", source));
        run(&mut compiler).unwrap_or_else(|log| panic!("cc {flags:?}:\n{log}"))
    }
}

fn is_curses_header(path: &str) -> bool {
    HEADERS.iter().chain([&CALLS_HEADER]).any(|header| path.ends_with(&format!("/{header}.h")))
}

impl Prototype {
    fn parse(header: &str, text: &str) -> Option<Self> {
        let (head, list) = text.strip_suffix(");")?.split_once(" (")?;
        let (result, name) = head.split_at(head.rfind([' ', '*'])? + 1);
        let parameters = split_outside_brackets(list, ',').map(str::trim).filter(|&ty| ty != "void").map(str::to_owned);
        Some(Self {
            name: name.into(),
            header: header.into(),
            result: result.trim().into(),
            parameters: parameters.collect(),
            text: text.into(),
        })
    }
}
