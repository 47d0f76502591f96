//! Output with padding.

use std::ffi::{c_char, c_int};
use std::time::Duration;

use super::c_string;
use super::termcap::{PC, ospeed};
use super::terminal::{self, TERMINAL};
use crate::ffi::curses::state::{SCREEN, with_screen};
use crate::ffi::types::{ERR, OK};
use crate::sys::{env, tty};
use crate::terminfo::cap::{BELL, FLASH_SCREEN};
use crate::terminfo::{Padding, Pause, Piece, pieces};

/// A function like `putchar`.
pub type NCURSES_OUTC = Option<unsafe extern "C" fn(c_int) -> c_int>;

/// A function like `putchar` that also takes a screen.
pub type NCURSES_OUTC_sp = Option<unsafe extern "C" fn(*mut SCREEN, c_int) -> c_int>;

unsafe extern "C" {
    static stdout: *mut libc::FILE;
}

/// Passes a string to a function byte by byte, with padding for a number of lines in place of its delays.
pub unsafe fn tputs(str: *const c_char, affcnt: c_int, putc: NCURSES_OUTC) -> c_int {
    // SAFETY: the entry point's contract.
    putc.map_or(ERR, |putc| unsafe { put_padded(str, affcnt, &mut |byte| _ = putc(byte)) })
}

/// On the given screen: passes a string to a function byte by byte, with padding in place of its delays.
pub unsafe fn tputs_sp(sp: *mut SCREEN, str: *const c_char, affcnt: c_int, putc: NCURSES_OUTC_sp) -> c_int {
    let Some(putc) = putc else { return ERR };
    // SAFETY: the entry point's contract.
    with_screen(sp, || unsafe { put_padded(str, affcnt, &mut |byte| _ = putc(sp, byte)) }).unwrap_or(ERR)
}

/// Writes a string to standard output, with padding in place of its delays.
///
/// Twins: putp_sp
pub unsafe fn putp(str: *const c_char) -> c_int {
    // Without a screen, ncurses's putp keeps only the mandatory delays, and so `tput` sends no other padding.
    let mandatory_only = terminal::current().is_none_or(|terminal| !terminal.has_screen);
    // SAFETY: the entry point's contract, and putchar takes any value.
    unsafe { put_pieces(str, 1, mandatory_only, &mut |byte| _ = libc::putchar(byte)) }
}

/// Pauses output for some milliseconds, by pad characters if the terminal has one.
///
/// Twins: delay_output_sp
pub fn delay_output(ms: c_int) -> c_int {
    let Some(terminal) = terminal::current() else { return ERR };
    let pause = padding(terminal).pause(ms.max(0).cast_unsigned());
    match pause {
        Pause::Pad { byte, count } if terminal.has_screen => _ = tty::write_all(terminal.fd, &vec![byte; count]),
        _ => {
            // SAFETY: putchar takes any value.
            pass_time(pause, &mut |byte| _ = unsafe { libc::putchar(byte) });
            flush_stdout();
        }
    }
    OK
}

/// What `tputs` does, for any receiver of bytes.
pub(crate) unsafe fn put_padded(str: *const c_char, lines: c_int, put: &mut dyn FnMut(c_int)) -> c_int {
    // SAFETY: the caller passes null or a C string.
    unsafe { put_pieces(str, lines, false, put) }
}

#[inline(never)]
unsafe fn put_pieces(str: *const c_char, lines: c_int, mandatory_only: bool, put: &mut dyn FnMut(c_int)) -> c_int {
    // SAFETY: the caller passes null or a C string.
    let Some(text) = (unsafe { c_string(str) }) else { return ERR };
    let mut allowance_ms = Padding::MAX_DELAY_MS;
    for piece in pieces(text.to_bytes()) {
        match (piece, terminal::current()) {
            (Piece::Bytes(bytes), _) => bytes.iter().for_each(|&byte| put(c_int::from(byte as c_char))),
            (Piece::Delay(delay), Some(terminal)) if delay.mandatory || !mandatory_only => {
                let padding = padding_for(terminal, text.to_bytes());
                let ms = padding.milliseconds(delay, lines).min(allowance_ms);
                allowance_ms -= ms;
                pass_time(padding.pause(ms), put);
            }
            (Piece::Delay(_), _) => {}
        }
    }
    OK
}

/// Programs may set `PC` and `ospeed` themselves.
fn padding(terminal: &TERMINAL) -> Padding {
    // SAFETY: the variables are only copied.
    let (pad, speed) = unsafe { (PC, ospeed) };
    let padding = Padding::new(&terminal.loaded, tty::baud_rate(speed.cast_unsigned().into()).unwrap_or(0));
    Padding { pad_byte: padding.pad_byte.and(Some(pad as u8)), ..padding }
}

/// Flow control only stands in for padding on a screen, and never for the delays that make up a bell or a flash.
fn padding_for(terminal: &TERMINAL, text: &[u8]) -> Padding {
    let padding = padding(terminal);
    let is_alert = [BELL, FLASH_SCREEN].into_iter().any(|alert| terminal.live_string(alert) == Some(text));
    let is_needless = || padding.mandatory_only || env::var(c"NCURSES_NO_PADDING").is_some();
    Padding { mandatory_only: terminal.has_screen && !is_alert && is_needless(), ..padding }
}

#[inline(never)]
fn pass_time(pause: Pause, put: &mut dyn FnMut(c_int)) {
    match pause {
        Pause::Pad { byte, count } => (0..count).for_each(|_| put(c_int::from(byte as c_char))),
        Pause::Sleep { ms: 0 } => {}
        Pause::Sleep { ms } => {
            flush_stdout();
            std::thread::sleep(Duration::from_millis(ms.into()));
        }
    }
}

fn flush_stdout() {
    // SAFETY: this is the C library's own stream.
    unsafe { libc::fflush(stdout) };
}
