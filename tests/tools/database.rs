//! The installed entries through `infocmp`, `tic` and `tput`: a sample, or with `make test-database` all of them.

use std::fs;
use std::path::Path;

use crate::support::Scratch;
use crate::{Ncurses, assert_compiles_alike, assert_same, assert_same_command, contents, outcome};

/// `NEXT` is the next entry in the list, which is often a relative.
#[rustfmt::skip]
const FORMS: [&str; 27] = [
    "", "-x", "-1", "-0", "-I", "-L", "-Lx", "-C", "-Cr", "-CrTx", "-K", "-q", "-sd", "-sl", "-sc", "-w100", "-1fx", "-xQ2",
    "-d NEXT", "-dqx NEXT", "-dL NEXT", "-c NEXT", "-cqx NEXT", "-n NEXT", "-nx NEXT", "-u NEXT", "-ux NEXT",
];

/// Each is there for some oddity: 32-bit numbers, padding, cancels, eight-bit strings, or too long a termcap entry.
const SAMPLE: [&str; 13] = [
    "xterm-direct",
    "tmux-256color",
    "linux",
    "vt100",
    "vt100-nav",
    "wy60",
    "hp2621",
    "ansi",
    "d555",
    "tek4025a",
    "screen-bce.konsole",
    "citoh",
    "avatar0",
];

fn installed_names() -> Vec<String> {
    let entries = ["/lib/terminfo", "/usr/share/terminfo"].into_iter().flat_map(|folder| contents(Path::new(folder)));
    // The others are links, whose targets have no null in them.
    entries.filter(|(_, file)| file.contains(&0)).map(|(name, _)| name).collect()
}

fn check(names: &[&str]) {
    let scratch = Scratch::new();
    let mut source = Vec::new();
    for (name, next) in names.iter().zip(names.iter().cycle().skip(1)) {
        for form in FORMS {
            let text = assert_same_command(&format!("infocmp {name} {}", form.replace("NEXT", next)));
            assert!(!text.is_empty(), "{name} is not installed");
            source.extend(text.chars().filter(|_| form == "-x").map(|byte| byte as u8));
        }
        check_tput(name, &scratch);
    }
    for flags in ["-x", ""] {
        assert!(assert_compiles_alike(flags, &source) >= names.len());
    }
}

/// Every capability of the entry, with as many parameters as it names.
fn check_tput(name: &str, scratch: &Scratch) {
    let listing = outcome(&Ncurses.command(&format!("infocmp -1qx {name}"))).1;
    let request = |field: &str| {
        let capability = field.trim().split(['=', '#', '@', ',']).next().unwrap();
        let count = (1..=9).rfind(|number| field.contains(&format!("%p{number}"))).unwrap_or(0);
        // ncurses takes the count for a standard capability from a table, which the vendors' strings need not fit.
        let is_regular = count == 0
            || ["cup", "csr", "sgr", "setaf", "initc", "hpa", "rep", "pfx", "Ms", "Ss"].contains(&capability);
        let parameters = ["3", "65", "1", "0", "1", "0", "0", "1", "1"][..count].join(" ");
        // The entries that have no pad character wait instead.
        (is_regular && !field.contains("/>")).then(|| format!("{capability} {parameters}\n"))
    };
    let requests: String = listing.lines().skip(1).filter_map(request).collect();
    fs::write(scratch.path().join("requests"), requests + "longname\ncols\nlines\n").unwrap();
    assert_same(&format!("tput -T{name} -S"), |tools| {
        tools.script(&format!("tput -T{name} -S <requests")).directory(scratch.path())
    });
}

#[test]
fn a_sample_of_entries_is_as_with_ncurses() {
    check(&SAMPLE);
}

#[test]
#[ignore = "takes minutes: make test-database"]
fn every_entry_is_as_with_ncurses() {
    let names = installed_names();
    assert!(names.len() > 1500, "is ncurses-term installed?");
    check(&names.iter().map(String::as_str).collect::<Vec<_>>());
}

#[test]
fn toe_lists_the_databases() {
    assert!(assert_same_command("toe -a").lines().count() > 1500);
    for line in ["toe", "toe -ahs", "toe -s /lib/terminfo", "toe -h /lib/terminfo /nonexistent"] {
        assert_same_command(line);
    }
}
