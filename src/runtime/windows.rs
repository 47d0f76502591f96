//! Making, moving and deleting windows. None of it takes a lock or touches another hierarchy.

use std::ptr::null_mut;

use super::hierarchy;
use super::screen_node::ScreenRef;
use super::state::Call;
use super::window_node::{Backing, WindowRef};
use crate::cell::{Charset, Glyphs};
use crate::sys::linkage;
use crate::window::{Flags, Grid, Place, Refused, Result, Size, WindowState, require};

/// Puts a state in a window's memory, with what it shares and who is above it.
fn enroll(call: &mut Call, window: WindowRef, state: WindowState, backing: Backing, parent: Option<WindowRef>) {
    window.state.set(&mut call.permit, state);
    let links = window.links.get_mut(&mut call.permit);
    (links.parent, links.twin, links.unsettled, links.backing) = (parent, None, None, Some(backing));
}

/// Makes a window at the top of a hierarchy. `glyphs` give its cells their meaning.
pub fn adopt(
    call: &mut Call,
    screen: ScreenRef,
    mut state: WindowState,
    grid: Grid,
    glyphs: Glyphs,
) -> Result<WindowRef> {
    let sheet = hierarchy::new_sheet(call, grid)?;
    let window = call.runtime.windows.claim().ok_or(Refused).inspect_err(|_| hierarchy::drop_sheet(call, sheet))?;
    state.is_narrow = linkage::is_narrow();
    // Narrow programs read the background from the structure, where a new window's is a space.
    if state.is_narrow && state.background_chtype == 0 {
        state.background_chtype = b' '.into();
    }
    window.glyphs.set(&mut call.permit, Glyphs { charset: Charset::current(), ..glyphs });
    enroll(call, window, state, Backing { sheet, glyphs: &window.glyphs, summary: &screen.summary }, None);
    Ok(window)
}

pub(super) fn create(call: &mut Call, screen: ScreenRef, size: Size, begin: Place) -> Result<WindowRef> {
    let (grid, mut state, layout) = (Grid::new(size)?, WindowState::new(size, begin), screen.summary.layout());
    state.lines_above = layout.lines_above as i16;
    state.note_edges(layout.size);
    state.clear_ok = size == layout.size;
    adopt(call, screen, state, grid, Glyphs::EMPTY)
}

/// Makes `newscr` and `curscr`. They share their glyphs, so that equal text is equal cells.
pub(super) fn create_images(call: &mut Call, screen: ScreenRef) -> Result<[WindowRef; 2]> {
    let size = screen.summary.layout().size;
    let [wanted, shown] =
        [create(call, screen, size, Place::default())?, create(call, screen, size, Place::default())?];
    let (wanted_links, shown_links) = call.permit.lend((&wanted.links, &shown.links));
    (wanted_links.twin, shown_links.twin) = (Some(shown), Some(wanted));
    shown_links.backing.iter_mut().for_each(|backing| backing.glyphs = &wanted.glyphs);
    Ok([wanted, shown])
}

/// Makes a window; a side of 0 reaches to the edge of the screen.
pub fn new_window(call: &mut Call, screen: ScreenRef, rows: i32, cols: i32, begin: Place) -> Result<WindowRef> {
    create(call, screen, screen.summary.layout().available().for_window(rows, cols, begin)?, begin)
}

pub fn new_pad(call: &mut Call, screen: ScreenRef, rows: i32, cols: i32) -> Result<WindowRef> {
    let grid = Grid::new(Size::new(rows, cols)?)?;
    let mut state = WindowState::new(grid.size(), Place::default());
    (state.flags, state.lines_above) = (Flags::PAD, screen.summary.layout().lines_above as i16);
    adopt(call, screen, state, grid, Glyphs::EMPTY)
}

/// Makes a window that shares a part of another, placed relative to that one.
pub fn derive(call: &mut Call, parent: WindowRef, rows: i32, cols: i32, place: Place) -> Result<WindowRef> {
    let backing = parent.backing(&call.permit).ok_or(Refused)?;
    let mut state = parent.state.get(&call.permit).subwindow(rows, cols, place)?;
    if !state.is_pad() {
        let screen_size = backing.summary.layout().size;
        state.note_edges(screen_size);
        state.clear_ok = state.size() == screen_size;
    }
    state.parent = parent.as_ptr().cast();
    let window = call.runtime.windows.claim().ok_or(Refused)?;
    enroll(call, window, state, backing, Some(parent));
    parent.links.get_mut(&mut call.permit).children.push(window);
    Ok(window)
}

/// Makes an independent copy of a window.
pub fn duplicate(call: &mut Call, window: WindowRef) -> Result<WindowRef> {
    let screen = call.screen_of(window).ok_or(Refused)?;
    let copy = window.lend(&mut call.permit, 0, |window| (window.duplicate(), window.glyphs.clusters.clone()));
    let (parts, clusters) = copy.ok_or(Refused)?;
    parts.and_then(|(state, grid)| adopt(call, screen, state, grid, Glyphs { clusters, ..Glyphs::EMPTY }))
}

/// Deletes a window that has no subwindows.
pub fn delete(call: &mut Call, window: WindowRef) -> Result {
    let links = window.links.get(&call.permit);
    require(links.backing.is_some() && links.children.is_empty())?;
    // The screen needs its two images to the end, and frees them then.
    if links.twin.is_some() {
        return Ok(());
    }
    match links.parent {
        Some(parent) => parent.state_mut(&mut call.permit).filter(|it| !it.is_pad()).map_or((), WindowState::touch),
        None => disown(call, window),
    }
    let stdscr = call.runtime.variables.stdscr;
    if *stdscr.get(&call.permit) == window.as_ptr() {
        stdscr.set(&mut call.permit, null_mut());
    }
    release(call, window);
    Ok(())
}

/// Has a screen forget a window that was one of its parts.
fn disown(call: &mut Call, window: WindowRef) {
    let Some(screen) = call.screen_of(window) else { return };
    let (parts, is_it) = (screen.parts(&call.permit), |own: Option<WindowRef>| own.is_some_and(|own| own.is(window)));
    if is_it(parts.stdscr) {
        screen.parts.get_mut(&mut call.permit).stdscr = None;
    } else if is_it(parts.labels) {
        screen.parts.get_mut(&mut call.permit).labels = None;
    }
}

/// Frees a window whose subwindows are gone.
pub(super) fn release(call: &mut Call, window: WindowRef) {
    let links = window.links.get_mut(&mut call.permit);
    let (Some(backing), parent) = (links.backing.take(), links.parent.take()) else { return };
    let state = window.state.get_mut(&mut call.permit);
    // With no rows, every move is refused without a further test.
    (state.last_y, state.last_x) = (-1, -1);
    if !backing.sheet.is_lent() {
        state.damage = Default::default();
        window.glyphs.set(&mut call.permit, Glyphs::EMPTY);
    }
    match parent {
        Some(parent) => {
            let siblings = &mut parent.links.get_mut(&mut call.permit).children;
            siblings.iter().rposition(|child| child.is(window)).map(|index| siblings.swap_remove(index));
        }
        None => hierarchy::drop_sheet(call, backing.sheet),
    }
    call.runtime.windows.release(window);
}

/// Every window of a screen, parents before their subwindows.
pub(super) fn of_screen(call: &Call, screen: ScreenRef) -> Vec<WindowRef> {
    let mut windows = call.runtime.windows.by_age();
    windows.retain(|window| window.summary(&call.permit).is_some_and(|own| std::ptr::eq(own, &screen.summary)));
    windows
}

/// Moves a window to another place on the screen.
pub fn move_on_screen(call: &mut Call, window: WindowRef, place: Place) -> Result {
    let size = window.summary(&call.permit).ok_or(Refused)?.layout().size;
    window.state.get_mut(&mut call.permit).move_on_screen(size, place)
}

/// Makes a subwindow show another part of its parent.
pub fn move_in_parent(call: &mut Call, window: WindowRef, place: Place) -> Result {
    let permit = &mut call.permit;
    let parent = window.parent(permit).ok_or(Refused)?;
    require(window.state.get(permit).fits_in(parent.state.get(permit), place))?;
    // What has changed in the part that it leaves is the parent's to show from now on.
    hierarchy::sync_up(permit, window);
    let (state, parent) = window.states_with(parent, permit).ok_or(Refused)?;
    state.move_in_parent(parent, place)
}
