//! Changing the size of the screen and of windows.

use std::ffi::c_int;

use super::exclusive::exclusively;
use super::handle::{WINDOW, live, state_of};
use super::state::{self, SCREEN, current_screen, with_screen};
use super::{signals, slk};
use crate::ffi::terminfo::size;
use crate::ffi::terminfo::terminal::{self, TERMINAL};
use crate::ffi::types::{ERR, OK, status};
use crate::refresh::merge_window;
use crate::screen::Files;
use crate::sys::tty;
use crate::window::{Grid, Refused, Result, Size};

pub(super) fn tty_size(files: Files) -> Size {
    let (rows, cols) = tty::size(files.tty).unwrap_or_default();
    Size { rows: rows.into(), cols: cols.into() }
}

/// The size according to the environment, the driver and the entry.
pub(super) fn configured_size(terminal: &TERMINAL) -> Size {
    let (lines, columns) = size::measure(terminal);
    Size { rows: lines as usize, cols: columns as usize }
}

impl WINDOW {
    /// Keeps a subwindow inside its parent.
    fn fit_into_parent(&mut self) {
        // SAFETY: a parent outlives its subwindows.
        if let Some(parent) = unsafe { state_of(self.parent()) } {
            self.state.fit_into(parent);
        }
    }

    /// Its subwindows are left for the caller to fit into it.
    fn resize(&mut self, size: Size) -> Result {
        // SAFETY: a parent outlives its subwindows.
        match unsafe { state_of(self.parent()) } {
            Some(parent) => self.state.resize_in_parent(parent, size),
            None => self.surface().resize(size),
        }
    }
}

impl SCREEN {
    pub(super) fn has_other_tty_size(&self) -> bool {
        tty_size(self.screen.files) != self.screen.layout.tty_size
    }

    /// Takes on the terminal's size, and tells the program with `KEY_RESIZE`. The caller has exclusive use.
    pub(super) fn follow_terminal_size(&mut self) {
        let was_signalled = signals::take_resize();
        let Some(terminal) = terminal::get(self.terminal) else { return };
        let follows_resizes = size::follows_tty() && !self.screen.options.strict;
        let size =
            self.screen.layout.next_size(configured_size(terminal), tty_size(self.screen.files), follows_resizes);
        let is_resized = size != self.screen.layout.size && self.resize(size).is_ok();
        if is_resized || was_signalled {
            self.announce_resize();
        }
    }

    fn announce_resize(&mut self) {
        self.screen.input.push_resize();
        let Ok((wanted, shown)) = self.images() else { return };
        // The terminal may have been another size in between, and have lost a part of the picture.
        shown.state.clear_ok = true;
        // Programs draw the lines below stdscr once, and count on their moving with the bottom edge.
        let layout = self.screen.layout;
        let below: Vec<_> = self
            .windows()
            .filter(|win| layout.is_ripped_off_bottom(&win.state) && !win.shares_cells_with(wanted))
            .collect();
        for win in below {
            win.state.touch();
            merge_window(&mut self.screen.refresher, &mut win.surface(), &mut wanted.surface());
        }
        let shows_labels = self.screen.labels.as_ref().is_some_and(|labels| !labels.is_hidden());
        if shows_labels && slk::merge_labels(self).is_ok() && !self.screen.is_suspended() {
            let _ = self.repaint();
        }
    }

    fn resize(&mut self, size: Size) -> Result {
        // All or nothing for the two images, since refresh relies on their being the size of the screen.
        let (grids, (wanted, shown)) = ([Grid::new(size)?, Grid::new(size)?], self.images()?);
        // SAFETY: it is null or this screen's window.
        if let Some(labels) = unsafe { live(self.label_window) } {
            // The labels move with the bottom edge, and nothing else would erase them where they were.
            labels.surface().erase();
            merge_window(&mut self.screen.refresher, &mut labels.surface(), &mut wanted.surface());
        }
        for (image, grid) in [wanted, shown].into_iter().zip(grids) {
            image.surface().move_into(grid);
            image.state.clear_ok = true;
        }
        let old = self.screen.layout;
        self.screen.resize(size);
        let (layout, images) = (self.screen.layout, [self.newscr, self.curscr]);
        let mut result = Ok(());
        for win in self.windows().filter(|win| !images.contains(&std::ptr::from_ref(*win).cast_mut())) {
            // Stamps hold for rows as wide as the screen was.
            win.surface().grid.forget_memos();
            let (fitted, begin_y) = layout.refit(&old, &win.state);
            win.fit_into_parent();
            if !win.state.is_pad() {
                win.state.begin_y = begin_y;
                // A subwindow that its parent has no room for stays as it is.
                if win.resize(fitted).is_err() && win.parent().is_null() {
                    result = Err(Refused);
                }
            }
        }
        if let Some(terminal) = terminal::get(self.terminal) {
            terminal.set_size(size.rows as c_int, size.cols as c_int);
        }
        state::publish_size();
        result
    }
}

fn resize_current(lines: c_int, columns: c_int, then: fn(&mut SCREEN)) -> c_int {
    let (Some(sp), Ok(size)) = (current_screen(), Size::new(lines, columns)) else { return ERR };
    let resized = exclusively(|| {
        signals::take_resize();
        sp.screen.layout.tty_size = tty_size(sp.screen.files);
        let result = if size == sp.screen.layout.size { Ok(()) } else { sp.resize(size) };
        result.map(|()| then(sp))
    });
    let Some(result) = resized else {
        // A handler for SIGWINCH has interrupted a refresh; the next one looks at the size itself.
        signals::note_resize();
        return OK;
    };
    status(result.is_ok())
}

/// Gives the screen and the windows that span it another size, and queues KEY_RESIZE.
///
/// Twins: resizeterm_sp
pub fn resizeterm(lines: c_int, columns: c_int) -> c_int {
    resize_current(lines, columns, SCREEN::announce_resize)
}

/// Gives the screen and the windows that span it another size.
///
/// Twins: resize_term_sp
pub fn resize_term(lines: c_int, columns: c_int) -> c_int {
    resize_current(lines, columns, |_| {})
}

/// Tells whether a size differs from the screen's.
///
/// Twins: is_term_resized_sp
pub fn is_term_resized(lines: c_int, columns: c_int) -> bool {
    current_screen().is_some_and(|sp| Size::new(lines, columns).is_ok_and(|size| size != sp.screen.layout.size))
}

/// Gives a window another size; what it gains is background.
pub unsafe fn wresize(win: *mut WINDOW, lines: c_int, columns: c_int) -> c_int {
    // SAFETY: the entry point's contract.
    let (Some(window), Ok(size)) = (unsafe { live(win) }, Size::new(lines, columns)) else { return ERR };
    let sp = window.screen();
    if [sp.newscr, sp.curscr].contains(&win) {
        // Old programs resize these along with stdscr, in place of calling resizeterm.
        return with_screen(sp, || resize_term(lines, columns)).unwrap_or(ERR);
    }
    let result = window.resize(size);
    if window.subwindows > 0 {
        sp.windows().for_each(WINDOW::fit_into_parent);
    }
    status(result.is_ok())
}
