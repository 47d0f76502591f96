//! Defining and handing out colour pairs, which some programs do for every cell that they draw.

use super::display;
use super::state::Call;
use crate::window::{Refused, Result};

pub fn define_pair(call: &mut Call, number: i32, colors: [i32; 2]) -> Result {
    let node = call.screen().ok_or(Refused)?;
    display::change_in_place(call, node, |screen| screen.has_room_for_pair(number), |it| it.define_pair(number, colors))
}

/// A pair that has these colours.
#[inline]
pub fn find_pair(call: &mut Call, colors: [i32; 2]) -> Result<u16> {
    let known = call.display().and_then(|screen| screen.known_pair(colors));
    known.unwrap_or_else(|| display::change_here(call, |screen| screen.find_pair(colors)))
}

/// A pair with these colours: one that has them, a free one, or else the oldest.
#[inline]
pub fn allocate_pair(call: &mut Call, colors: [i32; 2]) -> Result<u16> {
    find_pair(call, colors).or_else(|_| display::change_here(call, |screen| screen.allocate_pair(colors)))
}
