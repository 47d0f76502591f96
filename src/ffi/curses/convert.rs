//! C arguments and results to and from what the core uses.

use std::ffi::{c_char, c_int, c_short, c_void};
use std::slice;

use libc::wchar_t;

use crate::cell::{Attributes, Rendition};
use crate::ffi::types::attr_t;
use crate::window::{Refused, Result};

unsafe extern "C" {
    fn wcsnlen(text: *const wchar_t, limit: usize) -> usize;
}

/// Up to this length, counting costs less than a call.
const SHORT: c_int = 8;

/// A count as the `n` functions take it: negative for no limit.
#[inline]
pub(crate) fn limit(n: c_int) -> usize {
    usize::try_from(n).unwrap_or(usize::MAX)
}

/// A string up to its null or its `n`th byte.
#[inline]
pub(crate) unsafe fn bytes<'a>(text: *const c_char, n: c_int) -> Result<&'a [u8]> {
    if text.is_null() {
        return Err(Refused);
    }
    // SAFETY: the caller passes a string, or an array of at least `n`.
    unsafe {
        Ok(slice::from_raw_parts(text.cast(), if n < 0 { libc::strlen(text) } else { libc::strnlen(text, limit(n)) }))
    }
}

/// A wide string up to its null or its `n`th character.
#[inline]
pub(crate) unsafe fn codes<'a>(text: *const wchar_t, n: c_int) -> Result<&'a [u32]> {
    if text.is_null() {
        return Err(Refused);
    }
    // SAFETY: the caller passes a wide string, or an array of at least `n`.
    unsafe {
        let length = match n {
            ..0 => libc::wcslen(text),
            0..=SHORT => elements(text, n).take_while(|&code| code != 0).count(),
            _ => wcsnlen(text, limit(n)),
        };
        Ok(slice::from_raw_parts(text.cast(), length))
    }
}

/// The elements of an array, one by one, so that no more is read than is used.
pub(super) unsafe fn elements<T: Copy>(array: *const T, n: c_int) -> impl Iterator<Item = T> {
    // SAFETY: the caller stops at the array's terminator.
    (0..limit(n)).map(move |index| unsafe { array.add(index).read() })
}

/// Writes a result that the program may not have asked for.
pub(crate) unsafe fn store<T>(place: *mut T, value: T) {
    if !place.is_null() {
        // SAFETY: the caller passes null or room for a `T`.
        unsafe { place.write(value) };
    }
}

/// Writes elements to an array, and returns how many.
pub(super) unsafe fn store_all<T>(array: *mut T, values: impl IntoIterator<Item = T>) -> usize {
    // SAFETY: the caller passes room for all of them.
    values.into_iter().enumerate().map(|(index, value)| unsafe { array.add(index).write(value) }).count()
}

/// A pair argument. `opts`, if given, points to an `int` that stands in for it.
pub(super) unsafe fn pair_number(pair: c_short, opts: *const c_void) -> c_int {
    // SAFETY: the caller passes null or an `int`.
    unsafe { opts.cast::<c_int>().as_ref() }.copied().unwrap_or(pair.into())
}

/// The rendition for separate attribute and pair arguments.
pub(super) unsafe fn rendition(attrs: attr_t, pair: c_short, opts: *const c_void) -> Result<Rendition> {
    // SAFETY: the caller passes null or an `int`.
    let pair = u16::try_from(unsafe { pair_number(pair, opts) }).map_err(|_| Refused)?;
    Ok(Rendition::new(Attributes::from_bits_truncate(attrs), pair))
}

/// Writes a rendition to separate attribute and pair results.
pub(super) unsafe fn store_rendition(rendition: Rendition, attrs: *mut attr_t, pair: *mut c_short, opts: *mut c_void) {
    // SAFETY: the caller passes null or room for each.
    unsafe {
        store(attrs, rendition.to_chtype());
        store(pair, c_short::try_from(rendition.pair()).unwrap_or(c_short::MAX));
        store(opts.cast::<c_int>(), rendition.pair().into());
    }
}
