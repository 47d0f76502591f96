//! What a program switches on the terminal between frames: the keypad, the cursor, the mouse, the bell, editing.

use super::display;
use super::driver::{self, Saved};
use super::screen_node::ScreenRef;
use super::state::Call;
use super::window_node::WindowRef;
use crate::screen::{Abilities, Visibility};
use crate::terminfo::Text;
use crate::window::{Refused, Result};

#[inline]
pub fn set_keypad(call: &mut Call, screen: ScreenRef, on: bool) {
    if screen.summary.keypad() != on {
        // A terminal that has gone needs no mode.
        let _ = display::send(call, screen, |turn| turn.screen().map(|screen| screen.set_keypad(on)));
    }
}

/// Returns how the cursor showed before.
pub fn set_visibility(call: &mut Call, visibility: Visibility) -> Result<Visibility> {
    if call.display().is_some_and(|screen| screen.has_visibility(visibility)) {
        return Ok(visibility);
    }
    display::send_here(call, |screen| screen.set_visibility(visibility))
}

/// Chooses the mouse events to report.
pub fn set_mouse_mask(call: &mut Call, mask: u32) -> Result {
    let keyboard = call.keyboard().ok_or(Refused)?;
    keyboard.input.set_mouse_mask(&keyboard.entry, mask);
    let switches = keyboard.input.mouse_switches(&keyboard.entry);
    display::send_here(call, |screen| {
        screen.switch_mouse(switches);
        Ok(())
    })
}

/// Has the motion mode that reports have shown come back after curses is left.
#[cold]
pub(super) fn note_mouse_mode(call: &mut Call, screen: ScreenRef) -> Result {
    let keyboard = screen.keyboard(&mut call.permit).ok_or(Refused)?;
    let switches = keyboard.input.mouse_switches(&keyboard.entry);
    display::change(call, screen, |turn| turn.screen().map(|screen| screen.keep_mouse_switches(switches)))
}

/// Sends the first of these strings that the entry has, with all its delays.
pub fn alert(call: &mut Call, screen: ScreenRef, choices: [Text; 2]) -> Result {
    let mut next = 0;
    while let Some((pause, after)) = display::send(call, screen, |turn| turn.screen()?.alert(choices, next))? {
        std::thread::sleep(pause);
        next = after;
    }
    Ok(())
}

/// Restores the driver's modes for inside or outside curses, and has the keypad follow.
pub fn restore_modes(call: &mut Call, which: Saved) -> bool {
    if call.screen().is_some_and(|screen| screen.summary.keypad() && screen.summary.is_inside()) {
        let _ = display::send_here(call, |screen| {
            screen.send_keypad_mode(which == Saved::Program);
            Ok(())
        });
    }
    driver::restore(&call.permit, call.screen_terminal(), which)
}

/// What `idlok` does.
pub fn allow_line_edits(call: &mut Call, window: WindowRef, on: bool) -> Result {
    let is_able = display::change_in_place(
        call,
        call.screen_of(window).ok_or(Refused)?,
        |_| true,
        |screen| {
            screen.refresher.permissions.edit_lines = on;
            Ok(Abilities(&screen.entry).can_move_lines())
        },
    )?;
    window.state_mut(&mut call.permit).map(|state| state.idl_ok = on && is_able).ok_or(Refused)
}

/// What `idcok` does.
pub fn allow_character_edits(call: &mut Call, window: WindowRef, on: bool) -> Result {
    let is_able = display::change_in_place(
        call,
        call.screen_of(window).ok_or(Refused)?,
        |_| true,
        |screen| {
            screen.refresher.permissions.edit_characters = on;
            Ok(Abilities(&screen.entry).can_edit_characters())
        },
    )?;
    window.state_mut(&mut call.permit).map(|state| state.idc_ok = on && is_able).ok_or(Refused)
}
