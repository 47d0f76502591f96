//! All that a user would notice of a session at one moment, and the ways in which it may differ from ncurses.

use crate::support::{Attrs, Cell, Color, Modes, Session, Snapshot};

/// Where oxcurses means to differ. A scenario names those that it meets; all else must be equal.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Difference {
    /// Rows that hold this text show the library's name or an address.
    RowsWith(&'static str),
    /// A second `endwin` does nothing. On ncurses 6.4 it sends the cursor to the foot of the shell's screen.
    SecondEndwin,
    /// Under `leaveok` the cursor rests wherever the cheapest update leaves it.
    CursorLeftAnywhere,
    /// ^C and ^Z work while a line is read. ncurses 6.4 turns them off.
    SignalKeysInGetstr,
    /// Mouse reports are asked for in the encoding that has no limit on columns, whatever the entry says.
    SgrMouse,
    /// Cells take on their pair's new colours also if it was black on black before, which ncurses overlooks.
    RepaintedPair,
    /// A C1 control is spelt `M-^A`, as X/Open has it. ncurses spells it `~A`.
    MetaNotation,
    /// The end of a form's line is the end of its text. After wide characters, ncurses goes to the last column.
    EndOfWideField,
    /// In a UTF-8 locale, arrows that the entry lacks are Unicode. The narrow ncurses shows `^` and `v`.
    UnicodeArrows,
    /// The keypad is switched on again with curses. ncurses waits for the next read.
    KeypadAfterEndwin,
    /// The tty modes come back when a program exits without `endwin`. ncurses leaves them.
    RestoredAtExit,
    /// An unhandled ^C kills the program, so that its shell can tell. ncurses exits with status 1.
    DeathByInterrupt,
}

fn cover(row: &mut [Cell]) {
    row.fill(Cell { text: "#".into(), attrs: Attrs::empty(), fg: Color::Default, bg: Color::Default });
}

pub struct View {
    screen: Snapshot,
    bells: usize,
    palette: Vec<(u8, Color)>,
    line_modes: libc::tcflag_t,
    has_ended: bool,
}

impl View {
    pub fn of(session: &mut Session) -> Self {
        let has_ended = session.exit_status().is_some();
        let emulator = session.emulator();
        Self {
            screen: session.screen(),
            bells: emulator.bells(),
            palette: (0..=255).filter_map(|index| Some((index, emulator.palette(index)?))).collect(),
            line_modes: session.tty_modes().local & (libc::ICANON | libc::ECHO | libc::ISIG),
            has_ended,
        }
    }

    /// Covers a piece of ASCII text wherever it appears.
    pub fn hide_text(&mut self, text: &str) {
        while let Some((row, column)) = self.screen.find(text) {
            self.screen.cells[row][column..][..text.len()].iter_mut().for_each(|cell| cell.text = "#".into());
        }
    }

    pub fn overlook(&mut self, difference: Difference) {
        let screen = &mut self.screen;
        match difference {
            Difference::RowsWith(text) => {
                while let Some((row, _)) = screen.find(text) {
                    cover(&mut screen.cells[row]);
                    screen.cursor_visible &= screen.cursor.0 != row;
                }
            }
            Difference::SecondEndwin if self.has_ended => screen.cursor = (0, 0),
            Difference::CursorLeftAnywhere | Difference::EndOfWideField => screen.cursor = (0, 0),
            Difference::SignalKeysInGetstr => self.line_modes |= libc::ISIG,
            Difference::MetaNotation => self.overlook(Difference::RowsWith("(0x8")),
            Difference::UnicodeArrows => {
                let plain = |cell: &mut Cell| cell.text = cell.text.replace('↑', "^").replace('↓', "v");
                screen.cells.iter_mut().flatten().for_each(plain);
            }
            Difference::KeypadAfterEndwin => screen.modes.remove(Modes::APP_CURSOR | Modes::APP_KEYPAD),
            Difference::SgrMouse => screen.modes.remove(Modes::SGR_MOUSE),
            Difference::RepaintedPair => screen.cells.iter_mut().flatten().for_each(|cell| cell.bg = Color::Default),
            Difference::RestoredAtExit if self.has_ended => self.line_modes = 0,
            Difference::SecondEndwin | Difference::RestoredAtExit | Difference::DeathByInterrupt => {}
        }
    }

    /// A report of what differs, or `None`.
    pub fn diff(&self, actual: &Self) -> Option<String> {
        let rest = |view: &Self| {
            format!("{} bells, line modes {:#o}, palette {:?}", view.bells, view.line_modes, view.palette)
        };
        let (wanted, got) = (rest(self), rest(actual));
        self.screen
            .diff(&actual.screen)
            .or_else(|| (wanted != got).then(|| format!("expected {wanted}\ngot      {got}\n")))
    }
}
