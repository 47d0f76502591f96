//! The bytes that switch a terminal's mouse reports.

use super::mouse::Mouse;
use super::report::Motion;
use crate::output::Traits;
use crate::terminfo::{Entry, cap, expand_numbers};

const END_MOTION: &[u8] = b"\x1b[?1003l\x1b[?1002l";
/// Mode 1000 comes last, since some terminals take the restoring of a mode that was off to end all reports.
const SAVE_MODES: &[u8] = b"\x1b[?1002;1003;1000s";
const RESTORE_MODES: &[u8] = b"\x1b[?1002;1003;1000r";

/// Each is empty where there is nothing to do.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct MouseSwitches {
    pub on: Vec<u8>,
    pub off: Vec<u8>,
    /// For leaving curses: it also ends the motion reports that programs switch on by themselves.
    pub leave: Vec<u8>,
    /// Follows `on` to bring those back, after a `leave` that found the mouse on.
    pub come_back: Vec<u8>,
}

/// Whether the terminal can report the mouse.
pub(super) fn is_offered(entry: &Entry) -> bool {
    let has_key = entry.string(cap::KEY_MOUSE).is_some_and(|text| !text.is_empty());
    has_key || entry.names().windows(5).any(|word| word == b"xterm")
}

fn switch(entry: &Entry, traits: Traits, on: bool) -> Vec<u8> {
    let mut bytes = Vec::new();
    if let Some(template) = entry.extended_string("XM") {
        expand_numbers(template, &[on.into()], &mut bytes);
        return bytes;
    }
    let last: &[u8] = if on { b"h" } else { b"l" };
    // The encoding that reaches past column 223.
    if entry.extended_number("XM") == Some(1006) || traits.contains(Traits::MOUSE_MODES) {
        bytes = [b"\x1b[?1006", last].concat();
    }
    [&bytes, b"\x1b[?1000".as_slice(), last].concat()
}

impl MouseSwitches {
    pub(super) fn new(entry: &Entry, traits: Traits, mouse: &Mouse) -> Self {
        let when = |condition: bool, bytes: &'static [u8]| if condition { bytes } else { b"" };
        let [off, on] = [false, true].map(|on| if mouse.mask() == 0 { Vec::new() } else { switch(entry, traits, on) });
        let ends_motion = mouse.is_started() && traits.contains(Traits::MOUSE_MODES);
        let keeps_motion = ends_motion && mouse.wants_positions();
        let saves = keeps_motion && traits.contains(Traits::SAVED_MODES);
        let seen: &[u8] = match mouse.motion_seen() {
            Some(Motion::Drag) => b"\x1b[?1002h",
            Some(Motion::Hover) => b"\x1b[?1003h",
            None => b"",
        };
        Self {
            leave: [when(saves, SAVE_MODES), when(ends_motion, END_MOTION), &off].concat(),
            come_back: [when(keeps_motion, seen), when(saves, RESTORE_MODES)].concat(),
            on,
            off,
        }
    }
}
