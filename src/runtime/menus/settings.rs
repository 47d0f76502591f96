//! The settings of a menu or of the defaults that take more than storing. A change to a posted menu shows at once.

use std::ffi::CString;

use super::node::{MenuRef, Role};
use crate::cell::{Charset, abi};
use crate::eti::Result;
use crate::menu::{Look, Menu, Spacing};
use crate::runtime::state::Call;
use crate::runtime::window_node::WindowRef;

pub fn set_look(call: &mut Call, menu: MenuRef, look: Look, attributes: u32) -> Result {
    if menu.change(&mut call.permit, |menu| menu.set_attributes(look, attributes))? {
        menu.repaint(call);
    }
    Ok(())
}

pub fn set_pad(call: &mut Call, menu: MenuRef, pad: u8) -> Result {
    menu.change(&mut call.permit, |menu| menu.set_pad(pad)).map(|()| menu.repaint(call))
}

pub fn set_mark(call: &mut Call, menu: MenuRef, mark: CString) -> Result {
    menu.change(&mut call.permit, |menu| menu.set_mark(mark, &mut Charset::current())).map(|()| menu.repaint(call))
}

/// Zero keeps a value.
pub fn set_format(call: &mut Call, menu: MenuRef, rows: usize, columns: usize) -> Result {
    if call.runtime.menus.is_default(menu) {
        menu.change(&mut call.permit, |menu| menu.set_initial_format(rows, columns));
        return Ok(());
    }
    menu.change(&mut call.permit, |menu| menu.set_format(rows, columns))
}

pub fn set_spacing(call: &mut Call, menu: MenuRef, spacing: Spacing) -> Result {
    let tab_size = usize::try_from(call.tab_size()).unwrap_or(0);
    menu.change(&mut call.permit, |menu| menu.set_spacing(spacing, tab_size))
}

/// None stands for the `stdscr` of the menu's screen. The defaults belong to no screen.
pub fn set_window(call: &mut Call, menu: MenuRef, role: Role, window: Option<WindowRef>) -> Result {
    menu.core(&call.permit).require_unposted()?;
    let frame = menu.face.get(&call.permit).windows[Role::Frame as usize];
    let screen = frame.and_then(|frame| call.screen_of(frame)).or(call.screen());
    let standard = screen.filter(|_| !call.runtime.menus.is_default(menu)).and_then(|it| it.parts(&call.permit).stdscr);
    menu.face.get_mut(&mut call.permit).windows[role as usize] = window.or(abi::unset_window(standard));
    if !abi::IS_5 {
        menu.change(&mut call.permit, Menu::measure);
    }
    Ok(())
}
