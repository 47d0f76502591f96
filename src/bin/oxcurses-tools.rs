//! `tic`, `infocmp`, `tput` and the other terminfo utilities, chosen by the name that the program is called with.

use std::os::unix::ffi::OsStringExt;
use std::process::ExitCode;

fn main() -> ExitCode {
    let words: Vec<_> = std::env::args_os().map(OsStringExt::into_vec).collect();
    curses::tools::run(&words).into()
}
