//! What `oxcurses-run --explain` calls.

use std::ffi::c_int;

use libc::{STDERR_FILENO, STDIN_FILENO, STDOUT_FILENO};

use super::arguments::Stream;
use super::types::status;
use crate::runtime::{Call, terminal_size, terminals};
use crate::sys::{env, locale, tty};
use crate::terminfo::Explanation;

/// Writes a report on the terminal and the locale, for a person to read.
pub fn oxcurses_explain(call: &Call, out: Stream) -> c_int {
    status(out.write(gather(call).to_string().as_bytes()))
}

fn gather(call: &Call) -> Explanation {
    // The report itself is often redirected to a file.
    let tty = [STDOUT_FILENO, STDERR_FILENO, STDIN_FILENO].into_iter().find(|&fd| tty::is_terminal(fd));
    let fd = tty.unwrap_or(STDOUT_FILENO);
    let loaded = terminals::load_for_screen(call, None);
    let refusal = loaded.as_ref().err().map(ToString::to_string);
    let loaded = loaded.or_else(|_| terminals::load_for_screen(call, Some(c"dumb")));
    let size = loaded.map(|(_, entry)| terminal_size::measure(call, &entry, fd)).unwrap_or_default();
    let tty_size = tty::size(fd).filter(|&(lines, columns)| lines > 0 && columns > 0);
    Explanation {
        found: env::var(c"TERM").and_then(|name| terminals::find(call, &name)),
        refusal,
        size: (size.rows as c_int, size.cols as c_int),
        has_tty: tty.is_some(),
        tty_size: tty_size.map(|(lines, columns)| (lines.into(), columns.into())),
        locale: locale::name(),
    }
}
