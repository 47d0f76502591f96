//! What a tool prints, and how it ends.

use std::ffi::{OsStr, c_int};
use std::io::{self, ErrorKind};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;

use crate::sys::tty;

/// What a shell reports for a program that `SIGPIPE` ended.
const BROKEN_PIPE: u8 = 128 + libc::SIGPIPE as u8;

pub type Outcome<T = ()> = Result<T, Failure>;

/// An exit status other than 0, and the reason if the user is to be told one.
#[derive(Debug, PartialEq, Eq)]
pub struct Failure {
    pub status: u8,
    pub message: Option<String>,
}

impl Failure {
    pub fn new(message: impl Into<String>) -> Self {
        Self { status: 1, message: Some(message.into()) }
    }

    pub fn silent(status: u8) -> Self {
        Self { status, message: None }
    }

    /// `action` is a verb, such as "read".
    pub fn of_file(action: &str, path: &Path, error: &io::Error) -> Self {
        Self::new(format!("cannot {action} {}: {error}", shown_path(path)))
    }

    pub fn with_status(self, status: u8) -> Self {
        Self { status, ..self }
    }

    /// Tells the user, and returns the status.
    pub fn report(self, tool: &str) -> u8 {
        if let Some(message) = self.message {
            remark(&format!("{tool}: {message}\n"));
        }
        self.status
    }
}

pub fn print(bytes: &[u8]) -> Outcome {
    write(libc::STDOUT_FILENO, bytes)
}

pub fn write(fd: c_int, bytes: &[u8]) -> Outcome {
    if tty::write_all(fd, bytes) {
        return Ok(());
    }
    Err(match io::Error::last_os_error() {
        error if error.kind() == ErrorKind::BrokenPipe => Failure::silent(BROKEN_PIPE),
        error => Failure::new(format!("cannot write the output: {error}")),
    })
}

/// Writes to standard error. If that fails there is nobody left to tell.
pub fn remark(text: &str) {
    tty::write_all(libc::STDERR_FILENO, text.as_bytes());
}

/// Scripts test the numbers of the ncurses whose tools these match.
pub fn print_version() -> Outcome {
    print(concat!("ncurses 6.4.20221231 (oxcurses ", env!("CARGO_PKG_VERSION"), ")\n").as_bytes())
}

pub fn path(bytes: &[u8]) -> &Path {
    Path::new(OsStr::from_bytes(bytes))
}

/// Text from a file or a command line, with a `?` for each character that a terminal would act on.
pub fn shown(text: &[u8]) -> String {
    String::from_utf8_lossy(text).replace(|character: char| character.is_control() && character != '\t', "?")
}

pub fn shown_path(path: &Path) -> String {
    shown(path.as_os_str().as_bytes())
}

/// As [`shown`], for output that is read back: bytes of other encodings stay as they are.
pub fn harmless(text: &[u8]) -> Vec<u8> {
    let is_acted_on = |byte: u8| byte.is_ascii_control() && !matches!(byte, b'\t' | b'\n');
    text.iter().map(|&byte| if is_acted_on(byte) { b'?' } else { byte }).collect()
}
