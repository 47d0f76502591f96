//! `putwin` and `getwin`.

use std::fs;
use std::path::{Path, PathBuf};

use curses::window::{OwnedWindow, Place};

use crate::support::{CProgram, Launch, Link, Random, Scratch, root};

const HEADING: &str = "== file 1\n";

/// Runs `windows.c`, and returns its descriptions.
fn run(link: Link, action: &str, files: &[impl AsRef<Path>]) -> String {
    let launch = Launch::new(CProgram::file("tests/dump/windows.c").build(link));
    let output = launch.arg(action).args(files.iter().map(AsRef::as_ref)).output();
    assert!(output.status.success(), "{}: {}", output.status, String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// The first release wrote this file. It is never written again: every later release must read it.
fn stored() -> PathBuf {
    root().join("tests/dump/first-release.dump")
}

/// Describes a dump of these lines, if it is read.
fn read_lines(lines: &str) -> String {
    let scratch = Scratch::new();
    let text = lines.replace(' ', "\n") + "\n";
    let file = scratch.write("dump", [b"\x88\x88\x88\x88ncurses 6.0\n", text.as_bytes()].concat());
    run(Link::Shared, "read", &[file]).replace(HEADING, "")
}

#[test]
fn windows_pass_both_ways() {
    let scratch = Scratch::new();
    let file = [scratch.path().join("dump")];
    for (writer, reader) in [(Link::Shared, Link::Shared), (Link::Shared, Link::System), (Link::System, Link::Shared)] {
        let written = run(writer, if reader == Link::System { "write-basic" } else { "write" }, &file);
        assert_eq!(written.matches("options").count(), 6);
        assert_eq!(run(reader, "read", &file), written, "from {writer:?} to {reader:?}");
    }
}

#[test]
fn the_text_is_ncurses_but_for_the_version_and_what_ncurses_would_misread() {
    let scratch = Scratch::new();
    let [ours, theirs] = [Link::Shared, Link::System].map(|link| {
        run(link, "write", &[scratch.path().join("dump")]);
        let text = scratch.read("dump").replace("NORMAL|", "").replace(r"\175", "}");
        let text = text.replace(r"_attrs=\{UNDERLINE|C4}", r"_attrs=\{UNDERLINE}");
        text.lines().filter(|line| !line.contains("ncurses")).collect::<Vec<_>>().join("\n")
    });
    assert_eq!(ours, theirs);
}

#[test]
fn a_dump_of_the_first_release_is_read() {
    let expected = fs::read_to_string(stored().with_extension("txt")).unwrap();
    assert_eq!(run(Link::Shared, "read", &[stored()]), expected);
}

#[test]
fn what_other_writers_leave_is_read() {
    let narrow = read_lines(r"_maxx=1 _bkgd=\{BOLD|C11776} _future=1 flag=_future rows: 1:ab");
    assert!(narrow.ends_with("background 2e/200000/0\n0: 61 62\n"), "{narrow}");
    assert!(read_lines(r"_maxx=2 rows: 1:ab").ends_with("0: 61 62 20\n"));
    assert!(read_lines(r"_maxx=1 rows: 1:a\u65e5b").ends_with("0: 61 20\n"));
}

#[test]
fn a_character_that_the_border_cuts_is_written_as_background() {
    let mut window = OwnedWindow::new(1, 7).unwrap();
    window.view().add_bytes("日本語".as_bytes()).unwrap();
    window.state = window.state.subwindow(1, 4, Place { y: 0, x: 1 }).unwrap();
    assert!(window.view().dump().unwrap().ends_with(b"1:\\s\\u672c\\s\n"));
}

#[test]
fn only_marks_are_joined_to_a_character() {
    assert!(read_lines(r"rows: 1:a\+\033\+\u0301\+c").ends_with("0: 61+301\n"));
}

#[test]
fn impossible_dumps_are_refused() {
    let faults = [
        "_maxy=-1 rows:",
        "_maxx=40000 rows: 1:a",
        "_maxy=9999 _maxx=9999 rows: 1:a",
        "_maxx=99 rows: 1:a",
        "_cury=1 rows: 1:a",
        "_curx=-1 rows: 1:a",
        "_regbottom=1 rows: 1:a",
        "_begy=-1 rows: 1:a",
        "_color=70000 rows: 1:a",
        "_delay=soon rows: 1:a",
        "noise rows: 1:a",
        "rows: 2:a",
        r"rows: 1:\{BOLD",
        r"rows: 1:\{LOUD}a",
        r"rows: 1:\{C70000}a",
        r"rows: 1:\Uffffffff",
        r"rows: 1:a\+",
        "rows: 1:\x1b",
    ];
    assert_ne!(read_lines("rows: 1:a"), "");
    for fault in faults {
        assert_eq!(read_lines(fault), "", "{fault}");
    }
}

#[test]
fn a_cut_dump_is_refused_and_a_corrupt_one_does_no_harm() {
    let scratch = Scratch::new();
    let whole = fs::read(stored()).unwrap();
    let first = &whole[..=whole.windows(2).position(|pair| pair == b"\n\x88").unwrap()];
    let cut: Vec<_> = (0..first.len()).map(|size| scratch.write(&format!("cut{size}"), &first[..size])).collect();
    assert!(!run(Link::Shared, "read", &cut).contains("options"));

    let mut random = Random::new(3);
    let corrupt = (0..400).map(|index| {
        let (mut bytes, place) = (whole.clone(), random.below(whole.len()));
        bytes[place] = *random.pick(b"\0\n\x1b\xff\\{}+|-09uC");
        scratch.write(&format!("corrupt{index}"), bytes)
    });
    let windows = run(Link::Shared, "read", &corrupt.collect::<Vec<_>>()).matches("options").count();
    assert!((400..6 * 400).contains(&windows), "{windows} windows");
}
