//! The whole screen to and from a named file.

use std::ffi::{OsStr, c_char, c_int};
use std::fs::{self, File};
use std::io::{BufReader, Read};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;

use crate::ffi::curses::convert::bytes;
use crate::ffi::curses::exclusive::exclusively;
use crate::ffi::curses::handle::{adjust, view};
use crate::ffi::curses::state::{SCREEN, current_screen, glyphs};
use crate::ffi::types::status;
use crate::terminfo::cap::{EXIT_CA_MODE, NON_REV_RMCUP};
use crate::window::{Dump, Refused, Result, Surface, require};

/// Writes the virtual screen to a file.
pub unsafe fn scr_dump(filename: *const c_char) -> c_int {
    // SAFETY: the entry point's contract, and the window is the screen's own.
    let (path, text) = unsafe { (path(filename), current_screen().and_then(|sp| view(sp.newscr)?.dump().ok())) };
    status(path.zip(text).is_some_and(|(path, text)| fs::write(path, text).is_ok()))
}

/// Makes a file from scr_dump the virtual screen, which the next doupdate shows.
///
/// Twins: scr_restore_sp
pub unsafe fn scr_restore(filename: *const c_char) -> c_int {
    // SAFETY: the entry point's contract.
    status(load(unsafe { path(filename) }, &[set_wanted]).is_ok())
}

/// Takes a file from scr_dump for what the terminal shows.
///
/// Twins: scr_init_sp
pub unsafe fn scr_init(filename: *const c_char) -> c_int {
    // SAFETY: the entry point's contract.
    status(load(unsafe { path(filename) }, &[set_shown]).is_ok())
}

/// Takes a file from scr_dump for what the terminal shows and is to go on showing.
///
/// Twins: scr_set_sp
pub unsafe fn scr_set(filename: *const c_char) -> c_int {
    // SAFETY: the entry point's contract.
    status(load(unsafe { path(filename) }, &[set_shown, set_wanted]).is_ok())
}

unsafe fn path<'a>(filename: *const c_char) -> Option<&'a Path> {
    // SAFETY: the caller passes null or a C string.
    unsafe { bytes(filename, -1) }.ok().map(|name| Path::new(OsStr::from_bytes(name)))
}

type Use = fn(&mut SCREEN, &Surface) -> Result;

fn load(path: Option<&Path>, uses: &[Use]) -> Result {
    require(current_screen().is_some())?;
    let file = path.and_then(|path| File::open(path).ok()).ok_or(Refused)?;
    let dump = Dump::read(&mut BufReader::new(file).bytes().map_while(|byte| byte.ok()))?;
    let apply = || {
        let sp = current_screen().ok_or(Refused)?;
        let (mut state, mut grid) = dump.into_window(glyphs())?;
        let mut picture = Surface { state: &mut state, grid: &mut grid };
        picture.resize(sp.images()?.0.state.size())?;
        uses.iter().try_for_each(|use_picture| use_picture(sp, &picture))
    };
    exclusively(apply).unwrap_or(Err(Refused))
}

fn set_wanted(sp: &mut SCREEN, picture: &Surface) -> Result {
    sp.images()?.0.surface().take_picture(picture);
    Ok(())
}

fn set_shown(sp: &mut SCREEN, picture: &Surface) -> Result {
    // Such a terminal does not bring back the picture that it showed when the other program left.
    require(!sp.screen.entry.flag(NON_REV_RMCUP) || sp.screen.entry.string(EXIT_CA_MODE).is_none())?;
    let (wanted, shown) = sp.images()?;
    shown.surface().take_picture(picture);
    wanted.state.touch();
    sp.screen.output.forget_cursor();
    // The picture is taken to be in the colours that its pairs have now.
    sp.screen.output.palette_mut().take_changes();
    for win in [sp.stdscr, sp.newscr, sp.curscr] {
        // SAFETY: these are the screen's own windows.
        unsafe { adjust(win, |state| state.clear_ok = false) };
    }
    Ok(())
}
