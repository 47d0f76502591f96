//! What the terminal is told on entering and on leaving curses, and the modes that are switched in between.

use std::sync::Arc;

use super::{Presence, Screen, Visibility};
use crate::input::MouseSwitches;
use crate::output::{Color, Output};
use crate::terminfo::{Entry, Padding, cap};
use crate::window::{Result, Size};

impl Screen {
    /// Records that the [`Farewell`](super::Farewell) has been sent, or just the part that leaves the picture.
    pub fn note_farewell(&mut self, presence: Presence) {
        self.has_left_mouse_on = !self.is_suspended();
        self.presence = presence;
        self.distrust_terminal();
    }

    /// Enters curses. The bytes go out with the next flush. It allocates nothing, given [room](Self::make_room).
    pub fn resume(&mut self) {
        if std::mem::replace(&mut self.presence, Presence::Inside) == Presence::Outside {
            self.output.send(&self.entry, cap::ENTER_CA_MODE);
            self.switches_screens = true;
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
        self.output.send_padded(&self.mouse_switches.on);
        if std::mem::take(&mut self.has_left_mouse_on) {
            self.output.send_padded(&self.mouse_switches.come_back);
        }
        self.send_redefined_colors();
    }

    /// Sets every mode anew after output was cut short, and the screen too if that may have been switching it.
    pub fn recover(&mut self, was_switching_screens: bool) {
        let presence = self.presence;
        let length = if presence == Presence::Outside { self.farewell.bytes.len() } else { self.farewell.restoring };
        self.output.bytes.extend_from_slice(&self.farewell.bytes[..length]);
        // The output that was cut short may have been switching the mouse.
        self.has_left_mouse_on = false;
        self.distrust_terminal();
        if presence == Presence::Inside {
            self.presence = if was_switching_screens { Presence::Outside } else { Presence::Restored };
            self.resume();
        }
        self.switches_screens |= was_switching_screens;
        self.flush();
    }

    /// Goes on, with the same colours and modes, on a terminal of another type or speed.
    pub fn retarget(&mut self, entry: Arc<Entry>, baud_rate: u32, mouse_switches: MouseSwitches) {
        self.padding = Padding::new(&entry, baud_rate);
        let mut output = Output::new(&entry, self.padding, self.output.circumstances);
        std::mem::swap(output.palette_mut(), self.output.palette_mut());
        (self.entry, self.output, self.mouse_switches) = (entry, output, mouse_switches);
        self.has_left_mouse_on = false;
        self.prepare_farewell();
        if std::mem::replace(&mut self.presence, Presence::Outside) == Presence::Inside {
            self.resume();
        }
    }

    /// Takes on another size. The terminal's picture is lost.
    pub fn resize(&mut self, size: Size) {
        self.layout.size = size;
        self.adopt_layout();
        if let Some(labels) = &mut self.labels {
            labels.touch();
        }
        if !self.is_suspended() {
            self.claim_rows();
        }
        self.prepare_farewell();
    }

    /// Takes the bytes for another mask of mouse events, and sends what makes the change.
    pub fn switch_mouse(&mut self, switches: MouseSwitches) {
        // Outside curses reporting stays off, and comes on with the next refresh.
        if !self.is_suspended() {
            self.output.send_padded(if switches.on.is_empty() { &self.mouse_switches.off } else { &switches.on });
            self.flush();
        }
        self.has_left_mouse_on &= switches == self.mouse_switches;
        self.keep_mouse_switches(switches);
    }

    /// Takes other bytes for the same mask.
    pub fn keep_mouse_switches(&mut self, switches: MouseSwitches) {
        self.mouse_switches = switches;
        self.prepare_farewell();
    }

    /// Makes scrolling stop at the last row that curses uses.
    fn claim_rows(&mut self) {
        self.output.reset_scrolling_region(&self.entry, self.layout.size.rows);
        self.output.forget_cursor();
    }

    /// Leaves curses.
    pub fn suspend(&mut self) {
        let paints_background = self.colors.is_started() && !self.output.palette().pair(0).contains(&Color::DEFAULT);
        if paints_background && self.output.erase_line_cost() < self.layout.size.cols {
            // The prompt is to start on the terminal's own background.
            self.output.move_to(self.layout.size.rows - 1, 0);
            self.output.reset_pen();
            self.output.send(&self.entry, cap::CLR_EOL);
        }
        self.output.reset_pen();
        self.switch_everything_off(self.keypad, self.visibility != Visibility::Normal);
        self.leave();
        self.has_left_mouse_on = !self.is_suspended();
        (self.presence, self.switches_screens) = (Presence::Outside, true);
        self.flush();
    }

    fn switch_everything_off(&mut self, keypad: bool, cursor: bool) {
        self.output.send_padded(&self.mouse_switches.leave);
        self.undo_redefined_colors();
        let switches = [keypad.then_some(cap::KEYPAD_LOCAL), cursor.then_some(cap::CURSOR_NORMAL)];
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

    pub fn prepare_farewell(&mut self) {
        let pending = std::mem::take(&mut self.output.bytes);
        // A frame may have been cut short in any rendition, and with a scrolling region set.
        self.output.forget_pen();
        self.output.send(&self.entry, cap::ORIG_PAIR);
        self.output.reset_pen();
        self.claim_rows();
        self.switch_everything_off(self.farewell.has_used_keypad, self.farewell.has_changed_cursor);
        self.farewell.restoring = self.output.bytes.len();
        self.leave();
        (self.farewell.bytes, self.farewell.is_new) = (std::mem::replace(&mut self.output.bytes, pending), true);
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

    /// Whether the terminal has been told to show the cursor so.
    pub fn has_visibility(&self, visibility: Visibility) -> bool {
        self.farewell.has_changed_cursor && self.visibility == visibility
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
    pub fn move_cursor(&mut self, from: Option<(usize, usize)>, (y, x): (usize, usize)) {
        let size = self.layout.size;
        self.output.forget_cursor();
        if let Some((y, x)) = from.filter(|&(y, x)| y < size.rows && x < size.cols) {
            self.output.assume_cursor(y, x);
        }
        self.output.move_to(y.min(size.rows - 1), x.min(size.cols - 1));
        // The program is about to write there itself.
        self.output.forget_cursor();
        self.flush();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::output::samples;
    use crate::screen::Layout;
    use crate::sys::env::Options;

    #[test]
    fn the_farewell_switches_the_keypad_off_once_it_has_been_on() {
        let (entry, layout) =
            (samples::entry("xterm smkx=ON rmkx=OFF"), Layout { size: samples::SIZE, ..Layout::default() });
        let mut screen = Screen::new(entry.into(), Options::default(), layout, 0);
        screen.set_keypad(true);
        assert!(String::from_utf8_lossy(&screen.farewell.bytes).contains("OFF"));
    }
}
