//! The mouse events that a program leaves to a menu or a form.

use super::state::Call;
use super::window_node::WindowRef;
use crate::input::{Event, Placement};

/// Takes the event that the last `KEY_MOUSE` announced.
pub(super) fn fetch(call: &mut Call) -> Option<Event> {
    let mouse = &mut call.keyboard()?.input.mouse;
    mouse.is_started().then(|| mouse.fetch())?
}

pub(super) fn is_in(call: &Call, event: Event, window: Option<WindowRef>) -> bool {
    let state = window.and_then(|window| window.state(&call.permit));
    state.is_some_and(|state| Placement::of(state).to_window(event.y, event.x).is_some())
}
