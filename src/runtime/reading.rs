//! Reading keys, characters and lines, with their echo.

use super::state::Call;
use super::window_node::WindowRef;
use super::{cooking, editing, keys, refreshing};
use crate::input::keys::{KEY_BACKSPACE, KEY_RESIZE};
use crate::input::{Input, Key, Limit, Line, Origin, Outcome, Stroke, leave_line};
use crate::screen::Settings;
use crate::sys::{errno, tty};
use crate::window::{self, Refused, Result, Window, require};

/// What a wide read gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Typed {
    Character(u32),
    Function(i32),
}

/// What ended a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Enter,
    Resize,
    Failure,
}

/// Reads a byte or a key code.
pub fn read_key(call: &mut Call, window: WindowRef) -> Option<i32> {
    cooking::await_line(call, call.screen_of(window)?, window)?;
    let key = keys::next_key(call, window)?;
    let Ok(byte) = u8::try_from(key.code) else { return Some(accept_function_key(call, window, key)) };
    Some(match accept(call, window, key.origin, &|window| window.add_chtype(byte.into())) {
        Some(settings) if settings.nl && byte == b'\r' => b'\n'.into(),
        Some(settings) if !settings.meta => key.code & 0x7f,
        _ => key.code,
    })
}

/// Reads a wide character or a key code.
pub fn read_character(call: &mut Call, window: WindowRef) -> Option<Typed> {
    cooking::await_line(call, call.screen_of(window)?, window)?;
    match keys::next_stroke(call, window, false)? {
        Stroke::Function(key) => Some(Typed::Function(accept_function_key(call, window, key))),
        Stroke::Text { character, origin } => {
            let Some(code) = character.code else {
                errno::set(libc::EILSEQ);
                return None;
            };
            let nl = accept(call, window, origin, &|window| character.echo(window)).is_some_and(|settings| settings.nl);
            Some(Typed::Character(if nl && code == '\r'.into() { '\n'.into() } else { code }))
        }
    }
}

/// Echoes a key that comes from the keyboard, and returns the settings by which it is then to be translated.
#[inline(always)]
fn accept(
    call: &mut Call,
    window: WindowRef,
    origin: Origin,
    echo: &dyn Fn(&mut Window) -> window::Result,
) -> Option<Settings> {
    let settings = (origin == Origin::Keyboard).then(|| call.screen_of(window)?.settings(&call.permit))??;
    if settings.echo && !window.state(&call.permit)?.is_pad() {
        show(call, window, echo);
    }
    Some(settings)
}

#[inline(never)]
fn show(call: &mut Call, window: WindowRef, echo: &dyn Fn(&mut Window) -> window::Result) {
    // A key that does not fit in the window is read all the same.
    let _ = editing::edit(call, window, echo);
    let _ = refreshing::refresh_window(call, window);
}

/// A function key shows nothing, though backspace moves the cursor as its character would.
fn accept_function_key(call: &mut Call, window: WindowRef, key: Key) -> i32 {
    if key.code == KEY_BACKSPACE {
        accept(call, window, key.origin, &|window| window.add_bytes(b"\x08"));
    }
    key.code
}

/// The line and how it ended; `None` without a window.
pub fn read_line(call: &mut Call, window: WindowRef, limit: Limit) -> Option<(Line, Ending)> {
    let screen = call.screen_of(window)?;
    screen.keyboard(&mut call.permit)?.input.line = Line::default();
    let mut has_resized = false;
    let ending = loop {
        match cooking::await_line(call, call.screen_of(window)?, window)
            .and_then(|()| keys::next_stroke(call, window, true))
        {
            None => break Ending::Failure,
            Some(Stroke::Function(Key { code: KEY_RESIZE, .. })) => match limit {
                Limit::Bytes(_) => break Ending::Resize,
                // The wide calls have no such result, so the key waits for the next read.
                Limit::Characters(_) => has_resized = true,
            },
            Some(stroke) => {
                if cooking::take(call, window, stroke, limit, Input::edit_line)? == Outcome::Finished {
                    break Ending::Enter;
                }
            }
        }
    };
    if ending != Ending::Enter && call.screen_of(window)?.settings(&call.permit)?.cbreak {
        editing::draw(call, window, |window| leave_line(window, false)).ok()?;
    }
    // A line that was typed in a pad has nowhere to be shown.
    let _ = refreshing::refresh_window(call, window);
    let input = &mut call.screen_of(window)?.keyboard(&mut call.permit)?.input;
    if has_resized {
        input.push_resize();
    }
    Some((std::mem::take(&mut input.line), ending))
}

/// Lets `push` put keys before all others, also for a read that this call has interrupted.
#[inline]
pub fn push_back(call: &mut Call, push: impl FnOnce(&mut Input) -> bool) -> Result {
    let screen = call.screen().ok_or(Refused)?;
    require(push(&mut screen.keyboard(&mut call.permit).ok_or(Refused)?.input)).map(|()| screen.reader.wake())
}

/// Discards all that has been typed or pushed back and not yet read.
pub fn discard_input(call: &mut Call) -> Result {
    call.keyboard().into_iter().for_each(|keyboard| keyboard.input.discard());
    let of_screen = call.screen().map(|screen| screen.parts(&call.permit).files.input);
    of_screen.or_else(|| Some(call.terminal()?.device.get(&call.permit).fd)).map(tty::discard_input).ok_or(Refused)
}
