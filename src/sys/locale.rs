//! The program's locale: its encoding and its idea of character widths. Wide characters are Unicode code points.

use std::ffi::{CStr, c_char, c_int};

use libc::{size_t, wchar_t};

/// Room for an `mbstate_t`, whose initial state is zeroes.
type ShiftState = [u64; 16];

unsafe extern "C" {
    fn mbrtowc(wide: *mut wchar_t, bytes: *const c_char, length: size_t, state: *mut ShiftState) -> size_t;
    fn wcrtomb(bytes: *mut c_char, wide: wchar_t, state: *mut ShiftState) -> size_t;
    safe fn nl_langinfo(item: libc::nl_item) -> *const c_char;
    safe fn wcwidth(wide: wchar_t) -> c_int;
}

/// Room for one character in any encoding.
pub const MAX_CHAR_BYTES: usize = 16;

/// What stands at the start of some bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decoded {
    Char { code: u32, length: usize },
    Incomplete,
    Invalid,
}

/// Lends one of the locale's strings, which the next `setlocale` may free.
fn with_item<T>(item: libc::nl_item, read: impl FnOnce(&[u8]) -> T) -> T {
    // SAFETY: nl_langinfo always returns a C string.
    read(unsafe { CStr::from_ptr(nl_langinfo(item)) }.to_bytes())
}

pub fn has_decimal_dot() -> bool {
    with_item(libc::RADIXCHAR, |point| point == b".")
}

/// A number that changes when the program selects another character set.
pub fn identity() -> usize {
    nl_langinfo(libc::CODESET).addr()
}

/// The name of the encoding, such as `UTF-8`.
pub fn encoding() -> Vec<u8> {
    with_item(libc::CODESET, <[u8]>::to_vec)
}

#[inline(never)]
pub fn is_utf8() -> bool {
    with_item(libc::CODESET, |name| name == b"UTF-8")
}

/// The columns that a character takes, if the locale holds it to be printable.
pub fn width(code: u32) -> Option<usize> {
    usize::try_from(wcwidth(code as wchar_t)).ok()
}

pub fn decode(bytes: &[u8]) -> Decoded {
    let mut wide: wchar_t = 0;
    // SAFETY: mbrtowc reads no more than the slice holds.
    let length = unsafe { mbrtowc(&mut wide, bytes.as_ptr().cast(), bytes.len(), &mut ShiftState::default()) };
    match length as isize {
        -2 => Decoded::Incomplete,
        ..0 => Decoded::Invalid,
        _ => Decoded::Char { code: wide as u32, length: length.max(1) },
    }
}

/// The bytes of a character, if the encoding has it.
pub fn encode(code: u32, buffer: &mut [u8; MAX_CHAR_BYTES]) -> Option<&[u8]> {
    // SAFETY: the buffer holds MB_LEN_MAX bytes.
    let length = unsafe { wcrtomb(buffer.as_mut_ptr().cast(), code as wchar_t, &mut ShiftState::default()) };
    buffer.get(..length)
}

/// The name of the locale that gives the encoding.
pub fn name() -> Vec<u8> {
    // SAFETY: a query always returns a C string, which is copied at once.
    unsafe { CStr::from_ptr(libc::setlocale(libc::LC_CTYPE, std::ptr::null())) }.to_bytes().to_vec()
}
