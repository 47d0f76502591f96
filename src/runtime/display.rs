//! Taking a turn on a screen, and writing what it composed: first the one inside the gate, then the other outside.

use std::sync::atomic::Ordering::Relaxed;

use super::driver;
use super::gate::Pass;
use super::outbox::{Delivery, Doubt};
use super::screen_node::ScreenRef;
use super::state::Call;
use super::turn::Turn;
use crate::screen::Screen;
use crate::window::{Refused, Result, require};

/// Runs `work` inside the gate. Output that it adds waits for the next [`send`].
pub fn change<T>(call: &mut Call, node: ScreenRef, work: impl FnOnce(&mut Turn) -> Result<T>) -> Result<T> {
    by_way_of(change_once, call, node, work)
}

/// [`change`] on the screen that the call is on.
pub fn change_here<T>(call: &mut Call, work: impl FnOnce(&mut Screen) -> Result<T>) -> Result<T> {
    change(call, call.screen().ok_or(Refused)?, |turn| work(turn.screen()?))
}

/// Runs `work` inside the gate, and then writes the output if it has been flushed.
pub fn send<T>(call: &mut Call, node: ScreenRef, work: impl FnOnce(&mut Turn) -> Result<T>) -> Result<T> {
    by_way_of(send_and_repair, call, node, work)
}

/// [`send`] on the screen that the call is on.
pub fn send_here<T>(call: &mut Call, work: impl FnOnce(&mut Screen) -> Result<T>) -> Result<T> {
    send(call, call.screen().ok_or(Refused)?, |turn| work(turn.screen()?))
}

/// Runs `work` with signals let through, which saves two system calls, if the process has one thread.
///
/// `work` allocates nothing, and gives `None` where it would have to. On `None` the caller takes an ordinary turn.
#[inline]
pub(super) fn lightly<T>(call: &mut Call, node: ScreenRef, work: impl FnOnce(&mut Turn) -> Option<T>) -> Option<T> {
    let is_alone = node.parts(&call.permit).threads.is_alone();
    is_alone.then(|| node.gate.lightly(|| work(&mut Turn { call, node, display: &node.displays[0] })))?
}

/// [`change`] for work that may be done twice, and that allocates nothing if the screen `has_room`.
#[inline]
pub fn change_in_place<T>(
    call: &mut Call,
    node: ScreenRef,
    has_room: impl FnOnce(&Screen) -> bool,
    work: impl Fn(&mut Screen) -> Result<T>,
) -> Result<T> {
    let result = lightly(call, node, |turn| turn.screen().ok().filter(|screen| has_room(screen)).map(&work));
    result.unwrap_or_else(|| change(call, node, |turn| work(turn.screen()?)))
}

/// [`send`] for a frame that is composed [`lightly`]. `None` if an ordinary turn is to do it, or to finish it.
#[inline]
pub(super) fn send_lightly(call: &mut Call, node: ScreenRef, work: impl FnOnce(&mut Turn) -> Option<()>) -> Option<()> {
    let delivery = lightly(call, node, |turn| {
        let is_calm = node.outbox.is_idle() && !node.outbox.is_in_doubt() && !node.owes_program_modes.load(Relaxed);
        is_calm.then(|| work(turn))??;
        let screen = turn.screen().ok()?;
        (screen.output.bytes.is_empty() || node.outbox.has_room(screen.output.bytes.len())).then(|| post(node, screen))
    })?;
    if let Some(delivery) = delivery {
        delivery.write(node.parts(&call.permit).files.output);
        repair(call, node);
    }
    Some(())
}

/// Sets the terminal anew if output was cut short. Once only: under a steady stream of interruptions the next call
/// does it, and this one still returns.
#[inline]
pub(super) fn repair(call: &mut Call, node: ScreenRef) {
    if node.outbox.is_in_doubt() && node.outbox.is_idle() {
        // A write that a handler restarts would follow the handler's own, so this one must not have to wait.
        crate::sys::tty::wait_writable(node.parts(&call.permit).files.output);
        let _ = send_once(call, node, &mut |_| ());
    }
}

/// Work whose result goes elsewhere, so that the library holds one copy of what surrounds it.
type Work<'a> = &'a mut dyn FnMut(&mut Turn);

#[inline(always)]
fn by_way_of<T>(
    way: fn(&mut Call, ScreenRef, Work) -> Result,
    call: &mut Call,
    node: ScreenRef,
    work: impl FnOnce(&mut Turn) -> Result<T>,
) -> Result<T> {
    let (mut work, mut result) = (Some(work), Err(Refused));
    way(call, node, &mut |turn| result = work.take().ok_or(Refused).and_then(|work| work(turn))).and(result)
}

#[inline(never)]
fn change_once(call: &mut Call, node: ScreenRef, work: Work) -> Result {
    let pass = node.gate.enter().ok_or(Refused)?;
    let mut turn = begin(call, node, &pass)?;
    work(&mut turn);
    publish(&mut turn)
}

#[inline(never)]
fn send_and_repair(call: &mut Call, node: ScreenRef, work: Work) -> Result {
    let result = send_once(call, node, work);
    repair(call, node);
    result
}

fn send_once(call: &mut Call, node: ScreenRef, work: Work) -> Result {
    let pass = node.gate.enter().ok_or(Refused)?;
    let mut turn = begin(call, node, &pass)?;
    let is_recovering = recover(&mut turn)?;
    work(&mut turn);
    if is_recovering && turn.with_images(|screen, _, shown| shown.clear_ok && !screen.is_suspended())? {
        turn.paint()?;
    }
    let delivery = post(node, turn.screen()?);
    publish(&mut turn)?;
    drop(pass);
    driver::follow_entry(&call.permit, node);
    require(delivery.is_none_or(|delivery| delivery.write(node.parts(&call.permit).files.output)))
}

pub(super) fn begin<'a>(call: &'a mut Call, node: ScreenRef, pass: &Pass) -> Result<Turn<'a>> {
    if pass.has_overtaken {
        let mut copy = node.displays[0].get(&call.permit).clone().ok_or(Refused)?;
        copy.output.bytes.clear();
        copy.refresher.skip_stamps();
        node.displays[1].set(&mut call.permit, Some(copy));
        node.outbox.raise_doubt(Doubt::Picture);
    }
    Ok(Turn { call, node, display: node.display() })
}

/// Deals with what an unfinished call has left, and says whether the terminal has to be set anew for it.
fn recover(turn: &mut Turn) -> Result<bool> {
    let (outbox, screen) = (&turn.node.outbox, turn.screen()?);
    outbox.recall(|unsent, switches_screens| {
        screen.output.bytes.splice(..0, unsent);
        screen.switches_screens |= switches_screens;
        screen.flush();
    });
    let Some(doubt) = outbox.take_doubt() else { return Ok(false) };
    // What was composed meanwhile would complete the half of a sequence that the terminal may hold.
    screen.output.bytes.clear();
    let was_switching_screens = doubt == Doubt::Screen || screen.switches_screens;
    screen.recover(was_switching_screens);
    turn.with_images(|_, mut wanted, mut shown| {
        wanted.grid.forget_memos();
        shown.clear_ok = true;
    })?;
    Ok(true)
}

#[inline]
fn post(node: ScreenRef, screen: &mut Screen) -> Option<Delivery<'static>> {
    if !std::mem::take(&mut screen.is_due) || screen.output.bytes.is_empty() {
        return None;
    }
    node.has_written.store(true, Relaxed);
    let delivery = node.outbox.post(&screen.output.bytes, std::mem::take(&mut screen.switches_screens));
    screen.output.bytes.clear();
    Some(delivery)
}

/// Brings up to date what is read outside the gate, and what handlers count on finding ready.
fn publish(turn: &mut Turn) -> Result {
    let (node, screen) = (turn.node, turn.screen()?);
    node.summary.publish(screen);
    if std::mem::take(&mut screen.farewell.is_new) {
        node.last_words.publish(&screen.farewell);
    }
    screen.make_room();
    Ok(())
}
