//! What `oxcurses-run --explain` calls.

use std::ffi::{CStr, c_int};
use std::ptr;

use libc::{FILE, STDERR_FILENO, STDIN_FILENO, STDOUT_FILENO};

use super::terminfo::{database, size, terminal};
use super::types::{ERR, status};
use crate::sys::{env, tty};
use crate::terminfo::Explanation;

/// Writes a report on the terminal and the locale, for a person to read.
pub unsafe fn oxcurses_explain(out: *mut FILE) -> c_int {
    if out.is_null() {
        return ERR;
    }
    let report = gather().to_string();
    // SAFETY: the caller passes an open stream, and the length is the report's.
    status(unsafe { libc::fwrite(report.as_ptr().cast(), 1, report.len(), out) } == report.len())
}

fn gather() -> Explanation {
    // The report itself is often redirected to a file.
    let tty = [STDOUT_FILENO, STDERR_FILENO, STDIN_FILENO].into_iter().find(|&fd| tty::is_terminal(fd));
    let fd = tty.unwrap_or(STDOUT_FILENO);
    let opened = terminal::open(None, fd);
    let refusal = opened.as_ref().err().map(ToString::to_string);
    let terminal = opened.or_else(|_| terminal::open(Some(c"dumb"), fd));
    // SAFETY: `open` returns a live terminal.
    let size = terminal.map(|terminal| size::measure(unsafe { &*terminal })).unwrap_or_default();
    // SAFETY: a query always returns a C string, which is copied at once.
    let locale = unsafe { CStr::from_ptr(libc::setlocale(libc::LC_CTYPE, ptr::null())) }.to_bytes().to_vec();
    let tty_size = tty::size(fd).filter(|&(lines, columns)| lines > 0 && columns > 0);
    Explanation {
        found: env::var(c"TERM").and_then(|name| database::find(&name)),
        refusal,
        size,
        has_tty: tty.is_some(),
        tty_size: tty_size.map(|(lines, columns)| (lines.into(), columns.into())),
        locale,
    }
}
