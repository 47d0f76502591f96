//! The program's arrays, whose length is given beside them or marked by their last element.

use std::ffi::{c_char, c_int};
use std::mem::MaybeUninit;
use std::slice;

use libc::wchar_t;

use crate::window::{Refused, Result, require};

unsafe extern "C" {
    fn wcsnlen(text: *const wchar_t, limit: usize) -> usize;
}

/// Up to this length, counting costs less than a call.
const SHORT: c_int = 8;

/// A count as the `n` functions take it: negative for no limit.
#[inline]
pub(super) fn limit(n: c_int) -> usize {
    usize::try_from(n).unwrap_or(usize::MAX)
}

/// A string up to its null or its `n`th byte.
///
/// # Safety
///
/// `text` is null, a string, or an array of at least `n`, and outlives the result.
#[inline(always)]
pub(super) unsafe fn bytes<'a>(text: *const c_char, n: c_int) -> Result<&'a [u8]> {
    require(!text.is_null())?;
    // SAFETY: no way of counting reads past the null or the limit, and the slice is what has been read.
    Ok(unsafe {
        let length = match n {
            ..0 => libc::strlen(text),
            0..=1 => usize::from(n == 1 && *text != 0),
            _ => libc::strnlen(text, limit(n)),
        };
        slice::from_raw_parts(text.cast(), length)
    })
}

/// A wide string up to its null or its `n`th character.
///
/// # Safety
///
/// As for [`bytes`].
#[inline]
pub(super) unsafe fn codes<'a>(text: *const wchar_t, n: c_int) -> Result<&'a [u32]> {
    require(!text.is_null())?;
    // SAFETY: no way of counting reads past the null or the limit, and `wchar_t` has the size of `u32`.
    unsafe {
        match n {
            ..0 => Ok(slice::from_raw_parts(text.cast(), libc::wcslen(text))),
            0..=SHORT => until(text.cast(), limit(n), |&code| code == 0),
            _ => Ok(slice::from_raw_parts(text.cast(), wcsnlen(text, limit(n)))),
        }
    }
}

/// The elements of an array before the one that `is_end` finds, and at most `limit`.
///
/// # Safety
///
/// `array` is null, has such an element, or has at least `limit`; and it outlives the result.
#[inline]
pub(super) unsafe fn until<'a, T>(array: *const T, limit: usize, is_end: impl Fn(&T) -> bool) -> Result<&'a [T]> {
    require(!array.is_null())?;
    // SAFETY: the elements are read in order, and none after the end or the limit.
    Ok(unsafe { slice::from_raw_parts(array, (0..limit).take_while(|&index| !is_end(&*array.add(index))).count()) })
}

/// Room for so many results.
///
/// # Safety
///
/// `array` is null or has that room, which nothing else uses while the result lasts.
#[inline]
pub(super) unsafe fn room<'a, T>(array: *mut T, length: usize) -> Result<&'a mut [MaybeUninit<T>]> {
    // SAFETY: the memory is the caller's to write, and is not taken to hold anything yet.
    (!array.is_null()).then(|| unsafe { slice::from_raw_parts_mut(array.cast(), length) }).ok_or(Refused)
}

/// Writes as many values as there are or as fit, and returns how many.
#[inline]
pub(super) fn fill<T>(room: &mut [MaybeUninit<T>], values: impl IntoIterator<Item = T>) -> usize {
    room.iter_mut().zip(values).map(|(place, value)| _ = place.write(value)).count()
}
