//! The C programs of named checks. Each check has a process of its own, since some change the defaults.

use crate::support::{CProgram, Launch, Link};

fn run_checks(source: &str, link: Link) {
    let program = CProgram::file(format!("tests/form/{source}")).build(link);
    let names = String::from_utf8(Launch::new(&program).output().stdout).expect("the names are text");
    assert!(!names.is_empty(), "{source} lists no checks");
    let failure = |name: &str| {
        let output = Launch::new(&program).arg(name).output();
        let (printed, errors) = (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
        (!output.status.success()).then(|| format!("{name}: {}\n{printed}{errors}", output.status))
    };
    let failures: String = names.lines().filter_map(failure).collect();
    assert!(failures.is_empty(), "{failures}");
}

#[test]
fn the_interface_is_that_of_ncurses() {
    run_checks("interface.c", Link::System);
    run_checks("interface.c", Link::Shared);
}

#[test]
fn bad_input_and_meddling_callbacks_are_survived() {
    run_checks("robustness.c", Link::Shared);
}

#[test]
fn wide_text_is_edited_in_whole_characters() {
    run_checks("wide.c", Link::Shared);
}
