//! Making, placing and measuring fields.

use std::ffi::{c_int, c_void};

use super::handle::Handle;
use super::layout::FIELD;
use crate::ffi::arguments::Out;
use crate::ffi::eti::{report_pointer, report_result};
use crate::ffi::layouts::give;
use crate::form::{Point, Shape, Size};
use crate::runtime::Call;
use crate::runtime::forms::lives;

/// Makes a field of a size, at a place, with rows out of view and extra buffers.
pub fn new_field(
    call: &mut Call,
    rows: c_int,
    columns: c_int,
    top: c_int,
    left: c_int,
    hidden_rows: c_int,
    extra_buffers: c_int,
) -> *mut FIELD {
    let shape = Shape { size: Size { rows, columns }, corner: Point::new(top, left), hidden_rows, extra_buffers };
    report_pointer(lives::new_field(call, shape))
}

/// Makes a copy of a field at another place.
pub fn dup_field(call: &mut Call, field: *mut FIELD, top: c_int, left: c_int) -> *mut FIELD {
    report_pointer(field.find(call).and_then(|field| lives::copy_field(call, field, Point::new(top, left))))
}

/// Makes a field at another place that shares a field's buffers.
pub fn link_field(call: &mut Call, field: *mut FIELD, top: c_int, left: c_int) -> *mut FIELD {
    report_pointer(field.find(call).and_then(|field| lives::link_field(call, field, Point::new(top, left))))
}

/// Frees a field that belongs to no form.
pub fn free_field(call: &mut Call, field: *mut FIELD) -> c_int {
    report_result(field.find(call).and_then(|field| lives::free_field(call, field)))
}

/// Moves a field that belongs to no form.
pub fn move_field(call: &mut Call, field: *mut FIELD, top: c_int, left: c_int) -> c_int {
    field.act(call, |field| field.move_to(Point::new(top, left)))
}

/// Gives the numbers that a field was made with.
#[expect(clippy::too_many_arguments, reason = "ncurses's signature")]
pub fn field_info(
    call: &Call,
    field: *const FIELD,
    rows: Out<c_int>,
    columns: Out<c_int>,
    top: Out<c_int>,
    left: Out<c_int>,
    hidden_rows: Out<c_int>,
    extra_buffers: Out<c_int>,
) -> c_int {
    report_result(field.find(call).map(|field| {
        let shape @ Shape { size, corner, .. } = field.shape();
        give([(rows, size.rows), (columns, size.columns), (top, corner.row), (left, corner.column)]);
        give([(hidden_rows, shape.hidden_rows), (extra_buffers, shape.extra_buffers)]);
    }))
}

/// Gives the size that a field has grown to, and its limit.
pub fn dynamic_field_info(
    call: &Call,
    field: *const FIELD,
    rows: Out<c_int>,
    columns: Out<c_int>,
    limit: Out<c_int>,
) -> c_int {
    report_result(field.find(call).map(|field| {
        give([(rows, field.buffer_size().rows), (columns, field.buffer_size().columns), (limit, field.limit())])
    }))
}

/// Keeps a pointer of the program's own with a field.
pub fn set_field_userptr(call: &mut Call, field: *mut FIELD, pointer: *mut c_void) -> c_int {
    field.set(call, |field| field.user.set(pointer))
}

/// Returns the program's own pointer of a field.
pub fn field_userptr(call: &Call, field: *const FIELD) -> *mut c_void {
    field.setting(call, |field| field.user.get())
}
