//! What a program asks for before a screen is made, and making it accordingly.

use std::ffi::c_int;
use std::ptr::null_mut;

use super::handle::WINDOW;
use super::state::{self, SCREEN, glyphs};
use super::{acs, initscr, resizeterm, signals};
use crate::ffi::terminfo::terminal::{self, TERMINAL};
use crate::ffi::types::{OK, status};
use crate::screen::{Files, LabelFormat, Layout, Screen, Side, SoftLabels, confine_to_one_line, modes};
use crate::sys::env::Options;
use crate::sys::tty;
use crate::window::{Place, Refused, Result, Size};

const MAX_RIPPED_LINES: usize = 5;

/// A function that is given the window of a ripped-off line and its width.
pub type NCURSES_RIPOFF_CB = Option<unsafe extern "C" fn(*mut WINDOW, c_int) -> c_int>;

#[derive(Clone, Copy)]
enum Rip {
    Line(Side, NCURSES_RIPOFF_CB),
    Labels(LabelFormat),
}

static mut RIPS: Vec<Rip> = Vec::new();
static mut IS_FILTERED: bool = false;

fn rips<'a>() -> &'a mut Vec<Rip> {
    // SAFETY: curses is not set up from two threads at once.
    unsafe { (&raw mut RIPS).as_mut().unwrap_unchecked() }
}

/// Makes the screens that are started from now on one line high.
///
/// Twins: filter_sp
pub fn filter() {
    // SAFETY: curses is not set up from two threads at once.
    unsafe { IS_FILTERED = true };
}

/// Undoes filter.
///
/// Twins: nofilter_sp
pub fn nofilter() {
    // SAFETY: curses is not set up from two threads at once.
    unsafe { IS_FILTERED = false };
}

/// Takes a line off the top (line > 0) or bottom (line < 0) of the next screen, and has init called with its window.
///
/// Twins: ripoffline_sp
pub fn ripoffline(line: c_int, init: NCURSES_RIPOFF_CB) -> c_int {
    if line == 0 {
        return OK;
    }
    let has_room = rips().iter().filter(|rip| matches!(rip, Rip::Line(..))).count() < MAX_RIPPED_LINES;
    if has_room {
        rips().push(Rip::Line(if line > 0 { Side::Top } else { Side::Bottom }, init));
    }
    status(has_room)
}

/// Gives the next screen soft labels in one of four formats.
///
/// Twins: slk_init_sp
pub fn slk_init(format: c_int) -> c_int {
    let is_first = !rips().iter().any(|rip| matches!(rip, Rip::Labels(_)));
    status(is_first && LabelFormat::from_number(format).map(|format| rips().push(Rip::Labels(format))).is_ok())
}

pub(super) fn files(input: c_int, output: c_int) -> Files {
    let is_redirected = output == libc::STDOUT_FILENO && !tty::is_terminal(output);
    Files { input, output, tty: if is_redirected { libc::STDERR_FILENO } else { output } }
}

/// Makes a screen on a terminal that has just been opened, and makes it current.
pub(super) fn start(pointer: *mut TERMINAL, files: Files) -> Result<*mut SCREEN> {
    let terminal = terminal::get(pointer).ok_or(Refused)?;
    let (options, mut entry) = (Options::from_env(), terminal.entry());
    // SAFETY: curses is not set up from two threads at once.
    let is_one_line = unsafe { IS_FILTERED };
    let mut layout = Layout { is_one_line, tty_size: resizeterm::tty_size(files), ..Layout::default() };
    layout.size = layout.limited(resizeterm::configured_size(terminal));
    if layout.is_one_line {
        confine_to_one_line(&mut entry);
    }
    terminal.set_size(layout.size.rows as c_int, layout.size.cols as c_int);
    terminal.modes.program = terminal.modes.shell.map(|shell| modes::initial(shell, options.inherit_mode));
    glyphs().charset.follow_locale();
    acs::publish(glyphs().charset.is_utf8());

    let sp = state::register(Screen::new(entry, options, files, layout, terminal.modes.program), pointer);
    let ripped = sp.make_windows().inspect_err(|_| _ = initscr::discard(sp))?;
    state::select(sp);
    signals::install();
    crate::ffi::input::escape::read_environment();
    sp.enter_program_mode();
    sp.screen.resume();
    let (sp, cols) = (std::ptr::from_mut(sp), layout.size.cols as c_int);
    for (init, win) in ripped {
        // SAFETY: it is the program's function, and nothing is borrowed.
        init.map(|init| unsafe { init(win, cols) });
    }
    Ok(sp)
}

impl SCREEN {
    /// Returns the windows of the ripped-off lines with the functions that are to be given them.
    fn make_windows(&mut self) -> Result<Vec<(NCURSES_RIPOFF_CB, *mut WINDOW)>> {
        self.newscr = self.new_window(self.screen.layout.size, Place::default())?;
        self.curscr = self.new_window(self.screen.layout.size, Place::default())?;
        let mut ripped = Vec::new();
        for rip in std::mem::take(rips()) {
            match rip {
                Rip::Line(side, init) => ripped.push((init, self.rip_off(side, 1))),
                Rip::Labels(format) => {
                    self.label_window = self.rip_off(Side::Bottom, format.lines(&self.screen.entry));
                    self.screen.labels = Some(SoftLabels::new(format, &self.screen.entry));
                }
            }
        }
        self.stdscr = self.new_window(self.screen.layout.available(), Place::default())?;
        Ok(ripped)
    }

    /// The window for some lines at an edge, or null if the screen cannot spare them.
    fn rip_off(&mut self, side: Side, rows: usize) -> *mut WINDOW {
        let mut layout = self.screen.layout;
        let place = layout.rip_off(side, rows).ok_or(Refused);
        let Ok(win) = place.and_then(|place| self.new_window(Size { rows, cols: layout.size.cols }, place)) else {
            return null_mut();
        };
        self.screen.layout = layout;
        win
    }
}
