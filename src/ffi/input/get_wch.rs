//! Reading wide characters, and pushing them back.

use std::ffi::c_int;

use libc::wchar_t;

use super::cooked::await_line;
use super::getch::{accept, accept_function_key};
use super::reader::next_stroke;
use crate::ffi::curses::handle::WINDOW;
use crate::ffi::curses::state::on_screen;
use crate::ffi::locale::charset;
use crate::ffi::types::{ERR, OK, wint_t};
use crate::input::Stroke;
use crate::input::keys::KEY_CODE_YES;
use crate::sys::errno;
use crate::window::require;

/// Reads a wide character and returns OK, or a KEY_ code and returns KEY_CODE_YES.
///
/// Twins: get_wch mvget_wch mvwget_wch
pub unsafe fn wget_wch(win: *mut WINDOW, wch: *mut wint_t) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe {
        let (kind, code) = match (!wch.is_null() && await_line(win)).then(|| next_stroke(win)).flatten() {
            None => return ERR,
            Some(Stroke::Function(key)) => (KEY_CODE_YES, accept_function_key(win, key) as wint_t),
            Some(Stroke::Text { character, origin }) => {
                let Some(code) = character.code else {
                    errno::set(libc::EILSEQ);
                    return ERR;
                };
                let nl = accept(win, origin, &|window| character.echo(window)).is_some_and(|settings| settings.nl);
                (OK, if nl && code == '\r'.into() { '\n'.into() } else { code })
            }
        };
        wch.write(code);
        kind
    }
}

/// Makes a wide character the next one read.
///
/// Twins: unget_wch_sp
pub fn unget_wch(wch: wchar_t) -> c_int {
    let mut bytes = Vec::new();
    on_screen(|screen| {
        require(charset().encode(wch as u32, &mut bytes) && screen.input.push_back(bytes.into_iter().map(c_int::from)))
    })
}
