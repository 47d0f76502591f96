//! Passing the user's input to a form.

use std::ffi::c_int;

use libc::wchar_t;

use super::handle::Handle;
use super::layout::FORM;
use super::request::request_with_code;
use crate::ffi::types::OK;
use crate::form::Input;
use crate::input::keys::{KEY_CODE_YES, KEY_MOUSE};
use crate::runtime::Call;

fn command(code: c_int) -> Input {
    if code == KEY_MOUSE { Input::Mouse } else { request_with_code(code).map_or(Input::Unknown, Input::Request) }
}

/// Carries out a request or a mouse click, or enters a character, which may come one byte at a time.
pub fn form_driver(call: &mut Call, form: *mut FORM, input: c_int) -> c_int {
    form.act(call, |form| form.drive(u8::try_from(input).map_or_else(|_| command(input), Input::Byte)))
}

/// Like `form_driver`, for what `get_wch` returns and stores.
pub fn form_driver_w(call: &mut Call, form: *mut FORM, kind: c_int, input: wchar_t) -> c_int {
    let input = match kind {
        OK => Input::Character(input as u32),
        KEY_CODE_YES => command(input as c_int),
        _ => Input::Unknown,
    };
    form.act(call, |form| form.drive(input))
}
