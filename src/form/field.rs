//! A field: its making and what can be asked about it.

use std::cell::{Ref, RefCell, RefMut};
use std::iter::successors;

use super::buffer::{Buffers, MAX_EXTENT};
use super::options::{FieldStatus, Switches};
use super::{Field, FieldOptions, FieldRef, FormRef, HostedField, HostedForm, Point, Size};
use crate::cell::Charset;
use crate::eti::{Error, Result, require};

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
    /// Makes this, which is new or has ended, a blank field with the settings of `template`.
    pub fn begin(&'static self, shape: Shape, template: &Self) -> Result {
        let Shape { size, hidden_rows, extra_buffers, .. } = shape.check()?;
        self.kept.replace(Buffers::new(Size { rows: size.rows + hidden_rows, ..size }, extra_buffers as usize)?);
        self.settle(shape, template.status.get(), template)
    }

    /// Makes this a field like `original`, with a copy of its text.
    pub fn begin_as_copy(&'static self, original: &Self, corner: Point) -> Result {
        let shape = Shape { corner, ..original.shape() }.check()?;
        self.kept.replace(original.buffers().duplicate()?);
        self.settle(shape, FieldStatus::empty(), original)
    }

    /// Makes this a field like `original`, which shares its text.
    pub fn begin_as_link(&'static self, original: FieldRef, corner: Point) -> Result {
        let shape = Shape { corner, ..original.shape() }.check()?;
        self.keeper.set(original.keeper.get().or(Some(original)));
        self.next_linked.set(original.next_linked.replace(Some(self)));
        self.settle(shape, FieldStatus::empty(), original)
    }

    fn settle(&'static self, shape: Shape, status: FieldStatus, source: &Self) -> Result {
        let Shape { size, corner, hidden_rows, extra_buffers } = shape;
        self.status.set(status);
        self.frame.set([size.rows, size.columns, corner.row, corner.column].map(|number| number as i16));
        self.hidden_rows.set(hidden_rows);
        self.extra_buffers.set(extra_buffers as i16);
        self.page.set(0);
        self.index.set(0);
        self.sorted_neighbours.set([None; 2]);
        self.next_linked.set(self.next_linked.get().or(Some(self)));
        self.note_buffer_size();
        self.limit.set(source.limit.get());
        self.justification.set(source.justification.get());
        self.pad.set(source.pad.get());
        self.foreground.set(source.foreground.get());
        self.background.set(source.background.get());
        self.options.set(source.options.get());
        self.user.set(source.user.get());
        let validator = source.validator().map(|validator| validator.duplicate().ok_or(Error::System));
        validator.transpose().map(|validator| self.set_validator(validator))
    }

    /// Gives up all that the field holds, leaving the text to those that are linked to it. This may call the program.
    pub fn end(&'static self) {
        let heir = self.ring().nth(1);
        if let (Some(heir), None) = (heir, self.keeper.get()) {
            heir.kept.swap(&self.kept);
            self.ring().for_each(|field| field.keeper.set(Some(heir).filter(|heir| !heir.is(field))));
        }
        self.ring().last().inspect(|last| last.next_linked.set(heir));
        self.next_linked.set(None);
        self.keeper.set(None);
        self.kept.take();
        self.note_buffer_size();
        self.strings.clear();
        self.set_validator(None);
    }

    /// This field, then those linked to it.
    fn ring(&'static self) -> impl Iterator<Item = FieldRef> + Clone {
        successors(Some(self), move |field| field.next_linked.get().filter(|next| !next.is(self)))
    }

    pub fn move_to(&self, corner: Point) -> Result {
        Shape { corner, ..self.shape() }.check()?;
        require(self.form().is_none(), Error::Connected)?;
        self.frame.update(|[rows, columns, ..]| [rows, columns, corner.row as i16, corner.column as i16]);
        Ok(())
    }

    pub fn shape(&self) -> Shape {
        let (hidden_rows, extra_buffers) = (self.hidden_rows.get(), self.extra_buffers.get().into());
        Shape { size: self.size(), corner: self.corner(), hidden_rows, extra_buffers }
    }

    /// The part in view.
    pub(super) fn size(&self) -> Size {
        let [rows, columns, ..] = self.frame.get();
        Size { rows: rows.into(), columns: columns.into() }
    }

    pub(super) fn corner(&self) -> Point {
        let [.., top, left] = self.frame.get();
        Point::new(top.into(), left.into())
    }

    pub fn buffer_size(&self) -> Size {
        self.buffer_size.get()
    }

    pub(super) fn note_buffer_size(&self) {
        self.buffer_size.set(self.buffers().size());
        self.published_size.set(self.buffer_size());
    }

    fn shared_buffers(&self) -> &RefCell<Buffers> {
        &self.keeper.get().unwrap_or(self).kept
    }

    pub(super) fn buffers(&self) -> Ref<'_, Buffers> {
        self.shared_buffers().borrow()
    }

    pub(super) fn buffers_mut(&self) -> RefMut<'_, Buffers> {
        self.shared_buffers().borrow_mut()
    }

    /// A buffer as a C string. A signal handler that has interrupted a change of the text gets the string as it was.
    pub fn buffer_string(&self, number: usize) -> Option<*mut u8> {
        let Ok(buffers) = self.shared_buffers().try_borrow() else { return self.strings.last(number) };
        let charset = Charset::current();
        (number < buffers.count()).then(|| self.strings.fill(number, |put| buffers.spell(number, charset, put)))?
    }

    pub fn form(&self) -> Option<FormRef> {
        self.owner.get()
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

impl<'a> HostedField<'a> {
    pub(super) fn hosted_form(self) -> Option<HostedForm<'a>> {
        self.form().map(|form| self.hosting(form))
    }

    /// This field, then those linked to it.
    pub(super) fn sharers(self) -> impl Iterator<Item = Self> + Clone {
        self.object.ring().map(move |field| self.hosting(field))
    }
}
