//! What a menu needs from its items.

use super::Options;
use crate::eti::{Error, Result, require};

/// One entry of a menu. Its texts belong to the program, which may rewrite them, so a menu keeps no copy.
pub trait Item {
    fn name(&self) -> &[u8];
    /// Empty if there is none.
    fn description(&self) -> &[u8];
    fn is_selectable(&self) -> bool;
    fn is_selected(&self) -> bool;
    fn set_selected(&mut self, selected: bool);
}

/// Selects or deselects an item, given the options of the menu that it belongs to. Says whether that changed it.
pub fn select(item: &mut impl Item, menu_options: Option<Options>, selected: bool) -> Result<bool> {
    let single_choice = menu_options.is_some_and(|options| options.contains(Options::ONE_VALUE));
    require(item.is_selectable() && !single_choice, Error::Denied)?;
    let changed = item.is_selected() != selected;
    item.set_selected(selected);
    Ok(changed)
}
