//! The terminal driver's modes. Setting them may wait for output to drain, so it is done outside the gate.

use std::sync::atomic::Ordering::Relaxed;

use super::screen_node::ScreenRef;
use super::state::Call;
use super::terminal_node::{Device, TerminalRef};
use crate::screen::modes::{Switch, without_tab_expansion};
use crate::sys::shared::Permit;
use crate::sys::tty::{Modes, SavedModes};

/// One of the sets of modes that a terminal keeps.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Saved {
    Program,
    Shell,
    Stashed,
}

impl Saved {
    fn among(self, modes: &mut SavedModes) -> &mut Option<Modes> {
        match self {
            Self::Program => &mut modes.program,
            Self::Shell => &mut modes.shell,
            Self::Stashed => &mut modes.stashed,
        }
    }
}

pub fn save(permit: &mut Permit, terminal: Option<TerminalRef>, which: Saved) -> bool {
    let Some(Device { fd, modes }) = terminal.map(|terminal| terminal.device.get_mut(permit)) else { return false };
    let now = Modes::read(*fd).map(|now| if which == Saved::Program { without_tab_expansion(now) } else { now });
    now.map(|now| *which.among(modes) = Some(now)).is_some()
}

pub fn restore(permit: &Permit, terminal: Option<TerminalRef>, which: Saved) -> bool {
    let Some(Device { fd, mut modes }) = terminal.map(|terminal| *terminal.device.get(permit)) else { return false };
    which.among(&mut modes).is_some_and(|modes| modes.apply(fd))
}

/// Gives the driver the program's modes, if curses has been entered since it last had them.
pub(super) fn follow_entry(permit: &Permit, screen: ScreenRef) {
    if screen.owes_program_modes.load(Relaxed) && screen.summary.is_inside() {
        restore(permit, screen.parts(permit).terminal, Saved::Program);
        screen.owes_program_modes.store(false, Relaxed);
    }
}

/// Changes the input mode, in the driver and in what curses does with keys.
pub fn switch(call: &mut Call, change: Switch) -> bool {
    let Some(terminal) = call.screen_terminal() else { return false };
    let Device { fd, modes } = *terminal.device.get(&call.permit);
    let changed = modes.program.map(|program| change.applied_to(program, modes.shell));
    let is_applied = changed.is_some_and(|modes| modes.apply(fd));
    if is_applied {
        terminal.device.get_mut(&mut call.permit).modes.program = changed;
    }
    // A time-out is curses's own doing, so it also works on a pipe.
    let keyboard = call.keyboard().filter(|_| is_applied || matches!(change, Switch::HalfDelay(_)));
    keyboard.map(|keyboard| keyboard.settings.apply(change)).is_some() || is_applied
}

/// Has the driver collect lines or not for the moment, whatever the program's input mode is.
pub(super) fn switch_for_line(permit: &mut Permit, screen: ScreenRef, change: Switch) {
    let Some(terminal) = screen.parts(permit).terminal.filter(|_| screen.summary.is_inside()) else { return };
    let Device { fd, modes } = *terminal.device.get(permit);
    let Some(changed) = modes.program.map(|program| change.applied_to(program, None)) else { return };
    // Being stopped in between saves the modes of the moment as the program's.
    if changed.apply(fd) && change == Switch::NoCbreak {
        terminal.device.get_mut(permit).modes.program = Some(changed);
    }
}

/// One of the user's special characters, such as `VERASE`.
pub fn special_character(permit: &Permit, terminal: Option<TerminalRef>, index: usize) -> Option<u8> {
    terminal?.device.get(permit).modes.shell?.special(index)
}
