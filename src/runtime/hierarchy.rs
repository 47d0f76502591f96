//! Keeping the windows of one hierarchy in step: their damage, their cursors, their sizes and their glyphs.

use std::sync::atomic::Ordering::Relaxed;

use super::state::Call;
use super::window_node::{Sheet, WindowRef};
use crate::sys::shared::Permit;
use crate::sys::signal::Mask;
use crate::window::{Grid, Refused, Result, Size, WindowState};

/// Tells each ancestor in turn about the window below it.
#[inline(always)]
fn pass_up(permit: &mut Permit, mut below: WindowRef, tell: fn(&mut WindowState, &WindowState)) {
    while let Some(ancestor) = below.parent(permit)
        && let Some((upper, lower)) = ancestor.states_with(below, permit)
    {
        tell(upper, lower);
        below = ancestor;
    }
}

/// Marks as changed, in all its ancestors, what has changed in a window.
pub fn sync_up(permit: &mut Permit, window: WindowRef) {
    pass_up(permit, window, WindowState::take_damage_from_child);
}

/// Moves the cursors of a window's ancestors to where its own is.
pub fn sync_cursor_up(permit: &mut Permit, window: WindowRef) {
    pass_up(permit, window, WindowState::take_cursor_from);
}

/// Marks as changed in a window what has changed in its ancestors. It allocates nothing.
#[inline]
pub fn sync_down(permit: &mut Permit, window: WindowRef) {
    let mut above = window.top(permit);
    while !above.is(window) {
        let mut line = std::iter::successors(Some(window), |window| window.parent(permit));
        let Some(below) = line.find(|window| window.parent(permit).is_some_and(|it| it.is(above))) else { return };
        if let Some((lower, upper)) = below.states_with(above, permit) {
            lower.take_damage_from_parent(upper);
        }
        above = below;
    }
}

/// Frees the clusters that no cell of the hierarchy holds any more.
#[cold]
pub(super) fn reclaim_clusters(permit: &mut Permit, window: WindowRef) {
    let Some(backing) = window.backing(permit) else { return };
    let _mask = Mask::holding_all();
    let top = window.top(permit);
    let mut clusters = std::mem::take(backing.glyphs.get_mut(permit));
    clusters.clusters.reclaim(|liveness| {
        for top in [Some(top), top.links.get(permit).twin].into_iter().flatten() {
            top.backing(permit).inspect(|backing| backing.sheet.grid.get(permit).note_clusters(liveness));
            for member in top.with_descendants(permit) {
                liveness.note(&[member.state.get(permit).background()]);
            }
        }
    });
    backing.glyphs.set(permit, clusters);
}

pub(super) fn new_sheet(call: &mut Call, grid: Grid) -> Result<&'static Sheet> {
    let sheet = call.runtime.sheets.claim().ok_or(Refused)?;
    sheet.grid.set(&mut call.permit, grid);
    Ok(sheet)
}

/// Frees a sheet that no window has any more, or leaves that for later if an interrupted call may still use it.
pub(super) fn drop_sheet(call: &mut Call, sheet: &'static Sheet) {
    sheet.is_retired.store(sheet.is_lent(), Relaxed);
    if !sheet.is_lent() {
        sheet.grid.set(&mut call.permit, Grid::default());
        call.runtime.sheets.release(sheet);
    }
}

/// Frees the retired sheets whose calls have ended.
pub(super) fn drop_retired_sheets(call: &mut Call) {
    call.runtime.sheets.live().filter(|sheet| sheet.is_retired.load(Relaxed)).for_each(|sheet| drop_sheet(call, sheet));
}

/// The grid that a window at the top of its hierarchy would have at another size.
pub(super) fn resized_grid(permit: &mut Permit, window: WindowRef, size: Size) -> Result<Grid> {
    window.lend(permit, 0, |window| window.resized_grid(size)).ok_or(Refused)?
}

/// Gives a window at the top of its hierarchy another grid, and its size. The subwindows are yet to be fitted.
pub(super) fn move_into(call: &mut Call, window: WindowRef, grid: Grid) -> Result {
    let (old, size) = (window.backing(&call.permit).ok_or(Refused)?.sheet, grid.size());
    if old.is_lent() {
        drop_retired_sheets(call);
        let new = new_sheet(call, grid)?;
        for member in window.with_descendants(&call.permit) {
            member.state.get_mut(&mut call.permit).damage.outgrow(size.rows);
            member.links.get_mut(&mut call.permit).backing.iter_mut().for_each(|backing| backing.sheet = new);
        }
        drop_sheet(call, old);
    } else {
        old.grid.set(&mut call.permit, grid);
    }
    window.state.get_mut(&mut call.permit).set_size(size);
    Ok(())
}

/// Gives one window another size. Its subwindows are yet to be fitted.
pub(super) fn resize(call: &mut Call, window: WindowRef, size: Size) -> Result {
    let permit = &mut call.permit;
    let is_lent = window.backing(permit).ok_or(Refused)?.sheet.is_lent();
    if let Some(parent) = window.parent(permit) {
        let (state, parent) = window.states_with(parent, permit).ok_or(Refused)?;
        if is_lent {
            state.damage.outgrow(size.rows);
        }
        state.resize_in_parent(parent, size)
    } else if window.state.get(permit).size() == size {
        Ok(())
    } else {
        let grid = resized_grid(permit, window, size)?;
        move_into(call, window, grid)
    }
}

/// Keeps a subwindow inside its parent.
pub(super) fn fit_into_parent(permit: &mut Permit, window: WindowRef) {
    if let Some((state, parent)) = window.parent(permit).and_then(|parent| window.states_with(parent, permit)) {
        state.fit_into(parent);
    }
}

/// Keeps all that is below a window inside it.
pub(super) fn fit_descendants(permit: &mut Permit, window: WindowRef) {
    if !window.links.get(permit).children.is_empty() {
        window.with_descendants(permit).into_iter().for_each(|member| fit_into_parent(permit, member));
    }
}
