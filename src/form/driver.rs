//! Sending each kind of input to what deals with it.

use std::rc::Rc;

use super::options::{FormStatus, Switches};
use super::request::{Jump, Step};
use super::{Direction, Form, Point, Request};
use crate::cell::Width;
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

/// A click of the first button inside the form's frame.
#[derive(Clone, Copy, Debug)]
pub struct Click {
    /// From the corner of the window that the fields are drawn in.
    pub point: Point,
    /// From 1 to 3.
    pub count: u8,
}

impl Form {
    pub fn drive(self: &Rc<Self>, input: Input) -> Result {
        require(self.current().is_some(), Error::NotConnected)?;
        self.require_outside_hook()?;
        require(self.is_posted(), Error::NotPosted)?;
        self.stays_at_edge.set(false);
        let (previous, unfinished) = (self.last_typed.take(), self.unfinished.take());
        let result = match input {
            Input::Request(request) => self.perform(request),
            Input::Byte(byte) => self.type_byte(unfinished, byte, previous),
            Input::Character(code) => self.type_code(code, previous),
            Input::Mouse => self.host.take_click(self).ok_or(Error::Denied).and_then(|click| self.click(click)),
            Input::Unknown => Err(Error::UnknownCommand),
        };
        self.show_current();
        result
    }

    fn perform(self: &Rc<Self>, request: Request) -> Result {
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

    fn choose(self: &Rc<Self>, direction: Direction) -> Result {
        let focus = self.focus()?;
        focus.catch_up();
        let validator = focus.field.validator().ok_or(Error::Denied)?;
        require(self.consult(|| validator.choose(&focus.field, direction))?, Error::Denied)
    }

    fn type_byte(self: &Rc<Self>, mut bytes: Vec<u8>, byte: u8, previous: Option<Point>) -> Result {
        bytes.push(byte);
        let mut decoded = Decoded::Invalid;
        self.host.with_charset(&mut |charset| decoded = charset.decode(&bytes));
        match decoded {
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

    fn type_code(self: &Rc<Self>, code: u32, previous: Option<Point>) -> Result {
        // What the program's encoding lacks is no more printable than a control.
        let mut width = Width::Control;
        self.host.with_charset(&mut |charset| {
            if charset.encode(code, &mut Vec::new()) {
                width = charset.width(code);
            }
        });
        self.focus()?.type_character(code, width, previous)
    }

    fn click(self: &Rc<Self>, click: Click) -> Result {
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
