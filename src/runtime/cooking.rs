//! Cooked mode with echo, and giving keys to the line editors.
//!
//! The driver's echo is always off, so a line that the driver collected would be typed blind. While curses echoes,
//! it therefore collects the line itself. Either way the program gets nothing until the line has ended.

use super::screen_node::ScreenRef;
use super::state::Call;
use super::window_node::WindowRef;
use super::{driver, editing, keys, refreshing, switches};
use crate::input::keys::KEY_RESIZE;
use crate::input::{Editing, Input, Key, Limit, Outcome, Stroke};
use crate::screen::modes::Switch;
use crate::terminfo::cap::{BELL, FLASH_SCREEN};
use crate::window::{Surface, Window};

/// As long a line as the driver takes.
const MAX_LINE: usize = 4095;

/// Lets a line be typed, if the mode asks for that. `None` if the read is to fail.
#[inline(always)]
pub(super) fn await_line(call: &mut Call, screen: ScreenRef, window: WindowRef) -> Option<()> {
    let keyboard = screen.keyboard(&mut call.permit)?;
    if keyboard.settings.cbreak && keyboard.input.cooked.is_empty() { Some(()) } else { cook(call, screen, window) }
}

#[inline(never)]
fn cook(call: &mut Call, screen: ScreenRef, window: WindowRef) -> Option<()> {
    let keyboard = screen.keyboard(&mut call.permit)?;
    let (settings, input) = (keyboard.settings, &mut keyboard.input);
    if settings.cbreak && !input.cooked.is_empty() {
        input.release_cooked();
    }
    let is_driver_enough = !settings.echo && input.cooked.is_empty();
    if settings.cbreak || is_driver_enough || input.has_pushed_back() || !screen.summary.is_inside() {
        return Some(());
    }
    driver::switch_for_line(&mut call.permit, screen, Switch::Cbreak);
    let collected = collect(call, window);
    // In the middle of a line, the driver would swallow an erase character that is meant for what we hold.
    if screen.keyboard(&mut call.permit).is_some_and(|it| it.input.cooked.is_empty() && !it.settings.cbreak) {
        driver::switch_for_line(&mut call.permit, screen, Switch::NoCbreak);
    }
    collected
}

fn collect(call: &mut Call, window: WindowRef) -> Option<()> {
    loop {
        match keys::next_stroke(call, window, false)? {
            Stroke::Function(Key { code: KEY_RESIZE, .. }) => {
                break call.screen_of(window)?.keyboard(&mut call.permit)?.input.push_resize();
            }
            stroke if take(call, window, stroke, Limit::Bytes(MAX_LINE), Input::cook)? == Outcome::Finished => break,
            _ => {}
        }
    }
    refreshing::refresh_window(call, window).ok().or(Some(()))
}

/// Gives a key to one of the line editors, and beeps if that refuses it.
pub(super) fn take(
    call: &mut Call,
    window: WindowRef,
    stroke: Stroke,
    limit: Limit,
    editor: fn(&mut Input, Stroke, Editing, &mut Window) -> Outcome,
) -> Option<Outcome> {
    let (screen, backing, tab_size) = (call.screen_of(window)?, window.backing(&call.permit)?, call.tab_size());
    let (terminal, settings) = (screen.parts(&call.permit).terminal, screen.settings(&call.permit)?);
    let [erase, kill] =
        [libc::VERASE, libc::VKILL].map(|index| driver::special_character(&call.permit, terminal, index));
    let rules = Editing { erase, kill, limit, echo: settings.echo, is_cooked: !settings.cbreak };
    let loan = backing.sheet.lend();
    let (keyboard, state, grid, glyphs) =
        call.permit.lend((&screen.keyboard, &window.state, &backing.sheet.grid, backing.glyphs));
    state.confine_cursor();
    let echo = &mut Window { surface: Surface::new(state, grid), glyphs, tab_size };
    let outcome = editor(&mut keyboard.as_mut()?.input, stroke, rules, echo);
    drop(loan);
    editing::follow_up(call, window);
    if outcome == Outcome::Refused {
        // A terminal may have no way to alert.
        let _ = switches::alert(call, screen, [BELL, FLASH_SCREEN]);
    }
    Some(outcome)
}
