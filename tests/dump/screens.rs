//! `scr_dump`, `scr_restore`, `scr_init` and `scr_set`.

use crate::support::{CProgram, Launch, Link, Scratch, Snapshot};

struct Outcome {
    screen: Snapshot,
    /// What was sent after the step `mark`.
    since_mark: String,
    failures: i32,
}

fn run_at(size: (usize, usize), link: Link, scratch: &Scratch, steps: &str) -> Outcome {
    let launch = Launch::new(CProgram::file("tests/dump/screen.c").build(link)).size(size.0, size.1);
    let mut session = launch.env("DUMP", scratch.path().join("dump")).args(steps.split(' ')).spawn();
    let screen = session.screen();
    let since_mark = String::from_utf8_lossy(session.output()).rsplit("mark\x07").next().unwrap().to_owned();
    session.press("q");
    Outcome { screen, since_mark, failures: session.wait_exit().code().unwrap() }
}

fn run(link: Link, scratch: &Scratch, steps: &str) -> Outcome {
    run_at((8, 30), link, scratch, steps)
}

#[test]
fn screens_pass_both_ways() {
    for (writer, reader) in [(Link::Shared, Link::Shared), (Link::Shared, Link::System), (Link::System, Link::Shared)] {
        let scratch = Scratch::new();
        let saved = run(writer, &scratch, "draw dump");
        let restored = run(reader, &scratch, "scribble restore update");
        assert_eq!((saved.failures, restored.failures), (0, 0));
        assert!(saved.screen.contains("corner"));
        assert_eq!(restored.screen.diff(&saved.screen), None, "from {writer:?} to {reader:?}");
    }
}

#[test]
fn a_dump_of_another_size_is_cut_or_filled() {
    let scratch = Scratch::new();
    run(Link::Shared, &scratch, "draw dump");
    let smaller = run_at((3, 11), Link::Shared, &scratch, "scribble restore update");
    assert_eq!((smaller.screen.text().trim(), smaller.failures), ("saved 日", 0));
    let larger = run_at((12, 50), Link::Shared, &scratch, "draw restore update");
    assert_eq!((larger.screen.row(7).trim(), larger.screen.row(11).trim()), ("corner", ""));
}

#[test]
fn what_a_dump_says_is_on_the_terminal_is_not_sent_again() {
    let scratch = Scratch::new();
    run(Link::Shared, &scratch, "draw dump");
    for steps in ["scribble init mark draw", "init mark draw", "scribble set mark update"] {
        let outcome = run(Link::Shared, &scratch, steps);
        assert_eq!(outcome.failures, 0);
        assert!(!outcome.since_mark.contains("saved") && !outcome.since_mark.contains("2J"), "{steps}");
    }
}

#[test]
fn a_missing_or_damaged_file_changes_nothing() {
    let scratch = Scratch::new();
    for _ in 0..2 {
        let outcome = run(Link::Shared, &scratch, "scribble restore init set update");
        assert_eq!((outcome.screen.text().trim(), outcome.failures), ("scribble", 3));
        scratch.write("dump", b"\x88\x88\x88\x88ncurses 6.4\n_maxy=7\nrows:\n1:x\n");
    }
}

#[test]
fn a_file_that_cannot_be_written_is_an_error() {
    let scratch = Scratch::new();
    std::os::unix::fs::symlink("/dev/full", scratch.path().join("dump")).unwrap();
    assert_eq!(run(Link::Shared, &scratch, "draw dump").failures, 1);
}
