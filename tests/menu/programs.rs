//! Runs the C programs that need no terminal: those built on `trace.h` and on `expect.h`.

use crate::support::{CProgram, Launch, Link};

/// How many lines before a difference are shown with it.
const CONTEXT: usize = 30;

/// Asserts that a program prints the same on our library as on ncurses.
pub fn assert_same_trace(source: &str, args: &[&str]) {
    let program = CProgram::file(source).and_file("tests/menu/trace.c");
    let [expected, actual] = [Link::System, Link::Shared].map(|link| run(&program, link, args));
    let [expected, actual] = [&expected, &actual].map(|trace| trace.lines().collect::<Vec<_>>());
    assert!(expected.len() > CONTEXT, "the trace is too short to prove anything");
    if let Some(line) = expected.iter().zip(&actual).position(|(expected, actual)| expected != actual) {
        let seed = expected[..line].iter().rfind(|line| line.starts_with("seed")).unwrap_or(&"");
        let before = expected[line.saturating_sub(CONTEXT)..line].join("\n");
        panic!("{seed}:\n{before}\nncurses: {}\nours:    {}", expected[line], actual[line]);
    }
    assert_eq!(expected.len(), actual.len());
}

/// Asserts that all of a program's own expectations hold.
pub fn assert_passes(source: &str, link: Link) {
    run(&CProgram::file(source), link, &[]);
}

fn run(program: &CProgram, link: Link, args: &[&str]) -> String {
    let output = Launch::new(program.build(link)).args(args).output();
    assert!(output.status.success(), "{link:?}: {}\n{}", output.status, String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into_owned()
}
