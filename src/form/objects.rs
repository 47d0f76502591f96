//! Fields and forms, which point to each other, and which programs read and write in place.

use std::cell::{Cell, RefCell};
use std::ffi::c_void;
use std::ptr::{self, null, null_mut};
use std::rc::Rc;

use super::buffer::Buffers;
use super::options::{FieldStatus, FormStatus};
use super::strings::Strings;
use super::{Direction, FieldOptions, FormOptions, Hosted, Justification, Point, Size, WindowId};
use crate::cell::abi::Word;

/// A field, which may have been freed: its memory stays a field's for good.
pub type FieldRef = &'static Field;
/// A form, which may have been freed: its memory stays a form's for good.
pub type FormRef = &'static Form;
pub type HostedField<'a> = Hosted<'a, Field>;
pub type HostedForm<'a> = Hosted<'a, Form>;

/// A function of the program's, which may call the library.
pub type Hook = extern "C" fn(FormRef);

/// A field's type together with its arguments. Any of these methods may call the program, as may dropping it.
pub trait Validator {
    /// Checks the text, and may rewrite it in its proper form.
    fn accepts(&self, field: HostedField) -> bool;
    fn accepts_character(&self, code: u32) -> bool;
    /// Puts the next or previous choice in the field, if there is one.
    fn choose(&self, field: HostedField, direction: Direction) -> bool;
    /// The same for another field.
    fn duplicate(&self) -> Option<Rc<dyn Validator>>;
    /// The type and its argument, as the program knows them.
    fn addresses(&self) -> [*const c_void; 2];
}

/// The members up to `user` are ncurses's `FIELD`.
#[repr(C)]
pub struct Field {
    pub(super) status: Cell<FieldStatus>,
    /// The rows and columns in view, then the top row and the left column.
    pub(super) frame: Cell<[i16; 4]>,
    /// A copy of `buffer_size`, for programs.
    pub(super) published_size: Cell<Size>,
    pub(super) limit: Cell<i32>,
    pub(super) hidden_rows: Cell<i32>,
    pub(super) extra_buffers: Cell<i16>,
    pub(super) justification: Cell<i16>,
    pub(super) page: Cell<i16>,
    pub(super) index: Cell<i16>,
    pub(super) pad: Cell<u32>,
    pub(super) foreground: Cell<Word>,
    pub(super) background: Cell<Word>,
    pub(super) options: Cell<FieldOptions>,
    /// The next and the previous field in reading order.
    pub(super) sorted_neighbours: Cell<[Option<FieldRef>; 2]>,
    /// The next in the ring of fields that share their buffers.
    pub(super) next_linked: Cell<Option<FieldRef>>,
    pub(super) owner: Cell<Option<FormRef>>,
    /// The type and its argument.
    pub(super) type_addresses: Cell<[*const c_void; 2]>,
    /// Null: our buffer has no layout that a program knows.
    buffer_address: *const c_void,
    pub user: Cell<*mut c_void>,

    pub(super) buffer_size: Cell<Size>,
    /// The linked field that keeps the buffers, if this one does not.
    pub(super) keeper: Cell<Option<FieldRef>>,
    pub(super) kept: RefCell<Buffers>,
    pub(super) validator: RefCell<Option<Rc<dyn Validator>>>,
    pub(super) strings: Strings,
}

/// The fields of one page, of which there are always some.
pub(super) struct Page {
    pub listed: Vec<FieldRef>,
    pub sorted: Vec<FieldRef>,
}

/// The indexes of a page's first and last fields, as listed and then as sorted, for C programs to read.
pub(super) type PageBounds = [i16; 4];

/// The members up to `hooks` are ncurses's `FORM`.
#[repr(C)]
pub struct Form {
    pub(super) status: Cell<FormStatus>,
    pub(super) rows: Cell<i16>,
    pub(super) columns: Cell<i16>,
    /// In the buffer of the current field.
    pub(super) cursor: Cell<Point>,
    /// The corner of the part of that buffer which is in view.
    pub(super) view: Cell<Point>,
    pub(super) field_count: Cell<i16>,
    pub(super) page_count: Cell<i16>,
    pub(super) page: Cell<i16>,
    pub options: Cell<FormOptions>,
    pub(super) frame: Cell<WindowId>,
    pub(super) area: Cell<WindowId>,
    /// Where the current field is edited: its own part of `area`, or a pad if some of it is not to be seen.
    pub(super) editor: Cell<WindowId>,
    pub(super) array_address: Cell<*const c_void>,
    pub(super) current: Cell<Option<FieldRef>>,
    pub(super) bounds_address: Cell<*const PageBounds>,
    pub user: Cell<*mut c_void>,
    pub(super) hooks: Cell<[Option<Hook>; 4]>,

    pub(super) pages: RefCell<Vec<Page>>,
    pub(super) bounds: RefCell<Vec<PageBounds>>,
    /// The first bytes of a character whose rest has yet to be typed.
    pub(super) unfinished: Cell<Vec<u8>>,
    /// Where the last input put a character, which a mark would join.
    pub(super) last_typed: Cell<Option<Point>>,
    /// The last input filled the rightmost column in view, which is to stay in view.
    pub(super) stays_at_edge: Cell<bool>,
    /// How many validators are running, each having called the driver.
    pub(super) nesting: Cell<u8>,
}

impl Field {
    /// A field of no size, with the standard settings.
    pub const fn new() -> Self {
        Self {
            status: Cell::new(FieldStatus::empty()),
            frame: Cell::new([0; 4]),
            published_size: Cell::new(Size::EMPTY),
            limit: Cell::new(0),
            hidden_rows: Cell::new(0),
            extra_buffers: Cell::new(0),
            justification: Cell::new(Justification::None as i16),
            page: Cell::new(0),
            index: Cell::new(0),
            pad: Cell::new(b' ' as u32),
            foreground: Cell::new(0),
            background: Cell::new(0),
            options: Cell::new(FieldOptions::STANDARD),
            sorted_neighbours: Cell::new([None; 2]),
            next_linked: Cell::new(None),
            owner: Cell::new(None),
            type_addresses: Cell::new([null(); 2]),
            buffer_address: null(),
            user: Cell::new(null_mut()),
            buffer_size: Cell::new(Size::EMPTY),
            keeper: Cell::new(None),
            kept: RefCell::new(Buffers::EMPTY),
            validator: RefCell::new(None),
            strings: Strings::new(),
        }
    }

    pub fn is(&self, other: &Self) -> bool {
        ptr::eq(self, other)
    }
}

impl Form {
    /// A form with no fields and no windows, with the standard settings.
    pub const fn new() -> Self {
        Self {
            status: Cell::new(FormStatus::empty()),
            rows: Cell::new(0),
            columns: Cell::new(0),
            cursor: Cell::new(Point::ORIGIN),
            view: Cell::new(Point::ORIGIN),
            field_count: Cell::new(-1),
            page_count: Cell::new(-1),
            page: Cell::new(-1),
            options: Cell::new(FormOptions::all()),
            frame: Cell::new(WindowId::NONE),
            area: Cell::new(WindowId::NONE),
            editor: Cell::new(WindowId::NONE),
            array_address: Cell::new(null()),
            current: Cell::new(None),
            bounds_address: Cell::new(null()),
            user: Cell::new(null_mut()),
            hooks: Cell::new([None; 4]),
            pages: RefCell::new(Vec::new()),
            bounds: RefCell::new(Vec::new()),
            unfinished: Cell::new(Vec::new()),
            last_typed: Cell::new(None),
            stays_at_edge: Cell::new(false),
            nesting: Cell::new(0),
        }
    }

    pub(super) fn owns(&self, field: &Field) -> bool {
        field.owner.get().is_some_and(|owner| ptr::eq(owner, self))
    }
}

impl Default for Field {
    fn default() -> Self {
        Self::new()
    }
}

impl Default for Form {
    fn default() -> Self {
        Self::new()
    }
}
