//! What the libraries export, and what they need.

use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::process::Command;

use crate::compiler::{HEADERS, Headers, including, run};
use crate::support::stage;

/// What ncurses 6.5 has beyond 6.4, and the private names that programs use.
const BEYOND_THE_PUBLIC_NAMES: &str = "is_cbreak is_cbreak_sp is_echo is_echo_sp is_nl is_nl_sp is_raw is_raw_sp \
    tiparm_s tiscan_s _nc_basename _nc_find_type_entry _nc_is_abs_path _nc_reset_tparm _nc_rootname _nc_tiparm \
    _nc_tparm_analyze _nc_wacs _nc_freeall _nc_free_and_exit _nc_ripoffline _nc_unicode_locale _nc_visbuf \
    _nc_has_mouse _nc_putp_flush _nc_Default_Field _nc_Default_Form";

fn inspect(tool: &str, flags: &[&str], file: impl AsRef<OsStr>) -> String {
    run(Command::new(tool).args(flags).arg(file)).unwrap()
}

/// The letter that `nm` gives each global symbol's kind, with its name. Version nodes are left out.
fn defined(flag: &str, file: impl AsRef<OsStr>) -> Vec<(String, String)> {
    let parse = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        [_, kind, name] if kind != "A" => Some((kind.to_owned(), name.split('@').next()?.to_owned())),
        _ => None,
    };
    inspect("nm", &[flag, "--defined-only"], file).lines().filter_map(parse).collect()
}

fn our_symbols() -> Vec<(String, String)> {
    defined("--dynamic", stage().join("lib/libcurses.so.1"))
}

pub fn exported() -> BTreeSet<String> {
    our_symbols().into_iter().map(|(_, name)| name).collect()
}

/// The names that a program leaves to the loader.
pub fn imported(program: impl AsRef<OsStr>) -> BTreeSet<String> {
    let names = inspect("nm", &["--dynamic", "--undefined-only", "--format=just-symbols"], program);
    names.lines().filter_map(|name| name.split('@').next()).map(str::to_owned).collect()
}

fn system_library(name: &str) -> String {
    run(Command::new("cc").arg(format!("-print-file-name=lib{name}.so.6"))).unwrap().trim().to_owned()
}

fn ncurses_symbols() -> BTreeSet<String> {
    let libraries = ["tinfo", "ncursesw", "panelw", "menuw", "formw"].map(system_library);
    libraries.iter().flat_map(|library| defined("--dynamic", library)).map(|(_, name)| name).collect()
}

fn required() -> BTreeSet<String> {
    let public = ncurses_symbols().into_iter().filter(|name| !name.starts_with('_'));
    public.chain(BEYOND_THE_PUBLIC_NAMES.split_whitespace().map(String::from)).collect()
}

#[test]
fn every_public_name_of_ncurses_is_exported() {
    let (required, exported) = (required(), exported());
    assert!(required.len() >= 776);
    let missing: Vec<_> = required.difference(&exported).collect();
    assert!(missing.is_empty(), "{} are missing: {missing:?}", missing.len());
}

#[test]
fn nothing_else_is_exported_but_our_own_names() {
    let known = &required() | &ncurses_symbols();
    let mut extra = exported();
    extra.retain(|name| !known.contains(name) && !name.starts_with("oxcurses_"));
    assert!(extra.is_empty(), "{extra:?}");
}

#[test]
fn the_headers_declare_exactly_the_public_functions() {
    let source = "#define OXCURSES_MACROS\n".to_owned() + &including(&HEADERS);
    let declared = Headers::Ours.prototypes(&source).into_iter().map(|prototype| prototype.name).collect();
    let is_public = |name: &String| !name.starts_with('_') && name != "oxcurses_explain";
    let functions = our_symbols().into_iter().filter(|(kind, _)| kind == "T").map(|(_, name)| name);
    let functions: BTreeSet<String> = functions.filter(is_public).collect();
    assert_eq!(&functions ^ &declared, BTreeSet::new());
}

/// An executable has its own copy of each variable that it uses, of the size that it saw when it was linked.
#[test]
fn variables_have_the_sizes_of_ncurses() {
    let sizes = |library: &OsStr| -> BTreeSet<(String, String)> {
        let parse = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
            [_, size, "B" | "D" | "R", name] => Some((name.split('@').next()?.to_owned(), size.to_owned())),
            _ => None,
        };
        inspect("nm", &["--dynamic", "--print-size"], library).lines().filter_map(parse).collect()
    };
    let (ours, names) = (sizes(stage().join("lib/libcurses.so.1").as_os_str()), exported());
    for library in ["tinfo", "ncursesw", "formw"].map(system_library) {
        let mut different = sizes(library.as_ref());
        different.retain(|variable| names.contains(&variable.0) && !ours.contains(variable));
        assert!(different.is_empty(), "{different:?}");
    }
}

/// A program's own `erase` must not replace ours inside the library, yet its copy of `LINES` must.
#[test]
fn the_library_reaches_its_variables_through_symbols_and_its_functions_never() {
    let table = inspect("readelf", &["--relocs", "--wide"], stage().join("lib/libcurses.so.1"));
    let targets: BTreeSet<&str> =
        table.lines().filter_map(|line| line.split_whitespace().nth(4)?.split('@').next()).collect();
    let mut called = our_symbols();
    called.retain(|(kind, name)| kind == "T" && targets.contains(name.as_str()));
    assert!(called.is_empty(), "{called:?}");
    for variable in ["stdscr", "curscr", "LINES", "COLS", "COLORS", "acs_map", "cur_term", "ESCDELAY"] {
        assert!(targets.contains(variable), "{variable} is bound inside the library");
    }
}

#[test]
fn the_archive_has_the_same_names_and_all_are_weak() {
    let symbols = defined("--extern-only", stage().join("lib/libcurses.a"));
    let strong: Vec<_> = symbols.iter().filter(|(kind, _)| kind != "W" && kind != "V").collect();
    assert!(strong.is_empty(), "{strong:?}");
    assert_eq!(symbols.into_iter().map(|(_, name)| name).collect::<BTreeSet<_>>(), exported());
}

#[test]
fn every_version_node_of_ncurses_is_defined() {
    let nodes = |library: &OsStr| -> BTreeSet<String> {
        let symbols = inspect("nm", &["--dynamic"], library);
        symbols.lines().filter_map(|line| Some(line.split_once(" A ")?.1.to_owned())).collect()
    };
    let ours = nodes(stage().join("lib/libcurses.so.1").as_os_str());
    for newer in ["NCURSES6_TINFO_6.5.20240427", "NCURSES6_TINFO_6.6.20251230"] {
        assert!(ours.contains(newer), "{newer}");
    }
    for name in ["tinfo", "ncurses", "ncursesw", "panel", "panelw", "menu", "menuw", "form", "formw"] {
        let theirs = nodes(system_library(name).as_ref());
        assert!(!theirs.is_empty() && theirs.is_subset(&ours), "lib{name}: {:?}", &theirs - &ours);
    }
}
