//! Where terminfo meets a screen: `filter`, `restartterm` and `SP`.

use crate::support::{CProgram, Launch, Library, Link, keys};
use crate::{assert_as_on_ncurses, printed, program};

#[test]
fn tigetstr_reports_what_filter_removed() {
    for term in ["xterm-256color", "vt100"] {
        let answers = assert_as_on_ncurses(&Launch::new(program("screens", Link::System)).arg("filtered").term(term));
        assert_eq!(answers.matches("cup=(absent)").count(), 1, "{answers}");
    }
}

#[test]
fn restartterm_goes_on_with_the_same_windows_and_modes() {
    let mut session = Launch::new(program("screens", Link::Shared)).spawn();
    session.wait_for_text("0 1 xterm").press(keys::UP).press(keys::control('c')).wait_for_text("^C");
    let rows: Vec<_> = (2..7).map(|row| session.screen().row(row).trim_end().to_string()).collect();
    assert_eq!(rows, ["   from before", "   -1 0 vt52", "   0 1 xterm", "   KEY_UP", "   ^C"]);
    assert!(session.send("q").wait_exit().success());
    assert_eq!(session.tty_modes(), session.initial_tty_modes());
}

#[test]
fn sp_is_set_unless_it_is_the_programs_own() {
    for (definition, expected) in [("-DOWN", "kept\n"), ("-UOWN", "the screen\n")] {
        // An executable has its own copy of a library's variable, unless it is compiled as a library is.
        for flags in [&["-fno-pie", "-no-pie"][..], &["-fPIE"], &["-fPIC"]] {
            let source = CProgram::file("tests/terminfo/screen_pointer.c").flag(definition);
            let source = flags.iter().fold(source, |source, &flag| source.flag(flag));
            let relinked = [Link::Shared, Link::Static].map(|link| Launch::new(source.build(link)));
            let installed = Launch::new(source.build(Link::System)).library(Library::Compat);
            for (way, launch) in relinked.iter().chain([&installed]).enumerate() {
                assert_eq!(printed(launch), expected, "{definition} {flags:?}, way {way}");
            }
        }
    }
}
