//! Quick ways with the subwindow in which a field is edited, for what happens at every key.

use crate::runtime::hierarchy;
use crate::runtime::window_node::WindowRef;
use crate::sys::shared::Permit;
use crate::window::{MAX_SIDE, Place, Size};

/// Whether a subwindow can be given this part of its parent. One that an interrupted call is using cannot.
pub(super) fn can_move(permit: &Permit, window: WindowRef, place: Place, size: Size) -> bool {
    let links = window.links.get(permit);
    let is_free = links.children.is_empty() && links.backing.is_some_and(|backing| !backing.sheet.is_lent());
    links.parent.filter(|_| is_free).and_then(|parent| parent.state(permit)).is_some_and(|parent| {
        let fits = |begin: i32, offset: i32, length: usize, room: usize| {
            usize::try_from(offset).is_ok_and(|offset| offset + length <= room) && begin + offset <= MAX_SIDE as i32
        };
        fits(parent.begin().y, place.y, size.rows, parent.rows())
            && fits(parent.begin().x, place.x, size.cols, parent.cols())
    })
}

/// Gives a subwindow a part of its parent that [`can_move`] allows. As after `delwin`, the parent is touched.
pub(super) fn relocate(permit: &mut Permit, window: WindowRef, place: Place, size: Size) {
    let Some(screen) = window.summary(permit).map(|summary| summary.layout().size) else { return };
    let Some((state, parent)) = window.parent(permit).and_then(|it| window.states_with(it, permit)) else { return };
    if state.size() != size {
        state.set_size(size);
    }
    state.move_in_parent(parent, place).and_then(|()| state.move_to(0, 0)).ok();
    (state.begin_y, state.begin_x) = (parent.begin_y + place.y as i16, parent.begin_x + place.x as i16);
    if !parent.is_pad() {
        state.note_edges(screen);
        parent.touch();
    }
}

const FEW_ROWS: usize = 4;

/// Marks a window's changes in its ancestors, and no longer in itself.
#[inline]
pub(super) fn hand_changes_up(permit: &mut Permit, window: WindowRef) {
    let Some(above) = window.parent(permit) else { return window.state.get_mut(permit).damage.clear() };
    let Some((state, parent)) = window.states_with(above, permit) else { return };
    let (top, left) = (state.parent_y as usize, state.parent_x as usize);
    // Most fields have a row or two, which are not worth a search.
    for y in if state.rows() <= FEW_ROWS { 0..state.rows() } else { state.damage.extent(0..state.rows()) } {
        let columns = state.damage.take(y);
        if !columns.is_empty() && top + y < parent.rows() {
            parent.damage.mark_inline(top + y, left + columns.start..parent.cols().min(left + columns.end));
        }
    }
    hierarchy::sync_up(permit, above);
}
