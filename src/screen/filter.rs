//! A screen of one line.

use crate::terminfo::{Entry, cap};

/// Takes from an entry all that would leave the current line, as `filter` asks.
pub fn confine_to_one_line(entry: &mut Entry) {
    let leaving = [
        cap::CLEAR_SCREEN,
        cap::CURSOR_ADDRESS,
        cap::CURSOR_DOWN,
        cap::CURSOR_UP,
        cap::PARM_DOWN_CURSOR,
        cap::PARM_UP_CURSOR,
        cap::ROW_ADDRESS,
        cap::CHANGE_SCROLL_REGION,
    ];
    leaving.into_iter().for_each(|text| entry.set_string_at(text as usize, None));
    // Erasing would give the lines below this one's background.
    if entry.flag(cap::BACK_COLOR_ERASE) {
        entry.set_string_at(cap::CLR_EOS as usize, None);
    }
    let carriage_return = entry.string(cap::CARRIAGE_RETURN).map(<[u8]>::to_vec);
    entry.set_string_at(cap::CURSOR_HOME as usize, carriage_return.as_deref());
}
