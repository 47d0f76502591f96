//! Reading wide characters, and pushing them back.

use std::ffi::c_int;

use libc::wchar_t;

use crate::cell::Charset;
use crate::ffi::arguments::{Out, WindowPointer};
use crate::ffi::types::{ERR, OK, outcome, wint_t};
use crate::input::keys::KEY_CODE_YES;
use crate::runtime::Call;
use crate::runtime::reading::{self, Typed};

/// Reads a wide character and returns OK, or a KEY_ code and returns KEY_CODE_YES.
///
/// Twins: get_wch mvget_wch mvwget_wch
pub fn wget_wch(call: &mut Call, win: WindowPointer, wch: Out<wint_t>) -> c_int {
    let (kind, code) = match win.0.filter(|_| wch.is_wanted()).and_then(|window| reading::read_character(call, window))
    {
        Some(Typed::Character(code)) => (OK, code),
        Some(Typed::Function(code)) => (KEY_CODE_YES, code.cast_unsigned()),
        None => return ERR,
    };
    wch.set(code);
    kind
}

/// Makes a wide character the next one read.
///
/// Twins: unget_wch_sp
pub fn unget_wch(call: &mut Call, wch: wchar_t) -> c_int {
    let mut bytes = Vec::new();
    let is_known = Charset::current().encode(wch as u32, &mut bytes);
    outcome(reading::push_back(call, |input| is_known && input.push_back(bytes.into_iter().map(c_int::from))))
}
