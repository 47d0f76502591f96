//! Telling a terminal that has gone from a file that has ended.

use std::ffi::c_int;
use std::io::Error;

use super::tty;

/// Whether `fd` was a terminal and is no longer connected.
pub fn has_happened(fd: c_int) -> bool {
    !tty::is_terminal(fd) && Error::last_os_error().raw_os_error() == Some(libc::EIO)
}
