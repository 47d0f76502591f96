//! The pad that holds a posted menu's items, and copying it to the program's window.
//!
//! The program may delete a window under a posted menu. The menu then goes on working, unseen.

use std::ptr::null_mut;

use super::handle::MENU;
use super::int;
use crate::eti::{Error, Result, require};
use crate::ffi::old as windows;
use crate::ffi::old::copywin;
use crate::ffi::old::untouchwin;
use crate::ffi::old::wmove;
use crate::ffi::old::{WINDOW, draw, state_of};
use crate::ffi::old::{delwin, wcursyncup, wsyncup};

impl MENU {
    /// The window around the items.
    pub(super) fn frame(&self) -> *mut WINDOW {
        if self.userwin.is_null() { windows::standard() } else { self.userwin }
    }

    /// The window that shows the items.
    pub(super) fn item_window(&self) -> *mut WINDOW {
        if self.usersub.is_null() { self.frame() } else { self.usersub }
    }

    /// A menu too large for its window is cut off: programs rely on ncurses never giving the `E_NO_ROOM` of its manual.
    pub(super) fn open_canvas(&mut self) -> Result {
        let (lines, columns) = self.core.canvas_size();
        // SAFETY: the program gave the menu a window.
        self.win = unsafe { windows::new_pad_beside(self.item_window(), int(lines), int(columns)) }
            .ok_or(Error::BadArgument)?;
        require(!self.win.is_null(), Error::System)
    }

    /// Deletes the canvas, and erases the window that showed it.
    pub(super) fn close_canvas(&mut self) {
        // SAFETY: the program gave the menu a window, and the canvas is one or null.
        unsafe {
            draw(self.item_window(), |window| window.erase());
            wsyncup(self.item_window());
            delwin(std::mem::replace(&mut self.win, null_mut()));
        }
    }

    pub(super) fn draw_all(&self) {
        // SAFETY: the canvas is a window or null.
        unsafe { draw(self.win, |canvas| self.core.draw(canvas)) };
    }

    pub(super) fn draw_item(&self, item: usize) {
        // SAFETY: the canvas is a window or null.
        unsafe { draw(self.win, |canvas| self.core.draw_item(canvas, item)) };
    }

    /// Draws and shows the whole menu, if it is posted.
    pub(super) fn repaint(&self) {
        self.draw_all();
        self.show();
    }

    /// Copies the visible items to the window. While a hook runs, that waits until it is over.
    pub(super) fn show(&self) {
        let (window, layout) = (self.item_window(), self.core.layout());
        // SAFETY: the program gave the menu a window.
        let Some(state) = (unsafe { state_of(window) }).filter(|_| self.core.check_ready().is_ok()) else { return };
        let (lines, columns) = (int(layout.height.min(state.rows())), int(layout.width.min(state.cols())));
        // SAFETY: both are windows.
        unsafe { copywin(self.win, window, int(self.core.first_visible_line()), 0, 0, 0, lines - 1, columns - 1, 0) };
        self.place_cursor();
    }

    /// Puts the cursor of a posted menu on its current item, and passes the changes on to the frame.
    pub(super) fn place_cursor(&self) {
        if !self.core.is_posted() {
            return;
        }
        let window = self.item_window();
        // SAFETY: the program gave the menu a window.
        unsafe {
            if let Some((line, column)) = self.core.cursor() {
                wmove(window, int(line), int(column));
            }
            if window != self.frame() {
                wcursyncup(window);
                wsyncup(window);
                untouchwin(window);
            }
        }
    }

    /// `win`, or for null the standard window of the menu's screen.
    pub(super) fn window_or_standard(&self, win: *mut WINDOW) -> *mut WINDOW {
        if !win.is_null() {
            return win;
        }
        // SAFETY: the program gave the menu a window.
        unsafe { windows::screen_of(self.userwin) }.map_or_else(windows::standard, windows::standard_of)
    }
}
