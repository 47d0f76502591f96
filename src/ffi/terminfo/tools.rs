//! The private names that ncurses's own tools import.
//!
//! `tput`, `clear`, `tabs` and `tset` need nothing else. `tic`, `infocmp` and `toe` still use ncurses's libraries
//! for most of their work, and under a preload those libraries call these functions too.

use std::ffi::{CStr, c_char, c_int, c_short, c_void};
use std::ptr::{null, null_mut};
use std::sync::OnceLock;

use super::terminal::{self, TERMINAL, cur_term};
use super::{c_string, tparm};
use crate::ffi::curses::convert::store;
use crate::ffi::varargs::Varargs;
use crate::terminfo::{Expander, Kind, MAX_PARAMETERS};

/// Returns the last component of a path.
pub unsafe fn _nc_basename(path: *mut c_char) -> *mut c_char {
    // SAFETY: the entry point's contract.
    let slash = unsafe { c_string(path) }.and_then(|path| path.to_bytes().iter().rposition(|&byte| byte == b'/'));
    path.wrapping_add(slash.map_or(0, |slash| slash + 1))
}

/// Returns the name of the program at a path.
pub unsafe fn _nc_rootname(path: *mut c_char) -> *mut c_char {
    // SAFETY: the entry point's contract.
    unsafe { _nc_basename(path) }
}

/// Tells whether a path starts at the root.
pub unsafe fn _nc_is_abs_path(path: *const c_char) -> bool {
    // SAFETY: the entry point's contract.
    unsafe { c_string(path) }.is_some_and(|path| path.to_bytes().starts_with(b"/"))
}

/// Clears the static variables of a terminal's parameterized strings.
pub fn _nc_reset_tparm(term: *mut TERMINAL) {
    *terminal::get(term).map_or_else(tparm::expander, |terminal| &mut terminal.expander) = Expander::new();
}

/// Expands a string that takes at most this many parameters, each an int.
pub unsafe fn _nc_tiparm(expected: c_int, str: *const c_char, args: Varargs) -> *mut c_char {
    // SAFETY: the entry point's contract.
    unsafe { tparm::expand_at_most(expected, str, || args.int()) }
}

/// Marks a string's string parameters, stores the highest that it names, and returns how many it implies.
pub unsafe fn _nc_tparm_analyze(
    _term: *mut TERMINAL,
    str: *const c_char,
    is_string: *mut *mut c_char,
    named: *mut c_int,
) -> c_int {
    // SAFETY: the entry point's contract, by which `is_string` has a slot for each possible parameter.
    unsafe {
        let Some((_, signature)) = tparm::parse(str) else { return 0 };
        let slots = is_string.cast::<[*const c_char; MAX_PARAMETERS]>().as_mut();
        for (index, slot) in slots.into_iter().flatten().enumerate() {
            *slot = if signature.is_string(index) { c"".as_ptr() } else { null() };
        }
        store(named, signature.named as c_int);
        signature.implied as c_int
    }
}

/// ncurses's `struct name_table_entry`.
#[repr(C)]
struct NameRecord {
    name: &'static u8,
    kind: c_int,
    index: c_short,
    link: c_short,
}

/// Finds a standard capability of one type by its terminfo or termcap name.
pub unsafe fn _nc_find_type_entry(name: *const c_char, kind: c_int, termcap: bool) -> *const c_void {
    static RECORDS: [[OnceLock<Vec<NameRecord>>; 2]; 3] = [const { [const { OnceLock::new() }; 2] }; 3];
    let find = || {
        let kind = *Kind::ALL.get(usize::try_from(kind).ok()?)?;
        // SAFETY: the entry point's contract.
        let name = unsafe { c_string(name) }?.to_bytes();
        let index = if termcap { kind.termcap_index(name) } else { kind.terminfo_index(name) }?;
        RECORDS[kind as usize][usize::from(termcap)].get_or_init(|| name_records(kind, termcap)).get(index)
    };
    find().map_or(null(), |record| std::ptr::from_ref(record).cast())
}

fn name_records(kind: Kind, termcap: bool) -> Vec<NameRecord> {
    let records = kind.names().iter().zip(0..).map(|(names, index)| {
        let name = if termcap { &names.termcap[0] } else { &names.terminfo[0] };
        NameRecord { name, kind: kind as c_int, index, link: -1 }
    });
    records.collect()
}

/// Passes a query to ncurses when the current terminal is not ours.
///
/// To check an entry, `tic` makes a terminal current that it has laid out in ncurses's private way.
///
/// # Safety
///
/// `function` takes a screen and a name, and returns a `T`.
pub(super) unsafe fn ask_owner<T>(function: &CStr, name: *const c_char) -> Option<T> {
    // SAFETY: the variable is only copied.
    if unsafe { cur_term }.is_null() || terminal::current().is_some() || name.is_null() {
        return None;
    }
    type Query<T> = Option<unsafe extern "C" fn(*mut c_void, *const c_char) -> T>;
    // SAFETY: the caller vouches for the type, and with no screen the function looks at `cur_term`.
    unsafe {
        let query = std::mem::transmute::<*mut c_void, Query<T>>(libc::dlsym(libc::RTLD_NEXT, function.as_ptr()));
        query.map(|query| query(null_mut(), name))
    }
}
