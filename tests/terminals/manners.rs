//! Single habits of programs, on the emulator.

use crate::support::{CProgram, Color, Launch, Library, Link, Locale, Modes, Session};

fn source() -> CProgram {
    CProgram::file("tests/terminals/manners.c")
}

fn habit(name: &str) -> Launch {
    Launch::new(source().build(Link::System)).library(Library::Compat).arg(name)
}

fn has_sent(session: &Session, text: &str) -> bool {
    String::from_utf8_lossy(session.output()).contains(text)
}

#[test]
fn growing_the_terminal_leaves_what_lies_on_stdscr() {
    let [theirs, ours] = [Library::System, Library::Compat].map(|library| {
        let mut session = habit("pop_up").library(library).spawn();
        let grown = session.resize(30, 100).settle().screen();
        [grown, session.press("x").screen()]
    });
    theirs.iter().zip(&ours).for_each(|(theirs, ours)| theirs.assert_same(ours, "ncurses, then ours"));
    assert_eq!((ours[0].cell(0, 90).bg, ours[1].row(2)), (Color::Indexed(4), "still here".into()));
}

#[test]
fn what_is_drawn_as_the_terminal_grows_is_shown_by_the_next_read() {
    assert_eq!(habit("draw_while_growing").spawn().screen().row(0), "just drawn");
}

#[test]
fn default_colours_bring_extra_pairs() {
    for library in [Library::System, Library::Compat] {
        let screen = habit("extra_pair").term("xterm").library(library).spawn().screen();
        assert_eq!((screen.row(0), screen.cell(0, 5).fg), ("0 -1 g".into(), Color::Indexed(2)));
    }
}

#[test]
fn utf8_is_readable_without_setlocale_for_its_users_and_for_narrow_programs() {
    let narrow = source().flag("-Wl,--no-as-needed,-lncurses,--as-needed").build(Link::System);
    let narrow = Launch::new(narrow).library(Library::Compat).arg("high_bytes").env("LC_ALL", "C");
    for (launch, has_unicode_lines) in [(habit("high_bytes").env("LC_ALL", "xx_XX.utf8"), true), (narrow, false)] {
        let session = launch.spawn();
        let rows = ["café|", "日|.........", "é |", "cafM-i|M-^[|M-^[|cafM-i", "M-fM-^W", "─", "done"];
        assert_eq!(session.screen().text(), rows.join("\n"));
        assert_eq!(has_sent(&session, "─"), has_unicode_lines);
    }
    assert_eq!(habit("high_bytes").locale(Locale::C).spawn().screen().row(0), "cafM-CM-)|");
}

#[test]
fn the_last_frame_arrives_on_a_slow_line_whose_input_is_always_ready() {
    let launch = habit("slow_frames").tty_modes(|modes| modes.control = modes.control & !libc::CBAUD | libc::B9600);
    let mut session = launch.start();
    assert!(session.wait_exit().success());
    assert!((0..23).all(|y| session.screen().row(y).starts_with("frame 3")), "{}", session.screen());
}

#[test]
fn clearing_repaints_every_cell_without_a_blank_screen() {
    let clears = |launch: Launch| {
        let session = launch.spawn();
        assert_eq!(session.screen().text(), "frame 2\n\n\n\n\n\ndone");
        String::from_utf8_lossy(session.output()).matches("\x1b[2J").count()
    };
    assert_eq!(clears(habit("clear_each_frame")), 1);
    assert_eq!(clears(habit("clear_each_frame").options("strict")), 4);
    assert_eq!(clears(habit("clear_each_frame").env("LINES", "10")), 4);
}

#[test]
fn leaving_resets_the_programs_colours_and_not_the_users() {
    let palette = |session: &Session| [1, 20, 21].map(|index| session.emulator().palette(index).is_some());
    let mut session = habit("own_colors").spawn();
    assert_eq!(palette(&session), [true, false, false]);
    assert_eq!(palette(session.press("\n")), [true; 3]);
    assert_eq!(palette(&habit("own_colors").options("strict").spawn()), [false; 3]);
}

#[test]
fn motion_reports_end_with_curses_and_come_back_with_it() {
    let mut session = habit("own_motion").spawn();
    assert!(!session.press("\x1b[<35;5;5Mx").screen().modes.intersects(Modes::MOUSE_MODE));
    assert!(session.press("\n").screen().modes.contains(Modes::MOUSE_MOTION));
    assert!(has_sent(&session, "\x1b[?1002;1003;1000s") && has_sent(&session, "\x1b[?1002;1003;1000r"));
    assert!(!has_sent(habit("own_motion").options("strict").spawn().press("x"), "1003l"));
}

#[test]
fn a_program_that_looks_for_a_modified_key_in_vain_gets_its_bytes() {
    let first_key = |term| habit("own_keys").term(term).spawn().press("\x1b[1;5D").screen().row(0);
    assert_eq!([first_key("screen"), first_key("xterm")], ["0 ^[", "1 kLFT5"]);
}

#[test]
fn the_driver_expands_no_tabs_inside_curses() {
    let mut session = habit("nothing").tty_modes(|modes| modes.output |= libc::XTABS).spawn();
    assert_eq!(session.tty_modes().output & libc::XTABS, 0);
    session.press("q").wait_exit();
    assert_eq!(session.tty_modes(), session.initial_tty_modes());
}
