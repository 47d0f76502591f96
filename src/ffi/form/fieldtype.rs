//! Field types: the predefined ones, a program's own, and those that join two others.

use std::cell::Cell;
use std::ffi::{c_int, c_void};

use super::layout::FIELD;
use crate::eti::{Error, Result};
use crate::ffi::eti::{report_pointer, report_result};
use crate::ffi::registry::Registry;
use crate::ffi::varargs::va_list;

pub(super) type FieldFunction = unsafe extern "C" fn(*mut FIELD, *const c_void) -> bool;
pub(super) type CharacterFunction = unsafe extern "C" fn(c_int, *const c_void) -> bool;

/// The rules for what a field accepts.
pub struct FIELDTYPE {
    pub(super) kind: Kind,
    pub(super) argument_functions: Cell<Option<ArgumentFunctions>>,
    /// For the next choice and the previous.
    pub(super) choice_functions: Cell<Option<(FieldFunction, FieldFunction)>>,
    /// How many [`TypeInUse`] there are of it.
    users: Cell<usize>,
}

pub(super) enum Kind {
    Predefined(Predefined),
    Own { check_field: Option<FieldFunction>, check_character: Option<CharacterFunction> },
    Either([TypeInUse; 2]),
}

#[derive(Clone, Copy)]
pub(super) enum Predefined {
    Alphabetic,
    Alphanumeric,
    Enumerated,
    Integer,
    Numeric,
    Pattern,
    Ipv4,
}

#[derive(Clone, Copy)]
pub(super) struct ArgumentFunctions {
    pub(super) make: unsafe extern "C" fn(*mut va_list) -> *mut c_void,
    pub(super) copy: Option<unsafe extern "C" fn(*const c_void) -> *mut c_void>,
    pub(super) free: Option<unsafe extern "C" fn(*mut c_void)>,
}

impl FIELDTYPE {
    const fn new(kind: Kind) -> Self {
        Self { kind, argument_functions: Cell::new(None), choice_functions: Cell::new(None), users: Cell::new(0) }
    }
}

static mut PREDEFINED: [FIELDTYPE; 7] = [
    FIELDTYPE::new(Kind::Predefined(Predefined::Alphabetic)),
    FIELDTYPE::new(Kind::Predefined(Predefined::Alphanumeric)),
    FIELDTYPE::new(Kind::Predefined(Predefined::Enumerated)),
    FIELDTYPE::new(Kind::Predefined(Predefined::Integer)),
    FIELDTYPE::new(Kind::Predefined(Predefined::Numeric)),
    FIELDTYPE::new(Kind::Predefined(Predefined::Pattern)),
    FIELDTYPE::new(Kind::Predefined(Predefined::Ipv4)),
];
static MADE: Registry<FIELDTYPE> = Registry::new();

const fn predefined(kind: Predefined) -> *mut FIELDTYPE {
    (&raw mut PREDEFINED).cast::<FIELDTYPE>().wrapping_add(kind as usize)
}

/// One word of letters; takes an `int`, its least width.
#[unsafe(no_mangle)]
pub static mut TYPE_ALPHA: *mut FIELDTYPE = predefined(Predefined::Alphabetic);
/// One word of letters and digits; takes an `int`, its least width.
#[unsafe(no_mangle)]
pub static mut TYPE_ALNUM: *mut FIELDTYPE = predefined(Predefined::Alphanumeric);
/// One of a list; takes a `char **`, whether case counts, and whether an abbreviation must be unique.
#[unsafe(no_mangle)]
pub static mut TYPE_ENUM: *mut FIELDTYPE = predefined(Predefined::Enumerated);
/// A whole number; takes an `int`, its least digits, and its bounds as `long`.
#[unsafe(no_mangle)]
pub static mut TYPE_INTEGER: *mut FIELDTYPE = predefined(Predefined::Integer);
/// A decimal number; takes an `int`, its digits after the point, and its bounds as `double`.
#[unsafe(no_mangle)]
pub static mut TYPE_NUMERIC: *mut FIELDTYPE = predefined(Predefined::Numeric);
/// Text that, with its padding, matches a pattern; takes a `char *`, an extended regular expression.
#[unsafe(no_mangle)]
pub static mut TYPE_REGEXP: *mut FIELDTYPE = predefined(Predefined::Pattern);
/// Four numbers up to 255 with dots between; takes nothing.
#[unsafe(no_mangle)]
pub static mut TYPE_IPV4: *mut FIELDTYPE = predefined(Predefined::Ipv4);

/// A type that cannot be freed while this lasts.
pub(super) struct TypeInUse(*const FIELDTYPE);

impl TypeInUse {
    pub(super) fn new(pointer: *const FIELDTYPE) -> Result<Self> {
        let is_predefined =
            (predefined(Predefined::Alphabetic)..=predefined(Predefined::Ipv4)).contains(&pointer.cast_mut());
        if is_predefined || MADE.contains(pointer) { Ok(Self::count(pointer)) } else { Err(Error::BadArgument) }
    }

    fn count(pointer: *const FIELDTYPE) -> Self {
        let in_use = Self(pointer);
        in_use.users.update(|users| users + 1);
        in_use
    }

    pub(super) fn address(&self) -> *const c_void {
        self.0.cast()
    }
}

impl Clone for TypeInUse {
    fn clone(&self) -> Self {
        Self::count(self.0)
    }
}

impl std::ops::Deref for TypeInUse {
    type Target = FIELDTYPE;

    fn deref(&self) -> &FIELDTYPE {
        // SAFETY: the type was live when this was made, and `free_fieldtype` refuses it since.
        unsafe { &*self.0 }
    }
}

impl Drop for TypeInUse {
    fn drop(&mut self) {
        self.users.update(|users| users - 1);
    }
}

fn hand_out(kind: Result<Kind>) -> *mut FIELDTYPE {
    report_pointer(kind.map(|kind| MADE.insert(FIELDTYPE::new(kind))))
}

/// Makes a type from a check of the whole field, a check of each typed character, or both.
pub fn new_fieldtype(
    check_field: Option<unsafe extern "C" fn(*mut FIELD, *const c_void) -> bool>,
    check_character: Option<unsafe extern "C" fn(c_int, *const c_void) -> bool>,
) -> *mut FIELDTYPE {
    let has_check = check_field.is_some() || check_character.is_some();
    hand_out(has_check.then_some(Kind::Own { check_field, check_character }).ok_or(Error::BadArgument))
}

/// Makes a type that accepts what either of two does, and takes the arguments of both.
pub fn link_fieldtype(first: *mut FIELDTYPE, second: *mut FIELDTYPE) -> *mut FIELDTYPE {
    hand_out(TypeInUse::new(first).and_then(|first| Ok(Kind::Either([first, TypeInUse::new(second)?]))))
}

/// Frees a type that no field or other type uses.
pub unsafe fn free_fieldtype(fieldtype: *mut FIELDTYPE) -> c_int {
    let has_other_users = TypeInUse::new(fieldtype).map(|in_use| in_use.users.get() > 1);
    report_result(has_other_users.and_then(|has_other_users| {
        // SAFETY: every reference to a type comes from a `TypeInUse`, and there is none.
        let freed = if has_other_users { None } else { unsafe { MADE.remove(fieldtype) } };
        freed.map(drop).ok_or(Error::Connected)
    }))
}

/// Gives a type the functions that make, copy and free its argument.
pub fn set_fieldtype_arg(
    fieldtype: *mut FIELDTYPE,
    make: Option<unsafe extern "C" fn(*mut va_list) -> *mut c_void>,
    copy: Option<unsafe extern "C" fn(*const c_void) -> *mut c_void>,
    free: Option<unsafe extern "C" fn(*mut c_void)>,
) -> c_int {
    report_result(TypeInUse::new(fieldtype).and_then(|fieldtype| {
        // The checks of a predefined type could not read an argument of the program's making.
        let make = make.filter(|_| !matches!(fieldtype.kind, Kind::Predefined(_))).ok_or(Error::BadArgument)?;
        fieldtype.argument_functions.set(Some(ArgumentFunctions { make, copy, free }));
        Ok(())
    }))
}

/// Gives a type the functions that put its next and its previous value in a field.
pub fn set_fieldtype_choice(
    fieldtype: *mut FIELDTYPE,
    next: Option<unsafe extern "C" fn(*mut FIELD, *const c_void) -> bool>,
    previous: Option<unsafe extern "C" fn(*mut FIELD, *const c_void) -> bool>,
) -> c_int {
    report_result(TypeInUse::new(fieldtype).and_then(|fieldtype| {
        fieldtype.choice_functions.set(Some(next.zip(previous).ok_or(Error::BadArgument)?));
        Ok(())
    }))
}
