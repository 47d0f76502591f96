//! Switching, leaving and deleting screens.

use std::ptr::null_mut;
use std::sync::atomic::Ordering::Relaxed;

use super::driver::{self, Saved};
use super::screen_node::{Parts, ScreenRef};
use super::state::Call;
use super::terminal_node::TerminalRef;
use super::window_node::WindowRef;
use super::{display, endings, panels, resizing, terminals, windows};
use crate::cell::abi;
use crate::screen::Presence;

/// Makes a screen, or none, the current one, and returns the one that was.
pub fn select(call: &mut Call, screen: Option<ScreenRef>) -> Option<ScreenRef> {
    let (variables, parts) = (&call.runtime.variables, screen.map(|it| *it.parts(&call.permit)).unwrap_or_default());
    let previous = call.runtime.current.replace(&mut call.permit, screen);
    (variables.publish_screen)(&mut call.permit, screen.map_or(null_mut(), |screen| screen.as_ptr()));
    for (variable, window) in
        [(variables.stdscr, parts.stdscr), (variables.curscr, parts.curscr), (variables.newscr, parts.newscr)]
    {
        variable.set(&mut call.permit, window.map_or(null_mut(), |window: WindowRef| window.as_ptr()));
    }
    if screen.is_some() {
        terminals::select(call, parts.terminal.map_or(null_mut(), |terminal| terminal.as_ptr()));
    }
    resizing::publish_size(call);
    publish_color_counts(call);
    previous
}

/// Sets `COLORS` and `COLOR_PAIRS` to the current screen's.
pub fn publish_color_counts(call: &mut Call) {
    let screen = call.runtime.current.get(&call.permit).and_then(|node| node.screen(&call.permit));
    let (colors, pairs) = screen.map_or((0, 0), |it| abi::color_counts(it.colors.count, it.colors.pair_count));
    call.runtime.variables.colors.set(&mut call.permit, colors);
    call.runtime.variables.color_pairs.set(&mut call.permit, pairs);
}

/// Runs `work` with a screen as the current one, unless `work` itself makes another current.
pub fn with_current<T>(call: &mut Call, screen: ScreenRef, work: impl FnOnce(&mut Call) -> T) -> T {
    let is_current = |call: &Call| call.runtime.current.get(&call.permit).is_some_and(|it| std::ptr::eq(it, screen));
    let previous = if is_current(call) { None } else { select(call, Some(screen)) };
    let result = work(call);
    if let Some(previous) = previous.and_then(|it| call.runtime.screen_at(it)).filter(|_| is_current(call)) {
        select(call, Some(previous));
    }
    result
}

/// Leaves curses and gives the terminal back as it was.
pub fn leave(call: &mut Call, node: ScreenRef) {
    let mut has_had_turn = false;
    let _ = display::send(call, node, |turn| {
        has_had_turn = true;
        turn.screen().map(|screen| (screen.presence() != Presence::Outside).then(|| screen.suspend()))
    });
    if !has_had_turn {
        // This is the program's handler for a crash inside the gate.
        return endings::bid_farewell(&call.permit, node, false);
    }
    driver::restore(&call.permit, node.parts(&call.permit).terminal, Saved::Shell);
    // A handler may have entered curses again just before that.
    node.owes_program_modes.store(node.summary.is_inside(), Relaxed);
    driver::follow_entry(&call.permit, node);
}

/// Frees a screen with its windows, and returns its terminal.
pub(super) fn discard(call: &mut Call, node: ScreenRef) -> Option<TerminalRef> {
    let pass = node.gate.enter()?;
    if call.runtime.current.get(&call.permit).is_some_and(|current| std::ptr::eq(current, node)) {
        select(call, None);
    }
    call.runtime.standard.get_mut(&mut call.permit).take_if(|standard| std::ptr::eq(*standard, node));
    panels::forget_screen(call, node);
    windows::of_screen(call, node).into_iter().rev().for_each(|window| windows::release(call, window));
    node.outbox.recall(|_, _| {});
    node.outbox.take_doubt();
    node.owner.store(0, Relaxed);
    node.keyboard.set(&mut call.permit, None);
    // If light work was overtaken, it keeps the first until the screen's memory is reused.
    node.display().set(&mut call.permit, None);
    let terminal = node.parts.replace(&mut call.permit, Parts::default()).terminal;
    drop(pass);
    call.runtime.screens.release(node);
    terminal
}

/// Frees a screen with its windows and its terminal.
pub fn delete(call: &mut Call, node: ScreenRef) {
    if let Some(terminal) = discard(call, node) {
        terminals::delete(call, terminal);
    }
}

/// Frees every screen, after leaving curses on those that this process is using.
pub fn delete_all(call: &mut Call) {
    for node in call.runtime.screens.live() {
        if endings::is_active(&node) {
            leave(call, node);
        }
        delete(call, node);
    }
}
