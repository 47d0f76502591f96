//! Windows and whole screens to and from their saved form.

use std::fs::{self, File};
use std::io::{BufReader, Read};
use std::path::Path;

use super::state::Call;
use super::turn::Turn;
use super::window_node::WindowRef;
use super::{display, editing, windows};
use crate::cell::Glyphs;
use crate::terminfo::cap::{EXIT_CA_MODE, NON_REV_RMCUP};
use crate::window::{Dump, Refused, Result, Surface, Window, require};

/// What a saved screen is taken for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Picture {
    Wanted,
    Shown,
}

/// Makes a window on the screen that the call is on.
pub fn restore_window(call: &mut Call, dump: Dump) -> Result<WindowRef> {
    let (screen, mut glyphs) = (call.screen().ok_or(Refused)?, Glyphs::EMPTY);
    let (mut state, grid) = dump.into_window(&mut glyphs)?;
    // The window is on this screen now, whatever was ripped off the one that it was saved from.
    if !state.is_pad() {
        state.lines_above = screen.summary.layout().lines_above as i16;
    }
    windows::adopt(call, screen, state, grid, glyphs)
}

pub fn save_screen(call: &mut Call, path: &Path) -> Result {
    let wanted = call.screen().and_then(|screen| screen.parts(&call.permit).newscr).ok_or(Refused)?;
    let text = editing::view(call, wanted, |wanted| wanted.dump()).ok_or(Refused)??;
    fs::write(path, text).map_err(|_| Refused)
}

pub fn load_screen(call: &mut Call, path: &Path, uses: &[Picture]) -> Result {
    let (screen, file) = (call.screen().ok_or(Refused)?, File::open(path).map_err(|_| Refused)?);
    let mut glyphs = Glyphs::EMPTY;
    let dump = Dump::read(&mut BufReader::new(file).bytes().map_while(|byte| byte.ok()))?;
    let (mut state, mut grid) = dump.into_window(&mut glyphs)?;
    display::change(call, screen, |turn| {
        let size = turn.screen()?.layout.size;
        if size != state.size() {
            grid = Surface::new(&mut state, &mut grid).resized_grid(size)?;
            state.set_size(size);
        }
        let picture = Window { surface: Surface::new(&mut state, &mut grid), glyphs: &mut glyphs, tab_size: 0 };
        uses.iter().try_for_each(|&which| take_picture(turn, &picture, which))
    })
}

fn take_picture(turn: &mut Turn, picture: &Window, which: Picture) -> Result {
    let [wanted, shown] = turn.images()?;
    if which == Picture::Shown {
        let screen = turn.screen()?;
        // Such a terminal does not bring back the picture that it showed when the other program left.
        require(!screen.entry.flag(NON_REV_RMCUP) || screen.entry.string(EXIT_CA_MODE).is_none())?;
        screen.output.forget_cursor();
        // The picture is taken to be in the colours that its pairs have now.
        screen.output.palette_mut().take_changes();
        let permit = &mut turn.call.permit;
        wanted.state.get_mut(permit).touch();
        for window in [turn.node.parts(permit).stdscr, Some(wanted), Some(shown)].into_iter().flatten() {
            window.state.get_mut(permit).clear_ok = false;
        }
    }
    let image = if which == Picture::Shown { shown } else { wanted };
    image.lend(&mut turn.call.permit, 0, |image| image.take_picture(picture)).ok_or(Refused)
}
