//! Each way in which ABI 5 differs from ABI 6.

use crate::old_build::{Width, assert_same_output, build};
use crate::support::{CProgram, Launch, Library, Scratch};

fn report(width: Width) -> Launch {
    let interface = format!("-DNCURSES_WIDECHAR={}", u8::from(width == Width::Wide));
    Launch::new(build(&CProgram::file("tests/abi5/report.c").flag(interface), width))
}

#[test]
fn types_layouts_and_limits_are_those_of_ncurses_5() {
    for width in [Width::Narrow, Width::Wide] {
        let report = report(width);
        for part in
            ["characters", "window_fields", "colours", "mouse_masks", "menus_and_forms", "private_functions", "dumps"]
        {
            assert_same_output(&report.clone().arg(part));
        }
        assert_same_output(&report.clone().arg("colours").term("xterm-direct"));
        if width == Width::Wide {
            assert_same_output(&report.arg("complex_characters"));
        }
    }
}

#[test]
fn colours_lines_and_the_mouse_are_the_same_on_a_terminal() {
    let program = build(&CProgram::file("tests/abi5/clicks.c"), Width::Wide);
    let [theirs, ours] = [Library::System, Library::Compat].map(|library| {
        let mut session = Launch::new(&program).library(library).spawn();
        // Each button, then Ctrl, Shift and Alt with the first.
        for button in [0, 1, 2, 16, 4, 8] {
            session.press(format!("\x1b[<{button};5;3M")).press(format!("\x1b[<{button};5;3m"));
        }
        // The wheel, up and down.
        let screen = session.press("\x1b[<64;7;4M").press("\x1b[<65;7;4M").screen();
        assert!(session.press("q").wait_exit().success());
        screen
    });
    assert!(theirs.contains("3 6 80000") && theirs.contains("3 6 8000000"), "{theirs}");
    theirs.assert_same(&ours, "after the clicks");
}

#[test]
fn getwin_refuses_the_structures_that_ncurses_5_wrote() {
    let source = r#"#include <curses.h>
        int main(int argc, char **argv) {
            if (argc != 3 || !newterm(NULL, fopen("/dev/null", "w"), stdin)) return 2;
            FILE *file = fopen(argv[1], argv[2]);
            return *argv[2] == 'w' ? putwin(stdscr, file) != OK : getwin(file) == NULL;
        }"#;
    let (program, scratch) = (build(&CProgram::text(source), Width::Wide), Scratch::new());
    let status = |mode: &str, library| {
        Launch::new(&program).arg(scratch.path().join("dump")).arg(mode).library(library).output().status.code()
    };
    assert_eq!([status("w", Library::System), status("r", Library::System)], [Some(0); 2]);
    assert_eq!(status("r", Library::Compat), Some(1));
}
