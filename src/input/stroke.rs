//! Keys to whole characters, in the program's encoding.

use super::decoder::{Input, Reading, Step};
use super::key::{Character, Key, Origin, Stroke};
use crate::cell::Charset;
use crate::sys::locale::{Decoded, MAX_CHAR_BYTES};
use crate::terminfo::Entry;

impl Input {
    /// Like `step`, for a whole character. The bytes of one that is still arriving stay queued.
    pub fn step_stroke(&mut self, entry: &Entry, charset: &Charset, reading: Reading, timed_out: bool) -> Step<Stroke> {
        let mut keys = [Key { code: 0, origin: Origin::Program }; MAX_CHAR_BYTES];
        let mut character = Character { code: None, bytes: [0; MAX_CHAR_BYTES], length: 0 };
        let count = loop {
            let known = character.length;
            keys[known] = match self.step(entry, reading, timed_out) {
                Step::Deliver(key) => key,
                Step::Wait(wait) => {
                    self.put_back(keys[..known].iter().copied());
                    return Step::Wait(wait);
                }
            };
            match u8::try_from(keys[known].code) {
                Ok(byte) => (character.bytes[known], character.length) = (byte, known + 1),
                Err(_) if known == 0 => return Step::Deliver(Stroke::Function(keys[0])),
                Err(_) => break known + 1,
            }
            match charset.decode(character.bytes()) {
                Decoded::Incomplete if character.length < MAX_CHAR_BYTES => continue,
                Decoded::Char { code, .. } => character.code = Some(code),
                Decoded::Incomplete | Decoded::Invalid => {}
            }
            break known + 1;
        };
        if character.code.is_none() {
            // Only the first byte is lost; a good character may start at the next.
            self.put_back(keys[1..count].iter().copied());
            character.length = 1;
        }
        Step::Deliver(Stroke::Text { character, origin: keys[0].origin })
    }
}
