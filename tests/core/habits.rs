//! What old programs do beside curses works as it does on ncurses.

use crate::support::{CProgram, Color, Launch, Library, Link, Snapshot};

fn screen_of(launch: &Launch) -> Snapshot {
    let [theirs, ours] = [Library::System, Library::Preloaded].map(|library| {
        let mut session = launch.clone().library(library).spawn();
        session.wait_for_text("done");
        session.screen()
    });
    theirs.assert_same(&ours, "ncurses, then ours");
    ours
}

fn habit(name: &str) -> Launch {
    Launch::new(CProgram::file("tests/core/habits.c").build(Link::System)).arg(name)
}

#[test]
fn a_read_does_not_wait_once_the_program_has_told_the_driver_so() {
    for name in ["non-blocking", "no-minimum"] {
        assert_eq!(screen_of(&habit(name)).row(0), "read -1");
    }
}

#[test]
fn text_keeps_its_column_when_the_driver_adds_returns() {
    assert_eq!(screen_of(&habit("own-returns")).find("x"), Some((1, 11)));
}

#[test]
fn the_user_can_choose_the_colours_of_pair_0() {
    let screen = screen_of(&habit("colors").env("NCURSES_ASSUMED_COLORS", "3,4"));
    assert_eq!((screen.cell(0, 3).fg, screen.cell(0, 3).bg), (Color::Indexed(3), Color::Indexed(4)));
}

#[test]
fn the_narrow_attrset_macro_clears_the_pair() {
    let program = CProgram::file("tests/core/habits.c").flag("-DNCURSES_WATTR_MACROS=1").flag("-DNCURSES_WIDECHAR=0");
    let narrow = program.flag("-Wl,--no-as-needed,-lncurses,--as-needed").build(Link::System);
    assert_eq!(screen_of(&Launch::new(narrow).arg("colors")).cell(0, 3).fg, Color::Indexed(7));
}
