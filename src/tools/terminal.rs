//! The terminal that `tput`, `clear`, `tabs` and `tset` act on, and sending strings to it.

use std::ffi::{CStr, CString, c_int};
use std::fs::File;
use std::os::fd::IntoRawFd;
use std::time::Duration;

use super::options::integer;
use super::outcome::{Failure, Outcome, shown, write};
use crate::sys::env;
use crate::sys::tty::{self, Modes};
use crate::terminfo::cap::{CLEAR_SCREEN, COLUMNS, LINES};
use crate::terminfo::{Entry, Number, OpenError, Padding, Pause, Piece, Search, Text, expand_numbers, pieces};

/// A tty, and the modes that it was found in.
#[derive(Clone, Copy)]
pub struct Device {
    pub fd: c_int,
    pub modes: Modes,
}

impl Device {
    /// The first standard stream that is a terminal. Scripts capture the output and mostly leave the errors alone.
    pub fn of_streams() -> Option<Self> {
        [libc::STDERR_FILENO, libc::STDOUT_FILENO, libc::STDIN_FILENO].into_iter().find_map(Self::at)
    }

    /// Falls back on the controlling terminal, which then stays open. The status of a failure is 4 more than `errno`.
    pub fn required() -> Outcome<Self> {
        let controlling = || File::options().read(true).write(true).open("/dev/tty");
        let found = Self::of_streams()
            .map_or_else(|| controlling().map(|file| Self::at(file.into_raw_fd())), |it| Ok(Some(it)));
        let errno = found.as_ref().err().and_then(std::io::Error::raw_os_error).unwrap_or(libc::ENOTTY);
        found
            .ok()
            .flatten()
            .ok_or_else(|| Failure::new("there is no terminal to set up").with_status(system_status(errno)))
    }

    fn at(fd: c_int) -> Option<Self> {
        Modes::read(fd).map(|modes| Self { fd, modes })
    }
}

/// The exit status with which ncurses's tools report a failed system call.
pub fn system_status(errno: c_int) -> u8 {
    (errno as u8).saturating_add(4)
}

pub struct Terminal {
    pub entry: Entry,
    pub device: Option<Device>,
    /// Whether `LINES` and `COLUMNS` count.
    follows_environment: bool,
    output: c_int,
    pending: Vec<u8>,
}

impl Terminal {
    /// The terminal that `-T` names, or else `TERM`. The failure has status 2 if neither does, and 3 if it is unknown.
    ///
    /// Scripts use `-T` to ask whether a name is known, so only for `TERM` does a related name stand in.
    pub fn open(named: Option<&[u8]>, device: Option<Device>) -> Outcome<Self> {
        let term = env::var(c"TERM");
        let name = named.or(term.as_deref()).filter(|name| !name.is_empty());
        let name = name.ok_or_else(|| Failure::new("No value for $TERM and no -T specified").with_status(2))?;
        let found =
            Search::with_environment(
                |search| if named.is_some() { search.find_exactly(name) } else { search.find(name) },
            );
        let terminal = found.and_then(|found| Self::new(found.entry, device));
        let terminal =
            terminal.ok_or_else(|| Failure::new(format!("unknown terminal \"{}\"", shown(name))).with_status(3))?;
        Ok(Self { follows_environment: named.is_none(), ..terminal })
    }

    /// `None` for a generic type, such as `unknown`.
    pub fn new(entry: Entry, device: Option<Device>) -> Option<Self> {
        let is_generic = matches!(OpenError::of(&entry, &CString::default()), Some(OpenError::Generic(_)));
        (!is_generic).then(|| Self {
            entry,
            device,
            follows_environment: true,
            output: libc::STDOUT_FILENO,
            pending: Vec::new(),
        })
    }

    pub fn writing_to(self, output: c_int) -> Self {
        Self { output, ..self }
    }

    pub fn lines(&self) -> i32 {
        self.dimension(c"LINES", |size| size.0, LINES).unwrap_or(24)
    }

    pub fn columns(&self) -> i32 {
        self.dimension(c"COLUMNS", |size| size.1, COLUMNS).unwrap_or(80)
    }

    fn dimension(&self, variable: &CStr, pick: fn((u16, u16)) -> u16, number: Number) -> Option<i32> {
        let exported = env::var(variable)
            .filter(|_| self.follows_environment)
            .and_then(|text| i32::try_from(integer(&text)?).ok());
        let on_tty = self.device.and_then(|device| tty::size(device.fd)).map(|size| pick(size).into());
        [exported, on_tty, self.entry.number(number)].into_iter().flatten().find(|&size| size > 0)
    }

    pub fn has(&self, text: Text) -> bool {
        self.entry.string(text).is_some()
    }

    /// Sends a capability that concerns no line, as it stands. False if the terminal lacks it.
    pub fn send(&mut self, text: Text) -> Outcome<bool> {
        let Some(value) = self.entry.string(text).map(<[u8]>::to_vec) else { return Ok(false) };
        self.send_padded(&value, 0, false).map(|()| true)
    }

    /// Sends a capability with parameters, if the terminal has it.
    pub fn send_with(&mut self, text: Text, parameters: &[i32]) -> Outcome {
        let mut expansion = Vec::new();
        expand_numbers(self.entry.string(text).unwrap_or_default(), parameters, &mut expansion);
        self.send_padded(&expansion, 0, false)
    }

    /// Clears the screen and, if asked, the lines that have scrolled off it. False if the terminal cannot.
    pub fn clear(&mut self, scrollback: bool) -> Outcome<bool> {
        let Some(clear) = self.entry.string(CLEAR_SCREEN) else { return Ok(false) };
        let both = [clear, self.entry.extended_string("E3").filter(|_| scrollback).unwrap_or_default()].concat();
        self.send_padded(&both, self.lines(), false).map(|()| true)
    }

    pub fn send_padded(&mut self, text: &[u8], lines: i32, mandatory_only: bool) -> Outcome {
        let baud = self.device.map_or(0, |device| device.modes.baud_rate());
        let padding = Padding { mandatory_only, ..Padding::new(&self.entry, baud) };
        for piece in pieces(text) {
            match piece {
                Piece::Bytes(bytes) => self.put(bytes),
                Piece::Delay(delay) => match padding.pause(padding.milliseconds(delay, lines)) {
                    Pause::Pad { byte, count } => self.repeat(byte, count as i32),
                    Pause::Sleep { ms } => {
                        self.flush()?;
                        std::thread::sleep(Duration::from_millis(ms.into()));
                    }
                },
            }
        }
        Ok(())
    }

    pub fn put(&mut self, bytes: &[u8]) {
        self.pending.extend_from_slice(bytes);
    }

    pub fn repeat(&mut self, byte: u8, count: i32) {
        self.pending.resize(self.pending.len() + usize::try_from(count).unwrap_or(0), byte);
    }

    pub fn flush(&mut self) -> Outcome {
        write(self.output, &std::mem::take(&mut self.pending))
    }
}
