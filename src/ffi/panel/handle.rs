//! The `PANEL` that programs point to, and the stack of each screen.

use std::ffi::c_void;
use std::ptr::null_mut;

use crate::ffi::old::{self, SCREEN};
use crate::ffi::old::{WINDOW, state_of};
use crate::ffi::registry::Registry;
use crate::panel::{Area, End, Stack};
use crate::window::WindowState;

/// A window with a place in the stack.
#[repr(C)]
pub struct PANEL {
    pub win: *mut WINDOW,
    pub below: *mut PANEL,
    pub above: *mut PANEL,
    pub user: *const c_void,
    /// The screen in whose stack the panel is; null while it is hidden.
    screen: *mut SCREEN,
    /// What the window covered when last seen, since a program may shrink or delete it before it tells the panel.
    area: Area,
}

static PANELS: Registry<PANEL> = Registry::new();
static mut STACKS: Vec<(*mut SCREEN, Stack<PanelRef>)> = Vec::new();

/// A live panel. It leaves its stack before it is freed.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct PanelRef(*mut PANEL);

impl PanelRef {
    /// Makes a hidden panel.
    pub(super) fn create(win: *mut WINDOW) -> Self {
        let (below, above, user, screen) = (null_mut(), null_mut(), std::ptr::null(), null_mut());
        Self(PANELS.insert(PANEL { win, below, above, user, screen, area: Area::default() }))
    }

    pub(super) fn new(panel: *const PANEL) -> Option<Self> {
        PANELS.contains(panel).then_some(Self(panel.cast_mut()))
    }

    pub(super) fn free(self) {
        self.hide();
        // SAFETY: no stack keeps the panel, and nothing borrows it.
        drop(unsafe { PANELS.remove(self.0) });
    }

    pub(super) fn pointer(self) -> *mut PANEL {
        self.0
    }

    pub(super) fn fields<'a>(self) -> &'a mut PANEL {
        // SAFETY: the panel is live, the module's contract rules out another thread, and callers keep no reference.
        unsafe { &mut *self.0 }
    }

    pub(super) fn is_hidden(self) -> bool {
        self.fields().screen.is_null()
    }

    /// Puts the panel at one end of the stack of its window's screen. False if the window is gone.
    pub(super) fn show_at(self, end: End) -> bool {
        let Some(screen) = screen_of(self.fields().win) else { return false };
        if stack_of(screen).at(end) != Some(self) {
            self.hide();
            stack_of(screen).put(self, end);
            self.fields().screen = screen;
            self.note_area();
            publish(screen);
        }
        true
    }

    pub(super) fn hide(self) {
        let screen = self.fields().screen;
        if !screen.is_null() {
            self.uncover();
            stack_of(screen).remove(self);
            self.detach();
            publish(screen);
        }
    }

    /// Runs a change to the place of the panel's window, or to which window that is.
    pub(super) fn relocate<T>(self, change: impl FnOnce(&mut *mut WINDOW) -> T) -> T {
        self.uncover();
        let result = change(&mut self.fields().win);
        self.note_area();
        if !self.is_hidden() && screen_of(self.fields().win) != Some(self.fields().screen) {
            self.show_at(End::Top);
        }
        result
    }

    pub(super) fn note_area(self) {
        if let Some(window) = state(self.fields().win) {
            self.fields().area = Area::of(window);
        }
    }

    /// Has the next update draw again the panel's window and all that it overlaps.
    fn uncover(self) {
        let Some(screen) = Some(self.fields().screen).filter(|screen| !screen.is_null()) else { return };
        let before = self.fields().area.clone();
        self.note_area();
        for window in layers(screen).into_iter().filter_map(state) {
            before.touch_in(window);
            self.fields().area.touch_in(window);
        }
    }

    fn detach(self) {
        let fields = self.fields();
        (fields.screen, fields.below, fields.above) = (null_mut(), null_mut(), null_mut());
    }
}

/// Hides the panels of a screen that is being deleted.
pub(crate) fn forget_screen(screen: *mut SCREEN) {
    stack_of(screen).bottom_up().iter().for_each(|panel| panel.detach());
    stacks().retain(|(owner, _)| *owner != screen);
}

#[inline(never)]
pub(super) fn stack_of<'a>(screen: *mut SCREEN) -> &'a mut Stack<PanelRef> {
    let stacks = stacks();
    let index = stacks.iter().position(|(owner, _)| *owner == screen).unwrap_or_else(|| {
        stacks.push((screen, Stack::default()));
        stacks.len() - 1
    });
    &mut stacks[index].1
}

/// The windows of a screen's stack from the bottom up, after the `stdscr` that lies under them all.
pub(super) fn layers(screen: *mut SCREEN) -> Vec<*mut WINDOW> {
    let panels = stack_of(screen).bottom_up().iter().map(|panel| panel.fields().win);
    std::iter::once(old::standard_of(screen)).chain(panels).collect()
}

/// The state of a panel's window, unless the program has deleted that.
pub(super) fn state<'a>(win: *mut WINDOW) -> Option<&'a mut WindowState> {
    // SAFETY: the program gave the panel a window.
    unsafe { state_of(win) }
}

fn screen_of(win: *mut WINDOW) -> Option<*mut SCREEN> {
    // SAFETY: the program gave the panel a window.
    unsafe { old::screen_of(win) }
}

/// Links the panels of a stack, for programs to follow.
fn publish(screen: *mut SCREEN) {
    for (below, panel, above) in stack_of(screen).with_neighbours() {
        let fields = panel.fields();
        [fields.below, fields.above] = [below, above].map(|other| other.map_or(null_mut(), PanelRef::pointer));
    }
}

fn stacks<'a>() -> &'a mut Vec<(*mut SCREEN, Stack<PanelRef>)> {
    // SAFETY: the module's contract.
    unsafe { (&raw mut STACKS).as_mut().unwrap_unchecked() }
}
