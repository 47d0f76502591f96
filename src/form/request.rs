//! What a program can ask of the driver.

use std::ffi::CStr;

use super::Direction::{self, Backward, Forward};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Request {
    Page(Step),
    Field(Jump),
    Move(Motion),
    Edit(Edit),
    Overlay(bool),
    ScrollRows(Direction, Distance),
    ScrollColumns(Direction, Distance),
    Validate,
    Choose(Direction),
}

/// A move through a ring of pages or fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Next,
    Previous,
    First,
    Last,
}

/// A move to another field of the page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Jump {
    /// In the order of the program's array.
    Listed(Step),
    /// In reading order.
    Sorted(Step),
    Sideways(Direction),
    Vertical(Direction),
}

/// A move within a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    NextChar,
    PreviousChar,
    NextLine,
    PreviousLine,
    NextWord,
    PreviousWord,
    FieldStart,
    FieldEnd,
    LineStart,
    LineEnd,
    Left,
    Right,
    Up,
    Down,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edit {
    NewLine,
    InsertChar,
    InsertLine,
    DeleteChar,
    DeletePrevious,
    DeleteLine,
    DeleteWord,
    ClearToLineEnd,
    ClearToFieldEnd,
    ClearField,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Distance {
    One,
    HalfView,
    WholeView,
}

/// The names of the requests, in the order of their codes. One string needs no relocations, as a table would.
const NAMES: &str = "NEXT_PAGE\0PREV_PAGE\0FIRST_PAGE\0LAST_PAGE\0NEXT_FIELD\0PREV_FIELD\0FIRST_FIELD\0LAST_FIELD\0\
    SNEXT_FIELD\0SPREV_FIELD\0SFIRST_FIELD\0SLAST_FIELD\0LEFT_FIELD\0RIGHT_FIELD\0UP_FIELD\0DOWN_FIELD\0\
    NEXT_CHAR\0PREV_CHAR\0NEXT_LINE\0PREV_LINE\0NEXT_WORD\0PREV_WORD\0BEG_FIELD\0END_FIELD\0BEG_LINE\0END_LINE\0\
    LEFT_CHAR\0RIGHT_CHAR\0UP_CHAR\0DOWN_CHAR\0NEW_LINE\0INS_CHAR\0INS_LINE\0DEL_CHAR\0DEL_PREV\0DEL_LINE\0DEL_WORD\0\
    CLR_EOL\0CLR_EOF\0CLR_FIELD\0OVL_MODE\0INS_MODE\0SCR_FLINE\0SCR_BLINE\0SCR_FPAGE\0SCR_BPAGE\0SCR_FHPAGE\0\
    SCR_BHPAGE\0SCR_FCHAR\0SCR_BCHAR\0SCR_HFLINE\0SCR_HBLINE\0SCR_HFHALF\0SCR_HBHALF\0VALIDATION\0NEXT_CHOICE\0\
    PREV_CHOICE\0";

impl Request {
    /// In the order of their codes.
    pub const ALL: [Self; 57] = [
        Self::Page(Step::Next),
        Self::Page(Step::Previous),
        Self::Page(Step::First),
        Self::Page(Step::Last),
        Self::Field(Jump::Listed(Step::Next)),
        Self::Field(Jump::Listed(Step::Previous)),
        Self::Field(Jump::Listed(Step::First)),
        Self::Field(Jump::Listed(Step::Last)),
        Self::Field(Jump::Sorted(Step::Next)),
        Self::Field(Jump::Sorted(Step::Previous)),
        Self::Field(Jump::Sorted(Step::First)),
        Self::Field(Jump::Sorted(Step::Last)),
        Self::Field(Jump::Sideways(Backward)),
        Self::Field(Jump::Sideways(Forward)),
        Self::Field(Jump::Vertical(Backward)),
        Self::Field(Jump::Vertical(Forward)),
        Self::Move(Motion::NextChar),
        Self::Move(Motion::PreviousChar),
        Self::Move(Motion::NextLine),
        Self::Move(Motion::PreviousLine),
        Self::Move(Motion::NextWord),
        Self::Move(Motion::PreviousWord),
        Self::Move(Motion::FieldStart),
        Self::Move(Motion::FieldEnd),
        Self::Move(Motion::LineStart),
        Self::Move(Motion::LineEnd),
        Self::Move(Motion::Left),
        Self::Move(Motion::Right),
        Self::Move(Motion::Up),
        Self::Move(Motion::Down),
        Self::Edit(Edit::NewLine),
        Self::Edit(Edit::InsertChar),
        Self::Edit(Edit::InsertLine),
        Self::Edit(Edit::DeleteChar),
        Self::Edit(Edit::DeletePrevious),
        Self::Edit(Edit::DeleteLine),
        Self::Edit(Edit::DeleteWord),
        Self::Edit(Edit::ClearToLineEnd),
        Self::Edit(Edit::ClearToFieldEnd),
        Self::Edit(Edit::ClearField),
        Self::Overlay(true),
        Self::Overlay(false),
        Self::ScrollRows(Forward, Distance::One),
        Self::ScrollRows(Backward, Distance::One),
        Self::ScrollRows(Forward, Distance::WholeView),
        Self::ScrollRows(Backward, Distance::WholeView),
        Self::ScrollRows(Forward, Distance::HalfView),
        Self::ScrollRows(Backward, Distance::HalfView),
        Self::ScrollColumns(Forward, Distance::One),
        Self::ScrollColumns(Backward, Distance::One),
        Self::ScrollColumns(Forward, Distance::WholeView),
        Self::ScrollColumns(Backward, Distance::WholeView),
        Self::ScrollColumns(Forward, Distance::HalfView),
        Self::ScrollColumns(Backward, Distance::HalfView),
        Self::Validate,
        Self::Choose(Forward),
        Self::Choose(Backward),
    ];

    /// The names of [`ALL`](Self::ALL).
    pub fn names() -> impl Iterator<Item = &'static CStr> {
        NAMES.as_bytes().split_inclusive(|&byte| byte == 0).filter_map(|name| CStr::from_bytes_with_nul(name).ok())
    }
}
