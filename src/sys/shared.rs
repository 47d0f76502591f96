//! Values that many objects, and C programs, point to, and that a call borrows through its one [`Permit`].

use std::any::TypeId;
use std::cell::UnsafeCell;
use std::marker::PhantomData;

/// The right to reach [`Shared`] values for the length of one call from C.
///
/// Each borrow of a value is also a borrow of the permit. So the compiler sees to it that none overlaps another, or
/// lasts through a wait or a callback, which take the permit too.
pub struct Permit(PhantomData<*mut ()>);

impl Permit {
    /// # Safety
    ///
    /// What is borrowed through this permit is not being changed through another. That is the program's side of
    /// `docs/reliability.md`: its threads keep to their own windows, or take turns.
    #[inline(always)]
    pub unsafe fn new() -> Self {
        Self(PhantomData)
    }

    /// For a test, whose values no other test can reach.
    #[cfg(test)]
    pub fn for_test() -> Self {
        Self(PhantomData)
    }

    /// Borrows several values at once.
    ///
    /// # Panics
    ///
    /// If one is named twice.
    #[inline(always)]
    pub fn lend<'a, S: Several<'a>>(&'a mut self, values: S) -> S::Borrowed {
        values.borrow_with(self)
    }
}

/// A value with the layout of a `T`, so that C can read and write it in place between calls.
#[derive(Default)]
#[repr(transparent)]
pub struct Shared<T>(UnsafeCell<T>);

// SAFETY: the value is reached only through a permit, whose maker vouches that no other thread is changing it.
unsafe impl<T> Sync for Shared<T> {}
// SAFETY: as for `Sync`; the pointers in these values are C's, which belong to no thread.
unsafe impl<T> Send for Shared<T> {}

impl<T> Shared<T> {
    pub const fn new(value: T) -> Self {
        Self(UnsafeCell::new(value))
    }

    #[inline(always)]
    pub fn get<'a>(&'a self, _permit: &'a Permit) -> &'a T {
        // SAFETY: the permit is borrowed for as long, so it lends nothing mutably meanwhile.
        unsafe { &*self.0.get() }
    }

    #[inline(always)]
    pub fn get_mut<'a>(&'a self, _permit: &'a mut Permit) -> &'a mut T {
        // SAFETY: the permit is borrowed mutably for as long, so it lends nothing else meanwhile.
        unsafe { &mut *self.0.get() }
    }

    #[inline(always)]
    pub fn set(&self, permit: &mut Permit, value: T) {
        *self.get_mut(permit) = value;
    }

    #[inline(always)]
    pub fn replace(&self, permit: &mut Permit, value: T) -> T {
        std::mem::replace(self.get_mut(permit), value)
    }

    /// The address, for C.
    pub const fn as_ptr(&self) -> *mut T {
        self.0.get()
    }
}

/// A tuple of references to [`Shared`] values.
pub trait Several<'a> {
    type Borrowed;

    fn borrow_with(self, permit: &'a mut Permit) -> Self::Borrowed;
}

/// Values of different types are told apart when compiling, so most callers pay nothing for this.
macro_rules! assert_distinct {
    ($last:ident: $type:ident) => {};
    ($first:ident: $first_type:ident, $($other:ident: $other_type:ident),+) => {
        $(assert!(
            TypeId::of::<$first_type>() != TypeId::of::<$other_type>() || !std::ptr::addr_eq($first, $other),
            "a value is borrowed twice"
        );)+
        assert_distinct!($($other: $other_type),+);
    };
}

macro_rules! several {
    ($(($($value:ident: $type:ident),+))+) => {$(
        impl<'a, $($type: 'static),+> Several<'a> for ($(&'a Shared<$type>,)+) {
            type Borrowed = ($(&'a mut $type,)+);

            #[inline(always)]
            fn borrow_with(self, _permit: &'a mut Permit) -> Self::Borrowed {
                let ($($value,)+) = self;
                assert_distinct!($($value: $type),+);
                // SAFETY: the permit is borrowed mutably, and the values are distinct. None lies inside another,
                // since a reference to that one would itself be a borrow of the permit.
                unsafe { ($(&mut *$value.0.get(),)+) }
            }
        }
    )+};
}

several! {
    (a: A, b: B)
    (a: A, b: B, c: C)
    (a: A, b: B, c: C, d: D)
    (a: A, b: B, c: C, d: D, e: E)
    (a: A, b: B, c: C, d: D, e: E, f: F)
    (a: A, b: B, c: C, d: D, e: E, f: F, g: G)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn distinct_values_are_lent_together() {
        let (mut permit, a, b) = (Permit::for_test(), Shared::new(1), Shared::new(2));
        let (first, second) = permit.lend((&a, &b));
        std::mem::swap(first, second);
        assert_eq!((*a.get(&permit), *b.get(&permit)), (2, 1));
    }

    #[test]
    #[should_panic = "borrowed twice"]
    fn one_value_is_not_lent_twice() {
        let (mut permit, a, b) = (Permit::for_test(), Shared::new(1), Shared::new('b'));
        permit.lend((&a, &b, &a));
    }
}
