//! The mouse.

use std::ffi::{c_int, c_short};

use crate::ffi::curses::convert::store;
use crate::ffi::curses::exclusive::send;
use crate::ffi::curses::handle::{WINDOW, state_of};
use crate::ffi::curses::state::{current_screen, on_screen};
use crate::ffi::types::{ERR, mmask_t, status};
use crate::input::{DEFAULT_CLICK_INTERVAL, Event, Mouse, Placement};
use crate::window::require;

/// A mouse event.
#[repr(C)]
pub struct MEVENT {
    pub id: c_short,
    pub x: c_int,
    pub y: c_int,
    pub z: c_int,
    pub bstate: mmask_t,
}

fn mouse<'a>() -> Option<&'a mut Mouse> {
    current_screen().map(|sp| &mut sp.screen.input.mouse)
}

/// Chooses the mouse events to report, and returns those of them that can be.
///
/// Twins: mousemask_sp
pub unsafe fn mousemask(newmask: mmask_t, oldmask: *mut mmask_t) -> mmask_t {
    let mask = || mouse().map_or(0, |mouse| mouse.mask());
    // SAFETY: the entry point's contract.
    unsafe { store(oldmask, mask()) };
    send(|screen| {
        let off = screen.input.mouse_switch(&screen.entry, false);
        screen.input.set_mouse_mask(&screen.entry, newmask);
        let switch = if newmask == 0 { off } else { screen.input.mouse_switch(&screen.entry, true) };
        // Outside curses reporting stays off, and comes on with the next refresh.
        if !screen.is_suspended() {
            screen.send(&switch);
        }
        Ok(())
    });
    mask()
}

/// Returns whether mousemask has found a mouse.
///
/// Twins: has_mouse_sp
pub fn has_mouse() -> bool {
    mouse().is_some_and(|mouse| mouse.is_started())
}

/// Fetches the event that the last KEY_MOUSE announced.
///
/// Twins: getmouse_sp
pub unsafe fn getmouse(event: *mut MEVENT) -> c_int {
    let Some(mouse) = mouse().filter(|mouse| mouse.is_started() && !event.is_null()) else { return ERR };
    let fetched = mouse.fetch();
    // Many programs never look at the result, so a failure leaves an event that matches nothing.
    let Event { device, y, x, z, state } = fetched.unwrap_or(Event { device: -1, ..Event::default() });
    // SAFETY: the entry point's contract.
    unsafe { event.write(MEVENT { id: device, x, y, z, bstate: state }) };
    status(fetched.is_some())
}

/// Makes KEY_MOUSE the next key read, with this event.
///
/// Twins: ungetmouse_sp
pub unsafe fn ungetmouse(event: *mut MEVENT) -> c_int {
    // SAFETY: the entry point's contract.
    let Some(&MEVENT { id, x, y, z, bstate }) = (unsafe { event.as_ref() }) else { return ERR };
    on_screen(|screen| require(screen.input.push_mouse(Event { device: id, y, x, z, state: bstate })))
}

/// Sets the longest pause within a click, in milliseconds, unless negative; returns the previous one.
///
/// Twins: mouseinterval_sp
pub fn mouseinterval(erval: c_int) -> c_int {
    let replace = |mouse: &mut Mouse| {
        let interval = erval.try_into().unwrap_or(mouse.interval);
        std::mem::replace(&mut mouse.interval, interval)
    };
    mouse().map_or(DEFAULT_CLICK_INTERVAL, replace) as c_int
}

/// Returns whether a place on the screen lies in the window.
pub unsafe fn wenclose(win: *const WINDOW, y: c_int, x: c_int) -> bool {
    // SAFETY: the entry point's contract.
    unsafe { state_of(win) }.is_some_and(|state| Placement::of(state).to_window(y, x).is_some())
}

/// Converts a place in the window to one on the screen, or back; returns FALSE if it is outside the window.
///
/// Twins: mouse_trafo
pub unsafe fn wmouse_trafo(win: *const WINDOW, y: *mut c_int, x: *mut c_int, to_screen: bool) -> bool {
    // SAFETY: the entry point's contract.
    unsafe {
        let Some(state) = state_of(win).filter(|_| !y.is_null() && !x.is_null()) else { return false };
        let convert = if to_screen { Placement::to_screen } else { Placement::to_window };
        convert(Placement::of(state), *y, *x).map(|place| (*y, *x) = place).is_some()
    }
}
