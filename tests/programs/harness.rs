//! The comparisons are worth only as much as the terminal that makes them, so it is checked first.

use crate::support::{Attrs, CProgram, Color, Emulator, Launch, Link, Locale, Modes, Snapshot, keys};

fn shown(bytes: &str) -> Snapshot {
    let mut emulator = Emulator::new(3, 10);
    emulator.feed(bytes.as_bytes());
    emulator.snapshot()
}

#[test]
fn what_looks_the_same_compares_equal() {
    shown("┌─┐").assert_same(&shown("\x1b(0lqk"), "line drawing");
    shown("a b").assert_same(&shown("a\x1b[1;31m \x1b[mb"), "the foreground of a blank");
    shown("\x1b[31ma").assert_same(&shown("\x1b[38;5;1ma"), "two spellings of red");
    shown("        a").assert_same(&shown("\x1b(0\t\x1b(Ba"), "a tab");
}

#[test]
fn what_looks_different_is_reported() {
    let changes = ["b", "a\u{301}", "\x1b[5ma", "\x1b[32ma", "a\x1b[44m \x08", "a\r", "a\x1b[?25l", "a\x1b[?1000h"];
    for other in changes {
        assert!(shown("a").diff(&shown(other)).is_some(), "{other:?}");
    }
}

#[test]
fn a_session_follows_keys_resizes_and_the_exit() {
    let program = CProgram::file("tests/programs/echo_keys.c").build(Link::System);
    let mut session = Launch::new(program).size(5, 30).spawn();
    let screen = session.screen();
    assert_eq!((screen.cell(0, 0).attrs, screen.cell(0, 0).fg), (Attrs::BOLD, Color::Indexed(1)));
    assert!(screen.modes.contains(Modes::ALT_SCREEN | Modes::APP_CURSOR));
    for _ in 0..100 {
        assert_eq!(session.press(keys::DOWN).screen().row(1), "KEY_DOWN 5x30");
        assert_eq!(session.press("x").screen().row(1), "x 5x30");
    }
    assert_eq!(session.resize(6, 40).settle().screen().row(1), "KEY_RESIZE 6x40");
    assert_ne!(session.tty_modes(), session.initial_tty_modes());
    assert_eq!(session.press("q").wait_exit().code(), Some(7));
    assert_eq!(session.tty_modes(), session.initial_tty_modes());
}

#[test]
fn legacy_locales_are_built_and_decoded() {
    for (locale, bytes, text) in
        [(Locale::Latin1, r"\351", "ISO-8859-1\né"), (Locale::EucJp, r"\306\374", "EUC-JP\n日")]
    {
        let script = format!("locale charmap; printf '{bytes}'");
        assert_eq!(Launch::new("sh").args(["-c", &script]).locale(locale).spawn().screen().text(), text);
    }
}
