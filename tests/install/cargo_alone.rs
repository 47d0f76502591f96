//! The libraries that `cargo build` makes, with no step of packaging/.

use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use crate::shell::{curses_libraries, profile, sh};
use crate::support::{CProgram, Launch, Link, Scratch, target};

/// A folder with copies of the two, since a build of other crate types would take the place of Cargo's archive.
fn libraries() -> &'static Path {
    static FOLDER: LazyLock<PathBuf> = LazyLock::new(|| {
        let folder = target().join("cargo-alone");
        std::fs::create_dir_all(&folder).unwrap();
        let built = target().join(if profile() == "dev" { "debug".into() } else { profile() });
        let build = "cargo build --quiet --lib --profile $PROFILE --manifest-path \"$ROOT/Cargo.toml\"";
        sh(&folder, &format!("{build}; cp '{0}/libcurses.so' '{0}/libcurses.a' .", built.display()));
        folder
    });
    &FOLDER
}

#[test]
fn both_run_a_relinked_program() {
    let scratch = Scratch::new();
    for (flag, loaded) in [("-lcurses", &["libcurses.so"][..]), ("-l:libcurses.a", &[])] {
        let search = format!("-I\"$ROOT/include\" -L'{}'", libraries().display());
        sh(scratch.path(), &format!("cc -o hello \"$ROOT/examples/hello.c\" {search} {flag}"));
        let mut session = Launch::new(scratch.path().join("hello")).env("LD_LIBRARY_PATH", libraries()).spawn();
        session.wait_for_text("Hello, world!").press("x").wait_for_text("That was x, on a screen of 24 x 80.");
        assert_eq!(curses_libraries(session.pid()), loaded);
        assert!(session.press("q").wait_exit().success());
    }
}

#[test]
fn the_shared_one_can_be_preloaded() {
    let (scratch, library) = (Scratch::new(), libraries().join("libcurses.so"));
    let file = scratch.write("notes.txt", "a line to edit\n");
    // Only oxcurses knows this terminal.
    let mut nano = Launch::new("nano").arg(file).term("xterm-of-mine").env("LD_PRELOAD", &library).spawn();
    nano.wait_for_text("a line to edit");
    assert!(nano.press("\x18").wait_exit().success());

    let unwinding = CProgram::file("tests/interface/unwinding.cc").flag("-pthread").flag("-lstdc++");
    let mut session = Launch::new(unwinding.build(Link::System)).env("LD_PRELOAD", &library).spawn();
    session.wait_for_text("destroyed 2, caught y");
    assert!(session.press("q").wait_exit().success());
}
