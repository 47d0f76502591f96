//! The requests that the driver understands.

use std::ffi::CStr;

use super::Direction;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Request {
    Step(Direction),
    LineUp,
    LineDown,
    PageDown,
    PageUp,
    First,
    Last,
    Next,
    Previous,
    Toggle,
    ClearPattern,
    BackPattern,
    NextMatch,
    PreviousMatch,
}

/// In the order of their codes.
const REQUESTS: [(Request, &CStr); 17] = [
    (Request::Step(Direction::Left), c"LEFT_ITEM"),
    (Request::Step(Direction::Right), c"RIGHT_ITEM"),
    (Request::Step(Direction::Up), c"UP_ITEM"),
    (Request::Step(Direction::Down), c"DOWN_ITEM"),
    (Request::LineUp, c"SCR_ULINE"),
    (Request::LineDown, c"SCR_DLINE"),
    (Request::PageDown, c"SCR_DPAGE"),
    (Request::PageUp, c"SCR_UPAGE"),
    (Request::First, c"FIRST_ITEM"),
    (Request::Last, c"LAST_ITEM"),
    (Request::Next, c"NEXT_ITEM"),
    (Request::Previous, c"PREV_ITEM"),
    (Request::Toggle, c"TOGGLE_ITEM"),
    (Request::ClearPattern, c"CLEAR_PATTERN"),
    (Request::BackPattern, c"BACK_PATTERN"),
    (Request::NextMatch, c"NEXT_MATCH"),
    (Request::PreviousMatch, c"PREV_MATCH"),
];

impl Request {
    /// The request that comes `number` places after the first, and its name.
    pub fn numbered(number: usize) -> Option<(Self, &'static CStr)> {
        REQUESTS.get(number).copied()
    }

    /// The number of the request with this name, in either case.
    pub fn number_of(name: &[u8]) -> Option<usize> {
        REQUESTS.iter().position(|(_, known)| known.to_bytes().eq_ignore_ascii_case(name))
    }

    pub(super) fn keeps_pattern(self) -> bool {
        matches!(self, Self::BackPattern | Self::NextMatch | Self::PreviousMatch)
    }
}
