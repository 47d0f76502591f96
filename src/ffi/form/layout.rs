//! Fields and forms as C programs see them. These describe the start of [`Field`] and [`Form`], and are never made.

use std::ffi::{c_int, c_short, c_ushort, c_void};

use crate::ffi::layouts::assert_same_places;
use crate::ffi::types::{StoredChtype, WINDOW};
use crate::form::{Field, Form};

/// A function that a form calls.
pub type Form_Hook = Option<extern "C" fn(*mut FORM)>;
/// A set of a field's `O_` options.
pub type Field_Options = c_int;
/// A set of a form's `O_` options.
pub type Form_Options = c_int;

/// The rules for what a field accepts. The header's template describes the start of a `FieldType`.
pub enum FIELDTYPE {}
/// Which fields make up one page.
pub enum _PAGE {}
/// What ncurses keeps a field's text in.
pub enum FIELD_CELL {}

/// A place to enter text.
#[repr(C)]
pub struct FIELD {
    /// Flags of the library's own.
    pub status: c_ushort,
    /// The rows in view.
    pub rows: c_short,
    /// The columns in view.
    pub cols: c_short,
    /// The top row, in the form's subwindow.
    pub frow: c_short,
    /// The left column, in the form's subwindow.
    pub fcol: c_short,
    /// The rows of the buffer.
    pub drows: c_int,
    /// The columns of the buffer.
    pub dcols: c_int,
    /// The limit of growth, or 0.
    pub maxgrow: c_int,
    /// The rows out of view when the field was made.
    pub nrow: c_int,
    /// The number of extra buffers.
    pub nbuf: c_short,
    /// The justification.
    pub just: c_short,
    /// The page that the field is on.
    pub page: c_short,
    /// Its place in the form's array.
    pub index: c_short,
    /// The character that shows in blank places.
    pub pad: c_int,
    /// The attributes of the text.
    pub fore: StoredChtype,
    /// The attributes of the whole field.
    pub back: StoredChtype,
    /// The options.
    pub opts: Field_Options,
    /// The next field of the page in reading order.
    pub snext: *mut FIELD,
    /// The previous field of the page in reading order.
    pub sprev: *mut FIELD,
    /// The next of the fields that share these buffers.
    pub link: *mut FIELD,
    /// The form that the field belongs to.
    pub form: *mut FORM,
    /// The type.
    pub r#type: *mut FIELDTYPE,
    /// The argument of the type.
    pub arg: *mut c_void,
    /// Null; `field_buffer` gives the text.
    pub buf: *mut FIELD_CELL,
    /// The program's own pointer.
    pub usrptr: *mut c_void,
}

/// A set of fields, on one page or several.
#[repr(C)]
pub struct FORM {
    /// Flags of the library's own.
    pub status: c_ushort,
    /// The rows that the fields need.
    pub rows: c_short,
    /// The columns that the fields need.
    pub cols: c_short,
    /// The cursor's row in the current field.
    pub currow: c_int,
    /// The cursor's column in the current field.
    pub curcol: c_int,
    /// The first row in view of the current field.
    pub toprow: c_int,
    /// The first column in view of the current field.
    pub begincol: c_int,
    /// The number of fields.
    pub maxfield: c_short,
    /// The number of pages.
    pub maxpage: c_short,
    /// The current page.
    pub curpage: c_short,
    /// The options.
    pub opts: Form_Options,
    /// The window around the form.
    pub win: *mut WINDOW,
    /// The window that the fields are drawn in.
    pub sub: *mut WINDOW,
    /// The window in which the current field is edited.
    pub w: *mut WINDOW,
    /// The program's array of fields.
    pub field: *mut *mut FIELD,
    /// The current field.
    pub current: *mut FIELD,
    /// The pages.
    pub page: *mut _PAGE,
    /// The program's own pointer.
    pub usrptr: *mut c_void,
    /// Called when a page is entered.
    pub forminit: Form_Hook,
    /// Called when a page is left.
    pub formterm: Form_Hook,
    /// Called when a field is entered.
    pub fieldinit: Form_Hook,
    /// Called when a field is left.
    pub fieldterm: Form_Hook,
}

assert_same_places!(FIELD, Field: usrptr = user);
assert_same_places!(FORM, Form: opts = options, usrptr = user);
