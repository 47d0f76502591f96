//! CPython's own tests of its curses module.

use crate::bindings::BindingLog;
use crate::support::{Launch, Library, Scratch};

#[test]
fn test_curses_passes_with_none_skipped() {
    let (home, log) = (Scratch::new(), BindingLog::new());
    let python = Launch::new("/usr/bin/python3").args(["-m", "test", "-v", "-u", "curses", "test_curses"]);
    let mut session = log.record(python).library(Library::Compat).directory(home.path()).start();
    let status = session.wait_exit();
    let output = String::from_utf8_lossy(session.output());
    let summary = output.rsplit_once("Ran ").map_or("", |(_, summary)| summary);
    assert!(status.success() && summary.starts_with("71 tests") && summary.contains("\nOK\r"), "{output}");
    log.assert_only_ours(Library::Compat);
}
