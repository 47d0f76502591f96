//! Libraries and programs that lean on more of ncurses than its manual describes.

use std::process::Command;

use crate::compiler::run;
use crate::support::{CProgram, Launch, Library, Link, Scratch, keys, root, stage};

/// Debian ships ncurses's C++ classes as an archive, so they are a part of each program that uses them.
#[test]
fn the_cpp_binding_shows_the_same_rebuilt_preloaded_and_replaced() {
    let scratch = Scratch::new();
    let build = |name: &str, flags: &[&str]| {
        let program = scratch.path().join(name);
        let mut compiler = Command::new("c++");
        compiler.arg(root().join("tests/interface/classes.cc")).arg("-o").arg(&program).args(flags);
        run(compiler.args(["-lncurses++w", "-lformw", "-lmenuw", "-lpanelw", "-lncursesw"])).unwrap();
        Launch::new(program)
    };
    let screens = |launch: Launch| {
        let mut session = launch.spawn();
        let first = session.wait_for_text("second").settle().screen();
        let chosen = session.press(keys::DOWN).press("\r").screen();
        assert!(session.press(" ").wait_exit().success());
        [first, chosen]
    };
    let original = build("original", &[]);
    let expected = screens(original.clone());
    assert!(
        expected[0].row(0) == "title" && expected[0].row(23).contains("Help") && expected[1].contains("chose second")
    );

    let ours =
        ["-I{}/include", "-L{}/lib", "-Wl,-rpath,{}/lib"].map(|flag| flag.replace("{}", &stage().to_string_lossy()));
    let ours = ours.each_ref().map(String::as_str);
    let ways = [
        ("preloaded", original.clone().library(Library::Preloaded)),
        ("replaced", original.library(Library::Compat)),
        ("rebuilt", build("rebuilt", &ours)),
        ("rebuilt with macros", build("macros", &[&ours[..], &["-DOXCURSES_MACROS"]].concat())),
    ];
    for (way, launch) in ways {
        expected.iter().zip(screens(launch)).for_each(|(expected, actual)| expected.assert_same(&actual, way));
    }
}

/// GnuCOBOL's run-time library ends with `_nc_freeall`.
#[test]
fn a_cobol_program_draws_and_ends() {
    let scratch = Scratch::new();
    let source = "IDENTIFICATION DIVISION.\nPROGRAM-ID. stock.\nPROCEDURE DIVISION.\n\
                  DISPLAY \"in stock\" AT LINE 2 COLUMN 7.\nSTOP RUN.\n";
    let program = scratch.path().join("stock");
    run(Command::new("cobc").args(["-x", "-free", "-o"]).arg(&program).arg(scratch.write("stock.cob", source)))
        .unwrap();
    for library in [Library::System, Library::Preloaded, Library::Compat] {
        let mut session = Launch::new(&program).library(library).spawn();
        assert_eq!(session.wait_for_text("in stock").settle().screen().row(1), "      in stock");
        assert!(session.press("\r").wait_exit().success(), "{library:?}");
        assert_eq!(session.tty_modes(), session.initial_tty_modes());
    }
}

fn assert_same_report(file: &str) {
    let program = CProgram::file(format!("tests/interface/{file}"));
    let [theirs, ours] = [Link::System, Link::Shared].map(|link| {
        let scratch = Scratch::new();
        let mut session = Launch::new(program.build(link)).stderr_to(scratch.path().join("report")).start();
        assert!(session.wait_exit().success(), "{link:?}");
        scratch.read("report")
    });
    assert!(theirs.lines().count() > 3);
    assert_eq!(ours, theirs);
}

#[test]
fn the_published_fields_hold_what_they_do_in_ncurses() {
    assert_same_report("fields.c");
}

#[test]
fn the_private_functions_in_use_answer_as_in_ncurses() {
    assert_same_report("private_functions.c");
}

/// Its pairs have eight bits, so a program that sets up `COLOR_PAIRS` of them must not be told of more.
#[test]
fn a_program_on_the_narrow_library_sees_its_limits_on_colours() {
    let program = CProgram::text(
        r#"#include <curses.h>
        int main(void) {
            newterm(NULL, fopen("/dev/null", "w"), stdin), start_color();
            return printf("%d %d %d\n", COLORS, COLOR_PAIRS, init_pair(32767, 1, 2)) < 0;
        }"#,
    );
    let narrow = Launch::new(program.flag("-lncurses").build(Link::System));
    for (term, expected) in
        [("xterm", "8 64 -1\n"), ("xterm-256color", "256 256 -1\n"), ("xterm-direct", "32767 256 -1\n")]
    {
        for library in [Library::System, Library::Preloaded, Library::Compat] {
            let output = narrow.clone().term(term).library(library).output();
            assert_eq!(String::from_utf8_lossy(&output.stdout), expected, "{term}, {library:?}");
        }
    }
}
