//! More of Debian's programs, each on an 8-colour entry and through a resize both ways.

use crate::files;
use crate::scenario::{Scenario, scenarios};
use crate::support::Library;
use crate::view::Difference::{KeypadAfterEndwin, RowsWith, SignalKeysInGetstr, UnicodeArrows};

/// Types `before`, grows and shrinks the terminal with `between` typed after each, and ends the program.
fn visit(command: &str, before: &str, between: &str) -> Scenario {
    let scenario = Scenario::new(Library::Compat, "sh", &["-c", &format!("exec {command}")])
        .files(files::documents)
        .term("xterm")
        .steady();
    scenario.keys(&format!("{before}<resize 34 110>{between}<resize 26 84>{between}<kill>"))
}

/// Runs a copy of a set-gid game, for which the loader would ignore `lib/compat`.
fn play(game: &str, before: &str, between: &str) -> Scenario {
    visit(&format!("$(install /usr/games/{game} . && echo ./{game})"), before, between)
}

fn watch(command: &str) -> Scenario {
    visit(command, "<frame*3>", "<frame*3>").env("NAPS_PER_FRAME", "3")
}

macro_rules! survey {
    ($($name:ident: $scenario:expr;)*) => {
        scenarios! { $(#[ignore = "slow; make test-terminals"] $name: $scenario;)* }
    };
}

survey! {
    abook: visit("abook", "aAda Lovelace<enter>q", "?q");
    aewan: visit("aewan", "<enter>abc<down>def", "x<right>");
    bastet: play("bastet", "<down>", "<down>");
    bvi: visit("bvi ascii.txt", "<down*3><^F>", "<down><right>");
    cgdb: visit("cgdb -- -nx -q", "<see (gdb)><esc>:help<enter>", "<pgdn>j");
    clex: visit("clex", "<enter><down*3>", "<down>");
    cmus: visit("cmus", "7<down*3>", "<down>");
    dav: visit("dav ascii.txt", "<down*3>typed", "<pgdn>x");
    freesweep: play("freesweep", "<enter*6>", "jl").differs(SignalKeysInGetstr);
    // Only unmoved: its handler resizes, and ncurses holds that `KEY_RESIZE` back until the next key.
    hexcurse: visit("hexcurse ascii.txt", "", "").differs(UnicodeArrows).differs(RowsWith("00000000 "));
    hexeditor: visit("hexeditor ascii.txt", "<enter><down*3><pgdn>", "<down>");
    // Its author's name is in Latin-1, which is spelled out here and blank on ncurses.
    hnb: visit("hnb", "<down><right><down>", "<down>").differs(RowsWith("pippin"));
    le: visit("le ascii.txt", "<down*3>typed", "<pgdn>x");
    moon_buggy: play("moon-buggy", "c", " b");
    multitail: visit("multitail -D ascii.txt main.c", "", "").differs(KeypadAfterEndwin);
    nsnake: visit("nsnake", "<down>", "<down>");
    nvi: visit("nvi ascii.txt", "3jdd<^F>", "jx");
    pacman4console: visit("pacman4console", "", "").size(33, 80).env("NAPS_PER_FRAME", "3");
    pico: visit("pico narrow.txt", "<down*3>typed<^V>", "<down>x");
    pinfo: visit("pinfo pinfo", "<down*2>", "<down>");
    mille: play("mille", "p", "o");
    pspg: visit("pspg narrow.txt", "<down*3><pgdn>", "<down><right>");
    ranger: visit("ranger --clean tree", "<down*3>", "<down>");
    robots: play("robots", "hj", "k");
    robotfindskitten: visit("robotfindskitten", " <down><left>", "<down>");
    sl: watch("sl");
    sudoku: visit("sudoku", "jl5", "l");
    tweak: visit("tweak ascii.txt", "<down*3><pgdn>", "<down>");
    vbindiff: visit("vbindiff ascii.txt narrow.txt", "<down*3>", "<down>");
    wordgrinder: visit("wordgrinder", "some words<enter>more", " and");
}
