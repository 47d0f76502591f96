//! The report of `oxcurses-run --explain`: what the library makes of a terminal, and what is likely to go wrong.

use std::ffi::CStr;
use std::fmt::{self, Display, Formatter};
use std::os::unix::ffi::OsStrExt;

use super::cap::{CAN_CHANGE, CURSOR_ADDRESS, MAX_COLORS, MAX_PAIRS};
use super::{Entry, Found, Origin, escaped};
use crate::sys::env::{self, Options};
use crate::sys::locale;

/// The variables that bear on the report, and so belong in it.
const VARIABLES: [&CStr; 12] = [
    c"OXCURSES",
    c"TERMINFO",
    c"TERMINFO_DIRS",
    c"TERMCAP",
    c"TERMPATH",
    c"COLORTERM",
    c"LINES",
    c"COLUMNS",
    c"ESCDELAY",
    c"LC_ALL",
    c"LC_CTYPE",
    c"LANG",
];

/// The facts that only the C surface can gather. The rest come from the environment.
pub struct Explanation {
    /// What the search for `TERM` gave.
    pub found: Option<Found>,
    /// Why `newterm` would refuse the terminal.
    pub refusal: Option<String>,
    /// The lines and columns that a program would start with.
    pub size: (i32, i32),
    /// Whether any standard stream is a terminal.
    pub has_tty: bool,
    /// The lines and columns that it reports.
    pub tty_size: Option<(i32, i32)>,
    /// The name of the locale in force for characters.
    pub locale: Vec<u8>,
}

impl Display for Explanation {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let mut row = |label: &str, text: &str| writeln!(out, "{label:11}{text}");
        let (lines, columns) = self.size;
        row("TERM:", &shown(c"TERM").unwrap_or_else(|| "not set".into()))?;
        row("Entry:", &self.found.as_ref().map_or("none".into(), |found| escaped(found.entry.names())))?;
        if let Some(found) = &self.found {
            row("Source:", &origin(found))?;
        }
        row("Size:", &format!("{lines} lines, {columns} columns"))?;
        row("Colours:", &self.found.as_ref().and_then(|found| colours(&found.entry)).unwrap_or_else(|| "none".into()))?;
        row("Locale:", &format!("{}, encoded in {}", escaped(&self.locale), escaped(&locale::encoding())))?;
        for name in VARIABLES {
            if let Some(value) = shown(name) {
                row("Variable:", &format!("{}={value}", escaped(name.to_bytes())))?;
            }
        }
        let problems = [self.entry_problem(), self.name_problem(), self.size_problem(), self.locale_problem()];
        if problems.iter().all(Option::is_none) {
            return row("Problems:", "none found");
        }
        problems.iter().flatten().try_for_each(|problem| row("Problem:", problem))
    }
}

impl Explanation {
    fn entry_problem(&self) -> Option<String> {
        if let Some(refusal) = &self.refusal {
            return Some(format!("{refusal} Full-screen programs will not work: set TERM to this terminal's name."));
        }
        let found = self.found.as_ref()?;
        if found.entry.string(CURSOR_ADDRESS).is_none() {
            return Some(
                "the entry cannot move the cursor to a given cell, so full-screen programs may not work.".into(),
            );
        }
        let related = escaped(found.related_name.as_ref()?);
        Some(format!("TERM has no entry, so that of {related} stands in. Some keys and effects may be missing."))
    }

    /// Signs that `TERM` names some other terminal than this one.
    fn name_problem(&self) -> Option<String> {
        let (name, entry) = (env::var(c"TERM")?, &self.found.as_ref()?.entry);
        let in_multiplexer = env::var(c"TMUX").or(env::var(c"STY")).is_some();
        if in_multiplexer && !name.starts_with(b"tmux") && !name.starts_with(b"screen") {
            return Some(
                "inside tmux or screen, TERM should start with tmux or screen, or the picture may break.".into(),
            );
        }
        let is_understated = env::has_true_color() && entry.number(MAX_COLORS).unwrap_or(0) < 256;
        is_understated
            .then(|| "COLORTERM promises more colours than the entry has: try a TERM ending in -256color.".into())
    }

    fn size_problem(&self) -> Option<String> {
        match self.tty_size {
            _ if !self.has_tty => Some("no standard stream is a terminal, so its size is unknown.".into()),
            None => Some("the terminal does not report its size: set it with `stty rows R cols C`.".into()),
            Some((lines, columns)) => (self.size != (lines, columns)).then(|| {
                format!("LINES or COLUMNS overrides the real size of {lines} lines, {columns} columns until a resize.")
            }),
        }
    }

    fn locale_problem(&self) -> Option<String> {
        let wanted = [c"LC_ALL", c"LC_CTYPE", c"LANG"].into_iter().find_map(shown);
        match wanted.filter(|name| self.locale == b"C" && name != "C" && name != "POSIX") {
            Some(name) => Some(format!("the locale {name} is not installed, so only ASCII can be shown: try C.UTF-8.")),
            None if locale::is_utf8() => None,
            None => Some("the locale is not UTF-8, so characters outside its encoding cannot be shown.".into()),
        }
    }
}

fn origin(found: &Found) -> String {
    match &found.origin {
        Origin::File(path) => escaped(path.as_os_str().as_bytes()),
        Origin::Environment(variable) => format!("the {variable} variable"),
        Origin::BuiltIn => "built in".into(),
    }
}

fn colours(entry: &Entry) -> Option<String> {
    let (colours, pairs) = (entry.number(MAX_COLORS)?, entry.number(MAX_PAIRS)?);
    let redefinition = match () {
        () if entry.flag(CAN_CHANGE) => "init_color changes the terminal's palette",
        () if colours > 256 => "a colour number is a red, green and blue value",
        () if env::has_true_color() && !Options::from_env().strict => "init_color works through 24-bit colour",
        () => "init_color is refused",
    };
    Some(format!("{colours} colours, {pairs} pairs; {redefinition}"))
}

fn shown(variable: &CStr) -> Option<String> {
    Some(escaped(&env::var(variable)?))
}
