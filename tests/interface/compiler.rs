//! Questions about a set of headers, put to the C compiler.

use std::collections::BTreeSet;
use std::process::Command;

use crate::support::{Scratch, stage};

pub const HEADERS: [&str; 9] = ["curses", "ncurses", "panel", "menu", "form", "eti", "unctrl", "termcap", "term"];

/// Whose headers the compiler finds.
#[derive(Clone, Copy)]
pub enum Headers {
    Ours,
    System,
}

/// A function's declaration, as the compiler spells it.
pub struct Prototype {
    pub name: String,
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
    pub fn macros(self, source: &str) -> BTreeSet<String> {
        let mut in_curses_header = false;
        let mut macros = BTreeSet::new();
        for line in self.compile(&Scratch::new(), source, &["-E", "-dD"]).lines() {
            if line.starts_with("# ") {
                in_curses_header = is_curses_header(line.split('"').nth(1).unwrap_or_default());
            } else if let Some(definition) = line.strip_prefix("#define ").filter(|_| in_curses_header) {
                macros.extend(definition.split_inclusive([' ', '(']).next().map(|name| name.trim().to_owned()));
            } else if let Some(name) = line.strip_prefix("#undef ") {
                macros.retain(|known| known.trim_end_matches('(') != name);
            }
        }
        macros
    }

    /// The functions that the source declares, less the C library's.
    pub fn prototypes(self, source: &str) -> Vec<Prototype> {
        let scratch = Scratch::new();
        self.compile(&scratch, source, &["-fsyntax-only", "-aux-info", "prototypes"]);
        let parse = |line: &str| {
            let (place, text) = line.split_once(" */ extern ")?;
            is_curses_header(place.split(':').next()?).then(|| Prototype::parse(text))?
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
    HEADERS.iter().any(|header| path.ends_with(&format!("/{header}.h")))
}

impl Prototype {
    fn parse(text: &str) -> Option<Self> {
        let (head, list) = text.strip_suffix(");")?.split_once(" (")?;
        let (result, name) = head.split_at(head.rfind([' ', '*'])? + 1);
        let mut depth = 0;
        let ends_parameter = |character| {
            depth += i32::from(character == '(') - i32::from(character == ')');
            character == ',' && depth == 0
        };
        let parameters = list.split(ends_parameter).map(str::trim).filter(|&ty| ty != "void").map(str::to_owned);
        Some(Self {
            name: name.into(),
            result: result.trim().into(),
            parameters: parameters.collect(),
            text: text.into(),
        })
    }
}
