//! Dynamic fields: one line grows by columns, several lines grow by rows.

use super::buffer::MAX_EXTENT;
use super::{Field, FieldOptions, HostedField, Size, Text};
use crate::eti::{Error, Result, require};

impl Field {
    /// The most columns or rows that the field may grow to; 0 for any number.
    pub fn limit(&self) -> i32 {
        self.limit.get()
    }

    /// The size of the buffer in the direction that it grows.
    fn extent(&self) -> i32 {
        if self.is_one_line() { self.buffer_size().columns } else { self.buffer_size().rows }
    }

    pub(super) fn can_grow(&self) -> bool {
        !self.has(FieldOptions::STATIC) && (self.limit() == 0 || self.extent() < self.limit())
    }

    pub(super) fn can_widen(&self) -> bool {
        self.is_one_line() && self.can_grow()
    }

    pub(super) fn can_lengthen(&self) -> bool {
        !self.is_one_line() && self.can_grow()
    }
}

impl HostedField<'_> {
    pub fn set_limit(&self, limit: i32) -> Result {
        let shrinks = limit != 0 && limit < self.extent();
        require(limit >= 0 && (!shrinks || self.has(FieldOptions::INPUT_LIMIT)), Error::BadArgument)?;
        self.limit.set(limit);
        if !shrinks {
            return Ok(());
        }
        self.set_extent(limit)?;
        self.sharers().try_for_each(|field| field.show_buffer())
    }

    /// Adds the size that the field was made with. Denied if it may not grow.
    pub(super) fn grow(&self) -> Result {
        self.grow_by(1)
    }

    pub(super) fn grow_to_hold(&self, text: &Text) -> Result {
        if !self.can_grow() {
            return Ok(());
        }
        let shape = self.shape();
        let wanted = text.room_wanted(if self.is_one_line() { usize::MAX } else { shape.size.columns as usize });
        let lacking = wanted.saturating_sub(self.buffers().shown().len());
        let first_cells = ((shape.size.rows + shape.hidden_rows) * shape.size.columns) as usize;
        if lacking > 0 { self.grow_by(1 + lacking / first_cells) } else { Ok(()) }
    }

    fn grow_by(&self, times: usize) -> Result {
        require(self.can_grow(), Error::Denied)?;
        let shape = self.shape();
        let step = if self.is_one_line() { shape.size.columns } else { shape.size.rows + shape.hidden_rows };
        let wanted = self.extent().saturating_add(step * times.min(MAX_EXTENT as usize + 1) as i32);
        self.set_extent(if self.limit() == 0 { wanted } else { wanted.min(self.limit()) })
    }

    fn set_extent(&self, extent: i32) -> Result {
        let old = self.buffer_size();
        let size = if self.is_one_line() { Size { columns: extent, ..old } } else { Size { rows: extent, ..old } };
        let sharers = self.sharers();
        sharers.clone().filter_map(|field| field.focus()).for_each(|focus| focus.catch_up());
        self.buffers_mut().resize(size)?;
        sharers.clone().for_each(|field| field.note_buffer_size());
        sharers.filter_map(|field| field.focus()).try_for_each(|focus| focus.replace_editor())
    }
}
