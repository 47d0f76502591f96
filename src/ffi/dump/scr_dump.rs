//! The whole screen to and from a named file.

use std::ffi::{OsStr, c_int};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;

use crate::ffi::arguments::Text;
use crate::ffi::types::outcome;
use crate::runtime::Call;
use crate::runtime::dumps::{self, Picture};
use crate::window::Result;

fn path(filename: Text<'_>) -> Result<&Path> {
    filename.bytes().map(|name| Path::new(OsStr::from_bytes(name)))
}

/// Writes the virtual screen to a file.
pub fn scr_dump(call: &mut Call, filename: Text) -> c_int {
    outcome(path(filename).and_then(|path| dumps::save_screen(call, path)))
}

/// Makes a file from scr_dump the virtual screen, which the next doupdate shows.
///
/// Twins: scr_restore_sp
pub fn scr_restore(call: &mut Call, filename: Text) -> c_int {
    outcome(path(filename).and_then(|path| dumps::load_screen(call, path, &[Picture::Wanted])))
}

/// Takes a file from scr_dump for what the terminal shows.
///
/// Twins: scr_init_sp
pub fn scr_init(call: &mut Call, filename: Text) -> c_int {
    outcome(path(filename).and_then(|path| dumps::load_screen(call, path, &[Picture::Shown])))
}

/// Takes a file from scr_dump for what the terminal shows and is to go on showing.
///
/// Twins: scr_set_sp
pub fn scr_set(call: &mut Call, filename: Text) -> c_int {
    outcome(path(filename).and_then(|path| dumps::load_screen(call, path, &[Picture::Shown, Picture::Wanted])))
}
