//! Telling the kernel how large a terminal is.

use std::ffi::c_int;

/// False if `fd` is no terminal.
pub fn set(fd: c_int, lines: u16, columns: u16) -> bool {
    let size = libc::winsize { ws_row: lines, ws_col: columns, ws_xpixel: 0, ws_ypixel: 0 };
    // SAFETY: TIOCSWINSZ reads one winsize.
    unsafe { libc::ioctl(fd, libc::TIOCSWINSZ, &size) == 0 }
}
