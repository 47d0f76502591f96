//! Where forms, fields and field types are kept, and finding them by a program's pointers.

use std::sync::atomic::AtomicU8;

use crate::eti::{Error, Result};
use crate::form::types::FieldType;
use crate::form::{Field, Form};
use crate::runtime::pool::Pool;
use crate::sys::foreign::Confined;
use crate::sys::shared::Permit;

/// A validator may free the field and the form that a call is still working on.
const QUARANTINE: u64 = 64;

/// The objects of one kind.
pub struct Kind<T> {
    pool: Pool<Confined<T>>,
    /// What a null pointer stands for, whose settings new objects start from.
    pub defaults: Confined<T>,
}

impl<T: Default> Kind<T> {
    const fn new(defaults: T) -> Self {
        Self { pool: Pool::new(QUARANTINE), defaults: Confined::new(defaults) }
    }

    /// The object at an address, unless that is null, freed or not one of ours.
    #[inline]
    pub fn find<P>(&'static self, permit: &Permit, pointer: *const P) -> Result<&'static T> {
        self.pool.find(pointer).map(|object| object.get(permit)).ok_or(Error::BadArgument)
    }

    pub fn find_or_defaults<P>(&'static self, permit: &Permit, pointer: *const P) -> Result<&'static T> {
        let is_defaults = pointer.is_null() || std::ptr::addr_eq(pointer, &self.defaults);
        if is_defaults { Ok(self.defaults.get(permit)) } else { self.find(permit, pointer) }
    }

    /// An object for the caller to begin.
    pub(super) fn claim(&'static self, permit: &Permit) -> Result<&'static T> {
        self.pool.claim().map(|object| object.get(permit)).ok_or(Error::System)
    }

    pub(super) fn release(&self, object: &T) {
        self.pool.find(object).map(|slot| self.pool.release(slot));
    }
}

pub struct Forms {
    pub forms: Kind<Form>,
    pub fields: Kind<Field>,
    /// Those that the program has made.
    pub types: Kind<FieldType>,
    /// Whether the program was built for libformw: 0 until that is known, then 1 for no and 2 for yes.
    pub(super) linkage: AtomicU8,
}

impl Forms {
    pub(in crate::runtime) const fn new() -> Self {
        Self {
            forms: Kind::new(Form::new()),
            fields: Kind::new(Field::new()),
            types: Kind::new(FieldType::new(None)),
            linkage: AtomicU8::new(0),
        }
    }
}
