//! Loading, switching and deleting terminals.

use std::ffi::{CStr, c_char, c_int};
use std::ptr::null_mut;

use super::c_string;
use super::database;
use super::terminal::{self, TERMINAL, ttytype};
use crate::ffi::types::{ERR, OK, status};
use crate::sys::tty;
use crate::terminfo::OpenError;

/// Loads the entry for a terminal type, or for TERM, and makes it current.
///
/// With a null `errret`, a failure is printed and ends the process.
pub unsafe fn setupterm(term: *const c_char, filedes: c_int, errret: *mut c_int) -> c_int {
    // SAFETY: the entry point's contract.
    let (name, errret) = unsafe { (c_string(term), errret.as_mut()) };
    match (set_up(name, filedes), errret) {
        (Ok(()), None) => OK,
        (Err(error), None) => {
            // The exit status tells of the failure even if this cannot.
            let _ = tty::write_all(libc::STDERR_FILENO, format!("{error}\n").as_bytes());
            exit_terminfo(libc::EXIT_FAILURE);
            ERR
        }
        (result, Some(code)) => {
            *code = result.as_ref().map_or_else(OpenError::code, |()| 1);
            status(result.is_ok())
        }
    }
}

/// A terminal that has an entry but no screen is an error, yet it becomes current: `tput` serves printers too.
pub(super) fn set_up(name: Option<&CStr>, fd: c_int) -> Result<(), OpenError> {
    let name = terminal::name_or_term(name)?;
    let entry = database::load(&name)?;
    let error = OpenError::of(&entry, &name);
    if !matches!(error, Some(OpenError::Generic(_))) {
        terminal::create(entry, name, device_for(fd));
    }
    error.map_or(Ok(()), Err)
}

/// A program whose output is redirected still wants the size and modes of the terminal that it runs on.
pub(super) fn device_for(fd: c_int) -> c_int {
    if fd == libc::STDOUT_FILENO && !tty::is_terminal(fd) { libc::STDERR_FILENO } else { fd }
}

/// Loads another terminal type as setupterm does, and keeps the saved tty modes.
///
/// Twins: restartterm_sp
pub unsafe fn restartterm(term: *const c_char, filedes: c_int, errret: *mut c_int) -> c_int {
    let modes = terminal::current().map(|terminal| terminal.modes).filter(|modes| modes.program.is_some());
    // SAFETY: the entry point's contract.
    let result = unsafe { setupterm(term, filedes, errret) };
    if let (OK, Some(terminal), Some(modes)) = (result, terminal::current(), modes) {
        terminal.modes = modes;
    }
    result
}

/// Makes a terminal current and returns the one that was.
///
/// Twins: set_curterm_sp
pub fn set_curterm(nterm: *mut TERMINAL) -> *mut TERMINAL {
    terminal::select(nterm)
}

/// Frees a terminal.
///
/// Twins: del_curterm_sp
pub fn del_curterm(oterm: *mut TERMINAL) -> c_int {
    status(terminal::delete(oterm))
}

/// Ends the process with the given status.
pub fn exit_terminfo(code: c_int) {
    std::process::exit(code)
}

/// Returns the name by which the current terminal was loaded.
///
/// Twins: termname_sp
pub fn termname() -> *mut c_char {
    terminal::current().map_or(null_mut(), |terminal| terminal.name().as_ptr().cast_mut())
}

/// Returns the description of the current terminal.
///
/// Twins: longname_sp
pub fn longname() -> *mut c_char {
    // SAFETY: the variable is only copied.
    let names = unsafe { ttytype };
    let length = names.iter().position(|&byte| byte == 0).unwrap_or(0);
    let start = names[..length].iter().rposition(|&byte| byte == b'|' as c_char).map_or(0, |bar| bar + 1);
    (&raw mut ttytype).cast::<c_char>().wrapping_add(start)
}
