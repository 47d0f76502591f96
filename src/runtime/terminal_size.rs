//! The size of a terminal according to the environment, the driver and the entry.

use std::ffi::{CStr, CString, c_int};

use super::state::Call;
use super::terminal_node::TerminalRef;
use crate::sys::{env, tty};
use crate::terminfo::{Entry, cap};
use crate::window::Size;

const DEFAULT: Size = Size { rows: 24, cols: 80 };

/// Whether the program lets the tty's size count, at first and after a resize.
pub(super) fn follows_tty(call: &Call) -> bool {
    let wishes = call.runtime.wishes.get(&call.permit);
    wishes.use_env || wishes.use_tioctl
}

/// What the driver says; 0 where it does not know.
pub fn of_tty(fd: c_int) -> Size {
    let (rows, cols) = tty::size(fd).unwrap_or_default();
    Size { rows: rows.into(), cols: cols.into() }
}

pub(super) fn of_terminal(call: &Call, terminal: TerminalRef) -> Size {
    let fd = terminal.device.get(&call.permit).fd;
    terminal.description(&call.permit).map_or(DEFAULT, |description| measure(call, description.entry(), fd))
}

/// Neither side is 0.
pub fn measure(call: &Call, entry: &Entry, fd: c_int) -> Size {
    let on_tty = if follows_tty(call) { of_tty(fd) } else { Size::default() };
    Size {
        rows: dimension(call, entry.number(cap::LINES), on_tty.rows, c"LINES").unwrap_or(DEFAULT.rows),
        cols: dimension(call, entry.number(cap::COLUMNS), on_tty.cols, c"COLUMNS").unwrap_or(DEFAULT.cols),
    }
}

fn dimension(call: &Call, in_entry: Option<c_int>, on_tty: usize, variable: &CStr) -> Option<usize> {
    let wishes = call.runtime.wishes.get(&call.permit);
    let known = [on_tty, in_entry.unwrap_or(0) as usize].into_iter().find(|&size| size > 0);
    let exported = wishes.use_env.then(|| positive_number(&env::var(variable)?)).flatten();
    match (exported, known) {
        (Some(_), Some(size)) if wishes.use_tioctl => {
            env::set_var(variable, &CString::new(size.to_string()).ok()?);
            known
        }
        _ => exported.or(known),
    }
}

/// Text that is nothing but a number above 0, as C's `strtol` reads it in any base.
fn positive_number(text: &[u8]) -> Option<usize> {
    let text = str::from_utf8(text).ok()?.trim_start();
    let text = text.strip_prefix('+').unwrap_or(text);
    let (digits, base) = match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => (&text[2..], 16),
        [b'0', ..] => (text, 8),
        _ => (text, 10),
    };
    let number = c_int::from_str_radix(digits, base).ok().filter(|_| !digits.starts_with('+'))?;
    usize::try_from(number).ok().filter(|&number| number > 0)
}

#[cfg(test)]
mod tests {
    use super::positive_number;

    #[test]
    fn a_size_is_a_whole_positive_number_in_one_of_three_bases() {
        assert_eq!(["24", " +24", "030", "0x18"].map(|text| positive_number(text.as_bytes())), [Some(24); 4]);
        for text in ["", "0", "-24", "24 ", "24x", "09", "++24", "4294967296"] {
            assert_eq!(positive_number(text.as_bytes()), None, "{text:?}");
        }
    }
}
