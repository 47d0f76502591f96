//! Debian's packages as `rebuild-debian` compiles them against our headers, beside Debian's own binaries.

use crate::files;
use crate::scenario::Scenario;
use crate::support::{Library, target};
use crate::view::Difference::{CursorLeftAnywhere, SecondEndwin};

fn run(program: &str, args: &[&str]) -> Scenario {
    let tree = target().join("debian/root");
    let path = std::env::join_paths(["bin", "usr/bin", "usr/games"].map(|directory| tree.join(directory)));
    Scenario::new(Library::Compat, program, args)
        .files(files::documents)
        .our_build_in(path.expect("paths without colons"))
}

#[test]
#[ignore = "run by tests/programs/rebuild-debian"]
fn nano() {
    run("nano", &["--linenumbers", "--mouse", "wide.txt"])
        .keys("<see GNU nano><click 5 10>日本<^W>beta<enter><pgdn><resize 30 100>")
        .random_keys("<up><down><left><right><pgup><pgdn><home><end><del><bs><enter>x語", 80)
        .keys("<^X>n")
        .check();
}

#[test]
#[ignore = "run by tests/programs/rebuild-debian"]
fn dialog() {
    let menu = ["--menu", "Choose", "12", "40", "2", "a", "One", "b", "Two", "c", "Three"];
    run("dialog", &menu).keys("<see Choose><down*2><tab><tab><enter>").check();
    run("dialog", &["--inputbox", "Name", "8", "30"]).keys("<see Name>text 日本<left*2><bs><enter>").check();
}

#[test]
#[ignore = "run by tests/programs/rebuild-debian"]
fn bsdgames() {
    run("gomoku", &[])
        .steady()
        .keys("<see black or white>black<enter>k10<enter>j9<enter>quit<enter>")
        .differs(CursorLeftAnywhere)
        .check();
    let hangman = run("hangman", &["-d", "words"]).files(files::word_list);
    hangman.steady().keys("<see Guess>aexzq<^C>").differs(SecondEndwin).check();
}
