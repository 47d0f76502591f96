//! Giving the terminal back when the process stops, dies or exits.
//!
//! The handlers here may have interrupted anything, `malloc` included. They never allocate, free or wait for a gate,
//! and give up on a terminal that takes no output.

use std::ffi::c_int;
use std::sync::atomic::Ordering::{Relaxed, SeqCst};

use super::driver::{self, Saved};
use super::outbox::Doubt;
use super::screen_node::ScreenRef;
use super::state::Call;
use super::turn::Turn;
use super::{display, signals, terminal_size};
use crate::screen::Presence;
use crate::sys::shared::Permit;
use crate::sys::signal::{self, Mask};
use crate::sys::tty;
use crate::window::{Result, require};

/// Whether a screen is in curses and this process answers for it.
pub(super) fn is_active(screen: &ScreenRef) -> bool {
    screen.summary.is_inside() && screen.owner.load(Relaxed) == std::process::id()
}

fn restore_shell_modes(permit: &Permit, screen: ScreenRef, has_drained: bool) {
    let terminal = screen.parts(permit).terminal;
    if has_drained {
        driver::restore(permit, terminal, Saved::Shell);
    } else if let Some(device) = terminal.map(|terminal| terminal.device.get(permit)) {
        device.modes.shell.inspect(|modes| _ = modes.apply_at_once(device.fd));
    }
}

/// Switches off what the program switched on, without touching anything that it may be in the middle of.
pub(super) fn bid_farewell(permit: &Permit, screen: ScreenRef, leaves_picture: bool) {
    let (files, mut is_flowing) = (screen.parts(permit).files, true);
    // The program may have closed the terminal, and a file of its own may have that number now.
    if screen.has_written.load(Relaxed) && tty::is_terminal(files.output) && !tty::is_in_background(files.output) {
        let (mut bytes, mut portion) = (screen.last_words.bytes(leaves_picture).peekable(), [0; 256]);
        while is_flowing && bytes.peek().is_some() {
            let length = portion.iter_mut().zip(&mut bytes).map(|(place, byte)| *place = byte).count();
            is_flowing = tty::write_unless_stuck(files.output, &portion[..length]);
        }
    }
    if !tty::is_in_background(files.tty) {
        restore_shell_modes(permit, screen, is_flowing);
    }
}

/// Restores every terminal, and dies of the signal. A program's handler that passes the signal on expects no less.
pub fn on_fatal(call: &mut Call, number: c_int, leaves_picture: bool) {
    let _mask = Mask::holding_all();
    for screen in call.runtime.screens.live().filter(is_active) {
        // If it can be had, the gate stays shut, so that no other thread draws over the shell's screen.
        std::mem::forget(screen.gate.try_enter());
        bid_farewell(&call.permit, screen, leaves_picture);
    }
    signal::take_default_action(number);
}

/// Restores every terminal and leaves its picture. A later exit handler may still use curses.
pub fn on_exit(call: &mut Call) {
    call.runtime.signals.is_watching_exit.store(false, Relaxed);
    for screen in call.runtime.screens.live().filter(is_active) {
        let note = |turn: &mut Turn| turn.screen().map(|screen| screen.note_farewell(Presence::Restored));
        let _ = display::change(call, screen, note);
        bid_farewell(&call.permit, screen, true);
    }
}

/// Gives the terminal to the shell, stops, and takes it back when the process goes on.
pub fn on_stop(call: &mut Call) {
    let Some(node) = call.screen().filter(is_active) else { return stop(call) };
    let Some(pass) = node.gate.try_enter_to_stop() else { return };
    let Ok(mut turn) = display::begin(call, node, &pass) else { return };
    let is_given = node.summary.is_inside() && give_to_shell(&mut turn).is_ok();
    stop(turn.call);
    if is_given && take_back(&mut turn).is_err() {
        node.outbox.raise_doubt(Doubt::Screen);
    }
    // Windows are not resized here, since the program may have been interrupted in the middle of drawing on one.
    let tty_size = terminal_size::of_tty(node.parts(&turn.call.permit).files.tty);
    if turn.screen().is_ok_and(|screen| screen.layout.tty_size != tty_size) {
        signals::on_resize(call.runtime);
    }
}

fn stop(call: &Call) {
    signal::take_default_action(libc::SIGTSTP);
    call.runtime.signals.stops.fetch_add(1, SeqCst);
}

fn give_to_shell(turn: &mut Turn) -> Result {
    let (node, parts) = (turn.node, *turn.node.parts(&turn.call.permit));
    let is_state_known = node.outbox.is_idle() && !node.outbox.is_in_doubt();
    // All is sent anew on the way back.
    node.outbox.recall(|_, _| {});
    node.outbox.take_doubt();
    if !tty::is_in_background(parts.files.tty) {
        if !node.owes_program_modes.load(Relaxed) {
            driver::save(&mut turn.call.permit, parts.terminal, Saved::Program);
        }
        if is_state_known {
            turn.screen()?.suspend();
            let is_flowing = write_out(turn).is_ok();
            restore_shell_modes(&turn.call.permit, node, is_flowing);
        } else {
            bid_farewell(&turn.call.permit, node, false);
        }
    }
    let screen = turn.screen()?;
    screen.output.bytes.clear();
    screen.note_farewell(Presence::Outside);
    Ok(())
}

fn take_back(turn: &mut Turn) -> Result {
    let (node, parts) = (turn.node, *turn.node.parts(&turn.call.permit));
    // The user may have run stty meanwhile. In the background, the modes would be the shell's editing modes.
    if !tty::is_in_background(parts.files.tty) {
        driver::save(&mut turn.call.permit, parts.terminal, Saved::Shell);
    }
    turn.resume()?;
    // After `bg`, this is where the process stops again until it has the terminal.
    let may_stop = Mask::letting_through(libc::SIGTTOU);
    driver::follow_entry(&turn.call.permit, node);
    drop(may_stop);
    for y in 0..turn.screen()?.layout.size.rows {
        turn.with_images(|screen, wanted, shown| screen.repaint_row(wanted, shown, y))?;
        write_out(turn)?;
    }
    Ok(())
}

fn write_out(turn: &mut Turn) -> Result {
    let (node, fd) = (turn.node, turn.node.parts(&turn.call.permit).files.output);
    let screen = turn.screen()?;
    node.has_written.store(true, Relaxed);
    let is_written = tty::write_unless_stuck(fd, &screen.output.bytes);
    screen.output.bytes.clear();
    (screen.is_due, screen.switches_screens) = (false, false);
    require(is_written)
}
