//! Between the structures that the headers describe and the objects that programs really point to.

use std::ffi::c_int;

use super::arguments::Out;
use super::arrays;
use crate::eti::Result;

/// Asserts that members of a description lie where those of the real object do.
macro_rules! assert_same_places {
    ($description:ty, $object:ty: $($name:ident = $($member:ident).+),+ $(,)?) => {
        $(const _: () = assert!(std::mem::offset_of!($description, $name) == std::mem::offset_of!($object, $($member).+));)+
    };
}

pub(super) use assert_same_places;

/// The address of an object, as the type that programs know it by, or null.
pub(super) fn address<T, C>(object: Option<&'static T>) -> *mut C {
    object.map_or(std::ptr::null_mut(), |object| std::ptr::from_ref(object).cast_mut().cast())
}

/// The objects of an array of pointers, each as `find` knows it.
///
/// # Safety
///
/// `array` is null or ends with a null pointer.
pub(super) unsafe fn objects<C, T>(array: *const *mut C, find: impl Fn(*mut C) -> Result<T>) -> Result<Vec<T>> {
    // SAFETY: the array has that end, and is read at once.
    let pointers = unsafe { arrays::until(array, usize::MAX, |pointer| pointer.is_null()) };
    pointers.unwrap_or_default().iter().copied().map(find).collect()
}

/// Stores those of some results that are wanted.
pub(super) fn give<const N: usize>(results: [(Out<c_int>, c_int); N]) {
    results.into_iter().for_each(|(place, value)| _ = place.set(value));
}
