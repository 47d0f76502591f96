//! A call's turn inside a screen's gate, and what it can reach there.

use std::sync::atomic::Ordering::Relaxed;

use super::hierarchy;
use super::screen_node::{Display, ScreenRef};
use super::state::Call;
use super::window_node::{Backing, WindowRef};
use crate::refresh::Refresher;
use crate::screen::Screen;
use crate::window::{Refused, Result, Surface, Window};

pub struct Turn<'a> {
    pub call: &'a mut Call,
    pub node: ScreenRef,
    pub(super) display: &'static Display,
}

impl Turn<'_> {
    #[inline]
    pub fn screen(&mut self) -> Result<&mut Screen> {
        self.display.get_mut(&mut self.call.permit).as_deref_mut().ok_or(Refused)
    }

    /// `newscr` and `curscr`, which last as long as the screen.
    #[inline]
    pub fn images(&self) -> Result<[WindowRef; 2]> {
        let parts = self.node.parts(&self.call.permit);
        Ok([parts.newscr.ok_or(Refused)?, parts.curscr.ok_or(Refused)?])
    }

    #[inline]
    fn backings(&self, windows: [WindowRef; 2]) -> Result<[Backing; 2]> {
        let [first, second] = windows.map(|window| window.backing(&self.call.permit).ok_or(Refused));
        Ok([first?, second?])
    }

    /// Lends the screen with what it is to show and what it shows.
    #[inline]
    pub fn with_images<T>(&mut self, work: impl FnOnce(&mut Screen, Window, Surface) -> T) -> Result<T> {
        let [wanted, shown] = self.images()?;
        let [Backing { sheet: wanted_sheet, glyphs, .. }, Backing { sheet: shown_sheet, .. }] =
            self.backings([wanted, shown])?;
        let _loans = (wanted_sheet.lend(), shown_sheet.lend());
        let cells = (self.display, &wanted.state, &wanted_sheet.grid, glyphs, &shown.state, &shown_sheet.grid);
        let (screen, wanted, wanted_grid, glyphs, shown, shown_grid) = self.call.permit.lend(cells);
        let wanted = Window { surface: Surface::new(wanted, wanted_grid), glyphs, tab_size: 0 };
        Ok(work(screen.as_deref_mut().ok_or(Refused)?, wanted, Surface::new(shown, shown_grid)))
    }

    /// Has the next frame clear the terminal and draw everything.
    pub fn distrust_picture(&mut self) -> Result {
        self.with_images(|_, _, mut shown| shown.clear_ok = true)
    }

    /// Lets `merge` copy from a window to the wanted screen.
    #[inline]
    pub(super) fn merge_with(
        &mut self,
        window: WindowRef,
        merge: impl FnOnce(&mut Refresher, &mut Window, &mut Window) -> Result,
    ) -> Result {
        let [wanted, _] = self.images()?;
        let [source, target] = self.backings([window, wanted])?;
        if std::ptr::eq(source.sheet, target.sheet) {
            return Ok(());
        } else if std::ptr::eq(source.glyphs, target.glyphs) {
            return self.merge_from_shown(window, source, merge);
        }
        self.settle(window, source);
        let _loans = (source.sheet.lend(), target.sheet.lend());
        let (display, permit) = (self.display, &mut self.call.permit);
        let (screen, state, grid, glyphs, wanted_state, wanted_grid, wanted_glyphs) = permit.lend((
            display,
            &window.state,
            &source.sheet.grid,
            source.glyphs,
            &wanted.state,
            &target.sheet.grid,
            target.glyphs,
        ));
        let from = &mut Window { surface: Surface::new(state, grid), glyphs, tab_size: 0 };
        let to = &mut Window { surface: Surface::new(wanted_state, wanted_grid), glyphs: wanted_glyphs, tab_size: 0 };
        let result = merge(&mut screen.as_deref_mut().ok_or(Refused)?.refresher, from, to);
        if !from.glyphs.clusters.is_unused() && to.glyphs.clusters.is_crowded() {
            hierarchy::reclaim_clusters(permit, wanted);
        }
        result
    }

    /// `curscr` and its subwindows have the wanted screen's glyphs already, so their cells are copied as they are.
    #[cold]
    fn merge_from_shown(
        &mut self,
        window: WindowRef,
        source: Backing,
        merge: impl FnOnce(&mut Refresher, &mut Window, &mut Window) -> Result,
    ) -> Result {
        let [wanted, _] = self.images()?;
        let target = wanted.backing(&self.call.permit).ok_or(Refused)?;
        let _loans = (source.sheet.lend(), target.sheet.lend());
        let cells = (self.display, &window.state, &source.sheet.grid, &wanted.state, &target.sheet.grid);
        let (screen, state, grid, wanted_state, wanted_grid) = self.call.permit.lend(cells);
        let [none, no_other] = &mut Default::default() as &mut [_; 2];
        merge(
            &mut screen.as_deref_mut().ok_or(Refused)?.refresher,
            &mut Window { surface: Surface::new(state, grid), glyphs: none, tab_size: 0 },
            &mut Window { surface: Surface::new(wanted_state, wanted_grid), glyphs: no_other, tab_size: 0 },
        )
    }

    /// Rows that a handler merges under an interrupted call may be half written, so they are merged again after it.
    #[inline]
    fn settle(&mut self, window: WindowRef, backing: Backing) {
        let (links, state, grid) = self.call.permit.lend((&window.links, &window.state, &backing.sheet.grid));
        if backing.sheet.is_lent() {
            let changed = Some(state.damage.extent(0..state.rows())).filter(|rows| !rows.is_empty());
            let rows = changed.into_iter().chain(links.unsettled.take());
            links.unsettled = rows.reduce(|all, more| all.start.min(more.start)..all.end.max(more.end));
        } else if let Some(rows) = links.unsettled.take() {
            grid.forget_memos();
            state.touch_rows(rows);
        }
    }

    /// Enters curses. What the terminal shows may have changed meanwhile.
    pub(super) fn resume(&mut self) -> Result {
        self.node.owner.store(std::process::id(), Relaxed);
        self.node.owes_program_modes.store(true, Relaxed);
        self.screen()?.resume();
        self.distrust_picture()
    }

    /// Composes a frame.
    pub(super) fn paint(&mut self) -> Result {
        self.with_images(|screen, wanted, shown| {
            wanted.glyphs.charset.follow_locale();
            screen.update(wanted, shown);
        })
    }
}
