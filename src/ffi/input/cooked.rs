//! Cooked mode with echo.
//!
//! The driver's echo is always off, so a line that the driver collected would be typed blind. While curses echoes,
//! it therefore collects the line itself. Either way the program gets nothing until the line has ended.

use super::reader::next_stroke;
use crate::ffi::curses::beep::beep;
use crate::ffi::curses::handle::{WINDOW, draw, live};
use crate::ffi::curses::refresh::wrefresh;
use crate::ffi::curses::state::{SCREEN, screen_at, with_screen};
use crate::ffi::terminfo::terminal;
use crate::input::keys::KEY_RESIZE;
use crate::input::{Editing, Input, Key, Limit, Outcome, Stroke};
use crate::screen::modes::Switch;
use crate::window::Window;

/// As long a line as the driver takes.
const MAX_LINE: usize = 4095;

/// Lets a line be typed, if the mode asks for that. False if the read is to fail.
pub(super) unsafe fn await_line(win: *mut WINDOW) -> bool {
    // SAFETY: the caller passes null or a window.
    let Some(sp) = (unsafe { live(win) }).map(|window| window.screen()) else { return false };
    let (settings, is_suspended, input) = (sp.screen.settings, sp.screen.is_suspended(), &mut sp.screen.input);
    if settings.cbreak {
        input.release_cooked();
    }
    if settings.cbreak || is_suspended || input.has_pushed_back() || (!settings.echo && input.cooked.is_empty()) {
        return true;
    }
    switch_driver(sp, Switch::Cbreak);
    let sp = std::ptr::from_mut(sp);
    // SAFETY: as above.
    let has_key = unsafe { collect(win) }.is_some();
    // In the middle of a line, the driver would swallow an erase character that is meant for what we hold.
    if let Some(sp) = screen_at(sp).filter(|sp| sp.screen.input.cooked.is_empty() && !sp.screen.settings.cbreak) {
        switch_driver(sp, Switch::NoCbreak);
    }
    has_key
}

unsafe fn collect(win: *mut WINDOW) -> Option<()> {
    // SAFETY: the caller passes null or a window.
    unsafe {
        loop {
            match next_stroke(win)? {
                Stroke::Function(Key { code: KEY_RESIZE, .. }) => break live(win)?.screen().screen.input.push_resize(),
                stroke if take(win, stroke, Limit::Bytes(MAX_LINE), Input::cook)? == Outcome::Finished => break,
                _ => {}
            }
        }
        wrefresh(win);
    }
    Some(())
}

/// Gives a key to one of the line editors, and beeps if that refuses it.
pub(super) unsafe fn take(
    win: *mut WINDOW,
    stroke: Stroke,
    limit: Limit,
    editor: fn(&mut Input, Stroke, Editing, &mut Window) -> Outcome,
) -> Option<Outcome> {
    // SAFETY: the caller passes null or a window.
    let sp = unsafe { live(win) }?.screen();
    let modes = terminal::get(sp.terminal).and_then(|terminal| terminal.modes.shell);
    let [erase, kill] = [libc::VERASE, libc::VKILL].map(|index| modes?.special(index));
    let editing = Editing { erase, kill, limit, echo: sp.screen.settings.echo, is_cooked: !sp.screen.settings.cbreak };
    let mut outcome = None;
    // SAFETY: as above.
    unsafe { draw(win, |window| outcome = Some(editor(&mut sp.screen.input, stroke, editing, window))) };
    if outcome == Some(Outcome::Refused) {
        with_screen(sp, beep);
    }
    outcome
}

fn switch_driver(sp: &SCREEN, switch: Switch) {
    let Some(terminal) = terminal::get(sp.terminal).filter(|_| !sp.screen.is_suspended()) else { return };
    let Some(modes) = terminal.modes.program.map(|modes| switch.applied_to(modes, None)) else { return };
    // Being stopped in between saves the modes of the moment as the program's.
    if modes.apply(terminal.fd) && switch == Switch::NoCbreak {
        terminal.modes.program = Some(modes);
    }
}
