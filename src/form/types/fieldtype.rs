//! A field type: a predefined one, a program's own, or one that joins two others.

use std::cell::Cell;
use std::ffi::{c_int, c_long, c_void};

use crate::eti::{Error, Result, require};
use crate::form::FieldRef;

/// A function of the program's that judges or changes a field, given the argument of its type.
pub type FieldFunction = extern "C" fn(FieldRef, *const c_void) -> bool;

#[derive(Clone, Copy)]
pub enum Predefined {
    Alphabetic,
    Alphanumeric,
    Enumerated,
    Integer,
    Numeric,
    Pattern,
    Ipv4,
}

/// The program's functions that look after a type's argument. Only a [`Binding`](super::Binding) calls them.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct ArgumentFunctions {
    /// It is given a `va_list *`.
    pub(super) make: Option<extern "C" fn(*mut c_void) -> *mut c_void>,
    pub(super) copy: Option<extern "C" fn(*const c_void) -> *mut c_void>,
    pub(super) free: Option<extern "C" fn(*mut c_void)>,
}

/// The program's checks of a whole field and of a typed character.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Checks {
    pub(super) field: Option<FieldFunction>,
    pub(super) character: Option<extern "C" fn(c_int, *const c_void) -> bool>,
}

/// The members before `predefined` are ncurses's `FIELDTYPE`.
#[derive(Default)]
#[repr(C)]
pub struct FieldType {
    status: u16,
    /// How many fields and joined types use it.
    users: Cell<c_long>,
    pub(super) halves: Cell<[Option<TypeRef>; 2]>,
    pub(super) argument_functions: Cell<ArgumentFunctions>,
    pub(super) checks: Cell<Checks>,
    /// For the next choice and the previous.
    pub(super) choosers: Cell<[Option<FieldFunction>; 2]>,
    /// Null: ncurses has a function here that only its own bindings use.
    generic_argument: usize,
    pub(super) predefined: Option<Predefined>,
}

/// A type, which may have been freed: its memory stays a type's for good.
pub type TypeRef = &'static FieldType;

impl FieldType {
    pub const fn new(predefined: Option<Predefined>) -> Self {
        Self {
            status: 0,
            users: Cell::new(0),
            halves: Cell::new([None; 2]),
            argument_functions: Cell::new(ArgumentFunctions { make: None, copy: None, free: None }),
            checks: Cell::new(Checks { field: None, character: None }),
            choosers: Cell::new([None; 2]),
            generic_argument: 0,
            predefined,
        }
    }

    /// Makes this, which is new or has ended, a type with the program's checks.
    pub fn begin(&self, checks: Checks) -> Result {
        require(checks.field.is_some() || checks.character.is_some(), Error::BadArgument)
            .map(|()| self.checks.set(checks))
    }

    /// Makes this a type that accepts what either of two does.
    pub fn begin_as_either(&self, halves: [TypeRef; 2]) {
        halves.iter().for_each(|half| half.count_user(1));
        self.halves.set(halves.map(Some));
    }

    /// Gives up all that the type holds, unless it is predefined or in use.
    pub fn end(&self) -> Result {
        require(self.users.get() == 0 && self.predefined.is_none(), Error::Connected)?;
        self.halves.take().into_iter().flatten().for_each(|half| half.count_user(-1));
        self.argument_functions.take();
        self.checks.take();
        self.choosers.take();
        Ok(())
    }

    pub fn set_argument_functions(&self, functions: ArgumentFunctions) -> Result {
        // The checks of a predefined type could not read an argument of the program's making.
        require(functions.make.is_some() && self.predefined.is_none(), Error::BadArgument)?;
        self.argument_functions.set(functions);
        Ok(())
    }

    pub fn set_choosers(&self, choosers: [Option<FieldFunction>; 2]) -> Result {
        require(choosers.iter().all(Option::is_some), Error::BadArgument).map(|()| self.choosers.set(choosers))
    }

    pub(super) fn count_user(&self, change: c_long) {
        self.users.update(|users| users + change);
    }
}
