//! Making, ordering and moving panels, and marking what each change uncovers.

use std::ptr::null_mut;
use std::sync::atomic::Ordering::Relaxed;

use super::node::{End, Panel, PanelRef};
use crate::panel::Area;
use crate::runtime::merging::Source;
use crate::runtime::screen_node::ScreenRef;
use crate::runtime::state::Call;
use crate::runtime::window_node::WindowRef;
use crate::runtime::{refreshing, windows};
use crate::sys::shared::Permit;
use crate::window::{Place, Refused, Result, require};

/// Makes a panel of a window, on top of the others.
pub fn create(call: &mut Call, window: WindowRef) -> Result<PanelRef> {
    require(window.is_live(&call.permit))?;
    let panel = call.runtime.panels.panels.claim().ok_or(Refused)?;
    panel.set(&mut call.permit, Panel { window: Some(window), ..Panel::default() });
    show_at(call, panel, End::Top).map(|()| panel).inspect_err(|_| delete(call, panel))
}

pub fn delete(call: &mut Call, panel: PanelRef) {
    hide(call, panel);
    call.runtime.panels.panels.release(panel);
}

/// Puts a panel at one end of the stack of its window's screen. Refused if the window is gone.
pub fn show_at(call: &mut Call, panel: PanelRef, end: End) -> Result {
    let stack = screen_of(call, panel).and_then(|screen| call.runtime.panels.open_stack(screen)).ok_or(Refused)?;
    if !stack.at(&call.permit, end).is_some_and(|there| std::ptr::eq(there, panel)) {
        hide(call, panel);
        stack.insert(&mut call.permit, panel, end);
        note_area(&mut call.permit, panel);
    }
    Ok(())
}

pub fn hide(call: &mut Call, panel: PanelRef) {
    if let Some(stack) = panel.get(&call.permit).stack {
        uncover(call, panel);
        stack.remove(&mut call.permit, panel);
    }
}

/// Gives a panel another window, or tells it that its own has been resized.
pub fn replace_window(call: &mut Call, panel: PanelRef, window: WindowRef) -> Result {
    require(window.is_live(&call.permit))?;
    uncover(call, panel);
    panel.get_mut(&mut call.permit).window = Some(window);
    note_area(&mut call.permit, panel);
    match panel.get(&call.permit).stack.zip(call.screen_of(window)) {
        Some((stack, screen)) if !stack.is_of(screen) => show_at(call, panel, End::Top),
        _ => Ok(()),
    }
}

pub fn move_to(call: &mut Call, panel: PanelRef, place: Place) -> Result {
    uncover(call, panel);
    let moved = windows::move_on_screen(call, panel.get(&call.permit).window.ok_or(Refused)?, place);
    note_area(&mut call.permit, panel);
    moved
}

/// The panel at one end of a screen's stack.
pub fn outermost(call: &Call, screen: ScreenRef, end: End) -> Option<PanelRef> {
    call.runtime.panels.stack_of(screen)?.at(&call.permit, end)
}

/// Merges `stdscr` and every visible panel, so that the upper hide the lower.
pub fn update(call: &mut Call, screen: ScreenRef) {
    let mut layers = Layers::of(call, screen);
    while let Some(lower) = layers.next_noting_area(&mut call.permit) {
        let mut row = 0;
        while let Some((changed, end)) = lower.state(&call.permit).and_then(|state| Area::next_changed(state, row)) {
            let mut above = layers;
            while let Some(upper) = above.next(&call.permit) {
                if let Some(state) = upper.state_mut(&mut call.permit).filter(|_| !upper.is(lower)) {
                    changed.touch_in(state);
                }
            }
            row = end;
        }
    }
    let mut layers = Layers::of(call, screen);
    while let Some(window) = layers.next(&call.permit) {
        // A deleted window, or a pad, is left out.
        let _ = refreshing::merge(call, Source::Window(window));
    }
}

/// Hides the panels of a screen that is being deleted.
pub fn forget_screen(call: &mut Call, screen: ScreenRef) {
    let Some(stack) = call.runtime.panels.stack_of(screen) else { return };
    while let Some(panel) = stack.at(&call.permit, End::Top) {
        stack.remove(&mut call.permit, panel);
    }
    stack.screen.store(null_mut(), Relaxed);
    call.runtime.panels.stacks.release(stack);
}

fn screen_of(call: &Call, panel: PanelRef) -> Option<ScreenRef> {
    call.screen_of(panel.get(&call.permit).window?)
}

fn note_area(permit: &mut Permit, panel: PanelRef) {
    if let Some(area) = panel.get(permit).window.and_then(|window| window.state(permit)).map(Area::of) {
        panel.get_mut(permit).area = area;
    }
}

/// Has the next update draw again a visible panel's window and all that it overlaps.
fn uncover(call: &mut Call, panel: PanelRef) {
    let Panel { stack, area: before, .. } = panel.get(&call.permit);
    let Some(screen) = stack.and_then(|stack| call.runtime.screen_at(stack.screen.load(Relaxed))) else { return };
    let before = before.clone();
    note_area(&mut call.permit, panel);
    let (now, mut layers) = (panel.get(&call.permit).area.clone(), Layers::of(call, screen));
    while let Some(window) = layers.next(&call.permit) {
        let Some(state) = window.state_mut(&mut call.permit) else { continue };
        now.touch_in(state);
        if before != now {
            before.touch_in(state);
        }
    }
}

/// A walk through the windows of a screen's stack from the bottom up, after the `stdscr` that lies under them all.
#[derive(Clone, Copy)]
struct Layers {
    ground: Option<WindowRef>,
    panel: Option<PanelRef>,
}

impl Layers {
    fn of(call: &Call, screen: ScreenRef) -> Self {
        Self { ground: screen.parts(&call.permit).stdscr, panel: outermost(call, screen, End::Bottom) }
    }

    fn next(&mut self, permit: &Permit) -> Option<WindowRef> {
        self.ground.take().or_else(|| {
            let panel = self.panel?.get(permit);
            self.panel = panel.neighbour(End::Top);
            panel.window
        })
    }

    fn next_noting_area(&mut self, permit: &mut Permit) -> Option<WindowRef> {
        self.panel.filter(|_| self.ground.is_none()).into_iter().for_each(|panel| note_area(permit, panel));
        self.next(permit)
    }
}
