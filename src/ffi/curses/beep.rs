//! Alerting the user.

use std::ffi::c_int;

use crate::ffi::types::{ERR, outcome};
use crate::runtime::{Call, switches};
use crate::terminfo::cap::{BELL, FLASH_SCREEN};

/// Rings the bell, or flashes the screen if there is none.
///
/// Twins: beep_sp
pub fn beep(call: &mut Call) -> c_int {
    call.screen().map_or(ERR, |screen| outcome(switches::alert(call, screen, [BELL, FLASH_SCREEN])))
}

/// Flashes the screen, or rings the bell if it cannot.
///
/// Twins: flash_sp
pub fn flash(call: &mut Call) -> c_int {
    call.screen().map_or(ERR, |screen| outcome(switches::alert(call, screen, [FLASH_SCREEN, BELL])))
}
