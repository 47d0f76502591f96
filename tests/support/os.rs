//! The system calls that the standard library lacks.

use std::ffi::{CStr, c_int};
use std::fs::File;
use std::io;
use std::os::fd::{AsRawFd, FromRawFd};
use std::os::unix::fs::OpenOptionsExt;
use std::os::unix::process::CommandExt;
use std::process::Command;
use std::time::Duration;

fn check(result: c_int, call: &str) -> c_int {
    assert!(result >= 0, "{call}: {}", io::Error::last_os_error());
    result
}

pub fn lock(file: &File) {
    // SAFETY: the descriptor is open.
    check(unsafe { libc::flock(file.as_raw_fd(), libc::LOCK_EX) }, "flock");
}

/// A new pty: the terminal's end, which never blocks, and the program's end.
pub fn open_pty() -> (File, File) {
    let mut options = File::options();
    options.read(true).write(true).custom_flags(libc::O_NOCTTY | libc::O_NONBLOCK);
    let master = options.open("/dev/ptmx").expect("open a pty");
    let flags = libc::O_RDWR | libc::O_NOCTTY | libc::O_CLOEXEC;
    // SAFETY: `master` is a pty master, and the descriptor that TIOCGPTPEER returns has no other owner.
    let slave = unsafe {
        check(libc::unlockpt(master.as_raw_fd()), "unlockpt");
        File::from_raw_fd(check(libc::ioctl(master.as_raw_fd(), libc::TIOCGPTPEER, flags), "TIOCGPTPEER"))
    };
    (master, slave)
}

pub fn set_size(tty: &File, rows: usize, columns: usize) {
    let size = libc::winsize { ws_row: rows as u16, ws_col: columns as u16, ws_xpixel: 0, ws_ypixel: 0 };
    // SAFETY: TIOCSWINSZ reads one `winsize`.
    check(unsafe { libc::ioctl(tty.as_raw_fd(), libc::TIOCSWINSZ, &size) }, "TIOCSWINSZ");
}

/// Waits for `tty` to have something to read. Bytes on their way through the kernel are delivered first.
pub fn wait_readable(tty: &File, limit: Duration) {
    let mut request = libc::pollfd { fd: tty.as_raw_fd(), events: libc::POLLIN, revents: 0 };
    // SAFETY: the count matches the one request.
    unsafe { libc::poll(&mut request, 1, limit.as_millis() as c_int) };
}

/// Makes the command lead a session on `tty`, with default signal actions as after a login.
pub fn lead_session(command: &mut Command, tty: &File) {
    let tty = tty.as_raw_fd();
    let prepare = move || {
        // SAFETY: these calls take no pointers, and `tty` stays open until the child has started.
        let failed = unsafe {
            for signal in 1..32 {
                libc::signal(signal, libc::SIG_DFL);
            }
            libc::setsid() < 0 || libc::ioctl(tty, libc::TIOCSCTTY, 0) < 0
        };
        if failed { Err(io::Error::last_os_error()) } else { Ok(()) }
    };
    // SAFETY: `prepare` makes only async-signal-safe calls.
    unsafe { command.pre_exec(prepare) };
}

pub fn kill(pid: u32, signal: c_int) {
    // SAFETY: the call takes no pointers.
    unsafe { libc::kill(pid as libc::pid_t, signal) };
}

/// The line discipline's settings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TtyModes {
    pub input: libc::tcflag_t,
    pub output: libc::tcflag_t,
    pub control: libc::tcflag_t,
    pub local: libc::tcflag_t,
    pub characters: [libc::cc_t; libc::NCCS],
}

impl TtyModes {
    pub(super) fn of(tty: &File) -> Self {
        let modes = termios(tty);
        let (input, output, control, local) = (modes.c_iflag, modes.c_oflag, modes.c_cflag, modes.c_lflag);
        Self { input, output, control, local, characters: modes.c_cc }
    }

    pub(super) fn apply(&self, tty: &File) {
        let mut modes = termios(tty);
        (modes.c_iflag, modes.c_oflag, modes.c_cflag) = (self.input, self.output, self.control);
        (modes.c_lflag, modes.c_cc) = (self.local, self.characters);
        // SAFETY: `modes` is a whole `termios`.
        check(unsafe { libc::tcsetattr(tty.as_raw_fd(), libc::TCSANOW, &modes) }, "tcsetattr");
    }
}

fn termios(tty: &File) -> libc::termios {
    // SAFETY: all zeros is a valid `termios`, and tcgetattr writes no more than one.
    unsafe {
        let mut modes = std::mem::zeroed();
        check(libc::tcgetattr(tty.as_raw_fd(), &mut modes), "tcgetattr");
        modes
    }
}

/// Takes the whole characters off `pending` as UTF-8, with U+FFFD for each byte that is not in `encoding`.
pub fn take_as_utf8(pending: &mut Vec<u8>, encoding: &CStr) -> Vec<u8> {
    let mut converted = Vec::new();
    loop {
        let mut buffer = vec![0u8; pending.len() * 4];
        let (mut from, mut unread) = (pending.as_mut_ptr().cast(), pending.len());
        let (mut to, mut room) = (buffer.as_mut_ptr().cast(), buffer.len());
        // SAFETY: each pointer comes with its buffer's length, and the converter is closed after its one use.
        let invalid = unsafe {
            let converter = libc::iconv_open(c"UTF-8".as_ptr(), encoding.as_ptr());
            assert!(converter as isize != -1, "iconv lacks {encoding:?}");
            let failed = libc::iconv(converter, &mut from, &mut unread, &mut to, &mut room) == usize::MAX;
            let invalid = failed && io::Error::last_os_error().raw_os_error() == Some(libc::EILSEQ);
            libc::iconv_close(converter);
            invalid
        };
        converted.extend(&buffer[..buffer.len() - room]);
        pending.drain(..pending.len() - unread + usize::from(invalid));
        if !invalid {
            return converted;
        }
        converted.extend("\u{fffd}".as_bytes());
    }
}
