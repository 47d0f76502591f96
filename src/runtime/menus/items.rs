//! Making, freeing and selecting items.

use super::node::MenuRef;
use crate::eti::{Error, Result, require};
use crate::menu::{ItemRef, Options};
use crate::runtime::state::Call;
use crate::sys::foreign::LentText;

/// Makes an item with the default settings.
pub fn create(call: &mut Call, name: LentText, description: LentText) -> Result<ItemRef> {
    let menus = &call.runtime.menus;
    let item = menus.items.claim().ok_or(Error::System)?.get(&call.permit);
    item.begin(name, description, menus.default_item.get(&call.permit));
    Ok(item)
}

/// Frees an item that belongs to no menu.
pub fn free(call: &mut Call, item: ItemRef) -> Result {
    require(item.number().is_none(), Error::Connected)?;
    let items = &call.runtime.menus.items;
    require(items.find(item).is_some_and(|slot| items.release(slot)), Error::BadArgument)
}

/// Whether an item is in the rows that its posted menu shows.
pub fn is_visible(call: &Call, item: ItemRef) -> bool {
    home(call, item).is_some_and(|(menu, number)| menu.core(&call.permit).is_visible(number))
}

pub fn select(call: &mut Call, item: ItemRef, is_selected: bool) -> Result {
    let options = home(call, item).map_or(Options::empty(), |(menu, _)| menu.core(&call.permit).options());
    require(is_default(call, item) || item.is_selectable() && !options.contains(Options::ONE_VALUE), Error::Denied)?;
    if item.is_selected.replace(is_selected) != is_selected {
        repaint(call, item);
    }
    Ok(())
}

/// An item that cannot be selected stops being selected.
pub fn set_selectable(call: &mut Call, item: ItemRef, is_selectable: bool) {
    let changes = item.is_selectable() != is_selectable;
    item.set_selectable(is_selectable);
    if changes && !is_default(call, item) {
        item.is_selected.set(item.is_selected.get() && is_selectable);
        repaint(call, item);
    }
}

/// The menu that an item belongs to, and its index there.
fn home(call: &Call, item: ItemRef) -> Option<(MenuRef, usize)> {
    call.runtime.menus.menu(item.menu.get()).ok().zip(item.number())
}

fn is_default(call: &Call, item: ItemRef) -> bool {
    std::ptr::eq(item, call.runtime.menus.default_item.get(&call.permit))
}

fn repaint(call: &mut Call, item: ItemRef) {
    if let Some((menu, number)) = home(call, item) {
        menu.repaint_item(call, number);
    }
}
