//! The form programs of Debian's ncurses-examples, step by step beside ncurses.

use crate::support::{Launch, Library, Scratch, keys};

const PROGRAMS: &str = "/usr/libexec/ncurses-examples";

/// Each letter of `requests` is typed with the control key, after `text`.
fn typing(text: &str, requests: &str) -> Vec<String> {
    std::iter::once(text.to_owned()).chain(requests.chars().map(keys::control)).collect()
}

fn compare(program: &str, args: &[&str], steps: &[Vec<String>]) {
    let scratch = Scratch::new();
    let cards = std::fs::read("/usr/share/ncurses-examples/cardfile.dat").expect("ncurses-examples is installed");
    scratch.write("cardfile.dat", cards);
    let [mut theirs, mut ours] = [Library::System, Library::Compat].map(|library| {
        Launch::new(format!("{PROGRAMS}/{program}")).args(args).directory(scratch.path()).library(library).spawn()
    });
    let first = ours.screen();
    // The menu of `ncurses` names the library.
    if program != "ncurses" {
        theirs.screen().assert_same(&first, "at the start");
    }
    for (number, step) in steps.iter().flatten().enumerate() {
        theirs.press(step).screen().assert_same(&ours.press(step).screen(), &format!("after step {number}, {step:?}"));
    }
    assert!(first.diff(&ours.screen()).is_some() && ours.exit_status().is_none(), "the keys edited nothing");
}

fn tour_of_demo_forms() -> [Vec<String>; 4] {
    [typing("Lovelace", "bwevhn"), typing("Ada 1", "nhhn"), typing("King", "aren"), typing("two words", "ioyfpgxdult")]
}

#[test]
fn demo_forms() {
    compare("demo_forms", &[], &tour_of_demo_forms());
}

#[test]
fn demo_forms_with_dynamic_justified_fields() {
    compare("demo_forms", &["-d", "-j", "3", "-m", "40", "-o", "2"], &tour_of_demo_forms());
}

#[test]
fn form_driver_w() {
    compare("form_driver_w", &[], &[["naïve", keys::DOWN, "Ærø 12345678", keys::UP, "é"].map(String::from).to_vec()]);
}

#[test]
fn cardfile() {
    compare("cardfile", &[], &[typing("new ", "nnp"), typing("title", "wbe"), typing("end", "n")]);
}

#[test]
fn the_form_page_of_ncurses() {
    let (name, rest) = (typing("Ada", "bwen"), typing("Lovelace", "hvnn"));
    compare("ncurses", &[], &[typing("r\r", ""), name, rest, typing("secret words", "ioyfpgxdul")]);
}
