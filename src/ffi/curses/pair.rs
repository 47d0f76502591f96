//! Colour pairs.

#![allow(non_snake_case, reason = "two functions have the names of their macros")]

use std::ffi::{c_int, c_short};

use super::convert::store;
use super::exclusive::send;
use super::state::{current_screen, on_screen};
use crate::cell::Rendition;
use crate::ffi::types::ERR;

/// Returns the attribute bits that select one of the first 256 pairs.
pub fn COLOR_PAIR(pair: c_int) -> c_int {
    Rendition::NORMAL.with_pair((pair as u8).into()).to_chtype() as c_int
}

/// Returns the pair among some attributes.
pub fn PAIR_NUMBER(attrs: c_int) -> c_int {
    Rendition::from_chtype(attrs as u32).pair().into()
}

/// Sets a pair's foreground and background; text already in that pair changes too.
///
/// Twins: init_extended_pair_sp
pub fn init_extended_pair(pair: c_int, fg: c_int, bg: c_int) -> c_int {
    send(|screen| screen.define_pair(pair, [fg, bg]))
}

/// Sets a pair's foreground and background; text already in that pair changes too.
///
/// Twins: init_pair_sp
pub fn init_pair(pair: c_short, fg: c_short, bg: c_short) -> c_int {
    init_extended_pair(pair.into(), fg.into(), bg.into())
}

unsafe fn give_colors<T>(pair: c_int, [fg, bg]: [*mut T; 2], convert: fn(c_int) -> T) -> c_int {
    on_screen(|screen| {
        let [foreground, background] = screen.pair_content(pair)?.map(convert);
        // SAFETY: the caller passes null or room for each.
        unsafe {
            store(fg, foreground);
            store(bg, background);
        }
        Ok(())
    })
}

/// Gives a pair's foreground and background.
///
/// Twins: extended_pair_content_sp
pub unsafe fn extended_pair_content(pair: c_int, fg: *mut c_int, bg: *mut c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { give_colors(pair, [fg, bg], |color| color) }
}

/// Gives a pair's foreground and background.
///
/// Twins: pair_content_sp
pub unsafe fn pair_content(pair: c_short, fg: *mut c_short, bg: *mut c_short) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { give_colors(pair.into(), [fg, bg], |color| c_short::try_from(color).unwrap_or(c_short::MAX)) }
}

/// Returns a pair with these colours, defining a free one or the oldest if there is none.
///
/// Twins: alloc_pair_sp
pub fn alloc_pair(fg: c_int, bg: c_int) -> c_int {
    current_screen().and_then(|sp| sp.screen.allocate_pair([fg, bg]).ok()).map_or(ERR, c_int::from)
}

/// Returns a pair with these colours, or -1.
///
/// Twins: find_pair_sp
pub fn find_pair(fg: c_int, bg: c_int) -> c_int {
    current_screen().and_then(|sp| sp.screen.find_pair([fg, bg]).ok()).map_or(ERR, c_int::from)
}

/// Makes a pair available to alloc_pair.
///
/// Twins: free_pair_sp
pub fn free_pair(pair: c_int) -> c_int {
    on_screen(|screen| screen.free_pair(pair))
}

/// Forgets all pairs but pair 0.
///
/// Twins: reset_color_pairs_sp
pub fn reset_color_pairs() {
    if let Some(sp) = current_screen() {
        sp.screen.reset_pairs();
    }
}
