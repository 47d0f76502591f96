//! The rendition that a window writes with, and changing that of text already written.

use std::ffi::{c_int, c_short, c_void};

use crate::cell::{Attributes, Rendition, abi};
use crate::ffi::arguments::{
    ConstPairOption, ConstWindowPointer, Out, PairOption, PairResult, WindowPointer, give_pair,
};
use crate::ffi::arrays::limit;
use crate::ffi::types::{ERR, OK, StoredAttributes, attr_t, outcome};
use crate::runtime::Call;
use crate::sys::hint::likely;

/// Turns attributes on, and selects the pair among them if there is one.
///
/// Twins: attr_on
#[inline]
pub fn wattr_on(call: &mut Call, win: WindowPointer, attrs: attr_t, _opts: *mut c_void) -> c_int {
    wattron(call, win, attrs as c_int)
}

/// Turns attributes off, and goes back to pair 0 if there is a pair among them.
///
/// Twins: attr_off
#[inline]
pub fn wattr_off(call: &mut Call, win: WindowPointer, attrs: attr_t, _opts: *mut c_void) -> c_int {
    wattroff(call, win, attrs as c_int)
}

/// Sets the attributes and the pair.
///
/// Twins: attr_set
#[inline]
pub fn wattr_set(call: &mut Call, win: WindowPointer, attrs: attr_t, pair: c_short, opts: PairOption) -> c_int {
    opts.rendition(attrs, pair).map_or(ERR, |rendition| win.adjust(call, |it| it.set_attributes_and_pair(rendition)))
}

/// Gives the attributes and the pair.
///
/// Twins: attr_get
pub fn wattr_get(
    call: &Call,
    win: WindowPointer,
    attrs: Out<StoredAttributes>,
    pair: Out<c_short>,
    opts: PairResult,
) -> c_int {
    outcome(win.state(call).map(|state| {
        give_pair(state.rendition(), &pair, &opts);
        attrs.set(abi::store(state.attributes));
    }))
}

/// Turns attributes on, and selects the pair among them if there is one.
///
/// Twins: attron
#[inline]
pub fn wattron(call: &mut Call, win: WindowPointer, attrs: c_int) -> c_int {
    win.adjust(call, |state| state.turn_on(Rendition::from_chtype(attrs.cast_unsigned())))
}

/// Turns attributes off, and goes back to pair 0 if there is a pair among them.
///
/// Twins: attroff
#[inline]
pub fn wattroff(call: &mut Call, win: WindowPointer, attrs: c_int) -> c_int {
    win.adjust(call, |state| state.turn_off(Rendition::from_chtype(attrs.cast_unsigned())))
}

/// Sets the attributes, with the pair among them.
///
/// Twins: attrset
#[inline]
pub fn wattrset(call: &mut Call, win: WindowPointer, attrs: c_int) -> c_int {
    win.adjust(call, |state| state.set_rendition(Rendition::from_chtype(attrs.cast_unsigned())))
}

/// Returns the attributes, with the pair among them.
pub fn getattrs(call: &Call, win: ConstWindowPointer) -> c_int {
    win.state(call).map_or(0, |state| state.attributes as c_int)
}

/// Selects a pair.
///
/// Twins: color_set
pub fn wcolor_set(call: &mut Call, win: WindowPointer, pair: c_short, opts: PairOption) -> c_int {
    if opts.is_reserved() { ERR } else { select_pair(call, win, opts.or(pair)).unwrap_or(ERR) }
}

#[inline(always)]
pub(crate) fn quick_wcolor_set(call: &mut Call, win: WindowPointer, pair: c_short, opts: PairOption) -> Option<c_int> {
    if likely(!opts.is_given()) { select_pair(call, win, opts.or(pair)) } else { None }
}

#[inline(always)]
fn select_pair(call: &mut Call, win: WindowPointer, pair: c_int) -> Option<c_int> {
    let pair = win.0?.summary(&call.permit)?.existing_pair(pair)?;
    let state = win.state_mut(call)?;
    state.set_attributes_and_pair(state.rendition().with_pair(pair));
    Some(OK)
}

/// Writes in standout alone from now on.
///
/// Twins: standout
pub fn wstandout(call: &mut Call, win: WindowPointer) -> c_int {
    wattrset(call, win, Attributes::STANDOUT.bits() as c_int)
}

/// Turns all attributes off.
///
/// Twins: standend
pub fn wstandend(call: &mut Call, win: WindowPointer) -> c_int {
    wattrset(call, win, 0)
}

/// Sets the rendition of n columns from the cursor, or of the rest of the line if n is -1.
///
/// Twins: chgat mvchgat mvwchgat
pub fn wchgat(
    call: &mut Call,
    win: WindowPointer,
    n: c_int,
    attr: attr_t,
    pair: c_short,
    opts: ConstPairOption,
) -> c_int {
    win.edit(call, |window| {
        let (rendition, (y, x)) = (opts.rendition(attr, pair)?, window.cursor());
        let end = window.cols().min(x.saturating_add(if n < -1 { 0 } else { limit(n) }));
        window.restyle(y, x..end, |cell| cell.with_rendition(rendition));
        Ok(())
    })
}
