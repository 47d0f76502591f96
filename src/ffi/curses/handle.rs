//! The `WINDOW` that programs point to, and borrowing it for the core.
//!
//! # Safety
//!
//! A `WINDOW` pointer is null or was returned by this library. A deleted window's memory stays ours and is marked,
//! so such a pointer is refused. Two threads do not use one window, or two that share cells, at the same time.

use std::collections::VecDeque;
use std::ffi::c_int;
use std::ptr::null_mut;
use std::sync::LazyLock;

use super::exclusive::exclusively;
use super::state::{self, SCREEN, glyphs};
use super::{refresh, window};
use crate::ffi::terminfo::size::TABSIZE;
use crate::ffi::types::{ERR, status};
use crate::sys::linkage::is_needed;
use crate::window::{Damage, Grid, Result, Surface, Window, WindowState};

/// So many deleted windows are kept before one is reused, so that a stale pointer does not meet a new window.
const QUARANTINE: usize = 64;

/// A rectangle of cells with a cursor and options.
#[repr(C)]
pub struct WINDOW {
    pub(crate) state: WindowState,
    /// Owned by the top of the hierarchy; null once the window is deleted.
    grid: *mut Grid,
    pub(crate) screen: *mut SCREEN,
    serial: u64,
    pub(super) subwindows: usize,
}

static mut DELETED: VecDeque<*mut WINDOW> = VecDeque::new();
static mut LAST_SERIAL: u64 = 0;

impl WINDOW {
    pub(crate) fn parent(&self) -> *mut WINDOW {
        self.state.parent.cast()
    }

    pub(super) fn shares_cells_with(&self, other: &Self) -> bool {
        self.grid == other.grid
    }

    #[inline]
    pub(crate) fn surface(&mut self) -> Surface<'_> {
        // SAFETY: references are only made to live windows, whose grid outlives them.
        Surface { state: &mut self.state, grid: unsafe { &mut *self.grid } }
    }

    #[inline]
    pub(crate) fn screen<'a>(&self) -> &'a mut SCREEN {
        // SAFETY: a screen deletes its windows before it goes.
        unsafe { &mut *self.screen }
    }
}

/// The window, unless it is null or deleted.
#[inline]
pub(crate) unsafe fn live<'a>(win: *const WINDOW) -> Option<&'a mut WINDOW> {
    // SAFETY: the module's contract.
    unsafe { win.cast_mut().as_mut() }.filter(|win| !win.grid.is_null())
}

/// A window's place, cursor and options.
#[inline]
pub(crate) unsafe fn state_of<'a>(win: *const WINDOW) -> Option<&'a mut WindowState> {
    // SAFETY: the module's contract.
    unsafe { live(win) }.map(|win| &mut win.state)
}

/// Borrows a window for reading, or for changes after which the caller runs [`edit`]'s duties itself.
#[inline]
pub(crate) unsafe fn view<'a>(win: *const WINDOW) -> Option<Window<'a>> {
    // SAFETY: the module's contract.
    unsafe { Some(Window { surface: live(win)?.surface(), glyphs: glyphs(), tab_size: TABSIZE }) }
}

/// Changes something of a window other than its cells.
#[inline]
pub(crate) unsafe fn adjust(win: *const WINDOW, change: impl FnOnce(&mut WindowState)) -> c_int {
    // SAFETY: the module's contract.
    status(unsafe { state_of(win) }.map(change).is_some())
}

/// Changes a window's cells, then does what `immedok` and `syncok` ask for.
#[inline]
pub(crate) unsafe fn edit(win: *mut WINDOW, change: impl FnOnce(&mut Window) -> Result) -> c_int {
    // SAFETY: the module's contract.
    let Some(mut window) = (unsafe { view(win) }) else { return ERR };
    let result = change(&mut window);
    if window.immed_ok | window.sync_ok | window.glyphs.clusters.is_crowded() {
        // SAFETY: the window is live and no longer borrowed.
        unsafe { follow_up(win) };
    }
    status(result.is_ok())
}

/// [`edit`] for a change that cannot be refused.
#[inline]
pub(crate) unsafe fn draw(win: *mut WINDOW, change: impl FnOnce(&mut Window)) -> c_int {
    let change = |window: &mut Window| {
        change(window);
        Ok(())
    };
    // SAFETY: the module's contract.
    unsafe { edit(win, change) }
}

#[cold]
unsafe fn follow_up(win: *mut WINDOW) {
    if glyphs().clusters.is_crowded() {
        exclusively(reclaim_clusters);
    }
    // SAFETY: the module's contract.
    unsafe {
        if (*win).state.sync_ok {
            window::wsyncup(win);
        }
        if (*win).state.immed_ok {
            refresh::wrefresh(win);
        }
    }
}

fn reclaim_clusters() {
    glyphs().clusters.reclaim(|liveness| {
        for win in state::all_screens().filter_map(state::screen_at).flat_map(|sp| sp.windows()) {
            liveness.note(&[win.state.background()]);
            if win.parent().is_null() {
                win.surface().grid.note_clusters(liveness);
            }
        }
    });
}

impl SCREEN {
    /// Every window, parents before their subwindows.
    pub(super) fn windows<'a>(&self) -> impl DoubleEndedIterator<Item = &'a mut WINDOW> {
        // SAFETY: the map holds only live windows.
        self.windows.values().map(|&win| unsafe { &mut *win })
    }

    /// Makes a window that has a grid of its own.
    pub(crate) fn adopt(&mut self, mut state: WindowState, grid: Grid) -> *mut WINDOW {
        static IS_NARROW: LazyLock<bool> =
            LazyLock::new(|| is_needed(b"libncurses.so") && !is_needed(b"libncursesw.so"));
        state.is_narrow = *IS_NARROW;
        self.enroll(state, Box::into_raw(Box::new(grid)))
    }

    pub(super) fn adopt_subwindow(&mut self, mut state: WindowState, parent: &mut WINDOW) -> *mut WINDOW {
        state.parent = std::ptr::from_mut(parent).cast();
        parent.subwindows += 1;
        self.enroll(state, parent.grid)
    }

    fn enroll(&mut self, state: WindowState, grid: *mut Grid) -> *mut WINDOW {
        // SAFETY: windows are not made or deleted by two threads at once, and a deleted one is valid memory.
        let (serial, win) = unsafe {
            LAST_SERIAL += 1;
            let (window, deleted) =
                (WINDOW { state, grid, screen: self, serial: LAST_SERIAL, subwindows: 0 }, deleted());
            let win = match (deleted.len() > QUARANTINE).then(|| deleted.pop_front()).flatten() {
                Some(win) => {
                    *win = window;
                    win
                }
                None => Box::into_raw(Box::new(window)),
            };
            (LAST_SERIAL, win)
        };
        self.windows.insert(serial, win);
        win
    }

    /// Deletes one of this screen's windows, which has no subwindows.
    pub(super) fn release(&mut self, win: &mut WINDOW) {
        self.windows.remove(&win.serial);
        let grid = std::mem::replace(&mut win.grid, null_mut());
        // SAFETY: a parent outlives its subwindows, and the last window on a grid is the one that boxed it.
        unsafe {
            match win.parent().as_mut() {
                Some(parent) => parent.subwindows -= 1,
                None => drop(Box::from_raw(grid)),
            }
            deleted().push_back(win);
        }
        // With no rows, every move is refused without a further test.
        (win.state.last_y, win.state.last_x, win.state.damage) = (-1, -1, Damage::default());
    }
}

unsafe fn deleted<'a>() -> &'a mut VecDeque<*mut WINDOW> {
    // SAFETY: the caller has sole use of it.
    unsafe { (&raw mut DELETED).as_mut().unwrap_unchecked() }
}
