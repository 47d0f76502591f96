//! Terminfo and termcap, as C programs and ncurses's tools use them.

#[path = "../support/mod.rs"]
mod support;

mod built_in;
mod calls;
mod damaged;
mod database;
mod expansion;
mod screens;
mod search;
mod tools;

use std::path::{Path, PathBuf};

use support::{CProgram, Launch, Library, Link, Scratch};

fn program(name: &str, link: Link) -> PathBuf {
    CProgram::file(format!("tests/terminfo/{name}.c")).build(link)
}

/// What a program prints, which must succeed.
fn printed(launch: &Launch) -> String {
    let output = launch.output();
    assert!(output.status.success(), "{}: {}", output.status, String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into_owned()
}

/// Checks that a program built on ncurses prints the same on this library, and returns that.
fn assert_as_on_ncurses(launch: &Launch) -> String {
    let theirs = printed(launch);
    assert_same_lines(&printed(&launch.clone().library(Library::Preloaded)), &theirs);
    theirs
}

/// Reports the first differences, each under the `==` heading before it.
fn assert_same_lines(ours: &str, theirs: &str) {
    let mut heading = "";
    let differences = ours.lines().zip(theirs.lines()).filter_map(|(our_line, their_line)| {
        if their_line.starts_with("==") {
            heading = their_line;
        }
        (our_line != their_line).then(|| format!("{heading}\n   ours: {our_line}\nncurses: {their_line}\n"))
    });
    let report: String = differences.take(10).collect();
    assert!(report.is_empty(), "{report}");
    assert_eq!(ours.lines().count(), theirs.lines().count());
    assert!(!theirs.is_empty());
}

/// Compiles terminfo source into the database `folder` of `scratch`, with the system's `tic`.
fn compile(scratch: &Scratch, folder: &str, source: &str) -> PathBuf {
    let database = scratch.path().join(folder);
    std::fs::create_dir_all(&database).unwrap();
    printed(&Launch::new("tic").args(["-x", "-o"]).arg(&database).arg(scratch.write("source.ti", source)));
    database
}

/// The files of a database.
fn entry_files(database: impl AsRef<Path>) -> Vec<PathBuf> {
    let children = |folder: PathBuf| std::fs::read_dir(folder).into_iter().flatten().flatten();
    let files = children(database.as_ref().into()).flat_map(|folder| children(folder.path()));
    let mut files: Vec<_> = files.filter(|file| file.file_type().unwrap().is_file()).map(|file| file.path()).collect();
    files.sort();
    files
}

/// `query.c` on this library, for one terminal type.
fn query(term: &str) -> Launch {
    Launch::new(program("query", Link::Shared)).term(term)
}
