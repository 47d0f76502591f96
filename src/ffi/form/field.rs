//! Making, placing and measuring fields.

use std::ffi::{c_int, c_void};
use std::rc::Rc;

use super::handle::FIELDS;
use super::layout::FIELD;
use crate::eti::{Error, Result};
use crate::ffi::eti::report_pointer;
use crate::ffi::old::store_each;
use crate::form::{Field, Point, Shape, Size};

fn hand_out(field: Result<Rc<Field>>) -> *mut FIELD {
    report_pointer(field.map(|field| FIELDS.hand_out(field)))
}

/// Makes a field of a size, at a place, with rows out of view and extra buffers.
pub fn new_field(
    rows: c_int,
    columns: c_int,
    top: c_int,
    left: c_int,
    hidden_rows: c_int,
    extra_buffers: c_int,
) -> *mut FIELD {
    let shape = Shape { size: Size { rows, columns }, corner: Point::new(top, left), hidden_rows, extra_buffers };
    hand_out(Field::new(shape, &FIELDS.template()))
}

/// Makes a copy of a field at another place.
pub fn dup_field(field: *mut FIELD, top: c_int, left: c_int) -> *mut FIELD {
    hand_out(FIELDS.get(field).and_then(|field| field.duplicate(Point::new(top, left))))
}

/// Makes a field at another place that shares a field's buffers.
pub fn link_field(field: *mut FIELD, top: c_int, left: c_int) -> *mut FIELD {
    hand_out(FIELDS.get(field).and_then(|field| field.link(Point::new(top, left))))
}

/// Frees a field that belongs to no form.
pub fn free_field(field: *mut FIELD) -> c_int {
    FIELDS.act(field, |field| match field.form() {
        Some(_) => Err(Error::Connected),
        None => {
            FIELDS.take_back(field);
            Ok(())
        }
    })
}

/// Moves a field that belongs to no form.
pub fn move_field(field: *mut FIELD, top: c_int, left: c_int) -> c_int {
    FIELDS.act(field, |field| field.move_to(Point::new(top, left)))
}

/// Gives the numbers that a field was made with.
pub unsafe fn field_info(
    field: *const FIELD,
    rows: *mut c_int,
    columns: *mut c_int,
    top: *mut c_int,
    left: *mut c_int,
    hidden_rows: *mut c_int,
    extra_buffers: *mut c_int,
) -> c_int {
    FIELDS.act(field, |field| {
        let shape @ Shape { size, corner, .. } = field.shape();
        // SAFETY: the pointers are for these results.
        unsafe {
            store_each(&[(rows, size.rows), (columns, size.columns), (top, corner.row), (left, corner.column)]);
            store_each(&[(hidden_rows, shape.hidden_rows), (extra_buffers, shape.extra_buffers)]);
        }
        Ok(())
    })
}

/// Gives the size that a field has grown to, and its limit.
pub unsafe fn dynamic_field_info(
    field: *const FIELD,
    rows: *mut c_int,
    columns: *mut c_int,
    limit: *mut c_int,
) -> c_int {
    FIELDS.act(field, |field| {
        let size = field.buffer_size();
        // SAFETY: the pointers are for these results.
        unsafe { store_each(&[(rows, size.rows), (columns, size.columns), (limit, field.limit())]) };
        Ok(())
    })
}

/// Keeps a pointer of the program's own with a field.
pub fn set_field_userptr(field: *mut FIELD, pointer: *mut c_void) -> c_int {
    FIELDS.set(field, |field| field.user.set(pointer))
}

/// Returns the program's own pointer of a field.
pub fn field_userptr(field: *const FIELD) -> *mut c_void {
    FIELDS.setting(field, |field| field.user.get())
}
