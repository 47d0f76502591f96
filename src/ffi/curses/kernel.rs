//! Saving and restoring the driver's modes, the cursor's visibility, and sleeping.

use std::ffi::c_int;
use std::time::Duration;

use super::exclusive::exclusively;
use super::state::{SCREEN, current_screen, current_terminal};
use crate::ffi::terminfo::terminal;
use crate::ffi::types::{ERR, OK, status};
use crate::screen::Visibility;
use crate::sys::tty::{Modes, SavedModes};

const LONGEST_NAP_MS: u64 = 30_000;

type Slot = fn(&mut SavedModes) -> &mut Option<Modes>;

const PROGRAM: Slot = |modes| &mut modes.program;
const SHELL: Slot = |modes| &mut modes.shell;
const STASHED: Slot = |modes| &mut modes.stashed;

fn save(terminal: Option<&mut terminal::TERMINAL>, slot: Slot) -> bool {
    terminal
        .and_then(|terminal| Modes::read(terminal.fd).map(|modes| *slot(&mut terminal.modes) = Some(modes)))
        .is_some()
}

fn restore(terminal: Option<&mut terminal::TERMINAL>, slot: Slot) -> bool {
    terminal.is_some_and(|terminal| slot(&mut terminal.modes).is_some_and(|modes| modes.apply(terminal.fd)))
}

impl SCREEN {
    pub(super) fn enter_program_mode(&self) {
        restore(terminal::get(self.terminal), PROGRAM);
    }

    pub(super) fn save_program_mode(&self) {
        save(terminal::get(self.terminal), PROGRAM);
    }

    pub(super) fn enter_shell_mode(&self) {
        restore(terminal::get(self.terminal), SHELL);
    }
}

/// Saves the driver's modes as those for inside curses.
///
/// Twins: def_prog_mode_sp
pub fn def_prog_mode() -> c_int {
    status(save(current_terminal(), PROGRAM))
}

/// Saves the driver's modes as those for outside curses.
///
/// Twins: def_shell_mode_sp
pub fn def_shell_mode() -> c_int {
    status(save(current_terminal(), SHELL))
}

fn restore_with_keypad(slot: Slot, is_in_curses: bool) -> c_int {
    if let Some(sp) = current_screen().filter(|sp| sp.screen.keypad() && !sp.screen.is_suspended()) {
        exclusively(|| sp.screen.send_keypad_mode(is_in_curses));
    }
    status(restore(current_terminal(), slot))
}

/// Restores the driver's modes for inside curses.
///
/// Twins: reset_prog_mode_sp
pub fn reset_prog_mode() -> c_int {
    restore_with_keypad(PROGRAM, true)
}

/// Restores the driver's modes for outside curses.
///
/// Twins: reset_shell_mode_sp
pub fn reset_shell_mode() -> c_int {
    restore_with_keypad(SHELL, false)
}

/// Saves the driver's modes for resetty.
///
/// Twins: savetty_sp
pub fn savetty() -> c_int {
    status(save(current_terminal(), STASHED))
}

/// Restores the driver's modes that savetty saved.
///
/// Twins: resetty_sp
pub fn resetty() -> c_int {
    status(restore(current_terminal(), STASHED))
}

/// Makes the cursor invisible (0), normal (1) or very visible (2), and returns what it was.
///
/// Twins: curs_set_sp
pub fn curs_set(visibility: c_int) -> c_int {
    let (Some(sp), Ok(visibility)) = (current_screen(), Visibility::from_number(visibility)) else { return ERR };
    let previous = exclusively(|| sp.screen.set_visibility(visibility).ok()).flatten();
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
