//! What is known of one terminal in use.

use std::sync::Arc;

use super::{Colors, Layout, SoftLabels};
use crate::input::MouseSwitches;
use crate::output::{Circumstances, Output};
use crate::refresh::Refresher;
use crate::sys::env::Options;
use crate::terminfo::{Entry, Padding, Text, cap};
use crate::window::{Refused, Result, require};

/// Whose the terminal is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Presence {
    /// The shell's, as after `endwin`.
    Outside,
    /// It has the shell's modes and still the program's picture, as after an exit without `endwin`.
    Restored,
    Inside,
}

/// How the cursor shows; the numbers are `curs_set`'s.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Visibility {
    Hidden = 0,
    Normal = 1,
    Prominent = 2,
}

impl Visibility {
    pub fn from_number(number: i32) -> Result<Self> {
        [Self::Hidden, Self::Normal, Self::Prominent].into_iter().find(|&level| level as i32 == number).ok_or(Refused)
    }

    pub(super) fn capability(self) -> Text {
        match self {
            Self::Hidden => cap::CURSOR_INVISIBLE,
            Self::Normal => cap::CURSOR_NORMAL,
            Self::Prominent => cap::CURSOR_VISIBLE,
        }
    }
}

/// Bytes that are right in any state of the terminal, kept ready because a signal handler cannot work them out.
#[derive(Clone, Default)]
pub struct Farewell {
    /// Switches off all that the program switched on, then goes on to the screen that was there before.
    pub bytes: Vec<u8>,
    /// How many of them leave the picture as it is.
    pub restoring: usize,
    /// They have changed since this was last cleared.
    pub is_new: bool,
    pub(super) has_used_keypad: bool,
    pub(super) has_changed_cursor: bool,
}

#[derive(Clone)]
pub struct Screen {
    pub entry: Arc<Entry>,
    pub options: Options,
    pub output: Output,
    pub refresher: Refresher,
    pub layout: Layout,
    pub colors: Colors,
    pub labels: Option<SoftLabels>,
    pub farewell: Farewell,
    /// The output is to be written at the end of this call. Otherwise it waits for the next that is.
    pub is_due: bool,
    /// The output goes from the shell's screen to the program's, or back.
    pub switches_screens: bool,
    pub(super) padding: Padding,
    pub(super) presence: Presence,
    pub(super) keypad: bool,
    pub(super) visibility: Visibility,
    pub(super) mouse_switches: MouseSwitches,
    /// Curses was last left with the mouse as the program had set it.
    pub(super) has_left_mouse_on: bool,
    pub(super) frames: u32,
}

impl Screen {
    /// A screen that is outside curses, on a line of this speed.
    pub fn new(entry: Arc<Entry>, options: Options, layout: Layout, baud_rate: u32) -> Self {
        let padding = Padding::new(&entry, baud_rate);
        let circumstances = Circumstances { strict: options.strict, ..Circumstances::default() };
        let mut screen = Self {
            output: Output::new(&entry, padding, circumstances),
            refresher: Refresher::default(),
            colors: Colors::default(),
            labels: None,
            farewell: Farewell::default(),
            is_due: false,
            switches_screens: false,
            presence: Presence::Outside,
            keypad: false,
            visibility: Visibility::Normal,
            mouse_switches: MouseSwitches::default(),
            has_left_mouse_on: false,
            frames: 0,
            entry,
            options,
            layout,
            padding,
        };
        screen.adopt_layout();
        screen
    }

    pub(super) fn adopt_layout(&mut self) {
        self.output.circumstances.size = self.layout.size;
        self.output.circumstances.has_spare_columns = self.layout.tty_size.cols > self.layout.size.cols;
        self.output.circumstances.fills_terminal = self.layout.tty_size == self.layout.size;
        self.output.forget_cursor();
    }

    pub fn presence(&self) -> Presence {
        self.presence
    }

    /// Whether the terminal is outside curses.
    pub fn is_suspended(&self) -> bool {
        self.presence != Presence::Inside
    }

    /// Assumes nothing that the program, or a child of it, may have changed by itself.
    pub fn distrust_terminal(&mut self) {
        self.output.forget_pen();
        self.output.forget_cursor();
    }

    /// Has the output so far written at the end of this call.
    pub fn flush(&mut self) {
        self.is_due = true;
    }

    /// Sends one of the entry's strings, if it has it.
    pub fn send_capability(&mut self, text: Text) -> Result {
        require(self.output.send(&self.entry, text)).map(|()| self.flush())
    }
}
