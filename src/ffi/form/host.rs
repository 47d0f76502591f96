//! What forms need of the program and of curses.

use std::ptr;

use crate::cell::Charset;
use crate::ffi::old as windows;
use crate::ffi::old::charset;
use crate::ffi::old::{MEVENT, getmouse, wenclose, wmouse_trafo};
use crate::ffi::old::{WINDOW, draw, view};
use crate::ffi::old::{delwin, derwin, wcursyncup, wsyncup};
use crate::ffi::types::{OK, mmask_t};
use crate::form::{Click, Form, Hook, Host, Point, Size, Text, WindowId};
use crate::sys::linkage;
use crate::window::Window;

/// The bits of a double and a triple click follow it.
const BUTTON1_CLICKED: mmask_t = 0x4;

pub(super) struct Curses;

/// A form's windows are ones that the program gave it or that were made here, so `handle`'s contract holds for each.
fn pointer(window: WindowId) -> *mut WINDOW {
    window.0.cast()
}

pub(super) fn standard_window() -> WindowId {
    WindowId(windows::standard().cast())
}

pub(super) fn decode(text: &[u8]) -> Text {
    let tab_size = windows::tab_size().max(1) as usize;
    Text::decode(text, &mut charset(), tab_size)
}

impl Host for Curses {
    fn call(&self, hook: Hook, form: &Form) {
        // SAFETY: the hook is the program's for this form, which changes only through its cells.
        unsafe { hook(ptr::from_ref(form).cast_mut().cast()) }
    }

    fn take_click(&self, form: &Form) -> Option<Click> {
        let mut event = MEVENT { id: 0, x: 0, y: 0, z: 0, bstate: 0 };
        let (mut top, mut left) = (0, 0);
        // SAFETY: the results are ours, and see `pointer`.
        let is_in_frame = unsafe {
            getmouse(&mut event) == OK
                && wenclose(pointer(form.frame()), event.y, event.x)
                && wmouse_trafo(pointer(form.area()), &mut top, &mut left, true)
        };
        let count = (1..=3).find(|count| event.bstate & BUTTON1_CLICKED << (count - 1) != 0)?;
        is_in_frame.then(|| Click { point: Point::new(event.y - top, event.x - left), count })
    }

    fn mimics_libformw(&self) -> bool {
        linkage::is_needed(b"libformw.so")
    }

    fn with_charset(&self, action: &mut dyn FnMut(&mut Charset)) {
        action(&mut charset());
    }

    #[inline(never)]
    fn with_window(&self, window: WindowId, action: &mut dyn FnMut(&mut Window)) {
        // SAFETY: see `pointer`.
        unsafe { view(pointer(window), action) };
    }

    fn after_change(&self, window: WindowId) {
        // SAFETY: see `pointer`.
        unsafe { draw(pointer(window), |_| {}) };
    }

    fn new_subwindow(&self, parent: WindowId, corner: Point, size: Size) -> WindowId {
        // SAFETY: see `pointer`.
        WindowId(unsafe { derwin(pointer(parent), size.rows, size.columns, corner.row, corner.column) }.cast())
    }

    fn new_pad(&self, beside: WindowId, size: Size) -> WindowId {
        // SAFETY: see `pointer`.
        WindowId(
            unsafe { windows::new_pad_beside(pointer(beside), size.rows, size.columns) }.unwrap_or_default().cast(),
        )
    }

    fn delete_window(&self, window: WindowId) {
        // SAFETY: see `pointer`.
        unsafe { delwin(pointer(window)) };
    }

    fn touch_ancestors(&self, window: WindowId) {
        // SAFETY: see `pointer`.
        unsafe { wsyncup(pointer(window)) }
    }

    fn move_ancestors_cursors(&self, window: WindowId) {
        // SAFETY: see `pointer`.
        unsafe { wcursyncup(pointer(window)) }
    }
}
