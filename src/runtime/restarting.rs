//! Carrying on with the same windows and modes on a terminal of another type or speed.

use std::ffi::{CStr, c_int};
use std::sync::Arc;

use super::screen_node::ScreenRef;
use super::state::Call;
use super::terminal_node::TerminalRef;
use super::{display, resizing, terminal_size, terminals};
use crate::input::Input;
use crate::terminfo::OpenError;
use crate::window::{Refused, Result};

/// What `restartterm` does.
pub fn restart(call: &mut Call, name: Option<&CStr>, fd: c_int) -> std::result::Result<(), OpenError> {
    let saved = call.screen_terminal().map(|terminal| terminal.device.get(&call.permit).modes);
    terminals::set_up(call, name, fd)?;
    let terminal = terminals::current(call).ok_or(OpenError::NoName)?;
    let modes = &mut terminal.device.get_mut(&mut call.permit).modes;
    let baud_rate = modes.program.map_or(0, |modes| modes.baud_rate());
    *modes = saved.filter(|saved| saved.program.is_some()).unwrap_or(*modes);
    call.screen()
        .map_or(Ok(()), |screen| retarget(call, screen, terminal, baud_rate))
        .map_err(|_| OpenError::NoDatabase)
}

fn retarget(call: &mut Call, node: ScreenRef, terminal: TerminalRef, baud_rate: u32) -> Result {
    let description = terminal.description_mut(&mut call.permit).ok_or(Refused)?;
    description.has_screen = true;
    let entry = Arc::new(description.entry().clone());
    // The old terminal stays loaded, since the program may hold its strings.
    node.parts.get_mut(&mut call.permit).terminal = Some(terminal);
    let options = node.screen(&call.permit).ok_or(Refused)?.options;
    let keyboard = node.keyboard(&mut call.permit).ok_or(Refused)?;
    let mask = keyboard.input.mouse.mask();
    (keyboard.input, keyboard.entry) = (Input::new(options), Arc::clone(&entry));
    keyboard.input.set_mouse_mask(&entry, mask);
    let mouse_switches = keyboard.input.mouse_switches(&entry);
    let size = display::change(call, node, |turn| {
        turn.screen()?.retarget(entry, baud_rate, mouse_switches);
        turn.distrust_picture()?;
        let size = terminal_size::of_terminal(turn.call, terminal);
        Ok(turn.screen()?.layout.limited(size))
    })?;
    resizing::resize_screen(call, node, size, false).map(|()| resizing::publish_size(call))
}
