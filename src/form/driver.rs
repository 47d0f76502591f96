//! Sending each kind of input to what deals with it.

use super::options::{FormStatus, Switches};
use super::request::{Jump, Step};
use super::{Click, Direction, HostedForm, Point, Request};
use crate::cell::{Charset, Width};
use crate::eti::{Error, Result, require};
use crate::sys::locale::Decoded;

#[derive(Clone, Copy, Debug)]
pub enum Input {
    Request(Request),
    /// A character, or part of one, in the program's encoding.
    Byte(u8),
    Character(u32),
    /// The mouse event that the [`Host`](super::Host) has waiting.
    Mouse,
    Unknown,
}

impl Input {
    fn printable_ascii(self) -> Option<u8> {
        match self {
            Self::Byte(byte @ 0x20..0x7f) => Some(byte),
            Self::Character(code @ 0x20..0x7f) => Some(code as u8),
            _ => None,
        }
    }
}

impl HostedForm<'_> {
    pub fn drive(self, input: Input) -> Result {
        require(self.current().is_some(), Error::NotConnected)?;
        self.require_outside_hook()?;
        require(self.is_posted(), Error::NotPosted)?;
        self.stays_at_edge.set(false);
        let (previous, unfinished) = (self.last_typed.take(), self.unfinished.take());
        if let Some(byte) = input.printable_ascii().filter(|_| unfinished.is_empty())
            && let Ok(focus) = self.focus()
            && focus.try_type_plainly(byte)
        {
            focus.show();
            return Ok(());
        }
        let result = match input {
            Input::Request(request) => self.perform(request),
            Input::Byte(byte) => self.type_byte(unfinished, byte, previous),
            Input::Character(code) => self.type_code(code, previous),
            Input::Mouse => self.click(self.host.take_click(self.frame(), self.area())),
            Input::Unknown => Err(Error::UnknownCommand),
        };
        self.show_current();
        result
    }

    fn perform(self, request: Request) -> Result {
        let focus = self.focus()?;
        match request {
            Request::Page(step) => self.turn_page(step),
            Request::Field(jump) => self.jump(jump),
            Request::Move(motion) => focus.perform_motion(motion),
            Request::Edit(edit) => focus.perform_edit(edit),
            Request::Overlay(on) => {
                self.status.switch(FormStatus::OVERLAY, on);
                Ok(())
            }
            Request::ScrollRows(direction, distance) => focus.scroll_rows(direction, distance),
            Request::ScrollColumns(direction, distance) => focus.scroll_columns(direction, distance),
            Request::Validate => self.validate(),
            Request::Choose(direction) => self.choose(direction),
        }
    }

    fn choose(self, direction: Direction) -> Result {
        let focus = self.focus()?;
        focus.catch_up();
        let validator = focus.field.validator().ok_or(Error::Denied)?;
        require(self.consult(|| validator.choose(focus.field, direction))?, Error::Denied)
    }

    fn type_byte(self, mut bytes: Vec<u8>, byte: u8, previous: Option<Point>) -> Result {
        bytes.push(byte);
        match Charset::current().decode(&bytes) {
            Decoded::Char { code, .. } => self.type_code(code, previous),
            Decoded::Incomplete => {
                self.unfinished.replace(bytes);
                self.last_typed.set(previous);
                Ok(())
            }
            // The byte that breaks off one character may start another.
            Decoded::Invalid if bytes.len() > 1 => self.type_byte(Vec::new(), byte, previous),
            Decoded::Invalid => Err(Error::UnknownCommand),
        }
    }

    fn type_code(self, code: u32, previous: Option<Point>) -> Result {
        // What the program's encoding lacks is no more printable than a control.
        let charset = Charset::current();
        let is_known = code < 0x80 || charset.encode(code, &mut Vec::new());
        let width = if is_known { charset.width(code) } else { Width::Control };
        self.focus()?.type_character(code, width, previous)
    }

    fn click(self, click: Option<Click>) -> Result {
        let click = click.ok_or(Error::Denied)?;
        let (near, far) = match click.point.row {
            ..0 => (Step::Previous, Step::First),
            row if row >= self.canvas().size()?.rows => (Step::Next, Step::Last),
            _ => {
                self.enter_field_at(click.point)?;
                // A double click is left to the program, to do the field's own action.
                return require(click.count != 2, Error::UnknownCommand);
            }
        };
        match click.count {
            1 => self.jump(Jump::Listed(near)),
            2 => self.turn_page(near),
            _ => self.jump(Jump::Listed(far)),
        }
    }
}
