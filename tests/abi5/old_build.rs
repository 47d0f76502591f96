//! Builds a program as it was built for ncurses 5.
//!
//! Debian has that ABI's libraries but not its headers. Those of ABI 6 come from the same source, so a few edits give
//! the old types, and the macros that reach into `WINDOW` are ncurses's own.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::support::{CProgram, Launch, Library, Link, Scratch, root, stage};

/// Which of ncurses 5's two sets of libraries a program needs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Width {
    Narrow,
    Wide,
}

fn printed(command: &mut Command) -> String {
    let output = command.output().expect("the tool is installed");
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into_owned()
}

pub fn build(program: &CProgram, width: Width) -> PathBuf {
    assert!(stage().join("lib/compat/libtinfo.so.5").exists(), "Debian's libraries would be compared with themselves");
    let scratch = Scratch::new();
    let edits = root().join("tests/abi5/old_header.sed");
    scratch.write("curses.h", printed(Command::new("sed").arg("-f").arg(edits).arg("/usr/include/curses.h")));
    let suffix = if width == Width::Wide { "w" } else { "" };
    let libraries = ["form", "menu", "panel", "ncurses"].map(|name| format!("-l:lib{name}{suffix}.so.5"));
    let program = program.clone().flag("-isystem").flag(scratch.path().to_string_lossy()).flag("-Wl,--as-needed");
    let executable = libraries.into_iter().fold(program, CProgram::flag).flag("-l:libtinfo.so.5").build(Link::System);
    let needs = needed(&executable);
    assert!(needs.iter().all(|name| name.ends_with(".so.5") || name == "libc.so.6"), "{needs:?}");
    executable
}

/// The libraries that a file names.
fn needed(file: &Path) -> Vec<String> {
    let text = printed(Command::new("objdump").arg("--private-headers").arg(file));
    text.lines().filter_map(|line| Some(line.trim().strip_prefix("NEEDED")?.trim().to_owned())).collect()
}

/// Asserts that a program without a terminal prints the same on Debian's libraries and on ours.
pub fn assert_same_output(launch: &Launch) {
    let [theirs, ours] = [Library::System, Library::Compat].map(|library| {
        let output = launch.clone().library(library).output();
        let errors = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success() && errors.is_empty(), "{library:?}: {}\n{errors}", output.status);
        // ncurses keeps the high half of a `chtype`, which has no meaning: `A_ITALIC` in an `int` sets all of it.
        String::from_utf8_lossy(&output.stdout).replace("<ffff", "<")
    });
    let [theirs, ours] = [&theirs, &ours].map(|text| text.lines().collect::<Vec<_>>());
    if let Some(line) = theirs.iter().zip(&ours).position(|(theirs, ours)| theirs != ours) {
        let before = theirs[line.saturating_sub(12)..line].join("\n");
        panic!("{before}\nncurses: {}\nours:    {}", theirs[line], ours[line]);
    }
    assert!(!ours.is_empty() && ours.len() == theirs.len());
}
