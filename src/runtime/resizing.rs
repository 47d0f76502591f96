//! Changing the size of a screen and of windows.

use std::ffi::c_int;
use std::sync::atomic::Ordering::{Relaxed, SeqCst};

use super::merging::{self, Source};
use super::screen_node::ScreenRef;
use super::state::Call;
use super::turn::Turn;
use super::window_node::WindowRef;
use super::{display, hierarchy, signals, terminal_size, windows};
use crate::screen::Layout;
use crate::window::{Refused, Result, Size};

/// Whether `SIGWINCH` has arrived and not been acted on.
#[inline]
pub(super) fn is_pending(call: &Call) -> bool {
    call.runtime.signals.has_resized.load(SeqCst)
}

/// Takes on the terminal's size, and tells the program with `KEY_RESIZE`.
pub(super) fn follow_terminal(turn: &mut Turn) -> Result {
    let was_signalled = turn.call.runtime.signals.has_resized.swap(false, Relaxed);
    let parts = *turn.node.parts(&turn.call.permit);
    let Some(terminal) = parts.terminal else { return Ok(()) };
    let (configured, follows_tty) =
        (terminal_size::of_terminal(turn.call, terminal), terminal_size::follows_tty(turn.call));
    let screen = turn.screen()?;
    let follows_resizes = follows_tty && !screen.options.strict;
    let size = screen.layout.next_size(configured, terminal_size::of_tty(parts.files.tty), follows_resizes);
    let is_resized = size != screen.layout.size && resize(turn, size).is_ok();
    if is_resized || was_signalled { announce(turn) } else { Ok(()) }
}

fn announce(turn: &mut Turn) -> Result {
    signals::queue_resize_key(turn.node);
    // The terminal may have been another size in between, and have lost a part of the picture.
    turn.distrust_picture()?;
    // Programs draw the lines below stdscr once, and count on their moving with the bottom edge.
    let layout = turn.screen()?.layout;
    for window in windows::of_screen(turn.call, turn.node) {
        let state = window.state.get_mut(&mut turn.call.permit);
        if layout.is_ripped_off_bottom(state) {
            state.touch();
            merging::merge(turn, Source::Window(window))?;
        }
    }
    if turn.screen()?.labels.as_ref().is_some_and(|labels| !labels.is_hidden()) {
        merging::merge_labels(turn)?;
        if !turn.screen()?.is_suspended() {
            turn.paint()?;
        }
    }
    Ok(())
}

fn resize(turn: &mut Turn, size: Size) -> Result {
    let (images, parts) = (turn.images()?, *turn.node.parts(&turn.call.permit));
    if let Some(labels) = parts.labels {
        // The labels move with the bottom edge, and nothing else would erase them where they were.
        labels.lend(&mut turn.call.permit, 0, |labels| labels.erase());
        turn.screen()?.labels.iter_mut().for_each(|labels| labels.touch());
        merging::merge(turn, Source::Window(labels))?;
    }
    // All or nothing for the two images, since refresh relies on their being the size of the screen.
    let [wanted, shown] = images.map(|image| hierarchy::resized_grid(&mut turn.call.permit, image, size));
    for (image, grid) in images.into_iter().zip([wanted?, shown?]) {
        hierarchy::move_into(turn.call, image, grid)?;
        let state = image.state.get_mut(&mut turn.call.permit);
        // The clear touches all of it. An interrupted frame must find no rows that its grid lacks.
        state.damage.clear();
        state.clear_ok = true;
    }
    let (node, screen) = (turn.node, turn.screen()?);
    let old = screen.layout;
    screen.resize(size);
    node.summary.publish(screen);
    let (layout, call, mut result) = (screen.layout, &mut *turn.call, Ok(()));
    let mut others = windows::of_screen(call, node);
    others.retain(|window| !images.iter().any(|image| image.is(window)));
    for (from, to) in old.steps_to(layout) {
        // Subwindows grow after their parents, and shrink before them.
        if to.size.rows < from.size.rows || to.size.cols < from.size.cols {
            others.reverse();
        }
        result = others.iter().fold(result, |result, window| refit(call, window, &from, &to).and(result));
    }
    hierarchy::drop_retired_sheets(call);
    parts.terminal.inspect(|terminal| terminal.set_size(&mut call.permit, size.rows as c_int, size.cols as c_int));
    publish_size(call);
    result
}

fn refit(call: &mut Call, window: WindowRef, from: &Layout, to: &Layout) -> Result {
    // Stamps hold for rows as wide as the screen was.
    window.lend(&mut call.permit, 0, |window| window.grid.forget_memos());
    let (fitted, begin_y) = to.refit(from, window.state.get(&call.permit));
    let Some(state) = window.state_mut(&mut call.permit).filter(|state| !state.is_pad()) else { return Ok(()) };
    state.begin_y = begin_y;
    let result = hierarchy::resize(call, window, fitted);
    hierarchy::fit_descendants(&mut call.permit, window);
    // A subwindow that its parent has no room for stays as it is.
    if window.parent(&call.permit).is_some() { Ok(()) } else { result }
}

/// Sets `LINES` and `COLS` to the current screen's.
pub(super) fn publish_size(call: &mut Call) {
    let Some(size) = call.runtime.current.get(&call.permit).map(|it| it.summary.layout().available()) else { return };
    call.runtime.variables.lines.set(&mut call.permit, size.rows as c_int);
    call.runtime.variables.columns.set(&mut call.permit, size.cols as c_int);
}

/// Gives a screen the size that the program asks for.
pub fn resize_screen(call: &mut Call, node: ScreenRef, size: Size, announces: bool) -> Result {
    display::send(call, node, |turn| {
        turn.call.runtime.signals.has_resized.store(false, Relaxed);
        let tty_size = terminal_size::of_tty(node.parts(&turn.call.permit).files.tty);
        let layout = &mut turn.screen()?.layout;
        layout.tty_size = tty_size;
        if size != layout.size {
            resize(turn, size)?;
        }
        if announces { announce(turn) } else { Ok(()) }
    })
}

/// Gives a window another size; what it gains is background.
pub fn resize_window(call: &mut Call, window: WindowRef, size: Size) -> Result {
    if window.links.get(&call.permit).twin.is_some() {
        // Old programs resize curscr and newscr along with stdscr, in place of calling resizeterm.
        return resize_screen(call, call.screen_of(window).ok_or(Refused)?, size, false);
    }
    hierarchy::resize(call, window, size)?;
    hierarchy::fit_descendants(&mut call.permit, window);
    Ok(())
}
