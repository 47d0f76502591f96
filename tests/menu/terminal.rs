//! What the terminal shows of a menu.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;

use crate::support::{Attrs, CProgram, Launch, Link, Locale, Session, keys};

const DRINKS: [&str; 11] = ["*", "tea", "hot", "緑茶", "green", "cafe\u{301}", "黒", "auto", "", "water", "cold"];

fn chooser(link: Link) -> Launch {
    Launch::new(CProgram::file("tests/menu/chooser.c").build(link)).size(8, 40)
}

/// The text inside the frame.
fn items(session: &Session) -> Vec<String> {
    (2..5).map(|row| session.screen().row(row).trim_matches('|').trim_end().to_owned()).collect()
}

#[test]
fn wide_and_combining_text_keeps_the_columns_aligned() {
    let session = chooser(Link::Shared).args(DRINKS).spawn();
    assert_eq!(items(&session), ["*tea   hot", " 緑茶  green", " cafe\u{301}  黒"]);
    let screen = session.screen();
    let highlighted: Vec<_> = (0..30).filter(|&column| screen.cell(2, column).attrs == Attrs::REVERSE).collect();
    assert_eq!(highlighted, Vec::from_iter(2..13));
    assert_eq!(screen.cursor, (2, 1));
}

#[test]
fn typing_scrolls_to_the_match_and_puts_the_cursor_on_it() {
    let mut session = chooser(Link::Shared).args(DRINKS).spawn();
    session.press("WAx");
    assert_eq!(items(&session), [" cafe\u{301}  黒", " auto", "*water cold"]);
    assert_eq!(session.screen().cursor, (4, 3));
}

#[test]
fn a_hook_may_select_its_item_but_not_drive_the_menu() {
    let mut session = chooser(Link::Shared).args(DRINKS).spawn();
    session.press("a").press(keys::DOWN);
    assert_eq!(session.screen().row(0), "item 4, driver -5");
    assert_eq!(items(&session), [" cafe\u{301}  黒", "*auto", "*water cold"]);
}

#[test]
fn keys_and_clicks_show_the_same_screens_as_on_ncurses() {
    // ncurses gives a combining character a column.
    let drinks = DRINKS.map(|text| text.replace("e\u{301}", "é"));
    let [mut theirs, mut ours] = [Link::System, Link::Shared].map(|link| chooser(link).args(&drinks).spawn());
    let (on_item, below, above) = (keys::click(4, 3), keys::click(5, 3), keys::click(1, 3));
    let steps = [(keys::DOWN, 1), (" ", 1), (&on_item, 2), (&below, 3), (&above, 2), (keys::PAGE_DOWN, 4), ("t", 0)];
    for (input, item) in steps {
        for session in [&mut theirs, &mut ours] {
            session.press(input).wait_for_text(&format!("item {item}")).settle();
        }
        theirs.screen().assert_same(&ours.screen(), &format!("after {input:?}"));
    }
    assert!(ours.press("!").wait_exit().success());
}

#[test]
fn control_bytes_never_reach_the_terminal() {
    // Text that is not valid in the locale escapes the check for printable names.
    let args: [&[u8]; 5] = [b"\x1b[9m", b"\xff\x1b[5m", b"\x9b5m\x07", b"plain", b"text"];
    let session = chooser(Link::Shared).args(args.map(OsStr::from_bytes)).spawn();
    assert!(session.screen().contains("^[[9m"), "{}", session.screen());
    for raw in [&b"\x1b[9m"[..], b"\x1b[5m", b"\x9b", b"\x07", b"\xff"] {
        assert!(!session.output().windows(raw.len()).any(|bytes| bytes == raw), "{raw:?} was sent");
    }
}

#[test]
fn patterns_follow_the_locale() {
    let args: [&[u8]; 5] = [b"*", b"hiver", b"", b"\xe9t\xe9", b""];
    let mut session = chooser(Link::Shared).locale(Locale::Latin1).args(args.map(OsStr::from_bytes)).spawn();
    session.press(b"\xc9");
    assert_eq!(items(&session), [" hiver", "*été", ""]);
}
