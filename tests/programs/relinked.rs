//! C89 programs built with nothing but our header and `-lcurses`.

use std::fs;

use crate::support::{CProgram, Launch, Link, Session, keys};

fn start(file: &str, link: Link) -> Session {
    let program = CProgram::file(format!("tests/programs/{file}")).flag("-std=c89").flag("-pedantic").build(link);
    Launch::new(program).size(3, 20).spawn()
}

#[test]
fn a_program_has_no_ncurses_in_it_and_shows_the_same() {
    for link in [Link::Shared, Link::Static] {
        let (mut expected, mut actual) = (start("echo_keys.c", Link::System), start("echo_keys.c", link));
        expected.press(keys::F5).screen().assert_same(&actual.press(keys::F5).screen(), "after a key");
        let maps = fs::read_to_string(format!("/proc/{}/maps", actual.pid())).expect("read the memory map");
        assert!(!maps.contains("libncurses") && !maps.contains("libtinfo"), "{maps}");
        assert_eq!(maps.contains("libcurses.so"), link == Link::Shared, "{maps}");
        assert_eq!(actual.press("q").wait_exit().code(), Some(7));
    }
}

#[test]
fn a_program_may_reuse_the_names_of_the_library() {
    for link in [Link::Shared, Link::Static] {
        let mut session = start("own_names.c", link);
        assert_eq!(session.screen().text(), "┌------------------┐\n|42 own beep       |\n└------------------┘");
        assert!(session.press(" ").wait_exit().success());
    }
}
