//! Changing a window's cells, with what `immedok` and `syncok` ask for afterwards.

use super::state::Call;
use super::window_node::WindowRef;
use super::{hierarchy, refreshing};
use crate::window::{CopyMode, Place, Rectangle, Refused, Result, Surface, Window, WindowState};

/// Lends a window for reading, or for a change that is not one of its cells.
#[inline(always)]
pub fn view<T>(call: &mut Call, window: WindowRef, work: impl FnOnce(&mut Window) -> T) -> Option<T> {
    let tab_size = call.tab_size();
    window.lend(&mut call.permit, tab_size, work)
}

#[inline(always)]
pub fn edit<T>(call: &mut Call, window: WindowRef, change: impl FnOnce(&mut Window) -> Result<T>) -> Result<T> {
    let changed = view(call, window, |window| {
        (change(window), window.immed_ok | window.sync_ok | window.glyphs.clusters.is_crowded())
    });
    let (result, needs_more) = changed.ok_or(Refused)?;
    if needs_more {
        follow_up(call, window);
    }
    result
}

/// [`edit`] for a change that cannot be refused.
#[inline(always)]
pub fn draw<T>(call: &mut Call, window: WindowRef, change: impl FnOnce(&mut Window) -> T) -> Result<T> {
    edit(call, window, |window| Ok(change(window)))
}

#[cold]
pub(super) fn follow_up(call: &mut Call, window: WindowRef) {
    let wishes = view(call, window, |window| (window.glyphs.clusters.is_crowded(), window.sync_ok, window.immed_ok));
    let Some((is_crowded, syncs, refreshes)) = wishes else { return };
    if is_crowded {
        hierarchy::reclaim_clusters(&mut call.permit, window);
    }
    if syncs {
        hierarchy::sync_up(&mut call.permit, window);
    }
    if refreshes {
        // A pad has nowhere to be shown, which does not undo the change.
        let _ = refreshing::refresh_window(call, window);
    }
}

/// Copies cells between windows, which may share them. `parts` chooses what is copied and where it goes.
pub fn copy(
    call: &mut Call,
    [source, target]: [WindowRef; 2],
    mode: CopyMode,
    parts: impl FnOnce(&WindowState, &WindowState) -> Result<(Rectangle, Rectangle)>,
) -> Result {
    let permit = &mut call.permit;
    let (Some(ours), Some(theirs)) = (source.backing(permit), target.backing(permit)) else { return Err(Refused) };
    let (from, to) = parts(source.state.get(permit), target.state.get(permit))?;
    let has_own_glyphs = !std::ptr::eq(ours.glyphs, theirs.glyphs) && !ours.glyphs.get(permit).clusters.is_unused();
    if !has_own_glyphs && !std::ptr::eq(ours.sheet, theirs.sheet) {
        let loans = (ours.sheet.lend(), theirs.sheet.lend());
        let (state, grid, other_state, other_grid) =
            permit.lend((&source.state, &ours.sheet.grid, &target.state, &theirs.sheet.grid));
        Surface::new(other_state, other_grid).paste_from(to, &Surface::new(state, grid), from, mode);
        drop(loans);
        return draw(call, target, |_| ());
    }
    let mut cells = source.lend(permit, 0, |source| source.extract(from)).ok_or(Refused)??;
    if has_own_glyphs {
        let (from_glyphs, to_glyphs) = permit.lend((ours.glyphs, theirs.glyphs));
        to_glyphs.clusters.adopt(&mut cells, &from_glyphs.clusters);
    }
    draw(call, target, |window| window.paste(to, &cells, mode))
}

/// What `copywin` does: from a corner of the source, to the part of the target between two others.
pub fn copy_part(
    call: &mut Call,
    windows: [WindowRef; 2],
    mode: CopyMode,
    [corner, first, last]: [Place; 3],
) -> Result {
    copy(call, windows, mode, |source, target| {
        let to = Rectangle::inside(target, first, last)?;
        to.moved_to(source, corner).map(|from| (from, Rectangle { size: from.size, ..to }))
    })
}
