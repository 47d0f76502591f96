//! What an entry implies without stating it: termcap's defaults, and vendors' ways to describe line drawing.

use super::outline::Syntax;
use crate::terminfo::cap::*;
use crate::terminfo::description::{Description, Setting};
use crate::terminfo::padding::without_delays;

/// A terminal with an alternate character set and no map of it is taken to have the VT100's.
const VT100_MAP: &[u8] = b"``aaffggiijjkkllmmnnooppqqrrssttuuvvwwxxyyzz{{||}}~~";

/// XENIX has a capability for each piece of a box.
#[rustfmt::skip]
const XENIX_PIECES: [(u8, Text); 11] = [
    (b'j', ACS_LRCORNER), (b'k', ACS_URCORNER), (b'l', ACS_ULCORNER), (b'm', ACS_LLCORNER), (b'n', ACS_PLUS),
    (b'q', ACS_HLINE), (b't', ACS_LTEE), (b'u', ACS_RTEE), (b'v', ACS_BTEE), (b'w', ACS_TTEE), (b'x', ACS_VLINE),
];

/// The pieces in AIX's `box1`, in order.
const AIX_PIECES: &[u8] = b"lqkxjmwuvtn";

/// Termcap's `ko` lists capabilities for which there is a key that sends the same.
#[rustfmt::skip]
const KEYS: [(Text, Text); 17] = [
    (INSERT_LINE, KEY_IL), (BACK_TAB, KEY_BTAB), (CLR_EOS, KEY_EOS), (CLR_EOL, KEY_EOL), (CLEAR_SCREEN, KEY_CLEAR),
    (DELETE_CHARACTER, KEY_DC), (DELETE_LINE, KEY_DL), (CURSOR_DOWN, KEY_DOWN), (EXIT_INSERT_MODE, KEY_EIC),
    (CURSOR_HOME, KEY_HOME), (INSERT_CHARACTER, KEY_IC), (ENTER_INSERT_MODE, KEY_SIC), (CURSOR_LEFT, KEY_LEFT),
    (CURSOR_RIGHT, KEY_RIGHT), (LINEFEED_IF_NOT_LF, KEY_ENTER), (SET_TAB, KEY_STAB), (CURSOR_UP, KEY_UP),
];

/// With `has_base`, the entry inherits its defaults from another.
pub(super) fn infer(entry: &mut Description, syntax: Syntax, has_base: bool) {
    if syntax == Syntax::Terminfo {
        if let Some(pieces) = entry.string(BOX_CHARS_1) {
            let pairs = AIX_PIECES.iter().zip(pieces).flat_map(|(&piece, &byte)| [piece, byte]).collect();
            extend_map(entry, pairs);
            entry.set(BOX_CHARS_1, Setting::Absent);
        }
        return;
    }
    if !has_base {
        infer_controls(entry);
    }
    let has_usual_tabs = entry.lacks(INIT_TABS) && entry.string(TAB).is_none_or(|tab| without_delays(tab) == b"\t");
    if entry.flag(HAS_HARDWARE_TABS) && (has_usual_tabs || entry.number(INIT_TABS) == Some(8)) {
        default(entry, TAB, Some(b"\t".into()));
        entry.set(INIT_TABS, Setting::Number(8));
    }
    infer_listed_keys(entry);
    if !has_base && !entry.flag(HARD_COPY) {
        for (key, byte) in [(KEY_BACKSPACE, 0x08), (KEY_LEFT, 0x08), (KEY_DOWN, b'\n')] {
            default(entry, key, Some(vec![byte]));
        }
    }
    let pair =
        |&(piece, text): &(u8, Text)| if let Some(&[byte]) = entry.string(text) { Some([piece, byte]) } else { None };
    extend_map(entry, XENIX_PIECES.iter().filter_map(pair).flatten().collect());
    infer_map(entry);
}

pub(super) fn infer_map(entry: &mut Description) {
    if entry.string(ENTER_ALT_CHARSET_MODE).is_some() && entry.string(EXIT_ALT_CHARSET_MODE).is_some() {
        default(entry, ACS_CHARS, Some(VT100_MAP.into()));
    }
}

fn extend_map(entry: &mut Description, pairs: Vec<u8>) {
    if !pairs.is_empty() {
        entry.set_string(ACS_CHARS, &[entry.string(ACS_CHARS).unwrap_or_default(), &pairs].concat());
    }
}

/// Termcap takes it that ASCII's controls work, unless a flag says otherwise.
fn infer_controls(entry: &mut Description) {
    let stated = entry.clone();
    let copy = |text| stated.string(text).map(<[u8]>::to_vec);
    let delay = |number| stated.number(number).filter(|&ms| ms > 0);
    let control = |byte: char, number| delay(number).map_or(byte.into(), |ms| format!("{byte}$<{ms}>")).into_bytes();
    let has_backspace = stated.flag(BACKSPACES_WITH_BS) || delay(BACKSPACE_DELAY).is_some();
    let line_feed = control('\n', NEW_LINE_DELAY);
    let down = (!stated.flag(LINEFEED_IS_NEWLINE)).then(|| line_feed.clone());

    default(entry, INIT_3STRING, copy(TERMCAP_INIT2));
    default(entry, RESET_2STRING, copy(TERMCAP_RESET));
    default(entry, CARRIAGE_RETURN, Some(control('\r', CARRIAGE_RETURN_DELAY)));
    default(entry, CURSOR_LEFT, has_backspace.then(|| control('\x08', BACKSPACE_DELAY)).or(copy(BACKSPACE_IF_NOT_BS)));
    default(entry, CURSOR_DOWN, copy(LINEFEED_IF_NOT_LF).or(down.clone()));
    if !stated.flag(CRT_NO_SCROLLING) && stated.string(LINEFEED_IF_NOT_LF).is_none() {
        default(entry, SCROLL_FORWARD, down);
    }
    let onward = entry.string(SCROLL_FORWARD).or(entry.string(CURSOR_DOWN));
    let in_two_steps = entry.string(CARRIAGE_RETURN).zip(onward).map(|(back, onward)| [back, onward].concat());
    default(entry, NEWLINE, if stated.flag(LINEFEED_IS_NEWLINE) { Some(line_feed) } else { in_two_steps });
    if stated.flag(RETURN_DOES_CLR_EOL) || stated.flag(NO_CORRECTLY_WORKING_CR) {
        entry.set(CARRIAGE_RETURN, Setting::Absent);
    }
    default(entry, TAB, Some(control('\t', HORIZONTAL_TAB_DELAY)));
    if stated.flag(HAS_HARDWARE_TABS) && stated.lacks(INIT_TABS) {
        entry.set(INIT_TABS, Setting::Number(8));
    }
    default(entry, BELL, Some(vec![0x07]));
}

fn infer_listed_keys(entry: &mut Description) {
    let Some(list) = entry.string(OTHER_NON_FUNCTION_KEYS).map(<[u8]>::to_vec) else { return };
    // As in ncurses, only a name with a comma after it counts.
    let is_listed = |text: Text| {
        list.rsplit(|&byte| byte == b',').skip(1).any(|name| Kind::Text.termcap_index(name) == Some(text as usize))
    };
    for (action, key) in KEYS.into_iter().filter(|&(action, _)| is_listed(action)) {
        default(entry, key, entry.string(action).map(without_delays));
    }
    // The key for insert mode is only the shifted one if there are two.
    if is_listed(ENTER_INSERT_MODE) && entry.lacks(KEY_IC) && entry.string(KEY_SIC).is_some() {
        entry.set(KEY_IC, entry.get(KEY_SIC).clone());
        entry.set(KEY_SIC, Setting::Absent);
    }
}

#[inline(never)]
fn default(entry: &mut Description, text: Text, value: Option<Vec<u8>>) {
    if let Some(value) = value.filter(|_| entry.lacks(text)) {
        entry.set_string(text, &value);
    }
}
