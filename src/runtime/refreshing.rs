//! Bringing the terminal up to date.

use std::ops::Range;

use super::merging::{self, Source};
use super::screen_node::ScreenRef;
use super::state::Call;
use super::turn::Turn;
use super::window_node::WindowRef;
use super::{display, resizing, signals};
use crate::refresh::distrust;
use crate::sys::shared::Permit;
use crate::window::{Flags, Place, Refused, Result, require};

/// Composes a frame, after following a resize and entering curses again if need be.
fn update_in(turn: &mut Turn) -> Result {
    let is_suspended = turn.screen()?.is_suspended();
    if is_suspended {
        signals::watch(turn.call.runtime);
    }
    if is_suspended || resizing::is_pending(turn.call) {
        resizing::follow_terminal(turn)?;
    }
    if is_suspended {
        turn.resume()?;
    }
    turn.paint()
}

/// Makes the terminal show what has been merged.
pub fn update(call: &mut Call, screen: ScreenRef) -> Result {
    let paint_in_place = |turn: &mut Turn| {
        let is_ready = turn.screen().is_ok_and(|screen| !screen.is_suspended() && screen.has_room_for_frame());
        (is_ready && !resizing::is_pending(turn.call)).then(|| turn.paint().ok())?
    };
    if display::send_lightly(call, screen, paint_in_place).is_some() {
        return Ok(());
    }
    after_merging(call, screen, |_| Ok(()))
}

/// A frame that is composed counts as shown, even if the terminal has gone.
fn after_merging(call: &mut Call, screen: ScreenRef, merge: impl FnOnce(&mut Turn) -> Result) -> Result {
    let mut result = Err(Refused);
    let _ = display::send(call, screen, |turn| {
        result = merge(turn).and_then(|()| update_in(turn));
        result
    });
    result
}

/// The screen that a source can be shown on.
#[inline]
fn screen_for(call: &Call, source: Source) -> Result<ScreenRef> {
    let is_pad = source.window().state(&call.permit).ok_or(Refused)?.is_pad();
    require(is_pad == matches!(source, Source::Pad(..)))?;
    call.screen_of(source.window()).ok_or(Refused)
}

#[inline]
fn merge_lightly(call: &mut Call, screen: ScreenRef, source: Source) -> Option<Result> {
    let backing = source.window().backing(&call.permit)?;
    let is_plain = backing.glyphs.get(&call.permit).clusters.is_unused();
    is_plain.then(|| display::lightly(call, screen, |turn| Some(merging::merge(turn, source))))?
}

/// Copies what has changed in a window or a pad to the screen that the next update shows.
pub fn merge(call: &mut Call, source: Source) -> Result {
    let screen = screen_for(call, source)?;
    merge_lightly(call, screen, source)
        .unwrap_or_else(|| display::change(call, screen, |it| merging::merge(it, source)))
}

/// Makes the terminal show a window's or a pad's changes; for `curscr`, draws the whole screen again.
pub fn refresh(call: &mut Call, source: Source) -> Result {
    let screen = screen_for(call, source)?;
    if screen.parts(&call.permit).curscr.is_some_and(|shown| shown.is(source.window())) {
        return after_merging(call, screen, |turn| turn.distrust_picture());
    }
    match merge_lightly(call, screen, source) {
        Some(merged) => merged.and_then(|()| update(call, screen)),
        None => after_merging(call, screen, |turn| merging::merge(turn, source)),
    }
}

pub fn refresh_window(call: &mut Call, window: WindowRef) -> Result {
    refresh(call, Source::Window(window))
}

/// Shows a pad where it was last shown. One that never was has no place yet, which is no error.
pub fn refresh_in_place(call: &mut Call, window: WindowRef) -> Result {
    let state = window.state(&call.permit).ok_or(Refused)?;
    if !state.is_pad() {
        return refresh_window(call, window);
    }
    let last = state.viewport;
    let places = [(last.pad_y, last.pad_x), (last.top, last.left), (last.bottom, last.right)];
    refresh(call, Source::Pad(window, places.map(|(y, x)| Place { y: y.into(), x: x.into() }))).or(Ok(()))
}

/// Whether a read refreshes the window first.
#[inline]
pub(super) fn has_changed(permit: &Permit, window: WindowRef) -> bool {
    let Some(state) = window.state(permit).filter(|state| !state.is_pad()) else { return false };
    let has_settled = || window.backing(permit).is_some_and(|backing| !backing.sheet.is_lent());
    state.flags.contains(Flags::MOVED)
        || !state.damage.is_clean()
        || (window.links.get(permit).unsettled.is_some() && has_settled())
}

/// Has the next refresh write some rows of a window again, as something else has spoilt them.
pub fn redraw(call: &mut Call, window: WindowRef, rows: Range<usize>) -> Result {
    let screen = call.screen_of(window).ok_or(Refused)?;
    let state = window.state.get_mut(&mut call.permit);
    state.touch_rows(rows.clone());
    let (top, left) = (state.begin_y as usize + state.lines_above as usize, state.begin_x as usize);
    let (rows, columns) = (top + rows.start..top + rows.end, left..left + state.cols());
    display::change(call, screen, |turn| {
        turn.with_images(|screen, mut wanted, mut shown| {
            screen.distrust_terminal();
            distrust(&mut wanted, &mut shown, rows, columns);
        })
    })
}

/// Merges the soft labels, hidden or shown if that is given, and makes the terminal show them if asked.
pub fn refresh_labels(call: &mut Call, is_hidden: Option<bool>, updates: bool) -> Result {
    let screen = call.screen().ok_or(Refused)?;
    let merge = |turn: &mut Turn| {
        let labels = turn.screen()?.labels.as_mut().ok_or(Refused)?;
        is_hidden.into_iter().for_each(|is_hidden| labels.set_hidden(is_hidden));
        merging::merge_labels(turn)
    };
    if updates { after_merging(call, screen, merge) } else { display::change(call, screen, merge) }
}
