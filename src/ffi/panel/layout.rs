//! A panel as C programs see it. This describes the start of [`Panel`], and is never made.

use std::ffi::c_void;

use crate::ffi::layouts::assert_same_places;
use crate::ffi::types::WINDOW;
use crate::runtime::panels::Panel;

/// A window with a place in the stack.
#[repr(C)]
pub struct PANEL {
    pub win: *mut WINDOW,
    pub below: *mut PANEL,
    pub above: *mut PANEL,
    pub user: *const c_void,
}

assert_same_places!(PANEL, Panel: win = window, below = neighbours, user = user);
