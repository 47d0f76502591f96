//! The termcap interface.

use std::ffi::{c_char, c_int};
use std::ptr::null_mut;

use super::tparm;
use super::variables::{BC, UP};
use crate::cell::abi;
use crate::ffi::arguments::{InOut, TermcapId, Text};
use crate::runtime::{Call, Description, terminals};
use crate::terminfo::Kind;
use crate::terminfo::cap::{BACKSPACE_IF_NOT_BS, CURSOR_UP, EXIT_ATTRIBUTE_MODE};

/// Loads a terminal type; returns 1, or 0 if it is unknown, or -1 if there is no database.
///
/// Twins: tgetent_sp
pub fn tgetent(call: &mut Call, bp: *mut c_char, name: Text) -> c_int {
    let terminal = match terminals::set_up_termcap(call, name.0, bp.addr()) {
        Ok(terminal) => terminal,
        Err(error) => return error.code(),
    };
    for (variable, text) in [(&UP, CURSOR_UP), (&BC, BACKSPACE_IF_NOT_BS)] {
        let string = terminal.description(&call.permit).map_or(null_mut(), |it| it.string_pointer(text as usize));
        variable.set(&mut call.permit, string);
    }
    1
}

#[inline(always)]
fn look_up<'a>(call: &'a Call, kind: Kind, id: TermcapId) -> Option<(&'a Description, usize)> {
    let description = call.description()?;
    Some((description, description.entry().termcap_index(kind, id.0)?))
}

/// Returns a boolean capability by its termcap name, or 0.
///
/// Twins: tgetflag_sp
pub fn tgetflag(call: &Call, id: TermcapId) -> c_int {
    look_up(call, Kind::Flag, id).is_some_and(|(description, index)| description.entry().flags()[index]).into()
}

/// Returns a numeric capability by its termcap name, or -1.
///
/// Twins: tgetnum_sp
pub fn tgetnum(call: &Call, id: TermcapId) -> c_int {
    look_up(call, Kind::Number, id).map_or(-1, |(it, index)| abi::number(it.entry().numbers()[index].max(-1)))
}

/// Returns a string capability by its termcap name, or null; copies it to an area, if given, and advances that.
///
/// Twins: tgetstr_sp
pub unsafe fn tgetstr(call: &Call, id: TermcapId, area: InOut<*mut c_char>) -> *mut c_char {
    let value =
        look_up(call, Kind::Text, id).map_or(null_mut(), |(description, index)| match &description.attributes_off {
            Some(me) if index == EXIT_ATTRIBUTE_MODE as usize => me.as_ptr().cast_mut(),
            _ => description.string_pointer(index),
        });
    let Some(next) = area.filter(|next| !next.get().is_null() && !value.is_null()) else { return value };
    // SAFETY: the value is a C string, and the program's area has room for the strings that it asks for.
    next.replace(unsafe { libc::stpcpy(next.get(), value) }.wrapping_add(1))
}

/// Expands a string for a column and a row, which are its second and first parameters.
pub fn tgoto(call: &mut Call, cap: Text, col: c_int, row: c_int) -> *mut c_char {
    let mut numbers = [row, col].into_iter();
    tparm::expand_at_most(call, 2, cap, || numbers.next().unwrap_or(0))
}
