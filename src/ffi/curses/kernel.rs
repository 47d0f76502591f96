//! Saving and restoring the driver's modes, the cursor's visibility, and sleeping.

use std::ffi::c_int;
use std::time::Duration;

use crate::ffi::types::{ERR, OK, status};
use crate::runtime::driver::{self, Saved};
use crate::runtime::{Call, switches};
use crate::screen::Visibility;

const LONGEST_NAP_MS: u64 = 30_000;

fn save(call: &mut Call, which: Saved) -> c_int {
    let terminal = call.screen_terminal();
    status(driver::save(&mut call.permit, terminal, which))
}

/// Saves the driver's modes as those for inside curses.
///
/// Twins: def_prog_mode_sp
pub fn def_prog_mode(call: &mut Call) -> c_int {
    save(call, Saved::Program)
}

/// Saves the driver's modes as those for outside curses.
///
/// Twins: def_shell_mode_sp
pub fn def_shell_mode(call: &mut Call) -> c_int {
    save(call, Saved::Shell)
}

/// Restores the driver's modes for inside curses.
///
/// Twins: reset_prog_mode_sp
pub fn reset_prog_mode(call: &mut Call) -> c_int {
    status(switches::restore_modes(call, Saved::Program))
}

/// Restores the driver's modes for outside curses.
///
/// Twins: reset_shell_mode_sp
pub fn reset_shell_mode(call: &mut Call) -> c_int {
    status(switches::restore_modes(call, Saved::Shell))
}

/// Saves the driver's modes for resetty.
///
/// Twins: savetty_sp
pub fn savetty(call: &mut Call) -> c_int {
    save(call, Saved::Stashed)
}

/// Restores the driver's modes that savetty saved.
///
/// Twins: resetty_sp
pub fn resetty(call: &Call) -> c_int {
    status(driver::restore(&call.permit, call.screen_terminal(), Saved::Stashed))
}

/// Makes the cursor invisible (0), normal (1) or very visible (2), and returns what it was.
///
/// Twins: curs_set_sp
pub fn curs_set(call: &mut Call, visibility: c_int) -> c_int {
    let previous =
        Visibility::from_number(visibility).and_then(|visibility| switches::set_visibility(call, visibility));
    previous.map_or(ERR, |previous| previous as c_int)
}

/// Sleeps for some milliseconds, 30,000 at most.
///
/// Twins: napms_sp
pub fn napms(ms: c_int) -> c_int {
    let Ok(ms) = u64::try_from(ms) else { return ERR };
    std::thread::sleep(Duration::from_millis(ms.min(LONGEST_NAP_MS)));
    OK
}
