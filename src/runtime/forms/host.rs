//! One call's windows and mouse, as a form uses them.

use std::cell::{Cell, RefCell};
use std::sync::atomic::Ordering::Relaxed;

use super::subwindows;
use crate::form::{Click, Host, Hosted, Point, Size, WindowId};
use crate::input::Placement;
use crate::runtime::state::Call;
use crate::runtime::window_node::WindowRef;
use crate::runtime::{clicks, editing, hierarchy, windows};
use crate::sys::linkage;
use crate::sys::shared::Permit;
use crate::window::{self, CopyMode, Place, Window};

/// The bits of a double and a triple click follow it.
const BUTTON1_CLICKED: u32 = 0x4;

/// Lets `work` draw a field or a form. That may call the program, so it has the whole call.
#[inline]
pub fn hosted<T, R>(call: &mut Call, object: &'static T, work: impl FnOnce(Hosted<T>) -> R) -> R {
    work(Hosted { object, host: &Curses { call: RefCell::new(call), recent: Cell::new(None) } })
}

/// `window`, or for none the `stdscr` of the call's screen.
pub fn window_or_standard(call: &Call, window: WindowId) -> WindowId {
    if window == WindowId::NONE { id(call.standard_window()) } else { window }
}

fn id(window: Option<WindowRef>) -> WindowId {
    window.map_or(WindowId::NONE, |window| WindowId(window.as_ptr().cast()))
}

fn place(point: Point) -> Place {
    Place { y: point.row, x: point.column }
}

fn extent(size: Size) -> window::Size {
    window::Size { rows: size.rows as usize, cols: size.columns as usize }
}

struct Curses<'a> {
    call: RefCell<&'a mut Call>,
    /// The window that was last found, since a call mostly keeps to one. It may have been deleted since.
    recent: Cell<Option<WindowRef>>,
}

impl Curses<'_> {
    #[inline(always)]
    fn find(&self, call: &Call, window: WindowId) -> Option<WindowRef> {
        if id(self.recent.get()) != window {
            self.recent.set(call.runtime.window_at(window.0.cast()));
        }
        self.recent.get()
    }

    #[inline(always)]
    fn on<T>(&self, window: WindowId, work: impl FnOnce(&mut Call, WindowRef) -> Option<T>) -> Option<T> {
        let call = &mut **self.call.borrow_mut();
        work(call, self.find(call, window)?)
    }

    #[inline]
    fn with_permit(&self, window: WindowId, work: impl FnOnce(&mut Permit, WindowRef)) {
        let call = &mut **self.call.borrow_mut();
        if let Some(window) = self.find(call, window) {
            work(&mut call.permit, window);
        }
    }
}

impl Host for Curses<'_> {
    fn take_click(&self, frame: WindowId, area: WindowId) -> Option<Click> {
        let call = &mut **self.call.borrow_mut();
        let event = clicks::fetch(call).filter(|&event| clicks::is_in(call, event, self.find(call, frame)))?;
        let (top, left) = Placement::of(self.find(call, area)?.state(&call.permit)?).to_screen(0, 0)?;
        let count = (1..=3).find(|count| event.state & BUTTON1_CLICKED << (count - 1) != 0)?;
        Some(Click { point: Point::new(event.y - top, event.x - left), count })
    }

    fn mimics_libformw(&self) -> bool {
        let known = &self.call.borrow().runtime.forms.linkage;
        if known.load(Relaxed) == 0 {
            known.store(1 + u8::from(linkage::is_needed(b"libformw.so")), Relaxed);
        }
        known.load(Relaxed) == 2
    }

    fn with_window(&self, window: WindowId, action: &mut dyn FnMut(&mut Window)) {
        self.on(
            window,
            #[inline(always)]
            |call, window| editing::view(call, window, action),
        );
    }

    fn after_change(&self, window: WindowId) {
        self.on(window, |call, window| editing::draw(call, window, |_| {}).ok());
    }

    fn copy(&self, [source, target]: [WindowId; 2], from: Point, to: Point, columns: i32) {
        let corners = [from, to, Point::new(to.row, to.column + columns - 1)].map(place);
        self.on(source, |call, source| {
            editing::copy_part(call, [source, self.find(call, target)?], CopyMode::Overwrite, corners).ok()
        });
    }

    fn new_subwindow(&self, parent: WindowId, corner: Point, size: Size) -> WindowId {
        id(self.on(parent, |call, parent| windows::derive(call, parent, size.rows, size.columns, place(corner)).ok()))
    }

    fn can_move_subwindow(&self, window: WindowId, corner: Point, size: Size) -> bool {
        self.on(window, |call, window| {
            subwindows::can_move(&call.permit, window, place(corner), extent(size)).then_some(())
        })
        .is_some()
    }

    fn move_subwindow(&self, window: WindowId, corner: Point, size: Size) {
        self.with_permit(window, |permit, window| subwindows::relocate(permit, window, place(corner), extent(size)));
    }

    fn new_pad(&self, beside: WindowId, size: Size) -> WindowId {
        id(self
            .on(beside, |call, beside| windows::new_pad(call, call.screen_of(beside)?, size.rows, size.columns).ok()))
    }

    fn delete_window(&self, window: WindowId) {
        self.on(window, |call, window| windows::delete(call, window).ok());
    }

    fn touch_ancestors(&self, window: WindowId) {
        self.with_permit(window, hierarchy::sync_up);
    }

    fn move_cursors(&self, window: WindowId, point: Point) {
        self.with_permit(window, |permit, window| move_cursors(permit, window, point));
    }

    fn hand_up(&self, window: WindowId, cursor: Point) {
        self.with_permit(
            window,
            #[inline(always)]
            |permit, window| {
                subwindows::hand_changes_up(permit, window);
                move_cursors(permit, window, cursor);
            },
        );
    }
}

#[inline]
fn move_cursors(permit: &mut Permit, window: WindowRef, point: Point) {
    window.move_cursor(permit, point.row, point.column);
    hierarchy::sync_cursor_up(permit, window);
}
