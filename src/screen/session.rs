//! What the terminal is told on entering and on leaving curses, and the modes that are switched in between.

use super::Screen;
use crate::terminfo::{Text, cap};
use crate::window::{Refused, Result};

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

    fn capability(self) -> Text {
        match self {
            Self::Hidden => cap::CURSOR_INVISIBLE,
            Self::Normal => cap::CURSOR_NORMAL,
            Self::Prominent => cap::CURSOR_VISIBLE,
        }
    }
}

/// Bytes that are right in any state of the terminal, kept ready because a signal handler cannot work them out.
#[derive(Default)]
pub struct Farewell {
    /// Switches off all that the program switched on, and leaves the picture.
    pub restore: Vec<u8>,
    /// Goes on to the screen that was there before.
    pub leave: Vec<u8>,
    has_used_keypad: bool,
    has_changed_cursor: bool,
}

impl Screen {
    /// Whether the terminal is outside curses, as after `endwin`.
    pub fn is_suspended(&self) -> bool {
        self.is_suspended
    }

    /// None while the terminal has been sent nothing.
    pub fn farewell(&self) -> Option<&Farewell> {
        self.has_written.then_some(&self.farewell)
    }

    /// Records that the [`Farewell`] has been sent.
    pub fn note_suspended(&mut self) {
        (self.is_suspended, self.is_on_own_screen) = (true, false);
    }

    /// Records that only [`Farewell::restore`] has been sent, so that an exit handler's `endwin` still has work to do.
    pub fn note_restored(&mut self) {
        self.is_suspended = true;
        self.output.forget_pen();
        self.output.forget_cursor();
    }

    /// Whether the screen that was there before curses has yet to be brought back.
    pub fn is_on_own_screen(&self) -> bool {
        self.is_on_own_screen
    }

    /// Enters curses. The bytes go out with the next flush.
    pub fn resume(&mut self) {
        self.is_suspended = false;
        if !std::mem::replace(&mut self.is_on_own_screen, true) {
            self.output.send(&self.entry, cap::ENTER_CA_MODE);
        }
        self.claim_rows();
        self.output.forget_pen();
        self.output.reset_pen();
        let wrapping = if self.entry.flag(cap::AUTO_RIGHT_MARGIN) { cap::ENTER_AM_MODE } else { cap::EXIT_AM_MODE };
        let switches = [
            Some(cap::EXIT_INSERT_MODE),
            Some(wrapping),
            Some(cap::ENA_ACS),
            self.keypad.then_some(cap::KEYPAD_XMIT),
            (self.visibility != Visibility::Normal).then(|| self.visibility.capability()),
        ];
        for text in switches.into_iter().flatten() {
            self.output.send(&self.entry, text);
        }
        self.output.send_padded(&self.input.mouse_switch(&self.entry, true));
        self.send_redefined_colors();
        self.prepare_farewell();
    }

    /// Makes scrolling stop at the last row that curses uses.
    pub(super) fn claim_rows(&mut self) {
        self.output.reset_scrolling_region(&self.entry, self.layout.size.rows);
        self.output.forget_cursor();
    }

    /// Leaves curses.
    pub fn suspend(&mut self) {
        if self.colors.paints_background() && self.output.erase_line_cost() < self.layout.size.cols {
            // The prompt is to start on the terminal's own background.
            self.output.move_to(self.layout.size.rows - 1, 0);
            self.output.reset_pen();
            self.output.send(&self.entry, cap::CLR_EOL);
        }
        self.output.reset_pen();
        self.switch_everything_off(self.keypad, self.visibility != Visibility::Normal);
        self.leave();
        self.note_suspended();
        self.flush();
    }

    fn switch_everything_off(&mut self, keypad: bool, cursor: bool) {
        self.output.send_padded(&self.input.mouse_switch(&self.entry, false));
        let switches = [
            self.colors.has_changed_terminal().then_some(cap::ORIG_COLORS),
            keypad.then_some(cap::KEYPAD_LOCAL),
            cursor.then_some(cap::CURSOR_NORMAL),
        ];
        for text in switches.into_iter().flatten() {
            self.output.send(&self.entry, text);
        }
        if self.layout.tty_size.rows > self.layout.size.rows {
            self.output.reset_scrolling_region(&self.entry, self.layout.tty_size.rows);
        }
        self.output.move_to(self.layout.size.rows - 1, 0);
    }

    fn leave(&mut self) {
        self.output.send(&self.entry, cap::EXIT_CA_MODE);
        self.output.carriage_return();
        self.output.forget_cursor();
    }

    pub(super) fn prepare_farewell(&mut self) {
        let pending = std::mem::take(&mut self.output.bytes);
        // A frame may have been cut short in any rendition, and with a scrolling region set.
        self.output.forget_pen();
        self.output.send(&self.entry, cap::ORIG_PAIR);
        self.output.reset_pen();
        self.claim_rows();
        self.switch_everything_off(self.farewell.has_used_keypad, self.farewell.has_changed_cursor);
        self.farewell.restore = std::mem::take(&mut self.output.bytes);
        self.leave();
        self.farewell.leave = std::mem::replace(&mut self.output.bytes, pending);
        self.output.forget_pen();
    }

    /// Whether the terminal is to send its keypad's codes.
    pub fn keypad(&self) -> bool {
        self.keypad
    }

    pub fn set_keypad(&mut self, on: bool) {
        if std::mem::replace(&mut self.keypad, on) == on {
            return;
        }
        if !std::mem::replace(&mut self.farewell.has_used_keypad, true) {
            self.prepare_farewell();
        }
        self.send_keypad_mode(on);
    }

    /// Switches the terminal's keypad without changing what the program asked for.
    pub fn send_keypad_mode(&mut self, on: bool) {
        // A terminal without these strings has no such mode to switch.
        let _ = self.send_capability(if on { cap::KEYPAD_XMIT } else { cap::KEYPAD_LOCAL });
    }

    /// Returns how the cursor showed before.
    pub fn set_visibility(&mut self, visibility: Visibility) -> Result<Visibility> {
        // What the program inherited is not known, so the first call is always passed on.
        let is_first = !std::mem::replace(&mut self.farewell.has_changed_cursor, true);
        if is_first {
            self.prepare_farewell();
        }
        if is_first || visibility != self.visibility {
            self.send_capability(visibility.capability())?;
        }
        Ok(std::mem::replace(&mut self.visibility, visibility))
    }

    /// Moves the cursor at once, from a place that the program knows or from anywhere.
    pub fn move_cursor(&mut self, from: Option<(usize, usize)>, (y, x): (usize, usize)) -> bool {
        let size = self.layout.size;
        self.output.forget_cursor();
        if let Some((y, x)) = from.filter(|&(y, x)| y < size.rows && x < size.cols) {
            self.output.assume_cursor(y, x);
        }
        self.output.move_to(y.min(size.rows - 1), x.min(size.cols - 1));
        // The program is about to write there itself.
        self.output.forget_cursor();
        self.flush()
    }
}
