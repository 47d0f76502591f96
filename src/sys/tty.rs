//! The terminal device: its modes and size, and waiting, reading and writing.

use std::ffi::c_int;
use std::io::{Error, ErrorKind};
use std::sync::atomic::AtomicU64;
use std::time::Duration;

unsafe extern "C" {
    safe fn tcgetpgrp(fd: c_int) -> libc::pid_t;
    safe fn getpgrp() -> libc::pid_t;
    safe fn tcflush(fd: c_int, queue: c_int) -> c_int;
}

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
        self.set(fd, libc::TCSADRAIN)
    }

    /// Sets the modes of a terminal whose output may never be sent.
    pub fn apply_at_once(&self, fd: c_int) -> bool {
        self.set(fd, libc::TCSANOW)
    }

    fn set(&self, fd: c_int, when: c_int) -> bool {
        // SAFETY: tcsetattr only reads the structure.
        retry(|| unsafe { libc::tcsetattr(fd, when, &self.0) } as isize).is_ok()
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

/// Whether `fd` was a terminal and is no longer connected, which a file that has ended is not.
pub fn has_hung_up(fd: c_int) -> bool {
    !is_terminal(fd) && Error::last_os_error().raw_os_error() == Some(libc::EIO)
}

pub fn is_non_blocking(fd: c_int) -> bool {
    // SAFETY: F_GETFL takes no further argument.
    let flags = unsafe { libc::fcntl(fd, libc::F_GETFL) };
    flags > 0 && flags & libc::O_NONBLOCK != 0
}

/// Whether another job has the terminal, so that changing its modes would stop this process.
pub fn is_in_background(fd: c_int) -> bool {
    let (foreground, ours) = (tcgetpgrp(fd), getpgrp());
    foreground > 0 && foreground != ours
}

/// Writes everything, through signals, short writes and a full non-blocking terminal. False if the device is gone.
pub fn write_all(fd: c_int, mut bytes: &[u8]) -> bool {
    while !bytes.is_empty() {
        // SAFETY: the pointer and length are those of a slice.
        let Ok(written) = progress(fd, unsafe { libc::write(fd, bytes.as_ptr().cast(), bytes.len()) }) else {
            return false;
        };
        bytes = &bytes[written..];
    }
    true
}

/// Bytes that another call may replace while the kernel reads them: a range of those that some words hold.
#[derive(Clone, Copy)]
pub struct SharedBytes<'a> {
    pub words: &'a [AtomicU64],
    pub start: usize,
    pub end: usize,
}

/// Writes some of the bytes, and says how many. A signal or a full non-blocking terminal makes that 0.
pub fn write_some(fd: c_int, bytes: SharedBytes) -> Result<usize, Error> {
    let length = bytes.end.min(size_of_val(bytes.words)).saturating_sub(bytes.start);
    let first = bytes.words.as_ptr().cast::<u8>().wrapping_add(bytes.start);
    // SAFETY: the range has just been cut to the words.
    progress(fd, unsafe { libc::write(fd, first.cast(), length) })
}

/// How much a write has sent. If the terminal was full, this waits until it is not.
fn progress(fd: c_int, result: isize) -> Result<usize, Error> {
    match usize::try_from(result).map_err(|_| Error::last_os_error()) {
        Err(error) if error.kind() == ErrorKind::Interrupted => Ok(0),
        Err(error) if error.kind() == ErrorKind::WouldBlock => {
            wait_writable(fd);
            Ok(0)
        }
        result => result,
    }
}

/// Writes for a caller that holds signals back, and so must not wait for ever nor be cancelled. False if the terminal
/// takes nothing for a second, or is gone.
pub fn write_unless_stuck(fd: c_int, mut bytes: &[u8]) -> bool {
    // A terminal that is ready takes this much without blocking.
    const PORTION: usize = 256;
    while !bytes.is_empty() {
        let mut watched = libc::pollfd { fd, events: libc::POLLOUT, revents: 0 };
        let mut patience = libc::timespec { tv_sec: 1, tv_nsec: 0 };
        // SAFETY: there is one pollfd, and the length is within the slice. Raw calls are no points of cancellation.
        let written = retry(|| unsafe {
            match libc::syscall(libc::SYS_ppoll, &raw mut watched, 1_usize, &raw mut patience, 0_usize, 0_usize) {
                1.. => libc::syscall(libc::SYS_write, fd, bytes.as_ptr(), bytes.len().min(PORTION)) as isize,
                failed => failed as isize,
            }
        });
        let Ok(written @ 1..) = written else { return false };
        bytes = &bytes[written..];
    }
    true
}

/// Drops what was typed and not yet read.
pub fn discard_input(fd: c_int) {
    tcflush(fd, libc::TCIFLUSH);
}

/// How a wait ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Readiness {
    /// The call that was waited for will not block, though it may fail.
    Ready,
    TimedOut,
    Interrupted,
}

pub fn wait_writable(fd: c_int) {
    poll(fd, libc::POLLOUT, None, None);
}

pub(super) fn poll(fd: c_int, events: i16, timeout: Option<Duration>, mask: Option<&libc::sigset_t>) -> Readiness {
    let mut watched = libc::pollfd { fd, events, revents: 0 };
    let limit = timeout.map(|time| libc::timespec { tv_sec: time.as_secs() as _, tv_nsec: time.subsec_nanos() as _ });
    let limit = limit.as_ref().map_or(std::ptr::null(), std::ptr::from_ref);
    // SAFETY: there is one pollfd, and the other pointers are null or references.
    readiness(unsafe { libc::ppoll(&mut watched, 1, limit, mask.map_or(std::ptr::null(), std::ptr::from_ref)) })
}

/// Whether there is input. Programs that never wait ask this all the time, so it is the plain call, and is inlined
/// since each return that follows a system call is mispredicted.
#[inline(always)]
pub fn readiness_now(fd: c_int) -> Readiness {
    // SAFETY: there is one pollfd.
    readiness(unsafe { libc::poll(&mut libc::pollfd { fd, events: libc::POLLIN, revents: 0 }, 1, 0) })
}

#[inline(always)]
fn readiness(ready: c_int) -> Readiness {
    match ready {
        0 => Readiness::TimedOut,
        1.. => Readiness::Ready,
        _ => Readiness::Interrupted,
    }
}
