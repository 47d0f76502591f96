//! Making, moving and deleting windows, and keeping a hierarchy of them in step.

use std::ffi::c_int;
use std::ptr::null_mut;

use super::handle::{WINDOW, adjust, live};
use super::state::{self, SCREEN, current_screen};
use crate::ffi::types::{ERR, OK, status};
use crate::window::{Grid, Place, Result, Size, WindowState};

impl SCREEN {
    pub(super) fn new_window(&mut self, size: Size, begin: Place) -> Result<*mut WINDOW> {
        let (grid, mut state) = (Grid::new(size)?, WindowState::new(size, begin));
        state.lines_above = self.screen.layout.lines_above as i16;
        state.note_edges(self.screen.layout.size);
        state.clear_ok = size == self.screen.layout.size;
        Ok(self.adopt(state, grid))
    }
}

/// The parent, its parent, and so on.
fn ancestors<'a>(window: &WINDOW) -> impl Iterator<Item = &'a mut WINDOW> + use<'a> {
    // SAFETY: a parent outlives its subwindows.
    std::iter::successors(unsafe { live(window.parent()) }, |window| unsafe { live(window.parent()) })
}

/// Tells each ancestor in turn about the window below it.
unsafe fn pass_up(win: *mut WINDOW, tell: fn(&mut WindowState, &WindowState)) {
    // SAFETY: the caller passes null or a window.
    let Some(mut below) = (unsafe { live(win) }) else { return };
    for ancestor in ancestors(below) {
        tell(&mut ancestor.state, &below.state);
        below = ancestor;
    }
}

#[inline]
pub(super) fn sync_down(window: &mut WINDOW) {
    let Some(parent) = ancestors(window).next() else { return };
    // From the top down; the list is empty, and so not allocated, for a window that has no grandparent.
    let mut line: Vec<&mut WINDOW> = ancestors(parent).collect();
    let mut above = line.pop();
    for below in line.into_iter().rev().chain([parent, window]) {
        if let Some(above) = above {
            below.state.take_damage_from_parent(&above.state);
        }
        above = Some(below);
    }
}

/// Makes a window; a size of 0 reaches to the edge of the screen.
///
/// Twins: newwin_sp
pub fn newwin(nlines: c_int, ncols: c_int, begin_y: c_int, begin_x: c_int) -> *mut WINDOW {
    let (Some(sp), begin) = (current_screen(), Place { y: begin_y, x: begin_x }) else { return null_mut() };
    let size = sp.screen.layout.available().for_window(nlines, ncols, begin);
    size.and_then(|size| sp.new_window(size, begin)).unwrap_or(null_mut())
}

/// Frees a window that has no subwindows.
pub unsafe fn delwin(win: *mut WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    let Some(window) = (unsafe { live(win) }).filter(|window| window.subwindows == 0) else { return ERR };
    let sp = window.screen();
    // The screen needs its two images to the end, and frees them then.
    if [sp.newscr, sp.curscr].contains(&win) {
        return OK;
    }
    if let Some(parent) = ancestors(window).next().filter(|parent| !parent.state.is_pad()) {
        parent.state.touch();
    }
    for own in [&mut sp.stdscr, &mut sp.label_window].into_iter().filter(|own| **own == win) {
        *own = null_mut();
    }
    // SAFETY: windows are not deleted by two threads at once.
    unsafe { state::stdscr = if state::stdscr == win { null_mut() } else { state::stdscr } };
    sp.release(window);
    OK
}

/// Moves a window to another place on the screen.
pub unsafe fn mvwin(win: *mut WINDOW, y: c_int, x: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    let Some(window) = (unsafe { live(win) }) else { return ERR };
    status(window.state.move_on_screen(window.screen().screen.layout.size, Place { y, x }).is_ok())
}

/// Makes a window that shares a part of another, placed relative to that one.
pub unsafe fn derwin(orig: *mut WINDOW, nlines: c_int, ncols: c_int, begin_y: c_int, begin_x: c_int) -> *mut WINDOW {
    // SAFETY: the entry point's contract.
    let Some(parent) = (unsafe { live(orig) }) else { return null_mut() };
    let Ok(mut state) = parent.state.subwindow(nlines, ncols, Place { y: begin_y, x: begin_x }) else {
        return null_mut();
    };
    let sp = parent.screen();
    if !state.is_pad() {
        state.note_edges(sp.screen.layout.size);
        state.clear_ok = state.size() == sp.screen.layout.size;
    }
    sp.adopt_subwindow(state, parent)
}

/// Makes a window that shares a part of another, placed relative to the screen.
pub unsafe fn subwin(orig: *mut WINDOW, nlines: c_int, ncols: c_int, begin_y: c_int, begin_x: c_int) -> *mut WINDOW {
    // SAFETY: the entry point's contract.
    unsafe {
        let Some(Place { y, x }) = live(orig).map(|parent| parent.state.begin()) else { return null_mut() };
        derwin(orig, nlines, ncols, begin_y.saturating_sub(y), begin_x.saturating_sub(x))
    }
}

/// Makes a subwindow show another part of its parent, at the same place on the screen.
pub unsafe fn mvderwin(win: *mut WINDOW, par_y: c_int, par_x: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe {
        let (Some(parent), place) = (live(win).and_then(|window| live(window.parent())), Place { y: par_y, x: par_x })
        else {
            return ERR;
        };
        if (*win).state.fits_in(&parent.state, place) {
            // What has changed in the part that it leaves is the parent's to show from now on.
            wsyncup(win);
        }
        status((*win).state.move_in_parent(&parent.state, place).is_ok())
    }
}

/// Makes an independent copy of a window.
pub unsafe fn dupwin(win: *mut WINDOW) -> *mut WINDOW {
    // SAFETY: the entry point's contract.
    let Some(window) = (unsafe { live(win) }) else { return null_mut() };
    window.surface().duplicate().map_or(null_mut(), |(state, grid)| window.screen().adopt(state, grid))
}

/// Marks as changed, in all its ancestors, what has changed in a window.
pub unsafe fn wsyncup(win: *mut WINDOW) {
    // SAFETY: the entry point's contract.
    unsafe { pass_up(win, WindowState::take_damage_from_child) }
}

/// Marks as changed in a window what has changed in its ancestors.
pub unsafe fn wsyncdown(win: *mut WINDOW) {
    // SAFETY: the entry point's contract.
    if let Some(window) = unsafe { live(win) } {
        sync_down(window);
    }
}

/// Sets whether every change to a window is followed by wsyncup.
pub unsafe fn syncok(win: *mut WINDOW, bf: bool) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { adjust(win, |state| state.sync_ok = bf) }
}

/// Moves the cursors of a window's ancestors to where its own is.
pub unsafe fn wcursyncup(win: *mut WINDOW) {
    // SAFETY: the entry point's contract.
    unsafe { pass_up(win, WindowState::take_cursor_from) }
}
