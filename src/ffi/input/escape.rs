//! How long an escape waits for the rest of a function key.

use std::ffi::c_int;

use crate::ffi::types::outcome;
use crate::ffi::variables::ESCDELAY;
use crate::runtime::{Call, starting};

/// Returns the milliseconds that an escape waits for the rest of a function key.
///
/// Twins: get_escdelay_sp
pub fn get_escdelay(call: &Call) -> c_int {
    *ESCDELAY.get(&call.permit)
}

/// Sets the milliseconds that an escape waits for the rest of a function key.
///
/// Twins: set_escdelay_sp
pub fn set_escdelay(call: &mut Call, ms: c_int) -> c_int {
    outcome(starting::set_escape_delay(call, ms))
}
