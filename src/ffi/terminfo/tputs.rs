//! Output with padding.

use std::ffi::{c_char, c_int};
use std::time::Duration;

use super::assigned;
use super::variables::{PC, ospeed};
use crate::ffi::arguments::{Stream, Text};
use crate::ffi::types::{ERR, OK, SCREEN};
use crate::runtime::{Call, Description, display};
use crate::sys::{env, tty};
use crate::terminfo::cap::{BELL, FLASH_SCREEN};
use crate::terminfo::{Padding, Pause, Piece, pieces};

/// A function like `putchar`.
pub type NCURSES_OUTC = Option<extern "C" fn(c_int) -> c_int>;
/// A function like `putchar` that also takes a screen.
pub type NCURSES_OUTC_sp = Option<extern "C" fn(*mut SCREEN, c_int) -> c_int>;

unsafe extern "C" {
    safe fn putchar(byte: c_int) -> c_int;
}

/// The program's function that takes the bytes.
#[derive(Clone, Copy)]
pub(crate) enum Sink {
    Plain(extern "C" fn(c_int) -> c_int),
    OnScreen(extern "C" fn(*mut SCREEN, c_int) -> c_int, *mut SCREEN),
}

impl Sink {
    pub(crate) const STANDARD_OUTPUT: Self = Self::Plain(putchar);

    /// Makes the call one on the given screen, if that is one.
    pub(crate) fn on_screen(call: &mut Call, sp: *mut SCREEN, putc: NCURSES_OUTC_sp) -> Option<Self> {
        putc.filter(|_| call.choose(sp)).map(|putc| Self::OnScreen(putc, sp))
    }

    /// It takes the call so that nothing stays borrowed: the function may call curses, or never return.
    #[inline(always)]
    fn put(self, _: &mut Call, bytes: impl Iterator<Item = u8>) {
        let bytes = bytes.map(|byte| c_int::from(byte as c_char));
        match self {
            Self::Plain(putc) => bytes.for_each(|byte| _ = putc(byte)),
            Self::OnScreen(putc, sp) => bytes.for_each(|byte| _ = putc(sp, byte)),
        }
    }
}

/// Passes a string to a function byte by byte, with padding for a number of lines in place of its delays.
pub fn tputs(call: &mut Call, str: Text, affcnt: c_int, putc: NCURSES_OUTC) -> c_int {
    str.bytes().ok().zip(putc).map_or(ERR, |(text, putc)| put_padded(call, text, affcnt, Sink::Plain(putc)))
}

/// On the given screen: passes a string to a function byte by byte, with padding in place of its delays.
pub fn tputs_sp(call: &mut Call, sp: *mut SCREEN, str: Text, affcnt: c_int, putc: NCURSES_OUTC_sp) -> c_int {
    str.bytes()
        .ok()
        .zip(Sink::on_screen(call, sp, putc))
        .map_or(ERR, |(text, sink)| put_padded(call, text, affcnt, sink))
}

/// Writes a string to standard output, with padding in place of its delays.
///
/// Twins: putp_sp
pub fn putp(call: &mut Call, str: Text) -> c_int {
    // Without a screen, ncurses's putp keeps only the mandatory delays, and so `tput` sends no other padding.
    let mandatory_only = call.description().is_none_or(|description| !description.has_screen);
    str.bytes().map_or(ERR, |text| put_pieces(call, text, 0, 1, mandatory_only, Sink::STANDARD_OUTPUT))
}

/// Pauses output for some milliseconds, by pad characters if the terminal has one.
///
/// Twins: delay_output_sp
pub fn delay_output(call: &mut Call, ms: c_int) -> c_int {
    let Some(description) = call.description() else { return ERR };
    match padding(call, description).pause(ms.max(0).cast_unsigned()) {
        Pause::Pad { byte, count } if description.has_screen && call.screen().is_some() => {
            // A terminal that has gone needs no delay.
            let _ = display::send_here(call, |screen| {
                screen.output.bytes.extend(std::iter::repeat_n(byte, count));
                screen.flush();
                Ok(())
            });
        }
        pause => {
            pass_time(call, pause, Sink::STANDARD_OUTPUT);
            Stream::standard_output().flush();
        }
    }
    OK
}

/// What `tputs` does, for any receiver of bytes.
#[inline]
pub(crate) fn put_padded(call: &mut Call, text: &[u8], lines: c_int, sink: Sink) -> c_int {
    // Most strings have no padding, and are done in this one pass.
    let mut rest = text.iter();
    let mut may_have_mark = false;
    sink.put(
        call,
        rest.by_ref().copied().take_while(|&byte| {
            may_have_mark = byte == b'$';
            !may_have_mark
        }),
    );
    if may_have_mark { put_pieces(call, text, text.len() - rest.len() - 1, lines, false, sink) } else { OK }
}

/// Sends `text` from `start` on.
#[inline(never)]
fn put_pieces(call: &mut Call, text: &[u8], start: usize, lines: c_int, mandatory_only: bool, sink: Sink) -> c_int {
    let mut allowance_ms = Padding::MAX_DELAY_MS;
    for piece in pieces(&text[start..]) {
        match piece {
            Piece::Bytes(bytes) => sink.put(call, bytes.iter().copied()),
            Piece::Delay(delay) => {
                let Some(description) = call.description().filter(|_| delay.mandatory || !mandatory_only) else {
                    continue;
                };
                let padding = padding_for(call, description, text);
                let ms = padding.milliseconds(delay, lines).min(allowance_ms);
                allowance_ms -= ms;
                pass_time(call, padding.pause(ms), sink);
            }
        }
    }
    OK
}

/// Programs may set `PC` and `ospeed` themselves.
fn padding(call: &Call, description: &Description) -> Padding {
    let (pad, speed) = (*PC.get(&call.permit), *ospeed.get(&call.permit));
    let padding = Padding::new(description.entry(), tty::baud_rate(speed.cast_unsigned().into()).unwrap_or(0));
    Padding { pad_byte: padding.pad_byte.and(Some(pad as u8)), ..padding }
}

/// Flow control only stands in for padding on a screen, and never for the delays that make up a bell or a flash.
fn padding_for(call: &Call, description: &Description, text: &[u8]) -> Padding {
    let padding = padding(call, description);
    let is_alert =
        [BELL, FLASH_SCREEN].into_iter().any(|alert| assigned::string(description, alert as usize) == Some(text));
    let is_needless = || padding.mandatory_only || env::var(c"NCURSES_NO_PADDING").is_some();
    Padding { mandatory_only: description.has_screen && !is_alert && is_needless(), ..padding }
}

#[inline(never)]
fn pass_time(call: &mut Call, pause: Pause, sink: Sink) {
    match pause {
        Pause::Pad { byte, count } => sink.put(call, std::iter::repeat_n(byte, count)),
        Pause::Sleep { ms: 0 } => {}
        Pause::Sleep { ms } => {
            Stream::standard_output().flush();
            std::thread::sleep(Duration::from_millis(ms.into()));
        }
    }
}
