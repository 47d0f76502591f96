//! The tty modes that `tset` and `tput` set up.

use libc::*;

use crate::sys::tty::Modes;
use crate::terminfo::Entry;
use crate::terminfo::cap::{KEY_BACKSPACE, NEWLINE, OVER_STRIKE};

pub const DELETE: u8 = 0x7f;

pub const fn control(letter: u8) -> u8 {
    letter & 0x1f
}

/// The erase, kill and interrupt characters, which are the ones that users choose: each with its name and usual value.
pub const CHOSEN_CHARACTERS: [(usize, &str, u8); 3] =
    [(VERASE, "Erase", DELETE), (VKILL, "Kill", control(b'U')), (VINTR, "Interrupt", control(b'C'))];

#[rustfmt::skip]
const OTHER_CHARACTERS: [(usize, u8); 9] = [
    (VDISCARD, b'O'), (VEOF, b'D'), (VLNEXT, b'V'), (VQUIT, b'\\'), (VREPRINT, b'R'), (VSTART, b'Q'), (VSTOP, b'S'),
    (VSUSP, b'Z'), (VWERASE, b'W'),
];

/// Undoes what a program that died may have left: the terminal edits lines, echoes, and has all its special characters.
pub fn make_sane(modes: &mut Modes) {
    let usual = CHOSEN_CHARACTERS.map(|(index, _, value)| (index, value));
    for (index, value) in usual.into_iter().chain(OTHER_CHARACTERS.map(|(index, letter)| (index, control(letter)))) {
        modes.0.c_cc[index] = modes.special(index).unwrap_or(value);
    }
    let Modes(settings) = modes;
    settings.c_iflag &= !(IGNBRK | PARMRK | INPCK | ISTRIP | INLCR | IGNCR | IUCLC | IXANY | IXOFF);
    settings.c_iflag |= BRKINT | IGNPAR | ICRNL | IXON | IMAXBEL;
    settings.c_oflag &=
        !(OLCUC | OCRNL | ONOCR | ONLRET | OFILL | OFDEL | NLDLY | CRDLY | TABDLY | BSDLY | VTDLY | FFDLY);
    settings.c_oflag |= OPOST | ONLCR;
    settings.c_cflag = settings.c_cflag & !(CSIZE | CSTOPB | PARENB | PARODD | CLOCAL) | CS8 | CREAD;
    settings.c_lflag &= !(ECHONL | NOFLSH | TOSTOP | ECHOPRT | XCASE);
    settings.c_lflag |= ISIG | ICANON | ECHO | ECHOE | ECHOK | ECHOCTL | ECHOKE;
}

/// Sets echo, the translation of newlines, and those of [`CHOSEN_CHARACTERS`] that are `chosen` or disabled.
pub fn suit(modes: &mut Modes, entry: &Entry, chosen: [Option<u8>; 3]) {
    for ((index, _, usual), chosen) in CHOSEN_CHARACTERS.into_iter().zip(chosen) {
        let on_printer = backspace_key(entry).filter(|_| index == VERASE && entry.flag(OVER_STRIKE));
        modes.0.c_cc[index] = chosen.or(modes.special(index)).or(on_printer).unwrap_or(usual);
    }
    let Modes(settings) = modes;
    settings.c_lflag |= ECHO | ECHOE | ECHOK;
    if entry.string(NEWLINE) == Some(b"\n") {
        (settings.c_iflag, settings.c_oflag) = (settings.c_iflag & !ICRNL, settings.c_oflag & !ONLCR);
    } else {
        (settings.c_iflag, settings.c_oflag) = (settings.c_iflag | ICRNL, settings.c_oflag | ONLCR);
    }
}

/// The modes in which an entry's strings reach the terminal as they are.
pub fn untranslated(mut modes: Modes) -> Modes {
    modes.0.c_oflag &= !OPOST;
    modes
}

/// What the backspace key sends, if that is one byte.
pub fn backspace_key(entry: &Entry) -> Option<u8> {
    if let Some(&[byte]) = entry.string(KEY_BACKSPACE) { Some(byte) } else { None }
}
