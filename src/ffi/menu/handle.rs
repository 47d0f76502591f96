//! From the pointers that programs hold to menus, and between their numbers and ours.

use std::ffi::c_int;

use super::layout::MENU;
use crate::eti::Result;
use crate::ffi::eti::report_result;
use crate::menu::Menu;
use crate::runtime::Call;
use crate::runtime::menus::{Face, MenuRef};

/// Acts on a menu and reports the result.
pub(super) fn act(call: &mut Call, menu: *const MENU, action: impl FnOnce(&mut Call, MenuRef) -> Result) -> c_int {
    report_result(call.runtime.menus.menu(menu).and_then(|menu| action(call, menu)))
}

/// Like [`act`], with null for the defaults.
pub(super) fn configure(
    call: &mut Call,
    menu: *const MENU,
    action: impl FnOnce(&mut Call, MenuRef) -> Result,
) -> c_int {
    report_result(call.runtime.menus.menu_or_default(menu).and_then(|menu| action(call, menu)))
}

/// [`configure`] for what is only stored.
pub(super) fn store(call: &mut Call, menu: *const MENU, change: impl FnOnce(&mut Face)) -> c_int {
    report_result(call.runtime.menus.menu_or_default(menu).map(|menu| change(menu.face.get_mut(&mut call.permit))))
}

/// What a menu or the defaults have stored. What is no menu gives zero or null.
pub(super) fn stored<T: Default>(call: &Call, menu: *const MENU, read: impl FnOnce(&Face) -> T) -> T {
    call.runtime.menus.menu_or_default(menu).map(|menu| read(menu.face.get(&call.permit))).unwrap_or_default()
}

pub(super) fn core(call: &Call, menu: *const MENU) -> Result<&Menu> {
    call.runtime.menus.menu(menu).map(|menu| menu.core(&call.permit))
}

/// Like [`core`], with null for the defaults.
pub(super) fn settings(call: &Call, menu: *const MENU) -> Result<&Menu> {
    call.runtime.menus.menu_or_default(menu).map(|menu| menu.core(&call.permit))
}

/// A negative argument is as far out of range as any.
pub(super) fn count(argument: c_int) -> usize {
    usize::try_from(argument).unwrap_or(usize::MAX)
}

pub(super) fn int(count: usize) -> c_int {
    c_int::try_from(count).unwrap_or(c_int::MAX)
}
