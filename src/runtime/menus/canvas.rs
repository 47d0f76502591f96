//! The pad that holds a posted menu's items, and copying it to the program's window.
//!
//! The program may delete a window under a posted menu. The menu then goes on working, unseen.

use super::node::{MenuNode, Role};
use crate::eti::{Error, Result};
use crate::menu::Menu;
use crate::runtime::state::Call;
use crate::runtime::window_node::{Backing, WindowRef};
use crate::runtime::{editing, hierarchy, windows};
use crate::window::{CopyMode, Place, Surface, Window};

fn place(line: usize, column: usize) -> Place {
    let [y, x] = [line, column].map(|number| i32::try_from(number).unwrap_or(i32::MAX));
    Place { y, x }
}

impl MenuNode {
    /// A window of the menu's. The frame stands in for that of the items, and `stdscr` for the frame.
    pub fn window(&self, call: &Call, role: Role) -> Option<WindowRef> {
        let windows = self.face.get(&call.permit).windows;
        windows[role as usize].or(windows[Role::Frame as usize]).or_else(|| call.standard_window())
    }

    /// A menu too large for its window is cut off: programs rely on ncurses never giving the `E_NO_ROOM` of its manual.
    pub(super) fn open_canvas(&self, call: &mut Call) -> Result {
        let screen = self.window(call, Role::Items).and_then(|it| call.screen_of(it)).ok_or(Error::BadArgument)?;
        let (lines, columns) = self.core(&call.permit).canvas_size();
        let Place { y: lines, x: columns } = place(lines, columns);
        let canvas = windows::new_pad(call, screen, lines, columns).map_err(|_| Error::System)?;
        self.face.get_mut(&mut call.permit).canvas = Some(canvas);
        Ok(())
    }

    /// Deletes the canvas, and erases the window that showed it.
    pub(super) fn close_canvas(&self, call: &mut Call) {
        if let Some(window) = self.window(call, Role::Items)
            && editing::draw(call, window, |window| window.erase()).is_ok()
        {
            hierarchy::sync_up(&mut call.permit, window);
        }
        if let Some(canvas) = self.face.get_mut(&mut call.permit).canvas.take() {
            // Refused only if the program has meddled with it.
            let _ = windows::delete(call, canvas);
        }
    }

    /// Draws on the canvas, if there is one.
    pub(super) fn draw(&self, call: &mut Call, draw: impl FnOnce(&Menu, &mut Window)) {
        let (Some(canvas), tab_size) = (self.face.get(&call.permit).canvas, call.tab_size()) else { return };
        let Some(Backing { sheet, glyphs, .. }) = canvas.backing(&call.permit) else { return };
        let loan = sheet.lend();
        let (menu, state, grid, glyphs) = call.permit.lend((&self.core, &canvas.state, &sheet.grid, glyphs));
        state.confine_cursor();
        draw(menu, &mut Window { surface: Surface::new(state, grid), glyphs, tab_size });
        drop(loan);
        editing::follow_up(call, canvas);
    }

    /// Draws and shows the whole menu, if it is posted.
    pub(super) fn repaint(&self, call: &mut Call) {
        self.draw(call, Menu::draw);
        self.show(call);
    }

    /// Draws and shows one item, if the menu is posted.
    pub(super) fn repaint_item(&self, call: &mut Call, item: usize) {
        self.draw(call, |menu, canvas| menu.draw_item(canvas, item));
        self.show(call);
    }

    /// Copies the visible items to the window. While a hook runs, that waits until it is over.
    pub(super) fn show(&self, call: &mut Call) {
        let (menu, canvas) = (self.core(&call.permit), self.face.get(&call.permit).canvas);
        let Some(window) = self.window(call, Role::Items).filter(|_| menu.check_ready().is_ok()) else { return };
        let Some(room) = window.state(&call.permit).map(|state| state.size()) else { return };
        let last = place(menu.layout().height.min(room.rows) - 1, menu.layout().width.min(room.cols).saturating_sub(1));
        let corners = [place(menu.first_visible_line(), 0), Place::default(), last];
        canvas.map(|canvas| editing::copy_part(call, [canvas, window], CopyMode::Overwrite, corners));
        self.place_cursor(call);
    }

    /// Puts the cursor of a posted menu on its current item, and passes the changes on to the frame.
    pub(super) fn place_cursor(&self, call: &mut Call) {
        let menu = self.core(&call.permit);
        let Some(window) = self.window(call, Role::Items).filter(|_| menu.is_posted()) else { return };
        if let Some(Place { y, x }) = menu.cursor().map(|(line, column)| place(line, column)) {
            window.move_cursor(&mut call.permit, y, x);
        }
        if !self.window(call, Role::Frame).is_some_and(|frame| frame.is(window)) {
            hierarchy::sync_cursor_up(&mut call.permit, window);
            hierarchy::sync_up(&mut call.permit, window);
            window.state_mut(&mut call.permit).into_iter().for_each(|state| state.damage.clear());
        }
    }
}
