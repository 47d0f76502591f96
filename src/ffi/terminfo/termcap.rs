//! The termcap interface.

use std::ffi::{CStr, CString, c_char, c_int, c_short};
use std::ptr::null_mut;

use super::setupterm::{device_for, set_up};
use super::terminal::{self, TERMINAL};
use super::termtype::string_pointer;
use super::{c_string, size, tparm};
use crate::terminfo::cap::{BACKSPACE_IF_NOT_BS, CURSOR_UP, EXIT_ATTRIBUTE_MODE};
use crate::terminfo::{Kind, OpenError};

/// The character that `tputs` pads with.
#[unsafe(no_mangle)]
pub static mut PC: c_char = 0;

/// The string that moves the cursor up.
#[unsafe(no_mangle)]
pub static mut UP: *mut c_char = null_mut();

/// The string that moves the cursor left, if that is not a backspace.
#[unsafe(no_mangle)]
pub static mut BC: *mut c_char = null_mut();

/// The speed that `tputs` pads for, as one of the `B9600` family of codes.
#[unsafe(no_mangle)]
pub static mut ospeed: c_short = 0;

/// What a terminal keeps for termcap callers.
#[derive(Default)]
pub(super) struct TermcapUse {
    /// The address of the buffer given to the `tgetent` that made this terminal. The next to name it frees it.
    buffer: Option<usize>,
    /// The value of `me`, where that is not `sgr0`.
    attributes_off: Option<CString>,
}

/// Loads a terminal type; returns 1, or 0 if it is unknown, or -1 if there is no database.
///
/// Twins: tgetent_sp
pub unsafe fn tgetent(bp: *mut c_char, name: *const c_char) -> c_int {
    // SAFETY: the entry point's contract.
    let name = unsafe { c_string(name) };
    match terminal::name_or_term(name).and_then(|name| reuse_or_load(&name, bp.addr())) {
        Ok(terminal) => {
            prepare(terminal);
            1
        }
        Err(error) => error.code(),
    }
}

fn reuse_or_load<'a>(name: &CStr, buffer: usize) -> Result<&'a mut TERMINAL, OpenError> {
    let is_wanted = |terminal: &&mut TERMINAL| {
        terminal.name() == name
            && terminal.loaded.is_named(name.to_bytes())
            && terminal.fd == device_for(libc::STDOUT_FILENO)
    };
    if let Some(terminal) = terminal::current().filter(is_wanted) {
        terminal::select(terminal);
        if !terminal.has_screen {
            size::adopt(terminal);
        }
        return Ok(terminal);
    }
    set_up(Some(name), libc::STDOUT_FILENO).or_else(|error| if error.code() == 1 { Ok(()) } else { Err(error) })?;
    // SAFETY: the terminals in the list are live.
    if let Some(replaced) = terminal::all().find(|&old| unsafe { (*old).termcap.buffer } == Some(buffer)) {
        terminal::delete(replaced);
    }
    let terminal = terminal::current().ok_or(OpenError::NoName)?;
    terminal.termcap.buffer = Some(buffer);
    Ok(terminal)
}

fn prepare(terminal: &mut TERMINAL) {
    terminal.derive_termcap();
    let entry = &terminal.loaded;
    if terminal.termcap.attributes_off.is_none() {
        terminal.termcap.attributes_off = entry.termcap_attributes_off().and_then(|me| CString::new(me).ok());
    }
    let [up, left] = [CURSOR_UP, BACKSPACE_IF_NOT_BS].map(|text| string_pointer(entry, text as usize));
    // SAFETY: curses is not set up from two threads at once.
    unsafe { (UP, BC) = (up, left) };
}

/// Returns a boolean capability by its termcap name, or 0.
///
/// Twins: tgetflag_sp
pub unsafe fn tgetflag(id: *const c_char) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { look_up(Kind::Flag, id) }.is_some_and(|(terminal, index)| terminal.loaded.flags()[index]).into()
}

/// Returns a numeric capability by its termcap name, or -1.
///
/// Twins: tgetnum_sp
pub unsafe fn tgetnum(id: *const c_char) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe { look_up(Kind::Number, id) }.map_or(-1, |(terminal, index)| terminal.loaded.numbers()[index].max(-1))
}

/// Returns a string capability by its termcap name, or null; copies it to an area, if given, and advances that.
///
/// Twins: tgetstr_sp
pub unsafe fn tgetstr(id: *const c_char, area: *mut *mut c_char) -> *mut c_char {
    // SAFETY: the entry point's contract.
    let Some((terminal, index)) = (unsafe { look_up(Kind::Text, id) }) else { return null_mut() };
    let value = match &terminal.termcap.attributes_off {
        Some(me) if index == EXIT_ATTRIBUTE_MODE as usize => me.as_ptr().cast_mut(),
        _ => string_pointer(&terminal.loaded, index),
    };
    // SAFETY: the value is null or a C string, and the caller's area has room for the strings that it asks for.
    unsafe {
        match area.as_mut().filter(|next| !next.is_null() && !value.is_null()) {
            Some(next) => {
                let copy = libc::strcpy(*next, value);
                *next = copy.add(libc::strlen(copy) + 1);
                copy
            }
            None => value,
        }
    }
}

/// Expands a string for a column and a row, which are its second and first parameters.
pub unsafe fn tgoto(cap: *const c_char, col: c_int, row: c_int) -> *mut c_char {
    let mut numbers = [row, col].into_iter();
    // SAFETY: the entry point's contract.
    unsafe { tparm::expand_at_most(2, cap, || numbers.next().unwrap_or(0)) }
}

#[inline(never)]
unsafe fn look_up<'a>(kind: Kind, id: *const c_char) -> Option<(&'a TERMINAL, usize)> {
    let terminal = terminal::current()?;
    // SAFETY: the id need not end after its two characters, so nothing past them or past a null is read.
    let id = unsafe {
        let first = *id.as_ref().filter(|&&first| first != 0)?;
        [first as u8, Some(*id.add(1)).filter(|&second| second != 0)? as u8]
    };
    Some((terminal, terminal.loaded.termcap_index(kind, &id)?))
}
