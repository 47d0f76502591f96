//! What the program's locale says about letters and numbers.

use std::ffi::{CStr, c_int, c_uint};

unsafe extern "C" {
    safe fn iswalpha(code: c_uint) -> c_int;
    safe fn towupper(code: c_uint) -> c_uint;
}

pub fn is_printable_byte(byte: u8) -> bool {
    // SAFETY: isprint accepts every unsigned char.
    unsafe { libc::isprint(byte.into()) != 0 }
}

pub fn is_alphabetic(code: u32) -> bool {
    iswalpha(code) != 0
}

pub fn to_upper(code: u32) -> u32 {
    towupper(code)
}

/// The bytes that stand between a number's whole part and its fraction.
pub fn decimal_point() -> Vec<u8> {
    // SAFETY: nl_langinfo always returns a C string, which is copied at once.
    unsafe { CStr::from_ptr(libc::nl_langinfo(libc::RADIXCHAR)).to_bytes().to_vec() }
}

/// The number that `text` starts with, or 0.
pub fn parse_decimal(text: &CStr) -> f64 {
    // SAFETY: the text is a C string.
    unsafe { libc::atof(text.as_ptr()) }
}

/// A number with so many digits after the point.
pub fn format_decimal(value: f64, digits: usize) -> Vec<u8> {
    const ROOM_BEFORE_FRACTION: usize = f64::MAX_10_EXP as usize + 32;
    let mut bytes = vec![0u8; ROOM_BEFORE_FRACTION + digits];
    // SAFETY: the format matches its arguments, and the size is the buffer's.
    let length =
        unsafe { libc::snprintf(bytes.as_mut_ptr().cast(), bytes.len(), c"%.*f".as_ptr(), digits as c_int, value) };
    bytes.truncate(length.max(0) as usize);
    bytes
}
