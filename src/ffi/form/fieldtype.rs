//! Field types: the predefined ones, a program's own, and those that join two others.

use std::ffi::{c_int, c_void};
use std::mem::transmute;

use super::layout::{FIELD, FIELDTYPE};
use crate::eti::Result;
use crate::ffi::eti::{report_pointer, report_result};
use crate::ffi::varargs::va_list;
use crate::form::types::{ArgumentFunctions, Checks, FieldFunction, FieldType, Predefined, TypeRef};
use crate::runtime::Call;
use crate::runtime::forms::lives;
use crate::sys::foreign::Confined;
use crate::sys::shared::Shared;

/// In the order of [`Predefined`].
static PREDEFINED: [Confined<FieldType>; 7] = [
    Confined::new(FieldType::new(Some(Predefined::Alphabetic))),
    Confined::new(FieldType::new(Some(Predefined::Alphanumeric))),
    Confined::new(FieldType::new(Some(Predefined::Enumerated))),
    Confined::new(FieldType::new(Some(Predefined::Integer))),
    Confined::new(FieldType::new(Some(Predefined::Numeric))),
    Confined::new(FieldType::new(Some(Predefined::Pattern))),
    Confined::new(FieldType::new(Some(Predefined::Ipv4))),
];

const fn predefined(kind: Predefined) -> Shared<*mut FIELDTYPE> {
    Shared::new((&raw const PREDEFINED[kind as usize]).cast_mut().cast())
}

/// One word of letters; takes an `int`, its least width.
#[unsafe(no_mangle)]
pub static TYPE_ALPHA: Shared<*mut FIELDTYPE> = predefined(Predefined::Alphabetic);
/// One word of letters and digits; takes an `int`, its least width.
#[unsafe(no_mangle)]
pub static TYPE_ALNUM: Shared<*mut FIELDTYPE> = predefined(Predefined::Alphanumeric);
/// One of a list; takes a `char **`, whether case counts, and whether an abbreviation must be unique.
#[unsafe(no_mangle)]
pub static TYPE_ENUM: Shared<*mut FIELDTYPE> = predefined(Predefined::Enumerated);
/// A whole number; takes an `int`, its least digits, and its bounds as `long`.
#[unsafe(no_mangle)]
pub static TYPE_INTEGER: Shared<*mut FIELDTYPE> = predefined(Predefined::Integer);
/// A decimal number; takes an `int`, its digits after the point, and its bounds as `double`.
#[unsafe(no_mangle)]
pub static TYPE_NUMERIC: Shared<*mut FIELDTYPE> = predefined(Predefined::Numeric);
/// Text that, with its padding, matches a pattern; takes a `char *`, an extended regular expression.
#[unsafe(no_mangle)]
pub static TYPE_REGEXP: Shared<*mut FIELDTYPE> = predefined(Predefined::Pattern);
/// Four numbers up to 255 with dots between; takes nothing.
#[unsafe(no_mangle)]
pub static TYPE_IPV4: Shared<*mut FIELDTYPE> = predefined(Predefined::Ipv4);

pub(super) fn find_type(call: &Call, pointer: *const FIELDTYPE) -> Result<TypeRef> {
    match PREDEFINED.iter().find(|&known| std::ptr::addr_eq(known, pointer)) {
        Some(known) => Ok(known.get(&call.permit)),
        None => call.runtime.forms.types.find(&call.permit, pointer),
    }
}

/// Makes a type from a check of the whole field, a check of each typed character, or both.
pub unsafe fn new_fieldtype(
    call: &mut Call,
    check_field: Option<unsafe extern "C" fn(*mut FIELD, *const c_void) -> bool>,
    check_character: Option<unsafe extern "C" fn(c_int, *const c_void) -> bool>,
) -> *mut FIELDTYPE {
    let functions = [check_field.map(|it| it as *const ()), check_character.map(|it| it as *const ())];
    // SAFETY: `Checks` is these two in this order, and they are called only with a field and the argument of its type.
    let checks = unsafe { transmute::<[*const (); 2], Checks>(functions.map(Option::unwrap_or_default)) };
    report_pointer(lives::new_type(call, checks))
}

/// Makes a type that accepts what either of two does, and takes the arguments of both.
pub fn link_fieldtype(call: &mut Call, first: *mut FIELDTYPE, second: *mut FIELDTYPE) -> *mut FIELDTYPE {
    let halves = find_type(call, first).and_then(|first| Ok([first, find_type(call, second)?]));
    report_pointer(halves.and_then(|halves| lives::link_types(call, halves)))
}

/// Frees a type that no field or other type uses.
pub fn free_fieldtype(call: &mut Call, fieldtype: *mut FIELDTYPE) -> c_int {
    report_result(find_type(call, fieldtype).and_then(|fieldtype| lives::free_type(call, fieldtype)))
}

/// Gives a type the functions that make, copy and free its argument.
pub unsafe fn set_fieldtype_arg(
    call: &mut Call,
    fieldtype: *mut FIELDTYPE,
    make: Option<unsafe extern "C" fn(*mut va_list) -> *mut c_void>,
    copy: Option<unsafe extern "C" fn(*const c_void) -> *mut c_void>,
    free: Option<unsafe extern "C" fn(*mut c_void)>,
) -> c_int {
    let functions = [make.map(|it| it as *const ()), copy.map(|it| it as *const ()), free.map(|it| it as *const ())];
    // SAFETY: `ArgumentFunctions` is these three in this order, and the last two get only what the first two made.
    let functions = unsafe { transmute::<[*const (); 3], ArgumentFunctions>(functions.map(Option::unwrap_or_default)) };
    report_result(find_type(call, fieldtype).and_then(|fieldtype| fieldtype.set_argument_functions(functions)))
}

/// Gives a type the functions that put its next and its previous value in a field.
pub unsafe fn set_fieldtype_choice(
    call: &mut Call,
    fieldtype: *mut FIELDTYPE,
    next: Option<unsafe extern "C" fn(*mut FIELD, *const c_void) -> bool>,
    previous: Option<unsafe extern "C" fn(*mut FIELD, *const c_void) -> bool>,
) -> c_int {
    // SAFETY: a reference to a field is passed as its address is, and the argument is that of the field's type.
    let choosers = unsafe { transmute::<[Option<_>; 2], [Option<FieldFunction>; 2]>([next, previous]) };
    report_result(find_type(call, fieldtype).and_then(|fieldtype| fieldtype.set_choosers(choosers)))
}
