//! Making and freeing forms, fields and field types. What may call the program takes the call mutably.

use std::ffi::c_void;
use std::rc::Rc;

use super::host::window_or_standard;
use crate::eti::{Error, Result, require};
use crate::form::types::{Arguments, Binding, Checks, TypeRef};
use crate::form::{FieldRef, FormRef, Point, Shape, WindowId};
use crate::runtime::state::Call;

/// Makes a form with the default settings, on `stdscr`. `array` is where the program keeps the fields.
pub fn new_form(call: &mut Call, fields: Result<Vec<FieldRef>>, array: *const c_void) -> Result<FormRef> {
    let (forms, window) = (&call.runtime.forms.forms, window_or_standard(call, WindowId::NONE));
    require(window != WindowId::NONE, Error::System)?;
    let (fields, form) = (fields?, forms.claim(&call.permit)?);
    form.begin(window, forms.defaults.get(&call.permit));
    form.connect(&fields, array).map(|()| form).inspect_err(|_| forms.release(form))
}

/// Frees a form that is not posted, and leaves its fields free.
pub fn free_form(call: &mut Call, form: FormRef) -> Result {
    form.connect(&[], std::ptr::null()).map(|()| call.runtime.forms.forms.release(form))
}

pub fn new_field(call: &mut Call, shape: Shape) -> Result<FieldRef> {
    let defaults = call.runtime.forms.fields.defaults.get(&call.permit);
    make_field(call, |field| field.begin(shape, defaults))
}

pub fn copy_field(call: &mut Call, original: FieldRef, corner: Point) -> Result<FieldRef> {
    make_field(call, |field| field.begin_as_copy(original, corner))
}

pub fn link_field(call: &mut Call, original: FieldRef, corner: Point) -> Result<FieldRef> {
    make_field(call, |field| field.begin_as_link(original, corner))
}

/// Frees a field that belongs to no form.
pub fn free_field(call: &mut Call, field: FieldRef) -> Result {
    require(field.form().is_none(), Error::Connected)?;
    // First, so that the program's function that frees the type's argument cannot free the field again.
    call.runtime.forms.fields.release(field);
    field.end();
    Ok(())
}

fn make_field(call: &mut Call, begin: impl FnOnce(FieldRef) -> Result) -> Result<FieldRef> {
    let field = call.runtime.forms.fields.claim(&call.permit)?;
    begin(field).map(|()| field).inspect_err(|_| _ = free_field(call, field))
}

/// Gives a field a type, or none. If the type refuses its arguments, the field is left with none.
pub fn set_type(_: &mut Call, field: FieldRef, fieldtype: Option<TypeRef>, arguments: &mut dyn Arguments) -> Result {
    field.set_validator(None);
    if let Some(fieldtype) = fieldtype {
        field.set_validator(Some(Rc::new(Binding::new(fieldtype, arguments).ok_or(Error::System)?)));
    }
    Ok(())
}

pub fn new_type(call: &mut Call, checks: Checks) -> Result<TypeRef> {
    let types = &call.runtime.forms.types;
    let fieldtype = types.claim(&call.permit)?;
    fieldtype.begin(checks).map(|()| fieldtype).inspect_err(|_| types.release(fieldtype))
}

/// Makes a type that accepts what either of two does.
pub fn link_types(call: &mut Call, halves: [TypeRef; 2]) -> Result<TypeRef> {
    call.runtime.forms.types.claim(&call.permit).inspect(|fieldtype| fieldtype.begin_as_either(halves))
}

/// Frees a type that no field or other type uses.
pub fn free_type(call: &mut Call, fieldtype: TypeRef) -> Result {
    fieldtype.end().map(|()| call.runtime.forms.types.release(fieldtype))
}
