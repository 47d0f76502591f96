//! The entries that need no database, and related names.

use curses::terminfo::{Capability, Description, Entry, Search, Setting, without_delays};

use crate::support::{Launch, Link, Scratch, root};
use crate::{compile, entry_files, printed, program, query};

/// Each capability that has a value, as its name and that value less any padding.
fn capabilities(entry: &Entry) -> Vec<(String, Setting)> {
    let field = |(capability, setting): &(Capability, Setting)| {
        let value = if let Setting::Text(text) = setting {
            Setting::Text(without_delays(text).into())
        } else {
            setting.clone()
        };
        setting.has_value().then(|| (capability.name().escape_ascii().to_string(), value))
    };
    Description::from(entry).fields().iter().filter_map(field).collect()
}

/// The names of the capabilities that the built-in entry has and the installed one lacks or spells otherwise.
fn beyond_the_installed_entry(name: &str) -> String {
    let installed = Search { strict: true, ..Search::default() }.find(name.as_bytes());
    let known = capabilities(&installed.unwrap_or_else(|| panic!("{name} is not installed")).entry);
    let extra = capabilities(&Entry::built_in(name).unwrap()).into_iter().filter(|field| !known.contains(field));
    extra.map(|field| field.0).filter(|name| name != "OTbs").collect::<Vec<_>>().join(" ")
}

#[test]
fn the_source_means_what_it_means_to_tic() {
    let scratch = Scratch::new();
    let source = std::fs::read_to_string(root().join("src/terminfo/built_in.ti")).unwrap();
    let files = entry_files(compile(&scratch, "db", &source));
    let terminals: Vec<_> =
        files.iter().filter(|file| !file.file_name().unwrap().as_encoded_bytes().contains(&b'+')).collect();
    assert!(terminals.len() >= 15);
    for file in terminals {
        let name = file.file_name().unwrap().to_str().unwrap();
        let (ours, tics) =
            (Entry::built_in(name).unwrap(), Entry::from_compiled(std::fs::read(file).unwrap()).unwrap());
        assert_eq!(ours.names(), tics.names());
        assert_eq!(Description::from(&ours), Description::from(&tics), "{name}");
    }
}

#[test]
fn they_say_nothing_that_the_systems_entries_do_not() {
    for name in "dumb vt100 vt220 xterm xterm-256color screen screen-256color tmux tmux-256color linux".split(' ') {
        assert_eq!(beyond_the_installed_entry(name), "", "{name}");
    }
}

/// These follow later releases than Debian 12 has, and spell some strings as xterm does.
#[test]
fn the_newer_terminals_differ_from_their_published_entries_only_as_reviewed() {
    let reviewed = [
        ("alacritty", "Tc Sync"),
        ("foot", "dsl fsl oc setaf setab BD BE Cr Cs Ms PE PS Smulx Sync"),
        (
            "xterm-kitty",
            "AX XT pairs blink sgr acsc kf15 kf27 kf39 kf51 kf63 kmous BD BE Cr Cs E3 Ms PE PS Se Ss Sync XM",
        ),
    ];
    for (name, reviewed) in reviewed {
        let differences = beyond_the_installed_entry(name);
        let new: Vec<_> =
            differences.split_whitespace().filter(|it| !reviewed.split(' ').any(|known| known == *it)).collect();
        assert_eq!(new, [""; 0], "{name}");
    }
}

#[test]
fn the_common_terminals_are_all_there() {
    let names = "xterm tmux screen linux vt100 dumb kitty xterm-kitty ghostty xterm-ghostty alacritty foot wezterm";
    for name in names.split(' ') {
        assert!(Entry::built_in(name).is_some_and(|entry| entry.is_named(name.as_bytes())), "{name}");
    }
    assert!(Entry::built_in("dec+core").is_none());
}

#[test]
fn a_program_gets_one_that_the_database_lacks() {
    let expected = "Ghostty terminal emulator\ncolors#256\nkcuu1=\\033OA\n";
    assert_eq!(printed(&query("xterm-ghostty").args(["colors", "kcuu1"])), expected);
}

/// Runs a program in a mount namespace of its own, in which the system's databases are empty.
fn with_no_database(program: impl AsRef<std::ffi::OsStr>) -> Launch {
    let hide =
        r#"for db in /etc /lib /usr/share; do [ ! -d $db/terminfo ] || mount -t tmpfs none $db/terminfo || exit; done"#;
    Launch::new("unshare").args(["-rm", "sh", "-c", &format!(r#"{hide}; exec "$@""#), "sh"]).arg(program)
}

#[test]
#[ignore = "needs the right to make a mount namespace"]
fn a_host_with_no_database_has_the_common_terminals() {
    let launch = with_no_database(program("query", Link::Shared)).arg("colors");
    assert_eq!(printed(&launch), "xterm with 256 colours\ncolors#256\n");
    assert_eq!(printed(&launch.clone().term("linux-16color")), "Linux virtual console\ncolors#8\n");
    assert_eq!(printed(&launch.options("strict")), "setupterm 0, tgetent 0\n");
}

#[test]
fn suffixes_are_dropped_until_a_name_is_known() {
    for (term, related) in [
        ("xterm-256color-new-thing", "xterm-256color"),
        ("xterm-new-fangled", "xterm-new"),
        ("screen.newterm-256color", "screen-256color"),
        ("tmux-future", "tmux"),
        ("xterm-ghostty-next", "xterm-ghostty"),
    ] {
        assert_eq!(printed(&query(term).arg("colors")), printed(&query(related).arg("colors")), "{term}");
    }
    assert_eq!(printed(&query("no-such-terminal")), "setupterm 0, tgetent 0\n");
}

#[test]
fn strict_uses_only_the_databases() {
    for term in ["ghostty-next", "tmux-future"] {
        assert_eq!(printed(&query(term).options("strict")), "setupterm 0, tgetent 0\n");
    }
}
