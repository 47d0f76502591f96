//! The mouse.

use std::cell::Cell;
use std::ffi::{c_int, c_short};

use crate::cell::abi;
use crate::ffi::arguments::{ConstWindowPointer, InOut, Out};
use crate::ffi::types::{ERR, StoredMask, mmask_t, outcome, status};
use crate::input::{DEFAULT_CLICK_INTERVAL, Event, Mouse, Placement};
use crate::runtime::{Call, reading, switches};

/// A mouse event.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct MEVENT {
    pub id: c_short,
    pub x: c_int,
    pub y: c_int,
    pub z: c_int,
    pub bstate: StoredMask,
}

fn mouse(call: &mut Call) -> Option<&mut Mouse> {
    call.keyboard().map(|keyboard| &mut keyboard.input.mouse)
}

/// Chooses the mouse events to report, and returns those of them that can be.
///
/// Twins: mousemask_sp
pub fn mousemask(call: &mut Call, newmask: mmask_t, oldmask: Out<StoredMask>) -> mmask_t {
    let mask = |call: &mut Call| abi::store_mouse(mouse(call).map_or(0, |mouse| mouse.mask()));
    oldmask.set(mask(call));
    // The mask holds even if the terminal has gone.
    let _ = switches::set_mouse_mask(call, abi::load_mouse_mask(abi::store(newmask)));
    abi::load(mask(call))
}

/// Returns whether mousemask has found a mouse.
///
/// Twins: has_mouse_sp
pub fn has_mouse(call: &mut Call) -> bool {
    mouse(call).is_some_and(|mouse| mouse.is_started())
}

/// What has_mouse was called before it was public, when it returned an int.
pub fn _nc_has_mouse(call: &mut Call) -> c_int {
    has_mouse(call).into()
}

/// Fetches the event that the last KEY_MOUSE announced.
///
/// Twins: getmouse_sp
pub fn getmouse(call: &mut Call, event: Out<MEVENT>) -> c_int {
    let Some(mouse) = mouse(call).filter(|mouse| mouse.is_started() && event.is_wanted()) else { return ERR };
    let fetched = mouse.fetch();
    // Many programs never look at the result, so a failure leaves an event that matches nothing.
    let Event { device, y, x, z, state } = fetched.unwrap_or(Event { device: -1, ..Event::default() });
    event.set(MEVENT { id: device, x, y, z, bstate: abi::store_mouse(state) });
    status(fetched.is_some())
}

/// Makes KEY_MOUSE the next key read, with this event.
///
/// Twins: ungetmouse_sp
pub fn ungetmouse(call: &mut Call, event: InOut<MEVENT>) -> c_int {
    let Some(MEVENT { id, x, y, z, bstate }) = event.map(Cell::get) else { return ERR };
    let event = Event { device: id, y, x, z, state: abi::load_mouse(bstate) };
    outcome(reading::push_back(call, |input| input.push_mouse(event)))
}

/// Sets the longest pause within a click, in milliseconds, unless negative; returns the previous one.
///
/// Twins: mouseinterval_sp
pub fn mouseinterval(call: &mut Call, erval: c_int) -> c_int {
    let replace = |mouse: &mut Mouse| {
        let interval = erval.try_into().unwrap_or(mouse.interval);
        std::mem::replace(&mut mouse.interval, interval)
    };
    mouse(call).map_or(DEFAULT_CLICK_INTERVAL, replace) as c_int
}

/// Returns whether a place on the screen lies in the window.
pub fn wenclose(call: &Call, win: ConstWindowPointer, y: c_int, x: c_int) -> bool {
    win.state(call).is_some_and(|state| Placement::of(state).to_window(y, x).is_some())
}

/// Converts a place in the window to one on the screen, or back; returns FALSE if it is outside the window.
///
/// Twins: mouse_trafo
pub fn wmouse_trafo(call: &Call, win: ConstWindowPointer, y: InOut<c_int>, x: InOut<c_int>, to_screen: bool) -> bool {
    let (Some(state), Some(y), Some(x)) = (win.state(call), y, x) else { return false };
    let convert = if to_screen { Placement::to_screen } else { Placement::to_window };
    convert(Placement::of(state), y.get(), x.get()).map(|place| (y.set(place.0), x.set(place.1))).is_some()
}
