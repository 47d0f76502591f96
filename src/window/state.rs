//! What is a window's own: its place, cursor, options and damage.

use std::ffi::c_void;
use std::ops::Range;
use std::ptr::null_mut;

use super::{Damage, Place, Refused, Result, Size, require};
use crate::cell::abi::{self, WordEnd, WordStart};
use crate::cell::{Cell, ComplexChar, Rendition};
use crate::sys::hint::{likely, unlikely};
use crate::sys::locale::MAX_CHAR_BYTES;

bitflags::bitflags! {
    /// The bits of `_flags`.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    #[repr(transparent)]
    pub struct Flags: i16 {
        const SUBWINDOW = 0x01;
        const AT_RIGHT_EDGE = 0x02;
        const FULL_SCREEN = 0x04;
        const AT_BOTTOM_EDGE = 0x08;
        const PAD = 0x10;
        /// The cursor has moved since the last refresh.
        const MOVED = 0x20;
        /// The last character added filled its line.
        const WRAPPED = 0x40;
    }
}

/// The arguments of a pad's last refresh; -1 before the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub struct Viewport {
    pub pad_y: i16,
    pub pad_x: i16,
    pub top: i16,
    pub left: i16,
    pub bottom: i16,
    pub right: i16,
}

/// The bytes so far of a multibyte character that arrives in several calls.
#[derive(Clone, Copy, Default)]
pub(super) struct PartialChar {
    pub bytes: [u8; MAX_CHAR_BYTES],
    pub length: u8,
    /// The cursor when they arrived; they are dropped if it moves.
    pub at: (i16, i16),
    /// What lay there, if the bytes are spelled out in case no more come.
    pub covered: Option<[Cell; 12]>,
}

/// Up to `extended_pair` this is ncurses's `WINDOW`, whose fields macros in programs read and write in place.
#[derive(Clone)]
#[repr(C)]
pub struct WindowState {
    pub cursor_y: i16,
    pub cursor_x: i16,
    pub last_y: i16,
    pub last_x: i16,
    pub begin_y: i16,
    pub begin_x: i16,
    pub flags: Flags,
    attributes_start: WordStart,
    pub attributes: u32,
    attributes_end: WordEnd,
    pub background_chtype: u32,
    background_end: WordEnd,
    pub no_timeout: bool,
    pub clear_ok: bool,
    pub leave_ok: bool,
    pub scroll_ok: bool,
    pub idl_ok: bool,
    pub idc_ok: bool,
    pub immed_ok: bool,
    pub sync_ok: bool,
    pub keypad: bool,
    /// Milliseconds that `getch` waits; negative for ever.
    pub delay: i32,
    reserved: usize,
    pub region_top: i16,
    pub region_bottom: i16,
    pub parent_x: i32,
    pub parent_y: i32,
    /// The parent's `WINDOW`. Only programs follow it.
    pub parent: *mut c_void,
    pub viewport: Viewport,
    /// How many lines `ripoffline` took above this window's screen line 0.
    pub lines_above: i16,
    pub background_complex: ComplexChar,
    pub extended_pair: i32,

    /// The program was linked with the narrow ncurses.
    pub is_narrow: bool,
    pub damage: Damage,
    pub(super) background: Cell,
    /// Where the window lies in its grid.
    pub(super) origin_y: usize,
    pub(super) origin_x: usize,
    pub(super) partial: PartialChar,
}

impl Default for WindowState {
    /// A window with no rows and no place to move to.
    fn default() -> Self {
        Self::new(Size::default(), Place::default())
    }
}

impl WindowState {
    /// A window that is touched all over. `size` is that of a grid, and so in range.
    pub fn new(size: Size, begin: Place) -> Self {
        Self {
            cursor_y: 0,
            cursor_x: 0,
            last_y: size.rows as i16 - 1,
            last_x: size.cols as i16 - 1,
            begin_y: begin.y as i16,
            begin_x: begin.x as i16,
            flags: Flags::empty(),
            attributes_start: [],
            attributes: 0,
            attributes_end: WordEnd::default(),
            background_chtype: 0,
            background_end: WordEnd::default(),
            no_timeout: false,
            clear_ok: false,
            leave_ok: false,
            scroll_ok: false,
            idl_ok: false,
            idc_ok: true,
            immed_ok: false,
            sync_ok: false,
            keypad: false,
            delay: -1,
            reserved: 0,
            region_top: 0,
            region_bottom: size.rows as i16 - 1,
            parent_x: -1,
            parent_y: -1,
            parent: null_mut(),
            viewport: Viewport { pad_y: -1, pad_x: -1, top: -1, left: -1, bottom: -1, right: -1 },
            lines_above: 0,
            background_complex: ComplexChar::new(&[b' '.into()], Rendition::NORMAL),
            extended_pair: 0,
            is_narrow: false,
            damage: Damage::everywhere(size.rows, 0..size.cols),
            background: Cell::BLANK,
            origin_y: 0,
            origin_x: 0,
            partial: PartialChar::default(),
        }
    }

    #[inline]
    pub fn rows(&self) -> usize {
        (i32::from(self.last_y) + 1) as usize
    }

    #[inline]
    pub fn cols(&self) -> usize {
        (i32::from(self.last_x) + 1) as usize
    }

    pub fn size(&self) -> Size {
        Size { rows: self.rows(), cols: self.cols() }
    }

    /// Row and column.
    #[inline]
    pub fn cursor(&self) -> (usize, usize) {
        (self.cursor_y as u16 as usize, self.cursor_x as u16 as usize)
    }

    /// Row and column of the top left cell in the grid.
    #[inline]
    pub fn origin(&self) -> (usize, usize) {
        (self.origin_y, self.origin_x)
    }

    pub fn is_pad(&self) -> bool {
        self.flags.contains(Flags::PAD)
    }

    #[inline(always)]
    pub fn move_to(&mut self, y: i32, x: i32) -> Result {
        // One branch for the four edges: past any of them, one of these is negative.
        require(likely(y | x | i32::from(self.last_y).wrapping_sub(y) | i32::from(self.last_x).wrapping_sub(x) >= 0))?;
        (self.cursor_y, self.cursor_x) = (y as i16, x as i16);
        // Most moves change no flag, and reading back a store that was just made is slow.
        if unlikely(self.flags & (Flags::WRAPPED | Flags::MOVED) != Flags::MOVED) {
            self.flags = self.flags.difference(Flags::WRAPPED) | Flags::MOVED;
        }
        Ok(())
    }

    /// Brings back a cursor that a call left outside the window, because a signal handler shrank that meanwhile.
    #[inline]
    pub fn confine_cursor(&mut self) {
        if self.cursor_y > self.last_y || self.cursor_x > self.last_x {
            (self.cursor_y, self.cursor_x) = (self.cursor_y.min(self.last_y), self.cursor_x.min(self.last_x));
        }
    }

    #[inline]
    fn macros_lack_extended_pair(&self) -> bool {
        abi::IS_5 || self.is_narrow
    }

    /// What is combined with characters as they are written.
    #[inline]
    pub fn rendition(&self) -> Rendition {
        Rendition::from_fields(self.attributes, if abi::IS_5 { 0 } else { self.extended_pair })
    }

    #[inline(always)]
    pub fn set_rendition(&mut self, rendition: Rendition) {
        let pair = if self.macros_lack_extended_pair() && rendition.pair() < 256 { 0 } else { rendition.pair() };
        (self.attributes, self.extended_pair) = (rendition.to_chtype(), pair.into());
    }

    /// As `wattr_set` does it on ncurses: the pair is kept apart, where `getattrs` and subwindows do not see it.
    #[inline(always)]
    pub fn set_attributes_and_pair(&mut self, rendition: Rendition) {
        if unlikely(self.macros_lack_extended_pair()) {
            return self.set_rendition(rendition);
        }
        (self.attributes, self.extended_pair) = (rendition.attributes().bits(), rendition.pair().into());
    }

    /// Adds the attributes, and takes the pair unless it is 0.
    #[inline(always)]
    pub fn turn_on(&mut self, rendition: Rendition) {
        match unlikely(rendition.has_pair()) {
            false => self.attributes |= rendition.bits(),
            true => self.set_rendition(rendition.over(self.rendition())),
        }
    }

    /// Removes the attributes, and the window's pair if any pair is given.
    #[inline(always)]
    pub fn turn_off(&mut self, rendition: Rendition) {
        match unlikely(rendition.has_pair()) {
            false => self.attributes &= !rendition.bits(),
            true => self.set_rendition(self.rendition().without(rendition)),
        }
    }

    /// The rows that scroll.
    pub fn region(&self) -> Range<usize> {
        self.region_top as usize..self.region_bottom as usize + 1
    }

    pub fn set_region(&mut self, top: i32, bottom: i32) -> Result {
        require(0 <= top && top < bottom && bottom <= self.last_y.into())?;
        (self.region_top, self.region_bottom) = (top as i16, bottom as i16);
        Ok(())
    }

    pub fn touch(&mut self) {
        self.touch_rows(0..self.rows());
    }

    pub fn touch_rows(&mut self, rows: Range<usize>) {
        self.damage.mark_rows(rows, 0..self.cols());
    }

    pub fn untouch_rows(&mut self, rows: Range<usize>) {
        self.damage.clear_rows(rows);
    }

    /// The rows that `count` from `first` come to, short of the window's end.
    pub fn row_range(&self, first: i32, count: i32) -> Result<Range<usize>> {
        let (Ok(first), Ok(count)) = (usize::try_from(first), usize::try_from(count)) else { return Err(Refused) };
        require(first < self.rows())?;
        Ok(first..self.rows().min(first + count))
    }
}

#[cfg(all(test, target_pointer_width = "64"))]
mod tests {
    use std::mem::offset_of;

    use super::WindowState;

    #[test]
    fn fields_lie_where_programs_expect_them() {
        assert_eq!(offset_of!(WindowState, attributes), 16);
        assert_eq!(offset_of!(WindowState, keypad), 32);
        assert_eq!(offset_of!(WindowState, delay), 36);
        assert_eq!(offset_of!(WindowState, region_top), 48);
        assert_eq!(offset_of!(WindowState, parent), 64);
        assert_eq!(offset_of!(WindowState, background_complex), 88);
        assert_eq!(offset_of!(WindowState, extended_pair), 116);
    }
}
