//! A window as programs point to it, its place in its hierarchy, and lending it to the core.

use std::ops::Range;
use std::sync::atomic::Ordering::{Relaxed, SeqCst};
use std::sync::atomic::{AtomicBool, AtomicU8, compiler_fence};

use super::summary::Summary;
use crate::cell::Glyphs;
use crate::sys::shared::{Permit, Shared};
use crate::window::{Grid, Surface, Window, WindowState};

/// The grid of one hierarchy.
///
/// A call on a window lets signals through, and a handler may resize or delete that window and then return into the
/// call. So a sheet that is lent is never changed in size or freed: it is retired, and the windows get another.
#[derive(Default)]
pub struct Sheet {
    pub(super) grid: Shared<Grid>,
    /// 1 or 0. A byte is put back more cheaply than a truth value.
    is_lent: AtomicU8,
    pub(super) is_retired: AtomicBool,
}

/// What a window shares with others.
#[derive(Clone, Copy)]
pub(super) struct Backing {
    pub sheet: &'static Sheet,
    pub glyphs: &'static Shared<Glyphs>,
    /// Also where the window's screen begins.
    pub summary: &'static Summary,
}

#[derive(Default)]
pub(super) struct Links {
    /// None once the window is deleted.
    pub backing: Option<Backing>,
    pub parent: Option<WindowRef>,
    pub children: Vec<WindowRef>,
    /// For `newscr` and `curscr`, which share their glyphs, the other.
    pub twin: Option<WindowRef>,
    /// Rows that a handler refreshed while the call that it interrupted may still have been writing them.
    pub unsettled: Option<Range<usize>>,
}

/// It starts with ncurses's `WINDOW`.
#[derive(Default)]
#[repr(C)]
pub struct WindowNode {
    pub(super) state: Shared<WindowState>,
    pub(super) links: Shared<Links>,
    /// Those of the hierarchy, if this window is at its top.
    pub(super) glyphs: Shared<Glyphs>,
}

/// A window, which may have been deleted: its memory stays a window's for good.
pub type WindowRef = &'static WindowNode;

/// Marks a sheet as lent for as long as it lasts.
pub(super) struct Loan(&'static Sheet, u8);

impl Sheet {
    #[inline(always)]
    pub(super) fn lend(&'static self) -> Loan {
        let was_lent = self.is_lent.load(Relaxed);
        self.is_lent.store(1, Relaxed);
        compiler_fence(SeqCst);
        Loan(self, was_lent)
    }

    /// Whether a call that was using it has been interrupted, or left by a jump.
    pub(super) fn is_lent(&self) -> bool {
        self.is_lent.load(Relaxed) != 0
    }
}

impl Drop for Loan {
    #[inline(always)]
    fn drop(&mut self) {
        compiler_fence(SeqCst);
        self.0.is_lent.store(self.1, Relaxed);
    }
}

impl WindowNode {
    #[inline(always)]
    pub(super) fn backing(&self, permit: &Permit) -> Option<Backing> {
        self.links.get(permit).backing
    }

    #[inline(always)]
    pub fn is_live(&self, permit: &Permit) -> bool {
        self.backing(permit).is_some()
    }

    pub fn is(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }

    pub fn as_ptr(&self) -> *mut Self {
        std::ptr::from_ref(self).cast_mut()
    }

    pub fn parent(&self, permit: &Permit) -> Option<WindowRef> {
        self.links.get(permit).parent
    }

    /// What is known of the window's screen.
    #[inline]
    pub fn summary(&self, permit: &Permit) -> Option<&'static Summary> {
        self.backing(permit).map(|backing| backing.summary)
    }

    /// The window's place, cursor and options.
    #[inline(always)]
    pub fn state<'a>(&'a self, permit: &'a Permit) -> Option<&'a WindowState> {
        self.is_live(permit).then(|| self.state.get(permit))
    }

    #[inline(always)]
    pub fn state_mut<'a>(&'a self, permit: &'a mut Permit) -> Option<&'a mut WindowState> {
        self.is_live(permit).then(|| self.state.get_mut(permit))
    }

    /// The states of two windows, unless they are one.
    pub fn states_with<'a>(
        &'a self,
        other: &'a Self,
        permit: &'a mut Permit,
    ) -> Option<(&'a mut WindowState, &'a mut WindowState)> {
        let are_two = self.is_live(permit) && other.is_live(permit) && !self.is(other);
        are_two.then(|| permit.lend((&self.state, &other.state)))
    }

    /// Moves the cursor. A deleted window has no place to move to, so this needs no other test.
    #[inline(always)]
    pub fn move_cursor(&self, permit: &mut Permit, y: i32, x: i32) -> bool {
        self.state.get_mut(permit).move_to(y, x).is_ok()
    }

    /// Lends the window for work that cannot panic wherever its cursor is.
    #[inline(always)]
    pub fn lend_as_it_is<T>(
        &self,
        permit: &mut Permit,
        tab_size: i32,
        work: impl FnOnce(&mut Window) -> T,
    ) -> Option<T> {
        let Backing { sheet, glyphs, .. } = self.backing(permit)?;
        let _loan = sheet.lend();
        let (state, grid, glyphs) = permit.lend((&self.state, &sheet.grid, glyphs));
        Some(work(&mut Window { surface: Surface::new(state, grid), glyphs, tab_size }))
    }

    /// Lends the window for reading, or for changes after which the caller does what `immedok` and `syncok` ask.
    #[inline(always)]
    pub fn lend<T>(&self, permit: &mut Permit, tab_size: i32, work: impl FnOnce(&mut Window) -> T) -> Option<T> {
        self.state.get_mut(permit).confine_cursor();
        self.lend_as_it_is(permit, tab_size, work)
    }

    /// This window and all below it, parents first.
    pub(super) fn with_descendants(&'static self, permit: &Permit) -> Vec<WindowRef> {
        let (mut family, mut next) = (vec![self], 0);
        while let Some(&member) = family.get(next) {
            family.extend(&member.links.get(permit).children);
            next += 1;
        }
        family
    }

    pub(super) fn top(&'static self, permit: &Permit) -> WindowRef {
        std::iter::successors(Some(self), |window| window.parent(permit)).last().unwrap_or(self)
    }
}
