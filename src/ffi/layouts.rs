//! Holding the structures that the headers describe to the objects that programs really point to.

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
