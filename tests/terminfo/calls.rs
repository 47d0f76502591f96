//! Single calls: beside ncurses, and where ncurses is no guide.

use crate::support::{Launch, Library, Link, Scratch};
use crate::{assert_as_on_ncurses, assert_same_lines, compile, printed, program};

fn group(name: &str, link: Link) -> Launch {
    Launch::new(program("calls", link)).arg(name)
}

#[test]
fn calls_answer_as_on_ncurses_preloaded_and_relinked() {
    for name in ["before_setup", "names", "macros", "switching", "termcap", "strings", "padding", "sizes"] {
        let theirs = assert_as_on_ncurses(&group(name, Link::System));
        assert_same_lines(&printed(&group(name, Link::Shared)), &theirs);
    }
}

#[test]
fn flow_control_replaces_padding_on_a_screen() {
    assert_as_on_ncurses(&group("padding_on_a_screen", Link::System));
    assert_as_on_ncurses(&group("padding_on_a_screen", Link::System).env("NCURSES_NO_PADDING", "1"));
}

#[test]
fn the_size_comes_from_the_entry_the_tty_and_the_environment_as_on_ncurses() {
    for (term, lines) in [("vt100", None), ("linux", None), ("vt100", Some("0x20")), ("linux", Some("12x"))] {
        let launch = group("sizes", Link::System).term(term).size(30, 100).env("COLUMNS", "-3");
        let launch = lines.into_iter().fold(launch, |launch, lines| launch.env("LINES", lines));
        let [ours, theirs] = [Library::Preloaded, Library::System].map(|library| {
            let mut session = launch.clone().library(library).start();
            assert!(session.wait_exit().success());
            String::from_utf8_lossy(session.output()).into_owned()
        });
        assert_same_lines(&ours, &theirs);
    }
}

#[test]
fn hostile_entries_and_arguments_are_refused() {
    let scratch = Scratch::new();
    let source = "hostile|with wrong types,\n cup=%p1%s%p2%s, pln=%p1%s%p2%l%d, pfx=%p1%d=%p2%s, Smulx=4:%p1%s,\n";
    let guards = Launch::new(program("guards", Link::Shared)).env("TERMINFO", compile(&scratch, "db", source));
    assert_eq!(printed(&guards.term("hostile")), "done\n");
}

#[test]
fn setupterm_without_a_status_reports_and_exits() {
    let output = group("strings", Link::Shared).term("no\x1b[2Jsuch").output();
    assert_eq!(output.status.code(), Some(1));
    assert_eq!(String::from_utf8_lossy(&output.stderr), "'no\\x1b[2Jsuch': unknown terminal type.\n");
}

#[test]
fn asking_and_expanding_allocate_nothing() {
    let counts = printed(&Launch::new(program("allocations", Link::Shared)));
    assert_eq!(counts, "counted 1, answers 7, asking 0, expanding 0\n");
}
