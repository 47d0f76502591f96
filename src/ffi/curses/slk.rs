//! Soft labels. `slk_init` is with the other calls that come before a screen.

use std::ffi::{c_char, c_int, c_short, c_void};
use std::ptr::null_mut;

use libc::wchar_t;

use super::convert::{bytes, codes, rendition};
use super::exclusive::Request;
use super::handle::{state_of, view};
use super::refresh::now_or_later;
use super::state::{SCREEN, current_screen, on_screen};
use crate::cell::Rendition;
use crate::ffi::locale::charset;
use crate::ffi::types::{ERR, attr_t, chtype};
use crate::refresh::merge_window;
use crate::screen::{Justification, SoftLabels};
use crate::window::{Refused, Result};

fn on_labels(operation: impl FnOnce(&mut SoftLabels) -> Result) -> c_int {
    on_screen(|screen| operation(screen.labels.as_mut().ok_or(Refused)?))
}

fn restyle(change: impl FnOnce(Rendition) -> Result<Rendition>) -> c_int {
    on_labels(|labels| change(labels.rendition()).map(|rendition| labels.set_rendition(rendition)))
}

/// Puts the labels, or the blank line of hidden ones, on the wanted screen. The caller has exclusive use.
pub(super) fn merge_labels(sp: &mut SCREEN) -> Result {
    let (wanted, _) = sp.images()?;
    let screen = &mut sp.screen;
    let labels = screen.labels.as_mut().ok_or(Refused)?;
    // SAFETY: these are the screen's own windows, or null.
    match unsafe { (view(sp.label_window), state_of(sp.stdscr)) } {
        (Some(mut window), stdscr) => {
            if let Some(stdscr) = stdscr {
                window.store_background(stdscr.background());
            }
            labels.draw(&mut window);
            merge_window(&mut screen.refresher, &mut window, &mut wanted.surface());
        }
        (None, _) => labels.send(&screen.entry, &mut screen.output, charset()),
    }
    Ok(())
}

fn show(is_hidden: Option<bool>, updates: bool) -> c_int {
    let Some(sp) = current_screen() else { return ERR };
    now_or_later([Request::Update], || {
        let labels = sp.screen.labels.as_mut().ok_or(Refused)?;
        is_hidden.into_iter().for_each(|is_hidden| labels.set_hidden(is_hidden));
        merge_labels(sp)?;
        if updates { sp.update() } else { Ok(()) }
    })
}

fn set(labnum: c_int, text: &[u32], justify: c_int) -> c_int {
    on_labels(|labels| labels.set(labnum, text, Justification::from_number(justify)?, charset()))
}

/// Sets a label, counted from 1, to the left (0), centre (1) or right (2).
///
/// Twins: slk_set_sp
pub unsafe fn slk_set(labnum: c_int, label: *const c_char, justify: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    set(labnum, &charset().decode_valid(unsafe { bytes(label, -1) }.unwrap_or_default()), justify)
}

/// Sets a label to a wide string.
pub unsafe fn slk_wset(labnum: c_int, label: *const wchar_t, justify: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    set(labnum, unsafe { codes(label, -1) }.unwrap_or_default(), justify)
}

/// Returns a label without the blanks around it.
///
/// Twins: slk_label_sp
pub fn slk_label(labnum: c_int) -> *mut c_char {
    let text = current_screen().and_then(|sp| sp.screen.labels.as_ref()?.text(labnum).ok());
    text.map_or(null_mut(), |text| text.as_ptr().cast_mut())
}

/// Copies the labels to the screen that the next doupdate shows.
///
/// Twins: slk_noutrefresh_sp
pub fn slk_noutrefresh() -> c_int {
    show(None, false)
}

/// Shows the labels.
///
/// Twins: slk_refresh_sp
pub fn slk_refresh() -> c_int {
    show(None, true)
}

/// Hides the labels at once.
///
/// Twins: slk_clear_sp
pub fn slk_clear() -> c_int {
    show(Some(true), true)
}

/// Shows the labels again after slk_clear.
///
/// Twins: slk_restore_sp
pub fn slk_restore() -> c_int {
    show(Some(false), true)
}

/// Has the next refresh of the labels draw all of them.
///
/// Twins: slk_touch_sp
pub fn slk_touch() -> c_int {
    restyle(Ok)
}

/// Returns the labels' attributes, with the pair among them.
///
/// Twins: slk_attr_sp
pub fn slk_attr() -> attr_t {
    current_screen().and_then(|sp| sp.screen.labels.as_ref()).map_or(0, |labels| labels.rendition().to_chtype())
}

/// Turns attributes of the labels on.
///
/// Twins: slk_attron_sp
pub fn slk_attron(attrs: chtype) -> c_int {
    restyle(|current| Ok(Rendition::from_chtype(attrs).over(current)))
}

/// Turns attributes of the labels off.
///
/// Twins: slk_attroff_sp
pub fn slk_attroff(attrs: chtype) -> c_int {
    restyle(|current| Ok(current.without(Rendition::from_chtype(attrs))))
}

/// Sets the labels' attributes, with the pair among them.
///
/// Twins: slk_attrset_sp
pub fn slk_attrset(attrs: chtype) -> c_int {
    restyle(|_| Ok(Rendition::from_chtype(attrs)))
}

/// Turns attributes of the labels on.
pub fn slk_attr_on(attrs: attr_t, _opts: *mut c_void) -> c_int {
    slk_attron(attrs)
}

/// Turns attributes of the labels off.
pub fn slk_attr_off(attrs: attr_t, _opts: *mut c_void) -> c_int {
    slk_attroff(attrs)
}

/// Sets the labels' attributes and pair.
///
/// Twins: slk_attr_set_sp
pub unsafe fn slk_attr_set(attrs: attr_t, pair: c_short, opts: *mut c_void) -> c_int {
    // SAFETY: the entry point's contract.
    let rendition = unsafe { rendition(attrs, pair, opts) };
    let exists =
        |pair: u16| pair == 0 || current_screen().is_some_and(|sp| sp.screen.existing_pair(pair.into()).is_ok());
    let rendition = rendition.ok().filter(|rendition| exists(rendition.pair()));
    restyle(|_| rendition.ok_or(Refused))
}

/// Sets the labels' pair.
///
/// Twins: extended_slk_color_sp
pub fn extended_slk_color(pair: c_int) -> c_int {
    let pair = current_screen().ok_or(Refused).and_then(|sp| sp.screen.existing_pair(pair));
    restyle(|current| Ok(current.with_pair(pair?)))
}

/// Sets the labels' pair.
///
/// Twins: slk_color_sp
pub fn slk_color(pair: c_short) -> c_int {
    extended_slk_color(pair.into())
}
