//! Making and freeing menus, and giving them their items.

use std::ffi::c_void;
use std::ptr::{null, null_mut};

use super::node::MenuRef;
use crate::cell::{Charset, abi};
use crate::eti::{Error, Result, require};
use crate::menu::{ItemRef, Menu};
use crate::runtime::state::Call;

/// Makes a menu with the default settings, on `stdscr`. `array` is where the program keeps the items.
pub fn create(call: &mut Call, items: Vec<ItemRef>, array: *mut c_void) -> Result<MenuRef> {
    let menus = &call.runtime.menus;
    let menu = menus.menus.claim().ok_or(Error::System)?;
    let mut face = menus.default_menu.face.get(&call.permit).with_same_settings();
    face.windows = [abi::unset_window(call.standard_window()); 2];
    let core = menus.default_menu.core(&call.permit).with_same_settings();
    menu.face.set(&mut call.permit, face);
    menu.core.set(&mut call.permit, core);
    replace_items(call, menu, items, array).map(|()| menu).inspect_err(|_| release(call, menu))
}

/// Frees a menu that is not posted, and leaves its items free.
pub fn free(call: &mut Call, menu: MenuRef) -> Result {
    replace_items(call, menu, Vec::new(), null_mut()).map(|()| release(call, menu))
}

/// Lets go of a menu's items, and gives it others, or none.
pub fn replace_items(call: &mut Call, menu: MenuRef, items: Vec<ItemRef>, array: *mut c_void) -> Result {
    menu.change(&mut call.permit, Menu::take_items)?.into_iter().for_each(|item| item.assign(null(), 0));
    menu.face.get_mut(&mut call.permit).array = null_mut();
    if items.is_empty() {
        return Ok(());
    }
    require(items.iter().all(|item| item.number().is_none()), Error::Connected)?;
    items.iter().enumerate().for_each(|(number, item)| item.assign(menu.address(), number));
    menu.face.get_mut(&mut call.permit).array = array;
    menu.change(&mut call.permit, |menu| menu.put_items(items, &mut Charset::current()))
}

fn release(call: &mut Call, menu: MenuRef) {
    menu.change(&mut call.permit, std::mem::take);
    call.runtime.menus.menus.release(menu);
}
