//! The input modes, as changes to the driver's settings and to what curses does with keys.

use std::time::Duration;

use libc::{BRKINT, CS8, ECHO, ECHONL, ICANON, ICRNL, IEXTEN, IGNCR, INLCR, ISIG, IXON, NOFLSH, ONLCR, PARMRK};

use crate::sys::tty::Modes;

/// What the driver does for a program that is not in raw mode.
const COOKED_INPUT: libc::tcflag_t = IXON | BRKINT | PARMRK;

/// `TAB3`, whose type differs among C libraries.
const TAB_EXPANSION: libc::tcflag_t = libc::TAB3 as _;

/// What curses does with keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settings {
    pub echo: bool,
    /// Return is read as newline.
    pub nl: bool,
    /// Keys arrive one by one; also true in raw and half-delay mode.
    pub cbreak: bool,
    pub raw: bool,
    /// Tenths of a second that a read waits at most, or 0.
    pub half_delay: u8,
    /// Keys keep their eighth bit.
    pub meta: bool,
}

/// A change of input mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Switch {
    Cbreak,
    NoCbreak,
    Raw,
    NoRaw,
    HalfDelay(u8),
    /// Whether the interrupt keys discard pending input and output.
    FlushOnInterrupt(bool),
}

impl Settings {
    pub fn of(modes: Option<Modes>) -> Self {
        let lacks = |flag| modes.map(|modes| modes.0.c_lflag & flag == 0);
        let meta =
            modes.is_none_or(|modes| modes.0.c_cflag & libc::CSIZE == CS8 && modes.0.c_iflag & libc::ISTRIP == 0);
        let (cbreak, raw) = (lacks(ICANON).unwrap_or(true), lacks(ICANON | ISIG).unwrap_or(false));
        Self { echo: true, nl: true, cbreak, raw, half_delay: 0, meta }
    }

    pub fn apply(&mut self, switch: Switch) {
        (self.cbreak, self.raw, self.half_delay) = match switch {
            Switch::Cbreak => (true, false, 0),
            Switch::NoCbreak | Switch::NoRaw => (false, false, 0),
            Switch::Raw => (true, true, 0),
            Switch::HalfDelay(tenths) => (true, false, tenths),
            Switch::FlushOnInterrupt(_) => return,
        };
    }
}

impl Switch {
    /// The driver's modes after this change. Leaving raw mode brings back what `shell` had.
    pub fn applied_to(self, Modes(mut modes): Modes, shell: Option<Modes>) -> Modes {
        match self {
            Self::Cbreak | Self::HalfDelay(_) => {
                modes.c_lflag = modes.c_lflag & !ICANON | ISIG;
                modes.c_iflag &= !ICRNL;
            }
            Self::NoCbreak => {
                modes.c_lflag |= ICANON;
                modes.c_iflag |= ICRNL;
            }
            Self::Raw => {
                modes.c_lflag &= !(ICANON | ISIG | IEXTEN);
                modes.c_iflag &= !COOKED_INPUT;
            }
            Self::NoRaw => {
                modes.c_lflag |= ICANON | ISIG | shell.map_or(0, |shell| shell.0.c_lflag & IEXTEN);
                modes.c_iflag |= COOKED_INPUT | ICRNL;
            }
            Self::FlushOnInterrupt(true) => modes.c_lflag &= !NOFLSH,
            Self::FlushOnInterrupt(false) => modes.c_lflag |= NOFLSH,
        }
        if matches!(self, Self::Cbreak | Self::HalfDelay(_) | Self::Raw) {
            (modes.c_cc[libc::VMIN], modes.c_cc[libc::VTIME]) = (1, 0);
        }
        Modes(modes)
    }
}

/// The modes that a program starts in: curses does the echoing and chooses between return and line feed itself.
pub fn initial(shell: Modes, inherits_input_mode: bool) -> Modes {
    let Modes(mut modes) = if inherits_input_mode { shell } else { Switch::Cbreak.applied_to(shell, None) };
    modes.c_lflag &= !(ECHO | ECHONL);
    modes.c_iflag &= !(INLCR | IGNCR);
    modes.c_oflag &= !ONLCR;
    without_tab_expansion(Modes(modes))
}

/// Some entries move the cursor with strings that hold a tab, which the driver must not turn into blanks.
pub fn without_tab_expansion(Modes(mut modes): Modes) -> Modes {
    modes.c_oflag &= !TAB_EXPANSION;
    Modes(modes)
}

/// How long the driver lets a read wait for its first byte, if not for ever.
pub fn read_timeout(Modes(modes): Modes) -> Option<Duration> {
    let is_timed = modes.c_lflag & ICANON == 0 && modes.c_cc[libc::VMIN] == 0;
    is_timed.then(|| Duration::from_millis(100) * modes.c_cc[libc::VTIME].into())
}
