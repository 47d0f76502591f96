//! Bringing the terminal up to date.

use std::ffi::c_int;

use super::exclusive::{Request, defer, exclusively};
use super::handle::{WINDOW, live};
use super::state::{SCREEN, current_screen, glyphs};
use super::{signals, window};
use crate::ffi::types::{ERR, OK, status};
use crate::refresh::{distrust, merge_window};
use crate::window::{Refused, Result};

impl SCREEN {
    /// `newscr` and `curscr`, which last as long as the screen.
    pub(crate) fn images<'a>(&self) -> Result<(&'a mut WINDOW, &'a mut WINDOW)> {
        // SAFETY: these are the screen's own windows.
        unsafe { live(self.newscr).zip(live(self.curscr)) }.ok_or(Refused)
    }

    /// Sends a frame, after entering curses again if need be. The caller has exclusive use.
    pub(super) fn update(&mut self) -> Result {
        if self.screen.is_suspended() || signals::has_resized() {
            self.follow_terminal_size();
        }
        if self.screen.is_suspended() {
            self.resume()?;
        }
        self.repaint()
    }

    pub(super) fn repaint(&mut self) -> Result {
        let (wanted, shown) = self.images()?;
        let glyphs = glyphs();
        glyphs.charset.follow_locale();
        self.screen.update(wanted.surface(), shown.surface(), glyphs);
        Ok(())
    }
}

fn merge(win: &mut WINDOW) -> Result {
    let sp = win.screen();
    let (wanted, _) = sp.images()?;
    if !win.shares_cells_with(wanted) {
        window::sync_down(win);
        merge_window(&mut sp.screen.refresher, &mut win.surface(), &mut wanted.surface());
    }
    Ok(())
}

/// Runs a part of a refresh, or leaves `requests` for the call that a signal handler has interrupted.
pub(super) fn now_or_later<const N: usize>(requests: [Request; N], work: impl FnOnce() -> Result) -> c_int {
    let Some(result) = exclusively(work) else {
        requests.into_iter().for_each(defer);
        return OK;
    };
    status(result.is_ok())
}

/// Makes the terminal show a window's changes; for curscr, draws the whole screen again.
///
/// Twins: refresh
pub unsafe fn wrefresh(win: *mut WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    let Some(window) = (unsafe { live(win) }).filter(|window| !window.state.is_pad()) else { return ERR };
    if win == window.screen().curscr {
        window.state.clear_ok = true;
        return now_or_later([Request::Update], || window.screen().update());
    }
    now_or_later([Request::Merge(win), Request::Update], || merge(window).and_then(|()| window.screen().update()))
}

/// Copies a window's changes to the screen that the next doupdate shows.
pub unsafe fn wnoutrefresh(win: *mut WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    let Some(window) = (unsafe { live(win) }).filter(|window| !window.state.is_pad()) else { return ERR };
    now_or_later([Request::Merge(win)], || merge(window))
}

/// Makes the terminal show what wnoutrefresh has collected.
///
/// Twins: doupdate_sp
pub fn doupdate() -> c_int {
    current_screen().map_or(ERR, |sp| now_or_later([Request::Update], || sp.update()))
}

/// Has the next refresh write some lines again, as something else has spoilt them.
pub unsafe fn wredrawln(win: *mut WINDOW, beg_line: c_int, num_lines: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    let Some(window) = (unsafe { live(win) }) else { return ERR };
    let (state, images) = (&window.state, window.screen().images());
    let (Ok(rows), Ok((wanted, shown))) = (state.row_range(beg_line.max(0), num_lines), images) else { return ERR };
    let (top, left, cols) =
        ((state.begin_y as usize + state.lines_above as usize), state.begin_x as usize, state.cols());
    window.state.touch_rows(rows.clone());
    exclusively(|| window.screen().screen.distrust_terminal());
    distrust(&mut wanted.surface(), &mut shown.surface(), top + rows.start..top + rows.end, left..left + cols);
    OK
}

/// Has the next refresh write a whole window again.
pub unsafe fn redrawwin(win: *mut WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { wredrawln(win, 0, c_int::MAX) }
}
