//! What a terminal can do, as programs ask about it.

use crate::terminfo::{Entry, Text, cap};

#[derive(Clone, Copy)]
pub struct Abilities<'a>(pub &'a Entry);

impl Abilities<'_> {
    fn has_any(self, texts: &[Text]) -> bool {
        texts.iter().any(|&text| self.0.string(text).is_some())
    }

    fn has_all(self, texts: &[Text]) -> bool {
        texts.iter().all(|&text| self.0.string(text).is_some())
    }

    /// Whether it can both insert and delete characters.
    pub fn can_edit_characters(self) -> bool {
        let inserts = self.has_any(&[cap::INSERT_CHARACTER, cap::PARM_ICH])
            || self.has_all(&[cap::ENTER_INSERT_MODE, cap::EXIT_INSERT_MODE]);
        inserts && self.has_any(&[cap::DELETE_CHARACTER, cap::PARM_DCH])
    }

    /// Whether it can both insert and delete lines.
    pub fn can_edit_lines(self) -> bool {
        self.has_any(&[cap::INSERT_LINE, cap::PARM_INSERT_LINE])
            && self.has_any(&[cap::DELETE_LINE, cap::PARM_DELETE_LINE])
    }

    /// Whether it can do that, or get the same effect with a scrolling region.
    pub fn can_move_lines(self) -> bool {
        self.can_edit_lines() || self.has_any(&[cap::CHANGE_SCROLL_REGION])
    }

    /// Whether the entry says how many colours there are and how to select them.
    pub fn has_colors(self) -> bool {
        let can_select = self.has_all(&[cap::SET_A_FOREGROUND, cap::SET_A_BACKGROUND])
            || self.has_all(&[cap::SET_FOREGROUND, cap::SET_BACKGROUND])
            || self.has_any(&[cap::SET_COLOR_PAIR]);
        can_select && [cap::MAX_COLORS, cap::MAX_PAIRS].into_iter().all(|number| self.0.number(number) > Some(0))
    }

    /// Whether it can go back to its own colours.
    pub fn has_default_colors(self) -> bool {
        self.has_any(&[cap::ORIG_PAIR, cap::ORIG_COLORS]) && !self.has_any(&[cap::INITIALIZE_PAIR])
    }
}
