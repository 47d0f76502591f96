//! Windows to and from C streams.

use std::ffi::c_int;
use std::ptr::null_mut;

use crate::ffi::arguments::{Stream, WindowPointer};
use crate::ffi::curses::window::pointer;
use crate::ffi::types::{WINDOW, status};
use crate::runtime::{Call, dumps};
use crate::window::Dump;

/// Writes a window to a stream.
pub fn putwin(call: &mut Call, win: WindowPointer, filep: Stream) -> c_int {
    status(win.view(call, |window| window.dump()).is_some_and(|text| text.is_ok_and(|text| filep.write(&text))))
}

/// Makes a window from what putwin wrote to a stream.
///
/// Twins: getwin_sp
pub fn getwin(call: &mut Call, filep: Stream) -> *mut WINDOW {
    if call.screen().is_none() {
        return null_mut();
    }
    pointer(Dump::read(&mut std::iter::from_fn(|| filep.read_byte())).and_then(|it| dumps::restore_window(call, it)))
}
