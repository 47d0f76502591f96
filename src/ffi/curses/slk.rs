//! Soft labels. `slk_init` is with the other calls that come before a screen.

use std::ffi::{c_char, c_int, c_short, c_void};
use std::ptr::null_mut;

use crate::cell::{Charset, Rendition};
use crate::ffi::arguments::{PairOption, Text, WideText};
use crate::ffi::types::{attr_t, chtype, outcome};
use crate::runtime::{Call, display, refreshing};
use crate::screen::{Justification, SoftLabels};
use crate::window::{Refused, Result};

fn on_labels(call: &mut Call, operation: impl FnOnce(&mut SoftLabels) -> Result) -> c_int {
    outcome(display::change_here(call, |screen| operation(screen.labels.as_mut().ok_or(Refused)?)))
}

fn restyle(call: &mut Call, change: impl FnOnce(Rendition) -> Result<Rendition>) -> c_int {
    on_labels(call, |labels| change(labels.rendition()).map(|rendition| labels.set_rendition(rendition)))
}

fn existing_pair(call: &Call, number: c_int) -> Option<u16> {
    call.screen()?.summary.existing_pair(number)
}

/// Sets a label, counted from 1, to the left (0), centre (1) or right (2).
///
/// Twins: slk_set_sp
pub fn slk_set(call: &mut Call, labnum: c_int, label: Text, justify: c_int) -> c_int {
    slk_wset(call, labnum, WideText(Ok(&Charset::current().decode_valid(label.bytes().unwrap_or_default()))), justify)
}

/// Sets a label to a wide string.
pub fn slk_wset(call: &mut Call, labnum: c_int, label: WideText, justify: c_int) -> c_int {
    let text = label.0.unwrap_or_default();
    on_labels(call, |labels| labels.set(labnum, text, Justification::from_number(justify)?, &Charset::current()))
}

/// Returns a label without the blanks around it.
///
/// Twins: slk_label_sp
pub fn slk_label(call: &Call, labnum: c_int) -> *mut c_char {
    let text = call.display().and_then(|screen| screen.labels.as_ref()?.text(labnum).ok());
    text.map_or(null_mut(), |text| text.as_ptr().cast_mut())
}

/// Copies the labels to the screen that the next doupdate shows.
///
/// Twins: slk_noutrefresh_sp
pub fn slk_noutrefresh(call: &mut Call) -> c_int {
    outcome(refreshing::refresh_labels(call, None, false))
}

/// Shows the labels.
///
/// Twins: slk_refresh_sp
pub fn slk_refresh(call: &mut Call) -> c_int {
    outcome(refreshing::refresh_labels(call, None, true))
}

/// Hides the labels at once.
///
/// Twins: slk_clear_sp
pub fn slk_clear(call: &mut Call) -> c_int {
    outcome(refreshing::refresh_labels(call, Some(true), true))
}

/// Shows the labels again after slk_clear.
///
/// Twins: slk_restore_sp
pub fn slk_restore(call: &mut Call) -> c_int {
    outcome(refreshing::refresh_labels(call, Some(false), true))
}

/// Has the next refresh of the labels draw all of them.
///
/// Twins: slk_touch_sp
pub fn slk_touch(call: &mut Call) -> c_int {
    restyle(call, Ok)
}

/// Returns the labels' attributes, with the pair among them.
///
/// Twins: slk_attr_sp
pub fn slk_attr(call: &Call) -> attr_t {
    call.display().and_then(|screen| screen.labels.as_ref()).map_or(0, |labels| labels.rendition().to_chtype())
}

/// Turns attributes of the labels on.
///
/// Twins: slk_attron_sp
pub fn slk_attron(call: &mut Call, attrs: chtype) -> c_int {
    restyle(call, |current| Ok(Rendition::from_chtype(attrs).over(current)))
}

/// Turns attributes of the labels off.
///
/// Twins: slk_attroff_sp
pub fn slk_attroff(call: &mut Call, attrs: chtype) -> c_int {
    restyle(call, |current| Ok(current.without(Rendition::from_chtype(attrs))))
}

/// Sets the labels' attributes, with the pair among them.
///
/// Twins: slk_attrset_sp
pub fn slk_attrset(call: &mut Call, attrs: chtype) -> c_int {
    restyle(call, |_| Ok(Rendition::from_chtype(attrs)))
}

/// Turns attributes of the labels on.
pub fn slk_attr_on(call: &mut Call, attrs: attr_t, _opts: *mut c_void) -> c_int {
    slk_attron(call, attrs)
}

/// Turns attributes of the labels off.
pub fn slk_attr_off(call: &mut Call, attrs: attr_t, _opts: *mut c_void) -> c_int {
    slk_attroff(call, attrs)
}

/// Sets the labels' attributes and pair.
///
/// Twins: slk_attr_set_sp
pub fn slk_attr_set(call: &mut Call, attrs: attr_t, pair: c_short, opts: PairOption) -> c_int {
    let exists =
        |rendition: &Rendition| rendition.pair() == 0 || existing_pair(call, rendition.pair().into()).is_some();
    let rendition = opts.rendition(attrs, pair).ok().filter(exists);
    restyle(call, |_| rendition.ok_or(Refused))
}

/// Sets the labels' pair.
///
/// Twins: extended_slk_color_sp
pub fn extended_slk_color(call: &mut Call, pair: c_int) -> c_int {
    let pair = existing_pair(call, pair).ok_or(Refused);
    restyle(call, |current| Ok(current.with_pair(pair?)))
}

/// Sets the labels' pair.
///
/// Twins: slk_color_sp
pub fn slk_color(call: &mut Call, pair: c_short) -> c_int {
    extended_slk_color(call, pair.into())
}
