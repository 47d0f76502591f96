//! Colour pairs.

#![allow(non_snake_case, reason = "two functions have the names of their macros")]

use std::ffi::{c_int, c_short};

use crate::cell::{Rendition, abi};
use crate::ffi::arguments::Out;
use crate::ffi::types::{ERR, OK, outcome};
use crate::runtime::{Call, colors, display};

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
pub fn init_extended_pair(call: &mut Call, pair: c_int, fg: c_int, bg: c_int) -> c_int {
    outcome(colors::define_pair(call, pair, [fg, bg]))
}

/// Sets a pair's foreground and background; text already in that pair changes too.
///
/// Twins: init_pair_sp
pub fn init_pair(call: &mut Call, pair: c_short, fg: c_short, bg: c_short) -> c_int {
    // Such an ncurses counts its pairs in a `short`.
    if pair == c_short::MAX && abi::has_few_colors() {
        return ERR;
    }
    init_extended_pair(call, pair.into(), fg.into(), bg.into())
}

#[inline(always)]
fn give_colors<T>(call: &Call, pair: c_int, [fg, bg]: [Out<T>; 2], convert: fn(c_int) -> T) -> c_int {
    let colors = call.display().and_then(|screen| screen.pair_content(pair).ok());
    outcome(colors.map(|[foreground, background]| (fg.set(convert(foreground)), bg.set(convert(background)))))
}

/// Gives a pair's foreground and background.
///
/// Twins: extended_pair_content_sp
pub fn extended_pair_content(call: &Call, pair: c_int, fg: Out<c_int>, bg: Out<c_int>) -> c_int {
    give_colors(call, pair, [fg, bg], |color| color)
}

/// Gives a pair's foreground and background.
///
/// Twins: pair_content_sp
pub fn pair_content(call: &Call, pair: c_short, fg: Out<c_short>, bg: Out<c_short>) -> c_int {
    give_colors(call, pair.into(), [fg, bg], |color| c_short::try_from(color).unwrap_or(c_short::MAX))
}

#[inline(always)]
pub(crate) fn quick_pair_content(call: &Call, pair: c_short, fg: Out<c_short>, bg: Out<c_short>) -> Option<c_int> {
    let [foreground, background] = call.display()?.pair_content(pair.into()).ok()?;
    let (foreground, background) = (foreground.try_into().ok()?, background.try_into().ok()?);
    fg.set(foreground);
    bg.set(background);
    Some(OK)
}

/// Returns a pair with these colours, defining a free one or the oldest if there is none.
///
/// Twins: alloc_pair_sp
pub fn alloc_pair(call: &mut Call, fg: c_int, bg: c_int) -> c_int {
    colors::allocate_pair(call, [fg, bg]).map_or(ERR, c_int::from)
}

/// Returns a pair with these colours, or -1.
///
/// Twins: find_pair_sp
pub fn find_pair(call: &mut Call, fg: c_int, bg: c_int) -> c_int {
    colors::find_pair(call, [fg, bg]).map_or(ERR, c_int::from)
}

/// Makes a pair available to alloc_pair.
///
/// Twins: free_pair_sp
pub fn free_pair(call: &mut Call, pair: c_int) -> c_int {
    outcome(display::change_here(call, |screen| screen.free_pair(pair)))
}

/// Forgets all pairs but pair 0.
///
/// Twins: reset_color_pairs_sp
pub fn reset_color_pairs(call: &mut Call) {
    outcome(display::change_here(call, |screen| {
        screen.reset_pairs();
        Ok(())
    }));
}
