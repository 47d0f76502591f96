//! Which header declares what.

use crate::surface::Function;

/// A part of a header with its own `#if`.
#[derive(Clone, Copy, PartialEq)]
pub enum Section {
    Main,
    /// The part of curses.h that needs `NCURSES_WIDECHAR`.
    Wide,
}

/// Exported for ncurses's own tools or for `oxcurses-run`, or else declared by the C library.
const UNDECLARED: [&str; 6] = ["SP", "oxcurses_explain", "wint_t", "Varargs", "VaList", "va_list"];
/// Part of the wide interface, though no type of theirs shows it.
const WIDE: [&str; 3] = ["term_attrs", "vid_attr", "vid_puts"];

/// The headers that declare a name from the given module of `src/ffi`.
///
/// X/Open divides the terminal-level names between headers by history rather than by subject, hence the lists.
pub fn headers(name: &str, module: &str) -> &'static [&'static str] {
    match name.trim_end_matches("_sp") {
        _ if name.starts_with("_nc_") || UNDECLARED.contains(&name) => &[],
        "unctrl" => &["unctrl.h"],
        "PC" | "UP" | "BC" | "ospeed" => &["termcap.h"],
        "tgetent" | "tgetflag" | "tgetnum" | "tgetstr" | "tgoto" | "tputs" if !name.ends_with("_sp") => {
            &["term.h", "termcap.h"]
        }
        "putp" | "tigetflag" | "tigetnum" | "tigetstr" | "tparm" | "tiparm" if !name.ends_with("_sp") => {
            &["curses.h", "term.h"]
        }
        "cur_term" | "del_curterm" | "exit_terminfo" | "putp" | "restartterm" | "set_curterm" | "setupterm"
        | "tgetent" | "tgetflag" | "tgetnum" | "tgetstr" | "tigetflag" | "tigetnum" | "tigetstr" | "tiparm_s"
        | "tiscan_s" | "tputs" => &["term.h"],
        _ => match module.split("::").next() {
            Some("eti") => &["eti.h"],
            Some("form") => &["form.h"],
            Some("menu") => &["menu.h"],
            Some("panel") => &["panel.h"],
            _ => &["curses.h"],
        },
    }
}

/// Where in its header a function belongs.
pub fn section(function: &Function, header: &str) -> Section {
    let types = || function.parameters.iter().map(|parameter| &parameter.ty).chain([&function.result]);
    let has_wide_type = types().any(|ty| ["cchar_t", "wchar_t", "wint_t"].iter().any(|wide| ty.ends_with(wide)));
    let is_wide = has_wide_type || WIDE.contains(&function.name.trim_end_matches("_sp"));
    if is_wide && header == "curses.h" { Section::Wide } else { Section::Main }
}
