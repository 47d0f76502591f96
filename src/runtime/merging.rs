//! Copying windows and soft labels to the wanted screen, inside the gate.

use super::hierarchy;
use super::turn::Turn;
use super::window_node::WindowRef;
use crate::cell::Charset;
use crate::refresh::{merge_pad, merge_window};
use crate::window::{Place, Refused, Result, Surface, Window};

/// What a refresh copies.
#[derive(Clone, Copy)]
pub enum Source {
    Window(WindowRef),
    /// With its corner that is shown, and the screen's top left and bottom right places for it.
    Pad(WindowRef, [Place; 3]),
}

impl Source {
    pub(super) fn window(self) -> WindowRef {
        let (Self::Window(window) | Self::Pad(window, _)) = self;
        window
    }
}

#[inline]
pub(super) fn merge(turn: &mut Turn, source: Source) -> Result {
    if let Source::Window(window) = source {
        hierarchy::sync_down(&mut turn.call.permit, window);
    }
    turn.merge_with(source.window(), |refresher, from, to| match source {
        Source::Window(_) => {
            merge_window(refresher, from, to);
            Ok(())
        }
        Source::Pad(_, places) => merge_pad(refresher, from, to, places),
    })
}

/// Puts the labels, or the blank line of hidden ones, on the wanted screen.
pub(super) fn merge_labels(turn: &mut Turn) -> Result {
    let (parts, tab_size) = (*turn.node.parts(&turn.call.permit), turn.call.tab_size());
    let Some((window, backing)) = parts.labels.and_then(|window| Some((window, window.backing(&turn.call.permit)?)))
    else {
        let screen = turn.screen()?;
        screen.labels.as_mut().ok_or(Refused)?.send(&screen.entry, &mut screen.output, &Charset::current());
        return Ok(());
    };
    let background = parts.stdscr.and_then(|stdscr| Some(stdscr.state(&turn.call.permit)?.background_complex));
    let cells = (turn.display, &window.state, &backing.sheet.grid, backing.glyphs);
    let (screen, state, grid, glyphs) = turn.call.permit.lend(cells);
    let mut line = Window { surface: Surface::new(state, grid), glyphs, tab_size };
    if let Some(background) = background {
        let background = line.cell_of_complex(&background);
        line.store_background(background);
    }
    screen.as_mut().and_then(|screen| screen.labels.as_mut()).ok_or(Refused)?.draw(&mut line);
    merge(turn, Source::Window(window))
}
