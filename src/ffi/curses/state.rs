//! The screens that exist, which of them is current, and the variables that follow it.
//!
//! # Safety
//!
//! As in every curses, a program does not create, switch or delete screens while another thread uses them. No
//! reference into a screen is kept across a wait or a call into the program.

use std::collections::BTreeMap;
use std::ffi::c_int;
use std::ptr::null_mut;

use super::color::{COLOR_PAIRS, COLORS};
use super::handle::WINDOW;
use crate::cell::Glyphs;
use crate::ffi::terminfo::size::{COLS, LINES};
use crate::ffi::terminfo::terminal::{self, TERMINAL};
use crate::ffi::types::status;
use crate::screen::Screen;
use crate::window::Result;

/// A terminal in use, with its windows.
pub struct SCREEN {
    pub(crate) screen: Screen,
    /// The program may have deleted it, so it is reached through `terminal::get`.
    pub(crate) terminal: *mut TERMINAL,
    pub(crate) stdscr: *mut WINDOW,
    pub(crate) curscr: *mut WINDOW,
    pub(crate) newscr: *mut WINDOW,
    /// Null where the terminal shows the soft labels itself, or there are none.
    pub(crate) label_window: *mut WINDOW,
    /// By serial number, so that a parent comes before its subwindows.
    pub(super) windows: BTreeMap<u64, *mut WINDOW>,
    /// The process that last entered curses. Its forked children leave the terminal alone.
    pub(super) owner: u32,
    pub(super) older: *mut SCREEN,
}

/// The default window, which fills the screen.
#[unsafe(no_mangle)]
pub static mut stdscr: *mut WINDOW = null_mut();

/// What the terminal shows.
#[unsafe(no_mangle)]
pub static mut curscr: *mut WINDOW = null_mut();

/// What the terminal is to show after the next doupdate.
#[unsafe(no_mangle)]
pub static mut newscr: *mut WINDOW = null_mut();

/// The current screen.
#[unsafe(no_mangle)]
pub static mut SP: *mut SCREEN = null_mut();

/// Kept apart from `SP`, which ncurses's tools point at structures of their own.
static mut CURRENT: *mut SCREEN = null_mut();
/// The head of the list of screens. A list needs no lock, which a signal handler could find held.
static mut NEWEST: *mut SCREEN = null_mut();
static mut GLYPHS: Glyphs = Glyphs::EMPTY;
/// Only its address is used, to stand for the screen that the next `newterm` makes.
static FUTURE: u8 = 0;

pub(super) fn future_screen() -> *mut SCREEN {
    (&raw const FUTURE).cast_mut().cast()
}

/// The tables that all windows share.
#[inline]
pub(crate) fn glyphs<'a>() -> &'a mut Glyphs {
    // SAFETY: the module's contract.
    unsafe { (&raw mut GLYPHS).as_mut().unwrap_unchecked() }
}

/// The live screens, newest first.
pub(crate) fn all_screens() -> impl Iterator<Item = *mut SCREEN> {
    let live = |sp: *mut SCREEN| (!sp.is_null()).then_some(sp);
    // SAFETY: the list holds only live screens.
    std::iter::successors(live(unsafe { NEWEST }), move |&sp| live(unsafe { (*sp).older }))
}

/// The screen at `sp`, unless that is null, deleted or not one of ours.
pub(crate) fn screen_at<'a>(sp: *mut SCREEN) -> Option<&'a mut SCREEN> {
    // SAFETY: it is live, and the module's contract rules out another user.
    all_screens().find(|&live| live == sp).map(|sp| unsafe { &mut *sp })
}

/// The current screen, or null.
#[inline]
pub(crate) fn current_pointer() -> *mut SCREEN {
    // SAFETY: the module's contract.
    unsafe { CURRENT }
}

#[inline]
pub(crate) fn current_screen<'a>() -> Option<&'a mut SCREEN> {
    // SAFETY: the pointer is null or live, and the module's contract rules out another user.
    unsafe { CURRENT.as_mut() }
}

/// Runs an operation on the current screen, and gives `ERR` without one.
pub(crate) fn on_screen(operation: impl FnOnce(&mut Screen) -> Result) -> c_int {
    status(current_screen().is_some_and(|sp| operation(&mut sp.screen).is_ok()))
}

/// The current screen's terminal, or without a screen the one that `setupterm` loaded.
#[inline(never)]
pub(crate) fn current_terminal<'a>() -> Option<&'a mut TERMINAL> {
    current_screen().map_or_else(terminal::current, |sp| terminal::get(sp.terminal))
}

/// Runs `call` with `sp` as the current screen. Null and `new_prescr`'s screen stand for whatever is current.
pub(crate) fn with_screen<T>(sp: *mut SCREEN, call: impl FnOnce() -> T) -> Option<T> {
    let previous = current_pointer();
    if sp.is_null() || sp == future_screen() || sp == previous {
        return Some(call());
    }
    select(screen_at(sp)?);
    let result = call();
    // Unless the call has itself made another screen current, as `newterm_sp` does.
    if current_pointer() == sp && screen_at(previous).is_some() {
        select(previous);
    }
    Some(result)
}

/// Makes a live screen, or none, the current one.
pub(super) fn select(sp: *mut SCREEN) {
    // SAFETY: the module's contract, and callers pass a live screen or null.
    unsafe {
        (CURRENT, SP) = (sp, sp);
        (stdscr, curscr, newscr) =
            sp.as_ref().map_or((null_mut(), null_mut(), null_mut()), |sp| (sp.stdscr, sp.curscr, sp.newscr));
    }
    if let Some(sp) = current_screen() {
        terminal::select(terminal::get(sp.terminal).map_or(null_mut(), std::ptr::from_mut));
    }
    publish_size();
    publish_color_counts();
}

pub(super) fn publish_size() {
    if let Some(size) = current_screen().map(|sp| sp.screen.layout.available()) {
        // SAFETY: the module's contract.
        unsafe { (LINES, COLS) = (size.rows as c_int, size.cols as c_int) };
    }
}

pub(super) fn publish_color_counts() {
    let counts = current_screen().map_or((0, 0), |sp| (sp.screen.colors.count, sp.screen.colors.pair_count));
    // SAFETY: the module's contract.
    unsafe { (COLORS, COLOR_PAIRS) = counts };
}

/// Puts a screen on the heap and in the list. It has no windows yet.
pub(super) fn register<'a>(screen: Screen, terminal: *mut TERMINAL) -> &'a mut SCREEN {
    let sp = Box::leak(Box::new(SCREEN {
        screen,
        terminal,
        stdscr: null_mut(),
        curscr: null_mut(),
        newscr: null_mut(),
        label_window: null_mut(),
        windows: BTreeMap::new(),
        owner: std::process::id(),
        older: all_screens().next().unwrap_or(null_mut()),
    }));
    // SAFETY: the module's contract.
    unsafe { NEWEST = sp };
    sp
}

/// Takes a screen out of the list, if it is in it.
pub(super) fn unregister(sp: *mut SCREEN) -> Option<Box<SCREEN>> {
    let older = screen_at(sp)?.older;
    if current_pointer() == sp {
        select(null_mut());
    }
    // SAFETY: every screen in the list is live and came from a box, and this one leaves the list here.
    unsafe {
        match all_screens().find(|&newer| (*newer).older == sp) {
            Some(newer) => (*newer).older = older,
            None => NEWEST = older,
        }
        Some(Box::from_raw(sp))
    }
}
