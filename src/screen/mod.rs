//! One terminal in use: its modes, colours and soft labels, its size, and entering and leaving curses.

mod abilities;
mod colors;
mod labels;
mod layout;
pub mod modes;
mod pairs;
mod session;

use std::ffi::c_int;
use std::time::Duration;

pub use abilities::Abilities;
pub use colors::Colors;
pub use labels::{Justification, LabelFormat, SoftLabels};
pub use layout::{Layout, Side};
pub use modes::Settings;
pub use session::{Farewell, Visibility};

use crate::cell::Glyphs;
use crate::input::Input;
use crate::output::{Circumstances, Output};
use crate::refresh::{Frame, Refresher};
use crate::sys::env::Options;
use crate::sys::tty::{self, Modes, Readiness};
use crate::terminfo::{Entry, Padding, Pause, Piece, Text, cap, pieces};
use crate::window::{Result, Size, Surface, require};

/// Up to this speed a frame takes long enough to send that typing ahead should hold it back.
const SLOW_BAUD_RATE: u32 = 9600;

/// The files that a screen uses.
#[derive(Clone, Copy)]
pub struct Files {
    pub input: c_int,
    pub output: c_int,
    /// The one whose modes are set: the output, or standard error in place of redirected standard output.
    pub tty: c_int,
}

pub struct Screen {
    pub entry: Entry,
    pub options: Options,
    pub files: Files,
    pub settings: Settings,
    pub input: Input,
    pub output: Output,
    pub refresher: Refresher,
    pub layout: Layout,
    pub colors: Colors,
    pub labels: Option<SoftLabels>,
    /// Input on this file postpones updates on a slow line.
    pub typeahead: Option<c_int>,
    padding: Padding,
    is_postponed: bool,
    was_non_blocking: bool,
    is_suspended: bool,
    /// The terminal has been sent `smcup` and no `rmcup` since. An exit without `endwin` leaves it so.
    is_on_own_screen: bool,
    /// Until then, what the program prints by itself still lands on the shell's screen.
    has_written: bool,
    keypad: bool,
    visibility: Visibility,
    farewell: Farewell,
}

impl Screen {
    /// A screen that has not yet been [resumed](Self::resume). `modes` are those that the program starts in.
    pub fn new(entry: Entry, options: Options, files: Files, layout: Layout, modes: Option<Modes>) -> Self {
        let padding = Padding::new(&entry, modes.map_or(0, |modes| modes.baud_rate()));
        let circumstances = Circumstances { strict: options.strict, ..Circumstances::default() };
        let mut screen = Self {
            output: Output::new(&entry, padding, circumstances),
            settings: Settings::of(modes),
            input: Input::new(options),
            refresher: Refresher::default(),
            colors: Colors::default(),
            labels: None,
            typeahead: Some(files.input),
            is_postponed: false,
            was_non_blocking: tty::is_non_blocking(files.input),
            is_suspended: true,
            is_on_own_screen: false,
            has_written: false,
            keypad: false,
            visibility: Visibility::Normal,
            farewell: Farewell::default(),
            entry,
            options,
            files,
            layout,
            padding,
        };
        screen.adopt_layout();
        screen
    }

    /// Assumes nothing that the program, or a child of it, may have changed by itself.
    pub fn distrust_terminal(&mut self) {
        self.output.forget_pen();
        self.output.forget_cursor();
    }

    /// Takes on another size. The terminal's picture is lost.
    pub fn resize(&mut self, size: Size) {
        self.layout.size = size;
        self.adopt_layout();
        if let Some(labels) = &mut self.labels {
            labels.touch();
        }
        if !self.is_suspended {
            self.claim_rows();
            self.prepare_farewell();
        }
    }

    fn adopt_layout(&mut self) {
        self.output.circumstances.size = self.layout.size;
        self.output.circumstances.has_spare_columns = self.layout.tty_size.cols > self.layout.size.cols;
        self.output.forget_cursor();
    }

    /// Makes the terminal show the wanted screen, in one write.
    pub fn update(&mut self, wanted: Surface, shown: Surface, glyphs: &Glyphs) {
        let is_slow = (1..=SLOW_BAUD_RATE).contains(&self.padding.baud);
        let has_input = |fd| tty::wait_readable(fd, Some(Duration::ZERO)) == Readiness::Ready;
        // Never twice running, or input that nobody reads would freeze the picture.
        self.is_postponed = is_slow && !self.is_postponed && self.typeahead.is_some_and(has_input);
        if wanted.clear_ok || shown.clear_ok {
            // Programs clear to repair a screen that something else has written on.
            self.distrust_terminal();
        }
        if !self.is_postponed {
            self.refresher.update(&mut Frame { wanted, shown, output: &mut self.output, glyphs });
        }
        self.flush();
    }

    /// The limit on reads that the program has set in the driver itself, as programs older than `nodelay` do. Input
    /// that was non-blocking from the start was left so by another program, and is waited for.
    pub fn driver_timeout(&self) -> Option<Duration> {
        if !self.was_non_blocking && tty::is_non_blocking(self.files.input) {
            return Some(Duration::ZERO);
        }
        Modes::read(self.files.input).and_then(modes::read_timeout)
    }

    /// Whether the last update gave way to typeahead.
    pub fn is_postponed(&self) -> bool {
        self.is_postponed
    }

    pub fn flush(&mut self) -> bool {
        self.has_written = true;
        let is_written = tty::write_all(self.files.output, &self.output.bytes);
        self.output.bytes.clear();
        is_written
    }

    /// Sends bytes that switch a mode of the terminal, such as mouse reporting.
    pub fn send(&mut self, bytes: &[u8]) {
        self.output.send_padded(bytes);
        self.prepare_farewell();
        self.flush();
    }

    /// Sends one of the entry's strings now.
    pub fn send_capability(&mut self, text: Text) -> Result {
        require(self.output.send(&self.entry, text) && self.flush())
    }

    /// Sends the first of these strings that the entry has, and keeps all its delays.
    pub fn alert(&mut self, choices: [Text; 2]) -> Result {
        let string = choices.into_iter().find_map(|text| self.entry.string(text)).unwrap_or_default().to_vec();
        let padding = Padding { mandatory_only: false, ..self.padding };
        for piece in pieces(&string) {
            match piece {
                Piece::Bytes(bytes) => self.output.bytes.extend_from_slice(bytes),
                Piece::Delay(delay) => match padding.pause(padding.milliseconds(delay, 1)) {
                    Pause::Pad { byte, count } => self.output.bytes.extend(std::iter::repeat_n(byte, count)),
                    Pause::Sleep { ms } => {
                        self.flush();
                        std::thread::sleep(Duration::from_millis(ms.into()));
                    }
                },
            }
        }
        require(self.flush() && !string.is_empty())
    }

    /// Passes data to the terminal's printer.
    pub fn print(&mut self, data: &[u8]) -> Result {
        if self.output.send_with(&self.entry, cap::PRTR_NON, &[data.len() as i32]) {
            self.output.bytes.extend_from_slice(data);
        } else {
            require(self.entry.string(cap::PRTR_OFF).is_some() && self.output.send(&self.entry, cap::PRTR_ON))?;
            self.output.bytes.extend_from_slice(data);
            self.output.send(&self.entry, cap::PRTR_OFF);
        }
        require(self.flush())
    }
}

/// Takes from an entry all that would leave the current line, as `filter` asks.
pub fn confine_to_one_line(entry: &mut Entry) {
    let leaving = [
        cap::CLEAR_SCREEN,
        cap::CLR_EOS,
        cap::CURSOR_ADDRESS,
        cap::CURSOR_DOWN,
        cap::CURSOR_UP,
        cap::PARM_DOWN_CURSOR,
        cap::PARM_UP_CURSOR,
        cap::ROW_ADDRESS,
        cap::CHANGE_SCROLL_REGION,
    ];
    leaving.into_iter().for_each(|text| entry.set_string_at(text as usize, None));
    let carriage_return = entry.string(cap::CARRIAGE_RETURN).map(<[u8]>::to_vec);
    entry.set_string_at(cap::CURSOR_HOME as usize, carriage_return.as_deref());
}
