//! The order of the panels, and bringing them to the screen.

use std::ffi::c_int;
use std::ptr::null_mut;

use super::handle::{PANEL, PanelRef, layers, stack_of, state};
use crate::ffi::old::wnoutrefresh;
use crate::ffi::old::{SCREEN, screen_or_current};
use crate::ffi::types::{ERR, status};
use crate::panel::{End, pass_changes_up};
use crate::runtime::Call;

/// Does the wnoutrefresh of stdscr and every visible panel, so that the upper hide the lower.
///
/// Twins: update_panels_sp
pub fn update_panels(call: &Call) {
    let Some(screen) = call.screen().map(|screen| screen.as_ptr()) else { return };
    stack_of(screen).bottom_up().iter().for_each(|panel| panel.note_area());
    let windows = layers(screen);
    for (level, &win) in windows.iter().enumerate() {
        let Some(lower) = state(win).filter(|lower| !lower.damage.is_clean()) else { continue };
        let above = windows[level + 1..].iter().filter(|&&other| other != win);
        above.filter_map(|&other| state(other)).for_each(|upper| pass_changes_up(lower, upper));
    }
    for win in windows {
        // SAFETY: the program gave the panel a window.
        unsafe { wnoutrefresh(win) };
    }
}

/// Puts a panel on top of the others, and shows it if it was hidden.
pub fn top_panel(pan: *mut PANEL) -> c_int {
    status(PanelRef::new(pan).is_some_and(|panel| panel.show_at(End::Top)))
}

/// Does the same as top_panel.
pub fn show_panel(pan: *mut PANEL) -> c_int {
    top_panel(pan)
}

/// Puts a panel under the others, and shows it if it was hidden.
pub fn bottom_panel(pan: *mut PANEL) -> c_int {
    status(PanelRef::new(pan).is_some_and(|panel| panel.show_at(End::Bottom)))
}

/// Takes a panel out of the stack.
pub fn hide_panel(pan: *mut PANEL) -> c_int {
    status(PanelRef::new(pan).map(PanelRef::hide).is_some())
}

/// Returns TRUE if a panel is hidden, FALSE if it is in the stack, and ERR if it is no panel.
pub fn panel_hidden(pan: *const PANEL) -> c_int {
    PanelRef::new(pan).map_or(ERR, |panel| panel.is_hidden().into())
}

/// Returns the panel just above this one, or for NULL the bottom one.
pub fn panel_above(pan: *const PANEL) -> *mut PANEL {
    if pan.is_null() {
        outermost(null_mut(), End::Bottom)
    } else {
        PanelRef::new(pan).map_or(null_mut(), |panel| panel.fields().above)
    }
}

/// Returns the panel just below this one, or for NULL the top one.
pub fn panel_below(pan: *const PANEL) -> *mut PANEL {
    if pan.is_null() {
        outermost(null_mut(), End::Top)
    } else {
        PanelRef::new(pan).map_or(null_mut(), |panel| panel.fields().below)
    }
}

/// Returns the bottom panel of a screen.
pub fn ground_panel(sp: *mut SCREEN) -> *mut PANEL {
    outermost(sp, End::Bottom)
}

/// Returns the top panel of a screen.
pub fn ceiling_panel(sp: *mut SCREEN) -> *mut PANEL {
    outermost(sp, End::Top)
}

fn outermost(sp: *mut SCREEN, end: End) -> *mut PANEL {
    screen_or_current(sp).and_then(|screen| stack_of(screen).at(end)).map_or(null_mut(), PanelRef::pointer)
}
