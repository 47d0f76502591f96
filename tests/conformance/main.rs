//! Runs the C conformance suite of this directory on the staged install.

#[path = "../support/mod.rs"]
mod support;

use std::collections::HashSet;
use std::fs;
use std::path::PathBuf;
use std::process::Command;
use std::sync::Mutex;

use support::{root, stage, target};

const STANDARD_NAMES: usize = 382;

fn build_directory() -> PathBuf {
    target().join("conformance/oxcurses")
}

/// Makes a goal of the suite's Makefile, and returns what it printed.
fn make(goal: &str) -> String {
    // The goals share their object files.
    static TURN: Mutex<()> = Mutex::new(());
    let _turn = TURN.lock();
    let output = Command::new("make")
        .current_dir(root().join("tests/conformance"))
        .args(["--silent", "--jobs=2", goal])
        .arg(format!("CURSES={}", stage().display()))
        .arg(format!("BUILD={}", build_directory().display()))
        .env_remove("MAKEFLAGS")
        .env_remove("ONLY")
        .output()
        .unwrap();
    let report = String::from_utf8_lossy(&output.stdout).into_owned();
    assert!(output.status.success(), "{report}{}", String::from_utf8_lossy(&output.stderr));
    report
}

#[test]
fn every_assertion_holds_and_the_manual_has_the_score() {
    let report = make("run");
    let score = report.trim().strip_suffix(" assertions pass").expect("a score and nothing else");
    let manual = fs::read_to_string(root().join("docs/conformance.md")).unwrap();
    assert!(manual.contains(score), "docs/conformance.md should say {score}");
}

#[test]
fn every_standard_name_is_used_by_an_assertion() {
    let lines = include_str!("interface.txt").lines().filter(|line| !line.starts_with('#'));
    let standard: HashSet<_> = lines.flat_map(str::split_whitespace).collect();
    assert_eq!(standard.len(), STANDARD_NAMES);

    // What the pages' object files import: a mention in a comment or in the support code does not count.
    make("suite");
    let pages = fs::read_dir(build_directory().join("pages")).unwrap().map(|entry| entry.unwrap().path());
    let symbols = Command::new("nm").arg("--undefined-only").args(pages).output().unwrap();
    let symbols = String::from_utf8(symbols.stdout).unwrap();
    // The header sends getcchar to a symbol with this prefix.
    let used: HashSet<_> = symbols.split_whitespace().map(|name| name.trim_start_matches("oxcurses_")).collect();
    let unused: Vec<_> = standard.difference(&used).collect();
    assert!(unused.is_empty(), "no assertion uses {unused:?}");
}
