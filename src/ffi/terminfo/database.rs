//! The search for an entry, as this process's environment directs it.

use std::ffi::{CString, c_int};

use crate::sys::env::{self, Options};
use crate::terminfo::{Entry, Found, OpenError, Search};

/// Whether entries keep their extended capabilities. `tic` and `infocmp` read it under this name.
#[unsafe(no_mangle)]
pub static mut _nc_user_definable: bool = true;

/// Sets whether entries loaded from now on keep their extended capabilities, and returns the old setting.
pub fn use_extended_names(enable: bool) -> c_int {
    // SAFETY: curses is not set up from two threads at once.
    unsafe { (&raw mut _nc_user_definable).replace(enable).into() }
}

/// The entry that a terminal of this name gets, and where it comes from.
#[inline(never)]
pub(crate) fn find(name: &[u8]) -> Option<Found> {
    let mut found = with_search(|search| search.find(name))?;
    // SAFETY: curses is not set up from two threads at once.
    if !unsafe { _nc_user_definable } {
        found.entry.remove_extended();
    }
    Some(found)
}

/// The entry for `name`, or why there is none.
pub(super) fn load(name: &CString) -> Result<Entry, OpenError> {
    match find(name.to_bytes()) {
        Some(found) => Ok(found.entry),
        None if with_search(|search| search.has_database()) => Err(OpenError::Unknown(name.clone())),
        None => Err(OpenError::NoDatabase),
    }
}

fn with_search<T>(action: impl FnOnce(&Search) -> T) -> T {
    let trusted = !env::is_privileged();
    let [terminfo, home, terminfo_dirs] =
        [c"TERMINFO", c"HOME", c"TERMINFO_DIRS"].map(|name| env::var(name).filter(|_| trusted));
    action(&Search {
        terminfo: terminfo.as_deref(),
        home: home.as_deref(),
        terminfo_dirs: terminfo_dirs.as_deref(),
        strict: Options::from_env().strict,
    })
}
