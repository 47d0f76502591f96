//! A field: its making and what can be asked about it.

use std::cell::{Cell, Ref, RefCell};
use std::ffi::c_void;
use std::ptr;
use std::rc::{Rc, Weak};

use super::buffer::{Buffers, MAX_EXTENT};
use super::options::{FieldStatus, Switches};
use super::types::Validator;
use super::{FieldOptions, Form, Justification, Point, Size};
use crate::cell::Charset;
use crate::eti::{Error, Result, require};

/// The members up to `user` lie where C programs read them, as `FIELD`. The pointers are for those programs alone.
#[repr(C)]
pub struct Field {
    pub(super) status: Cell<FieldStatus>,
    rows: Cell<i16>,
    columns: Cell<i16>,
    top: Cell<i16>,
    left: Cell<i16>,
    pub(super) buffer_rows: Cell<i32>,
    pub(super) buffer_columns: Cell<i32>,
    pub(super) limit: Cell<i32>,
    hidden_rows: Cell<i32>,
    extra_buffers: Cell<i16>,
    pub(super) justification: Cell<i16>,
    pub(super) page: Cell<i16>,
    pub(super) index: Cell<i16>,
    pub(super) pad: Cell<u32>,
    pub(super) foreground: Cell<u32>,
    pub(super) background: Cell<u32>,
    pub(super) options: Cell<FieldOptions>,
    /// The next and the previous field in reading order.
    pub(super) sorted_addresses: Cell<[*const Field; 2]>,
    next_linked_address: Cell<*const Field>,
    pub(super) form_address: Cell<*const Form>,
    /// The type and its argument.
    pub(super) type_addresses: Cell<[*const c_void; 2]>,
    /// Null: our buffer has no layout that a program knows.
    buffer_address: Cell<*const c_void>,
    pub user: Cell<*mut c_void>,

    pub(super) buffers: Rc<RefCell<Buffers>>,
    pub(super) owner: RefCell<Weak<Form>>,
    pub(super) validator: RefCell<Option<Rc<dyn Validator>>>,
    /// The C string that was last handed out for each buffer.
    strings: RefCell<Vec<Vec<u8>>>,
}

/// What a field is made with.
#[derive(Clone, Copy, Debug, Default)]
pub struct Shape {
    pub size: Size,
    pub corner: Point,
    pub hidden_rows: i32,
    pub extra_buffers: i32,
}

impl Shape {
    fn check(self) -> Result<Self> {
        let Self { size, corner, hidden_rows, extra_buffers } = self;
        let numbers = [size.rows, size.columns, corner.row, corner.column, hidden_rows, extra_buffers];
        let in_range = numbers.iter().all(|number| (0..=MAX_EXTENT).contains(number));
        require(in_range && size.rows > 0 && size.columns > 0, Error::BadArgument).map(|()| self)
    }
}

impl Field {
    /// The field whose settings new ones start from, before a program changes them.
    pub fn template() -> Rc<Self> {
        Self::assemble(Shape::default(), Rc::default())
    }

    pub fn new(shape: Shape, template: &Self) -> Result<Rc<Self>> {
        let Shape { size, hidden_rows, extra_buffers, .. } = shape.check()?;
        let buffers = Buffers::new(Size { rows: size.rows + hidden_rows, ..size }, extra_buffers as usize)?;
        let field = Self::assemble(shape, Rc::new(RefCell::new(buffers)));
        field.status.set(template.status.get());
        field.inherit(template)
    }

    /// A field like this one, with a copy of its text.
    pub fn duplicate(&self, corner: Point) -> Result<Rc<Self>> {
        let shape = Shape { corner, ..self.shape() }.check()?;
        let buffers = self.buffers().duplicate()?;
        Self::assemble(shape, Rc::new(RefCell::new(buffers))).inherit(self)
    }

    /// A field like this one, which shares its text.
    pub fn link(&self, corner: Point) -> Result<Rc<Self>> {
        let shape = Shape { corner, ..self.shape() }.check()?;
        // The ring is turned so that the new field, which is added last, follows this one.
        let place = self.place_in_ring();
        self.buffers.borrow_mut().sharers.rotate_left(place + 1);
        Self::assemble(shape, self.buffers.clone()).inherit(self)
    }

    fn assemble(shape: Shape, buffers: Rc<RefCell<Buffers>>) -> Rc<Self> {
        let buffer_size = buffers.borrow().size();
        let field = Rc::new(Self {
            status: Cell::default(),
            rows: Cell::new(shape.size.rows as i16),
            columns: Cell::new(shape.size.columns as i16),
            top: Cell::new(shape.corner.row as i16),
            left: Cell::new(shape.corner.column as i16),
            buffer_rows: Cell::new(buffer_size.rows),
            buffer_columns: Cell::new(buffer_size.columns),
            limit: Cell::new(0),
            hidden_rows: Cell::new(shape.hidden_rows),
            extra_buffers: Cell::new(shape.extra_buffers as i16),
            justification: Cell::new(Justification::None as i16),
            page: Cell::new(0),
            index: Cell::new(0),
            pad: Cell::new(b' '.into()),
            foreground: Cell::new(0),
            background: Cell::new(0),
            options: Cell::new(FieldOptions::STANDARD),
            sorted_addresses: Cell::new([ptr::null(); 2]),
            next_linked_address: Cell::new(ptr::null()),
            form_address: Cell::new(ptr::null()),
            type_addresses: Cell::new([ptr::null(); 2]),
            buffer_address: Cell::new(ptr::null()),
            user: Cell::new(ptr::null_mut()),
            buffers,
            owner: RefCell::default(),
            validator: RefCell::default(),
            strings: RefCell::default(),
        });
        field.buffers.borrow_mut().sharers.push(Rc::downgrade(&field));
        field.relink();
        field
    }

    #[inline(never)]
    fn inherit(self: Rc<Self>, source: &Self) -> Result<Rc<Self>> {
        self.limit.set(source.limit.get());
        self.justification.set(source.justification.get());
        self.pad.set(source.pad.get());
        self.foreground.set(source.foreground.get());
        self.background.set(source.background.get());
        self.options.set(source.options.get());
        self.user.set(source.user.get());
        if let Some(validator) = source.validator() {
            self.set_validator(Some(validator.duplicate().ok_or(Error::System)?));
        }
        Ok(self)
    }

    /// This field, then those linked to it.
    pub(super) fn sharers(&self) -> Vec<Rc<Self>> {
        let buffers = self.buffers();
        let (before, rest) = buffers.sharers.split_at(self.place_in_ring());
        rest.iter().chain(before).filter_map(Weak::upgrade).collect()
    }

    fn place_in_ring(&self) -> usize {
        self.buffers().sharers.iter().position(|sharer| ptr::eq(sharer.as_ptr(), self)).unwrap_or(0)
    }

    fn relink(&self) {
        self.buffers.borrow_mut().sharers.retain(|sharer| sharer.strong_count() > 0);
        let sharers = self.sharers();
        for (field, next) in sharers.iter().zip(sharers.iter().cycle().skip(1)) {
            field.next_linked_address.set(Rc::as_ptr(next));
        }
    }

    pub fn move_to(&self, corner: Point) -> Result {
        Shape { corner, ..self.shape() }.check()?;
        require(self.form().is_none(), Error::Connected)?;
        self.top.set(corner.row as i16);
        self.left.set(corner.column as i16);
        Ok(())
    }

    pub fn shape(&self) -> Shape {
        let (hidden_rows, extra_buffers) = (self.hidden_rows.get(), self.extra_buffers.get().into());
        Shape { size: self.size(), corner: self.corner(), hidden_rows, extra_buffers }
    }

    /// The part in view.
    pub(super) fn size(&self) -> Size {
        Size { rows: self.rows.get().into(), columns: self.columns.get().into() }
    }

    pub(super) fn corner(&self) -> Point {
        Point::new(self.top.get().into(), self.left.get().into())
    }

    pub fn buffer_size(&self) -> Size {
        self.buffers().size()
    }

    pub(super) fn buffers(&self) -> Ref<'_, Buffers> {
        self.buffers.borrow()
    }

    /// A buffer as a C string, which stays where it is for as long as later ones fit there.
    pub fn buffer_string(&self, number: usize, charset: &Charset) -> Option<*mut u8> {
        let bytes = self.buffers().encode(number, charset)?;
        let mut strings = self.strings.borrow_mut();
        strings.resize(self.buffers().count(), Vec::new());
        let string = &mut strings[number];
        string.clear();
        string.extend(bytes.into_iter().chain([0]));
        Some(string.as_mut_ptr())
    }

    pub fn form(&self) -> Option<Rc<Form>> {
        self.owner.borrow().upgrade()
    }

    /// The place of the field in its form's array.
    pub fn index(&self) -> Option<usize> {
        self.form().map(|_| self.index.get() as usize)
    }

    pub(super) fn has(&self, options: FieldOptions) -> bool {
        self.options.has(options)
    }

    pub(super) fn is_selectable(&self) -> bool {
        self.has(FieldOptions::VISIBLE | FieldOptions::ACTIVE)
    }

    pub(super) fn is_one_line(&self) -> bool {
        self.size().rows + self.hidden_rows.get() == 1
    }

    /// Whether the buffer is larger than the part in view.
    pub(super) fn scrolls(&self) -> bool {
        let (buffer, view) = (self.buffer_size(), self.size());
        buffer.rows > view.rows || buffer.columns > view.columns
    }

    pub(super) fn encloses(&self, point: Point) -> bool {
        let (corner, size) = (self.corner(), self.size());
        (corner.row..corner.row + size.rows).contains(&point.row)
            && (corner.column..corner.column + size.columns).contains(&point.column)
    }
}

impl Drop for Field {
    fn drop(&mut self) {
        self.relink();
    }
}
