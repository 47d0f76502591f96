//! The system calls that the standard library lacks.

use std::ffi::{CStr, c_int};
use std::fs::File;
use std::io;
use std::os::unix::process::CommandExt;
use std::process::Command;
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::fs::{FlockOperation, OFlags, fcntl_setfl, flock};
use rustix::process::{Pid, Signal, ioctl_tiocsctty, kill_process, setsid};
use rustix::pty::{OpenptFlags, ioctl_tiocgptpeer, openpt, unlockpt};
use rustix::termios::{self, OptionalActions, SpecialCodeIndex, Winsize, tcgetattr, tcsetattr, tcsetwinsize};

pub fn lock(file: &File) {
    flock(file, FlockOperation::LockExclusive).expect("lock a file");
}

/// A new pty: the terminal's end, which never blocks, and the program's end.
pub fn open_pty() -> (File, File) {
    let flags = OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC;
    let master = openpt(flags).expect("open a pty");
    fcntl_setfl(&master, OFlags::NONBLOCK).and_then(|()| unlockpt(&master)).expect("prepare the pty");
    let slave = ioctl_tiocgptpeer(&master, flags).expect("open the pty's other end");
    (master.into(), slave.into())
}

pub fn set_size(tty: &File, rows: usize, columns: usize) {
    let size = Winsize { ws_row: rows as u16, ws_col: columns as u16, ws_xpixel: 0, ws_ypixel: 0 };
    tcsetwinsize(tty, size).expect("set the pty's size");
}

/// Waits for `tty` to have something to read. Bytes on their way through the kernel are delivered first.
pub fn wait_readable(tty: &File, limit: Duration) {
    poll(&mut [PollFd::new(tty, PollFlags::IN)], Timespec::try_from(limit).ok().as_ref()).ok();
}

/// Makes the command lead a session on `tty`, with default signal actions as after a login.
pub fn lead_session(command: &mut Command, tty: &File) {
    let tty = tty.try_clone().expect("duplicate the pty");
    let prepare = move || {
        for signal in 1..32 {
            // SAFETY: the default action runs no code of this process.
            unsafe { libc::signal(signal, libc::SIG_DFL) };
        }
        Ok(setsid().and_then(|_| ioctl_tiocsctty(&tty))?)
    };
    // SAFETY: `prepare` makes only async-signal-safe calls.
    unsafe { command.pre_exec(prepare) };
}

/// Does nothing to a process that has ended.
pub fn kill(pid: u32, signal: c_int) {
    let (pid, signal) = Pid::from_raw(pid as i32).zip(Signal::from_named_raw(signal)).expect("a process and a signal");
    kill_process(pid, signal).ok();
}

/// The line discipline's settings, in the C library's terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TtyModes {
    pub input: libc::tcflag_t,
    pub output: libc::tcflag_t,
    pub control: libc::tcflag_t,
    pub local: libc::tcflag_t,
    pub characters: [libc::cc_t; libc::NCCS],
}

macro_rules! special_characters {
    ($($name:ident)*) => { &[$((libc::$name, SpecialCodeIndex::$name)),*] };
}

const SPECIAL_CHARACTERS: &[(usize, SpecialCodeIndex)] = special_characters!(
    VINTR VQUIT VERASE VKILL VEOF VTIME VMIN VSTART VSTOP VSUSP VEOL VREPRINT VDISCARD VWERASE VLNEXT VEOL2
);

impl TtyModes {
    pub(super) fn of(tty: &File) -> Self {
        let (modes, mut characters) = (tcgetattr(tty).expect("read the tty's modes"), [0; libc::NCCS]);
        SPECIAL_CHARACTERS.iter().for_each(|&(place, index)| characters[place] = modes.special_codes[index]);
        let (input, output) = (modes.input_modes.bits(), modes.output_modes.bits());
        Self { input, output, control: modes.control_modes.bits(), local: modes.local_modes.bits(), characters }
    }

    pub(super) fn apply(&self, tty: &File) {
        let mut modes = tcgetattr(tty).expect("read the tty's modes");
        modes.input_modes = termios::InputModes::from_bits_retain(self.input);
        modes.output_modes = termios::OutputModes::from_bits_retain(self.output);
        modes.control_modes = termios::ControlModes::from_bits_retain(self.control);
        modes.local_modes = termios::LocalModes::from_bits_retain(self.local);
        SPECIAL_CHARACTERS.iter().for_each(|&(place, index)| modes.special_codes[index] = self.characters[place]);
        tcsetattr(tty, OptionalActions::Now, &modes).expect("set the tty's modes");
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
