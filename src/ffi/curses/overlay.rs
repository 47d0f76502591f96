//! Copying between windows.

use std::ffi::c_int;

use super::handle::{WINDOW, draw, live, state_of};
use crate::ffi::types::ERR;
use crate::window::{CopyMode, Place, Rectangle, Result, WindowState};

/// `parts` chooses what is copied from the source and where it goes in the target.
unsafe fn copy(
    source: *const WINDOW,
    target: *mut WINDOW,
    mode: CopyMode,
    parts: impl FnOnce(&WindowState, &WindowState) -> Result<(Rectangle, Rectangle)>,
) -> c_int {
    // SAFETY: the caller passes null or windows. They may be one and the same, so each is borrowed in turn.
    unsafe {
        if state_of(source).is_none() || state_of(target).is_none() {
            return ERR;
        }
        let Ok((from, to)) = parts(&(*source).state, &(*target).state) else { return ERR };
        let Some(Ok(cells)) = live(source).map(|source| source.surface().extract(from)) else { return ERR };
        draw(target, |window| window.paste(to, &cells, mode))
    }
}

/// Copies all but the blanks of a window to another, where they overlap on the screen.
pub unsafe fn overlay(srcwin: *const WINDOW, dstwin: *mut WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { copy(srcwin, dstwin, CopyMode::Overlay, Rectangle::overlap) }
}

/// Copies a window to another, where they overlap on the screen.
pub unsafe fn overwrite(srcwin: *const WINDOW, dstwin: *mut WINDOW) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { copy(srcwin, dstwin, CopyMode::Overwrite, Rectangle::overlap) }
}

/// Copies a rectangle from one window to another, without its blanks if overlay is true.
#[expect(clippy::too_many_arguments, reason = "X/Open's signature")]
pub unsafe fn copywin(
    srcwin: *const WINDOW,
    dstwin: *mut WINDOW,
    sminrow: c_int,
    smincol: c_int,
    dminrow: c_int,
    dmincol: c_int,
    dmaxrow: c_int,
    dmaxcol: c_int,
    overlay: c_int,
) -> c_int {
    let parts = |source: &WindowState, target: &WindowState| {
        let to = Rectangle::inside(target, Place { y: dminrow, x: dmincol }, Place { y: dmaxrow, x: dmaxcol })?;
        to.moved_to(source, Place { y: sminrow, x: smincol }).map(|from| (from, Rectangle { size: from.size, ..to }))
    };
    // SAFETY: the entry point's contract.
    unsafe { copy(srcwin, dstwin, if overlay == 0 { CopyMode::Overwrite } else { CopyMode::Overlay }, parts) }
}
