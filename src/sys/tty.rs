//! The terminal device: its modes and size, and waiting, reading and writing.

use std::ffi::c_int;
use std::io::{Error, ErrorKind};
use std::time::Duration;

/// The settings of a terminal driver.
#[derive(Clone, Copy)]
pub struct Modes(pub libc::termios);

/// The modes that a terminal returns to. All are `None` for a file or a pipe.
#[derive(Clone, Copy, Default)]
pub struct SavedModes {
    /// Outside curses.
    pub shell: Option<Modes>,
    /// Inside curses.
    pub program: Option<Modes>,
    /// As `savetty` found them.
    pub stashed: Option<Modes>,
}

const SPEEDS: [u32; 16] = [0, 50, 75, 110, 134, 150, 200, 300, 600, 1200, 1800, 2400, 4800, 9600, 19200, 38400];
const HIGH_SPEEDS: [u32; 15] = [
    57_600, 115_200, 230_400, 460_800, 500_000, 576_000, 921_600, 1_000_000, 1_152_000, 1_500_000, 2_000_000,
    2_500_000, 3_000_000, 3_500_000, 4_000_000,
];

/// Bits a second for one of the `B9600` family of codes.
pub fn baud_rate(speed_code: u32) -> Option<u32> {
    let high = || HIGH_SPEEDS.get(speed_code.checked_sub(libc::B57600)? as usize);
    SPEEDS.get(speed_code as usize).or_else(high).copied()
}

impl Modes {
    pub fn read(fd: c_int) -> Option<Self> {
        // SAFETY: termios is plain data, and tcgetattr writes nothing else.
        unsafe {
            let mut modes = std::mem::zeroed();
            (libc::tcgetattr(fd, &mut modes) == 0).then_some(Self(modes))
        }
    }

    /// Sets the modes once pending output has been sent.
    pub fn apply(&self, fd: c_int) -> bool {
        // SAFETY: tcsetattr only reads the structure.
        retry(|| unsafe { libc::tcsetattr(fd, libc::TCSADRAIN, &self.0) } as isize).is_ok()
    }

    /// The output speed as one of the `B9600` family of codes.
    pub fn speed_code(&self) -> u32 {
        self.0.c_cflag & libc::CBAUD
    }

    pub fn baud_rate(&self) -> u32 {
        baud_rate(self.speed_code()).unwrap_or(0)
    }

    /// A special character such as `VERASE`, unless it is disabled.
    pub fn special(&self, index: usize) -> Option<u8> {
        self.0.c_cc.get(index).copied().filter(|&byte| byte != libc::_POSIX_VDISABLE)
    }
}

fn retry(mut call: impl FnMut() -> isize) -> Result<usize, Error> {
    loop {
        match usize::try_from(call()).map_err(|_| Error::last_os_error()) {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            result => return result,
        }
    }
}

/// Lines and columns as the kernel has them. Either is 0 where nobody has set it.
pub fn size(fd: c_int) -> Option<(u16, u16)> {
    let mut size = libc::winsize { ws_row: 0, ws_col: 0, ws_xpixel: 0, ws_ypixel: 0 };
    // SAFETY: TIOCGWINSZ fills in one winsize.
    retry(|| unsafe { libc::ioctl(fd, libc::TIOCGWINSZ, &mut size) } as isize).ok()?;
    Some((size.ws_row, size.ws_col))
}

pub fn is_terminal(fd: c_int) -> bool {
    Modes::read(fd).is_some()
}

pub fn is_non_blocking(fd: c_int) -> bool {
    // SAFETY: F_GETFL takes no further argument.
    let flags = unsafe { libc::fcntl(fd, libc::F_GETFL) };
    flags > 0 && flags & libc::O_NONBLOCK != 0
}

/// Whether another job has the terminal, so that changing its modes would stop this process.
pub fn is_in_background(fd: c_int) -> bool {
    // SAFETY: neither call takes a pointer.
    let (foreground, ours) = unsafe { (libc::tcgetpgrp(fd), libc::getpgrp()) };
    foreground > 0 && foreground != ours
}

/// Writes everything, through signals, short writes and a full non-blocking terminal. False if the device is gone.
pub fn write_all(fd: c_int, mut bytes: &[u8]) -> bool {
    while !bytes.is_empty() {
        // SAFETY: the pointer and length are those of a slice.
        match retry(|| unsafe { libc::write(fd, bytes.as_ptr().cast(), bytes.len()) }) {
            Ok(written) => bytes = &bytes[written..],
            Err(error) if error.kind() == ErrorKind::WouldBlock => _ = poll(fd, libc::POLLOUT, None, None),
            Err(_) => return false,
        }
    }
    true
}

/// Reads what is there; 0 bytes is the end of input.
pub fn read(fd: c_int, buffer: &mut [u8]) -> Result<usize, Error> {
    // SAFETY: the pointer and length are those of a slice.
    let count = unsafe { libc::read(fd, buffer.as_mut_ptr().cast(), buffer.len()) };
    usize::try_from(count).map_err(|_| Error::last_os_error())
}

/// Drops what was typed and not yet read.
pub fn discard_input(fd: c_int) {
    // SAFETY: tcflush takes no pointer.
    unsafe { libc::tcflush(fd, libc::TCIFLUSH) };
}

/// How a wait ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Readiness {
    /// The call that was waited for will not block, though it may fail.
    Ready,
    TimedOut,
    Interrupted,
}

pub fn wait_readable(fd: c_int, timeout: Option<Duration>) -> Readiness {
    poll(fd, libc::POLLIN, timeout, None)
}

pub(super) fn poll(fd: c_int, events: i16, timeout: Option<Duration>, mask: Option<&libc::sigset_t>) -> Readiness {
    let mut watched = libc::pollfd { fd, events, revents: 0 };
    let limit = timeout.map(|time| libc::timespec { tv_sec: time.as_secs() as _, tv_nsec: time.subsec_nanos() as _ });
    let limit = limit.as_ref().map_or(std::ptr::null(), std::ptr::from_ref);
    // SAFETY: there is one pollfd, and the other pointers are null or references.
    match unsafe { libc::ppoll(&mut watched, 1, limit, mask.map_or(std::ptr::null(), std::ptr::from_ref)) } {
        0 => Readiness::TimedOut,
        1.. => Readiness::Ready,
        _ => Readiness::Interrupted,
    }
}
