//! Copying between windows.

use std::ffi::c_int;

use crate::ffi::arguments::{ConstWindowPointer, WindowPointer};
use crate::ffi::types::{ERR, outcome};
use crate::runtime::{Call, editing};
use crate::window::{CopyMode, Place, Rectangle};

fn copy_overlap(call: &mut Call, source: WindowPointer, target: WindowPointer, mode: CopyMode) -> c_int {
    let (Some(source), Some(target)) = (source.0, target.0) else { return ERR };
    outcome(editing::copy(call, [source, target], mode, Rectangle::overlap))
}

/// Copies all but the blanks of a window to another, where they overlap on the screen.
pub fn overlay(call: &mut Call, srcwin: ConstWindowPointer, dstwin: WindowPointer) -> c_int {
    copy_overlap(call, srcwin, dstwin, CopyMode::Overlay)
}

/// Copies a window to another, where they overlap on the screen.
pub fn overwrite(call: &mut Call, srcwin: ConstWindowPointer, dstwin: WindowPointer) -> c_int {
    copy_overlap(call, srcwin, dstwin, CopyMode::Overwrite)
}

/// Copies a rectangle from one window to another, without its blanks if overlay is true.
#[expect(clippy::too_many_arguments, reason = "X/Open's signature")]
pub fn copywin(
    call: &mut Call,
    srcwin: ConstWindowPointer,
    dstwin: WindowPointer,
    sminrow: c_int,
    smincol: c_int,
    dminrow: c_int,
    dmincol: c_int,
    dmaxrow: c_int,
    dmaxcol: c_int,
    overlay: c_int,
) -> c_int {
    let (Some(source), Some(target)) = (srcwin.0, dstwin.0) else { return ERR };
    let places = [(sminrow, smincol), (dminrow, dmincol), (dmaxrow, dmaxcol)].map(|(y, x)| Place { y, x });
    let mode = if overlay == 0 { CopyMode::Overwrite } else { CopyMode::Overlay };
    outcome(editing::copy_part(call, [source, target], mode, places))
}
