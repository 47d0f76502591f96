//! The order of the panels, and bringing them to the screen.

use std::ffi::c_int;
use std::ptr::null_mut;

use super::layout::PANEL;
use crate::ffi::layouts::address;
use crate::ffi::types::{ERR, SCREEN, outcome};
use crate::runtime::Call;
use crate::runtime::panels::{self, End};

/// Does the wnoutrefresh of stdscr and every visible panel, so that the upper hide the lower.
///
/// Twins: update_panels_sp
pub fn update_panels(call: &mut Call) {
    call.screen().into_iter().for_each(|screen| panels::update(call, screen));
}

/// Puts a panel on top of the others, and shows it if it was hidden.
pub fn top_panel(call: &mut Call, pan: *mut PANEL) -> c_int {
    show_at(call, pan, End::Top)
}

/// Does the same as top_panel.
pub fn show_panel(call: &mut Call, pan: *mut PANEL) -> c_int {
    show_at(call, pan, End::Top)
}

/// Puts a panel under the others, and shows it if it was hidden.
pub fn bottom_panel(call: &mut Call, pan: *mut PANEL) -> c_int {
    show_at(call, pan, End::Bottom)
}

/// Takes a panel out of the stack.
pub fn hide_panel(call: &mut Call, pan: *mut PANEL) -> c_int {
    outcome(call.runtime.panels.find(pan).map(|panel| panels::hide(call, panel)))
}

/// Returns TRUE if a panel is hidden, FALSE if it is in the stack, and ERR if it is no panel.
pub fn panel_hidden(call: &Call, pan: *const PANEL) -> c_int {
    call.runtime.panels.find(pan).map_or(ERR, |panel| panel.get(&call.permit).is_hidden().into())
}

/// Returns the panel just above this one, or for NULL the bottom one.
pub fn panel_above(call: &mut Call, pan: *const PANEL) -> *mut PANEL {
    if pan.is_null() { ground_panel(call, null_mut()) } else { neighbour(call, pan, End::Top) }
}

/// Returns the panel just below this one, or for NULL the top one.
pub fn panel_below(call: &mut Call, pan: *const PANEL) -> *mut PANEL {
    if pan.is_null() { ceiling_panel(call, null_mut()) } else { neighbour(call, pan, End::Bottom) }
}

/// Returns the bottom panel of a screen.
pub fn ground_panel(call: &mut Call, sp: *mut SCREEN) -> *mut PANEL {
    outermost(call, sp, End::Bottom)
}

/// Returns the top panel of a screen.
pub fn ceiling_panel(call: &mut Call, sp: *mut SCREEN) -> *mut PANEL {
    outermost(call, sp, End::Top)
}

fn show_at(call: &mut Call, pan: *mut PANEL, end: End) -> c_int {
    outcome(call.runtime.panels.find(pan).and_then(|panel| panels::show_at(call, panel, end).ok()))
}

fn neighbour(call: &Call, pan: *const PANEL, towards: End) -> *mut PANEL {
    address(call.runtime.panels.find(pan).and_then(|panel| panel.get(&call.permit).neighbour(towards)))
}

fn outermost(call: &mut Call, sp: *mut SCREEN, end: End) -> *mut PANEL {
    address(call.choose(sp).then(|| panels::outermost(call, call.screen()?, end)).flatten())
}
