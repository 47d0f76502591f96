//! The entries that need no database, and related names.

use curses::terminfo::{Entry, Kind, Origin, Search};

use crate::support::{Launch, Link, Scratch, root};
use crate::{compile, entry_files, printed, program, query};

/// Each capability that has a value, as `name=value`.
fn capabilities(entry: &Entry) -> Vec<String> {
    let name_at = |offset: usize| entry.text()[offset..].split(|&byte| byte == 0).next().unwrap();
    let standard = Kind::ALL.into_iter().flat_map(Kind::names).map(|names| &names.terminfo[..]);
    let names = standard.filter_map(|name| name.split(|&byte| byte == 0).next());
    let value = |name: &[u8], kind| {
        let index = entry.index(kind, name)?;
        match kind {
            Kind::Flag => entry.flags()[index].then(String::new),
            Kind::Number => Some(entry.numbers()[index]).filter(|&number| number >= 0).map(|number| number.to_string()),
            Kind::Text => entry.string_at(index).map(|text| text.escape_ascii().to_string()),
        }
    };
    let field = |name: &[u8]| {
        Some(format!("{}={}", name.escape_ascii(), Kind::ALL.into_iter().find_map(|kind| value(name, kind))?))
    };
    let mut fields: Vec<_> = names.chain(entry.extended_name_offsets().map(name_at)).filter_map(field).collect();
    fields.sort();
    fields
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
        assert_eq!(capabilities(&ours), capabilities(&tics), "{name}");
    }
}

#[test]
fn they_say_nothing_that_the_systems_entries_do_not() {
    for name in ["dumb", "xterm", "xterm-256color", "screen", "screen-256color", "tmux", "tmux-256color", "linux"] {
        let system = Search { strict: true, ..Search::default() }.find(name.as_bytes()).unwrap();
        assert!(matches!(system.origin, Origin::File(_)));
        let known = capabilities(&system.entry);
        let mut extra = capabilities(&Entry::built_in(name).unwrap());
        extra.retain(|field| !known.contains(field) && field != "OTbs=");
        assert_eq!(extra, [""; 0], "{name}");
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
fn a_host_with_no_database_has_the_common_terminals() {
    if !with_no_database("true").output().status.success() {
        eprintln!("skipped: this user cannot make a mount namespace");
        return;
    }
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
