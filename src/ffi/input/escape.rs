//! How long an escape waits for the rest of a function key.

use std::ffi::c_int;
use std::time::Duration;

use crate::ffi::types::status;
use crate::sys::env;

/// The milliseconds that an escape waits for the rest of a function key.
#[unsafe(no_mangle)]
pub static mut ESCDELAY: c_int = 50;

/// Takes the delay from the environment, as each new screen does.
pub(crate) fn read_environment() {
    if let Some(delay) = env::var(c"ESCDELAY").and_then(|text| str::from_utf8(&text).ok()?.trim().parse().ok()) {
        set_escdelay(delay);
    }
}

/// The delay, unless the program has made it negative to wait for ever.
pub(super) fn delay() -> Option<Duration> {
    u64::try_from(get_escdelay()).ok().map(Duration::from_millis)
}

/// Returns the milliseconds that an escape waits for the rest of a function key.
///
/// Twins: get_escdelay_sp
pub fn get_escdelay() -> c_int {
    // SAFETY: as in every curses, the variable is not set while another thread reads it.
    unsafe { ESCDELAY }
}

/// Sets the milliseconds that an escape waits for the rest of a function key.
///
/// Twins: set_escdelay_sp
pub fn set_escdelay(ms: c_int) -> c_int {
    if ms >= 0 {
        // SAFETY: as in every curses, the variable is not set while another thread reads it.
        unsafe { ESCDELAY = ms };
    }
    status(ms >= 0)
}
