//! Alerting the user.

use std::ffi::c_int;

use super::exclusive::send;
use crate::terminfo::cap::{BELL, FLASH_SCREEN};

/// Rings the bell, or flashes the screen if there is none.
///
/// Twins: beep_sp
pub fn beep() -> c_int {
    send(|screen| screen.alert([BELL, FLASH_SCREEN]))
}

/// Flashes the screen, or rings the bell if it cannot.
///
/// Twins: flash_sp
pub fn flash() -> c_int {
    send(|screen| screen.alert([FLASH_SCREEN, BELL]))
}
