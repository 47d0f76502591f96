//! What a user sees of a form, on a pty.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;

use crate::support::{Attrs, CProgram, Launch, Library, Link, Locale, keys};

const INPUT_CALLS: [&str; 2] = ["bytes", "wide"];

fn address_book(link: Link, input_call: &str) -> Launch {
    Launch::new(CProgram::file("tests/form/address_book.c").build(link)).arg(input_call)
}

#[test]
fn filling_in_a_form_looks_as_on_ncurses() {
    let click = keys::click(2, 5);
    let steps = [
        "Adaeze Okonkwo-Li",
        keys::HOME,
        keys::DELETE,
        "\t",
        "secret\t",
        "2x0\t",
        keys::BACKSPACE,
        keys::BACKSPACE,
        "\t",
        "a few words that wrap",
        keys::ENTER,
        "more",
        &click,
        keys::PAGE_DOWN,
        "o\t",
        keys::DOWN,
        keys::PAGE_DOWN,
    ];
    for input_call in INPUT_CALLS {
        let [mut theirs, mut ours] = [Library::System, Library::Compat]
            .map(|library| address_book(Link::System, input_call).library(library).spawn());
        for step in steps {
            theirs.press(step).screen().assert_same(&ours.press(step).screen(), &format!("after {step:?}"));
        }
        assert!(ours.screen().contains("left [Lagos     ]"), "{}", ours.screen().text());
    }
}

#[test]
fn a_private_field_never_reaches_the_terminal() {
    let mut session = address_book(Link::Shared, "bytes").spawn();
    let screen = session.press("\tZZZ").screen();
    assert_eq!(screen.cursor, (3, 6));
    assert_eq!((screen.cell(2, 3).attrs, screen.cell(3, 3).attrs), (Attrs::UNDERLINE, Attrs::REVERSE));
    assert!(!session.output().contains(&b'Z'));
}

#[test]
fn wide_text_scrolls_and_is_deleted_whole() {
    for input_call in INPUT_CALLS {
        let mut session = address_book(Link::Shared, input_call).spawn();
        let screen = session.press("e\u{301}一二三四五").screen();
        assert_eq!((screen.row(2).as_str(), screen.cursor), ("  |二三四五  |", (2, 11)));
        let screen = session.press(keys::LEFT).press(keys::BACKSPACE).press(keys::HOME).screen();
        assert_eq!((screen.row(2).as_str(), screen.cursor), ("  |e\u{301}一二三五 |", (2, 3)));
        assert_eq!(session.press("\t").screen().row(10), "left [e\u{301}一二三五           ]");
    }
}

#[test]
fn typing_follows_the_locale() {
    for (locale, bytes, row) in
        [(Locale::Latin1, &b"Zo\xeb"[..], "  |Zoë       |"), (Locale::EucJp, b"\xc6\xfc\xcb\xdc", "  |日本      |")]
    {
        for input_call in INPUT_CALLS {
            let mut session = address_book(Link::Shared, input_call).locale(locale).spawn();
            assert_eq!(session.press(bytes).screen().row(2), row);
        }
    }
}

#[test]
fn control_bytes_are_spelled_out() {
    let session = address_book(Link::Shared, "bytes").arg(OsStr::from_bytes(b"\x1bc\xc2\x9b\xff")).spawn();
    assert_eq!(session.screen().row(2), "  |^[cM-^[M-^|");
}
