//! The terminal's bell, flash and printer.

use std::time::Duration;

use super::Screen;
use crate::terminfo::{Padding, Pause, Piece, Text, cap, pieces};
use crate::window::{Refused, Result, require};

impl Screen {
    /// Sends the first of these strings that the entry has, from its `first` piece on, and keeps all its delays.
    /// At one that takes a sleep it stops, and returns that time and the piece to go on from.
    pub fn alert(&mut self, choices: [Text; 2], first: usize) -> Result<Option<(Duration, usize)>> {
        let string = choices.into_iter().find_map(|text| self.entry.string(text));
        let string = string.filter(|string| !string.is_empty()).ok_or(Refused)?;
        let padding = Padding { mandatory_only: false, ..self.padding };
        self.is_due = true;
        for (index, piece) in pieces(string).enumerate().skip(first) {
            match piece {
                Piece::Bytes(bytes) => self.output.bytes.extend_from_slice(bytes),
                Piece::Delay(delay) => match padding.pause(padding.milliseconds(delay, 1)) {
                    Pause::Pad { byte, count } => self.output.bytes.extend(std::iter::repeat_n(byte, count)),
                    Pause::Sleep { ms } => return Ok(Some((Duration::from_millis(ms.into()), index + 1))),
                },
            }
        }
        Ok(None)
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
        self.flush();
        Ok(())
    }
}
