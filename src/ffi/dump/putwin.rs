//! Windows to and from C streams.

use std::ffi::c_int;
use std::ptr::null_mut;

use libc::FILE;

use crate::ffi::curses::handle::{WINDOW, view};
use crate::ffi::curses::state::{current_screen, glyphs};
use crate::ffi::types::{ERR, status};
use crate::window::Dump;

/// Writes a window to a stream.
pub unsafe fn putwin(win: *mut WINDOW, filep: *mut FILE) -> c_int {
    // SAFETY: the entry point's contract.
    let Some(Ok(text)) = unsafe { view(win) }.map(|window| window.dump()) else { return ERR };
    // SAFETY: the stream is the caller's, and the pointer and length are those of a vector.
    status(!filep.is_null() && unsafe { libc::fwrite(text.as_ptr().cast(), 1, text.len(), filep) } == text.len())
}

/// Makes a window from what putwin wrote to a stream.
///
/// Twins: getwin_sp
pub unsafe fn getwin(filep: *mut FILE) -> *mut WINDOW {
    if filep.is_null() || current_screen().is_none() {
        return null_mut();
    }
    // SAFETY: the entry point's contract.
    let dump = Dump::read(&mut std::iter::from_fn(|| u8::try_from(unsafe { libc::fgetc(filep) }).ok()));
    let (Ok((mut state, grid)), Some(sp)) = (dump.and_then(|dump| dump.into_window(glyphs())), current_screen()) else {
        return null_mut();
    };
    // The window is on this screen now, whatever was ripped off the one that it was saved from.
    if !state.is_pad() {
        state.lines_above = sp.screen.layout.lines_above as i16;
    }
    sp.adopt(state, grid)
}
