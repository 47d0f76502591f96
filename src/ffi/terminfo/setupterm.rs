//! Loading, switching and deleting terminals.

use std::ffi::{c_char, c_int};
use std::io::Write;
use std::ptr::null_mut;

use super::variables::{_nc_user_definable, ttytype};
use crate::ffi::arguments::{Out, Text};
use crate::ffi::types::{TERMINAL, outcome};
use crate::runtime::{Call, restarting, terminals};
use crate::terminfo::OpenError;

fn report(result: Result<(), OpenError>, errret: Out<c_int>) -> c_int {
    let is_told = errret.set(result.as_ref().map_or_else(OpenError::code, |()| 1));
    if let (Err(error), false) = (&result, is_told) {
        // The exit status tells of the failure even if this cannot.
        let _ = std::io::stderr().write_all(format!("{error}\n").as_bytes());
        exit_terminfo(libc::EXIT_FAILURE);
    }
    outcome(result)
}

/// Loads the entry for a terminal type, or for TERM, and makes it current.
///
/// With a null `errret`, a failure is printed and ends the process.
pub fn setupterm(call: &mut Call, term: Text, filedes: c_int, errret: Out<c_int>) -> c_int {
    report(terminals::set_up(call, term.0, filedes), errret)
}

/// Loads another terminal type as setupterm does, and goes on there with the same windows and modes.
///
/// Twins: restartterm_sp
pub fn restartterm(call: &mut Call, term: Text, filedes: c_int, errret: Out<c_int>) -> c_int {
    report(restarting::restart(call, term.0, filedes), errret)
}

/// Makes a terminal current and returns the one that was.
///
/// Twins: set_curterm_sp
pub fn set_curterm(call: &mut Call, nterm: *mut TERMINAL) -> *mut TERMINAL {
    terminals::select(call, nterm)
}

/// Frees a terminal.
///
/// Twins: del_curterm_sp
pub fn del_curterm(call: &mut Call, oterm: *mut TERMINAL) -> c_int {
    outcome(call.runtime.terminal_at(oterm).map(|terminal| terminals::delete(call, terminal)))
}

/// Ends the process with the given status.
pub fn exit_terminfo(code: c_int) {
    std::process::exit(code)
}

/// Returns the name by which the current terminal was loaded.
///
/// Twins: termname_sp
pub fn termname(call: &Call) -> *mut c_char {
    call.description().map_or(null_mut(), |description| description.name.as_ptr().cast_mut())
}

/// Returns the description of the current terminal.
///
/// Twins: longname_sp
pub fn longname(call: &Call) -> *mut c_char {
    let names = ttytype.get(&call.permit).split(|&byte| byte == 0).next().unwrap_or_default();
    let start = names.iter().rposition(|&byte| byte == b'|' as c_char).map_or(0, |bar| bar + 1);
    ttytype.as_ptr().cast::<c_char>().wrapping_add(start)
}

/// Sets whether entries loaded from now on keep their extended capabilities, and returns the old setting.
pub fn use_extended_names(call: &mut Call, enable: bool) -> c_int {
    _nc_user_definable.replace(&mut call.permit, enable).into()
}
