//! Random calls on random forms, beside ncurses.

use crate::support::{CProgram, Launch, Library, Link};

const SEEDS: &str = "150";
const STEPS: &str = "120";

fn trace(library: Library) -> String {
    let program = CProgram::file("tests/form/random_calls.c").build(Link::System);
    let output = Launch::new(program).args(["1", SEEDS, STEPS]).library(library).output();
    assert!(output.status.success(), "{}: {}", output.status, String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into_owned()
}

#[test]
fn results_hooks_buffers_cursors_and_cells_are_those_of_ncurses() {
    let (expected, actual) = (trace(Library::System), trace(Library::Compat));
    let mut before = "";
    for (expected, actual) in expected.split("step ").zip(actual.split("step ")) {
        assert!(expected == actual, "after {before}\nncurses: {expected}\nours: {actual}");
        before = expected;
    }
    assert_eq!(expected.len(), actual.len());
    assert!(actual.contains(&format!("step {SEEDS}.")), "the last seed was not reached");
}
