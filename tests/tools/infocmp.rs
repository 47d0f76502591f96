//! Where `infocmp` finds its entries.

use crate::support::Scratch;
use crate::{Ncurses, Ours, assert_same, assert_same_command, complaint, printed};

#[test]
fn names_come_from_term_and_folders_from_flags() {
    let scratch = Scratch::new();
    for (folder, columns) in [("a", 1), ("b", 2)] {
        scratch.write("source", format!("same|in {folder},\n cols#{columns},\n"));
        printed(&Ncurses.command(&format!("tic -o {folder} source")).directory(scratch.path()));
    }
    for line in [
        "",
        "-d vt100",
        "-A a same",
        "-A a -B b same same",
        "-A a vt100",
        "-D",
        "nosuch",
        "xterm-nosuch",
        "vt52 vt100 vt220",
    ] {
        assert_same(line, |tools| tools.command(&format!("infocmp {line}")).directory(scratch.path()));
    }
    assert_same_command("infocmp -c vt52 vt100 vt220");
}

#[test]
fn a_built_in_entry_reaches_another_host() {
    let scratch = Scratch::new();
    let listing = printed(
        &Ours
            .script("infocmp -x xterm-ghostty | tee listing | tic -x -o db -; sed 1d listing")
            .directory(scratch.path()),
    );
    assert_eq!(printed(&Ncurses.command("infocmp -qx -A db xterm-ghostty").directory(scratch.path())), listing);
    assert!(listing.contains("Smulx="));
}

#[test]
fn the_flags_that_a_relative_entry_fails_to_cancel_are_named() {
    let (status, message) = complaint(&Ours.command("infocmp -u vt52 vt100"));
    assert!(status == Some(0) && message.contains(" am@, xenl@,"), "{message}");
}
