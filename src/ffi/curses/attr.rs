//! The rendition that a window writes with, and changing that of text already written.

use std::ffi::{c_int, c_short, c_void};

use super::convert::{limit, pair_number, rendition, store, store_rendition};
use super::handle::{WINDOW, adjust, edit, live, state_of};
use crate::cell::{Attributes, Rendition};
use crate::ffi::types::{ERR, attr_t};

/// Turns attributes on, and selects the pair among them if there is one.
///
/// Twins: attr_on
pub unsafe fn wattr_on(win: *mut WINDOW, attrs: attr_t, _opts: *mut c_void) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { adjust(win, |state| state.turn_on(Rendition::from_chtype(attrs))) }
}

/// Turns attributes off, and goes back to pair 0 if there is a pair among them.
///
/// Twins: attr_off
pub unsafe fn wattr_off(win: *mut WINDOW, attrs: attr_t, _opts: *mut c_void) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { adjust(win, |state| state.turn_off(Rendition::from_chtype(attrs))) }
}

/// Sets the attributes and the pair.
///
/// Twins: attr_set
pub unsafe fn wattr_set(win: *mut WINDOW, attrs: attr_t, pair: c_short, opts: *mut c_void) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe {
        rendition(attrs, pair, opts)
            .map_or(ERR, |rendition| adjust(win, |state| state.set_attributes_and_pair(rendition)))
    }
}

/// Gives the attributes and the pair.
///
/// Twins: attr_get
pub unsafe fn wattr_get(win: *mut WINDOW, attrs: *mut attr_t, pair: *mut c_short, opts: *mut c_void) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe {
        adjust(win, |state| {
            store_rendition(state.rendition(), attrs, pair, opts);
            store(attrs, state.attributes);
        })
    }
}

/// Turns attributes on, and selects the pair among them if there is one.
///
/// Twins: attron
pub unsafe fn wattron(win: *mut WINDOW, attrs: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { wattr_on(win, attrs as attr_t, std::ptr::null_mut()) }
}

/// Turns attributes off, and goes back to pair 0 if there is a pair among them.
///
/// Twins: attroff
pub unsafe fn wattroff(win: *mut WINDOW, attrs: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { wattr_off(win, attrs as attr_t, std::ptr::null_mut()) }
}

/// Sets the attributes, with the pair among them.
///
/// Twins: attrset
pub unsafe fn wattrset(win: *mut WINDOW, attrs: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { adjust(win, |state| state.set_rendition(Rendition::from_chtype(attrs as attr_t))) }
}

/// Returns the attributes, with the pair among them.
pub unsafe fn getattrs(win: *const WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { state_of(win) }.map_or(0, |state| state.attributes as c_int)
}

/// Selects a pair.
///
/// Twins: color_set
pub unsafe fn wcolor_set(win: *mut WINDOW, pair: c_short, opts: *mut c_void) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe {
        let pair = live(win).and_then(|window| window.screen().screen.existing_pair(pair_number(pair, opts)).ok());
        pair.map_or(ERR, |pair| adjust(win, |state| state.set_attributes_and_pair(state.rendition().with_pair(pair))))
    }
}

/// Writes in standout alone from now on.
///
/// Twins: standout
pub unsafe fn wstandout(win: *mut WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { wattrset(win, Attributes::STANDOUT.bits() as c_int) }
}

/// Turns all attributes off.
///
/// Twins: standend
pub unsafe fn wstandend(win: *mut WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { wattrset(win, 0) }
}

/// Sets the rendition of n columns from the cursor, or of the rest of the line if n is -1.
///
/// Twins: chgat mvchgat mvwchgat
pub unsafe fn wchgat(win: *mut WINDOW, n: c_int, attr: attr_t, pair: c_short, opts: *const c_void) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe {
        edit(win, |window| {
            let (rendition, (y, x)) = (rendition(attr, pair, opts)?, window.cursor());
            let end = window.cols().min(x.saturating_add(if n < -1 { 0 } else { limit(n) }));
            window.restyle(y, x..end, |cell| cell.with_rendition(rendition));
            Ok(())
        })
    }
}
