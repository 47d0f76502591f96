//! The heap objects that C holds pointers to, so that a freed or foreign pointer is refused instead of followed.

use std::collections::BTreeSet;
use std::marker::PhantomData;
use std::sync::{Mutex, MutexGuard, PoisonError};

/// The addresses of live objects. Meant for a `static`; its lock is never held when a method returns.
///
/// Nearly every menu, panel and form function asks it, so its methods are kept out of line.
pub(crate) struct Addresses(Mutex<BTreeSet<usize>>);

impl Addresses {
    pub(crate) const fn new() -> Self {
        Self(Mutex::new(BTreeSet::new()))
    }

    #[inline(never)]
    pub(crate) fn insert(&self, address: usize) {
        self.lock().insert(address);
    }

    #[inline(never)]
    pub(crate) fn contains(&self, address: usize) -> bool {
        self.lock().contains(&address)
    }

    /// Says whether the address was there.
    #[inline(never)]
    pub(crate) fn remove(&self, address: usize) -> bool {
        self.lock().remove(&address)
    }

    fn lock(&self) -> MutexGuard<'_, BTreeSet<usize>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// The live objects of one type.
pub(crate) struct Registry<T> {
    addresses: Addresses,
    objects: PhantomData<fn() -> T>,
}

impl<T> Registry<T> {
    pub(crate) const fn new() -> Self {
        Self { addresses: Addresses::new(), objects: PhantomData }
    }

    /// Moves `object` to the heap, where it stays until it is removed.
    pub(crate) fn insert(&self, object: T) -> *mut T {
        let pointer = Box::into_raw(Box::new(object));
        self.addresses.insert(pointer.addr());
        pointer
    }

    pub(crate) fn contains(&self, pointer: *const T) -> bool {
        self.addresses.contains(pointer.addr())
    }

    /// The object at `pointer`, if it is live.
    ///
    /// # Safety
    ///
    /// While the reference is in use, no other refers to the object and the object is not removed. So it must not be
    /// kept across a call into the program.
    pub(crate) unsafe fn get<'a>(&self, pointer: *const T) -> Option<&'a mut T> {
        // SAFETY: a registered address is that of a live box, and the caller vouches for sole access.
        self.contains(pointer).then(|| unsafe { &mut *pointer.cast_mut() })
    }

    /// Takes back the object at `pointer`, if it is live.
    ///
    /// # Safety
    ///
    /// No reference to the object is in use.
    pub(crate) unsafe fn remove(&self, pointer: *mut T) -> Option<Box<T>> {
        let was_live = self.addresses.remove(pointer.addr());
        // SAFETY: the address came from `Box::into_raw` in `insert`, and is given back only this once.
        was_live.then(|| unsafe { Box::from_raw(pointer) })
    }
}

#[cfg(test)]
mod tests {
    use super::Registry;

    #[test]
    fn only_live_objects_are_found() {
        let registry = Registry::new();
        let (live, freed) = (registry.insert(1), registry.insert(2));
        // SAFETY: each reference ends with its statement.
        unsafe {
            assert_eq!(registry.remove(freed), Some(Box::new(2)));
            assert_eq!(registry.remove(freed), None);
            assert_eq!(registry.get(freed), None);
            assert_eq!(registry.get(&3), None);
            assert_eq!(registry.get(std::ptr::null()), None);
            assert_eq!(registry.get(live), Some(&mut 1));
            assert_eq!(registry.remove(live), Some(Box::new(1)));
        }
    }
}
