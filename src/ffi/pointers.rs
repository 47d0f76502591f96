//! Several of the program's pointers at once.

use std::ffi::c_int;

use super::curses::convert::store;

/// The pointers in an array, up to the null one that ends it.
///
/// # Safety
///
/// `array` is null or such an array, and outlives the result.
pub(crate) unsafe fn until_null<T>(array: *const *mut T) -> impl Iterator<Item = *mut T> {
    // SAFETY: the caller's promise; nothing past the null pointer is read.
    let pointers = (0..).map_while(move |index| (!array.is_null()).then(|| unsafe { *array.add(index) }));
    pointers.take_while(|pointer| !pointer.is_null())
}

/// Stores each value that the program asked for.
///
/// # Safety
///
/// Each pointer is null or can be written.
pub(crate) unsafe fn store_each(results: &[(*mut c_int, c_int)]) {
    // SAFETY: the caller's promise.
    results.iter().for_each(|&(place, value)| unsafe { store(place, value) });
}
