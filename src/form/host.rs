//! What a form needs of the program's curses.

use std::ffi::c_void;
use std::ops::Deref;

use super::{Point, Size};
use crate::window::Window;

/// A `WINDOW`, which only the [`Host`] follows. The program may have deleted it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct WindowId(pub *mut c_void);

impl WindowId {
    pub const NONE: Self = Self(std::ptr::null_mut());
}

/// A click of the first button inside the form's frame.
#[derive(Clone, Copy, Debug)]
pub struct Click {
    /// From the corner of the window that the fields are drawn in.
    pub point: Point,
    /// From 1 to 3.
    pub count: u8,
}

/// The program's curses, for the length of one call. It has nothing borrowed between its methods, which is when hooks
/// and validators run. A method does nothing to a window that is gone.
pub trait Host {
    fn take_click(&self, frame: WindowId, area: WindowId) -> Option<Click>;
    /// Whether the program was built for ncurses's libformw, which departs from its manual and from libform. It does
    /// not hold typed characters to the field's type, it deletes the rest of the line with a word, and it takes a
    /// word to be wide enough if it fills its field or is one character short.
    fn mimics_libformw(&self) -> bool;

    fn with_window(&self, window: WindowId, action: &mut dyn FnMut(&mut Window));
    /// Does what the program has asked to follow each change of a window.
    fn after_change(&self, window: WindowId);
    /// Copies so many columns, from a point of the first window to one of the second.
    fn copy(&self, windows: [WindowId; 2], from: Point, to: Point, columns: i32);
    fn new_subwindow(&self, parent: WindowId, corner: Point, size: Size) -> WindowId;
    /// Whether `move_subwindow` can take a window to this part of its parent.
    fn can_move_subwindow(&self, window: WindowId, corner: Point, size: Size) -> bool;
    /// Comes to the same as deleting a subwindow and making another, but for its style, and takes no memory.
    fn move_subwindow(&self, window: WindowId, corner: Point, size: Size);
    /// The pad belongs to the screen of the window `beside`.
    fn new_pad(&self, beside: WindowId, size: Size) -> WindowId;
    fn delete_window(&self, window: WindowId);
    fn touch_ancestors(&self, window: WindowId);
    /// Moves the cursor if the window has the point, and takes those of its ancestors to it.
    fn move_cursors(&self, window: WindowId, point: Point);
    /// Does both of those, and leaves the window itself untouched.
    fn hand_up(&self, window: WindowId, cursor: Point);
}

/// A field or a form, with the means to draw it.
pub struct Hosted<'a, T: 'static> {
    pub object: &'static T,
    pub host: &'a dyn Host,
}

impl<'a, T> Hosted<'a, T> {
    /// Another object, on the same host.
    pub(super) fn hosting<U>(self, object: &'static U) -> Hosted<'a, U> {
        Hosted { object, host: self.host }
    }
}

impl<T> Clone for Hosted<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Hosted<'_, T> {}

impl<T> Deref for Hosted<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.object
    }
}
