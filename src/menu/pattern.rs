//! The start of a name, as the user has typed it.

use std::ffi::CStr;

use crate::sys::ctype;
use crate::sys::locale::{self, Decoded};

/// The characters typed so far. They are kept with a null after them, since programs read them in place.
#[derive(Debug)]
pub struct Pattern {
    terminated: Vec<u8>,
}

impl Pattern {
    pub(super) const fn new() -> Self {
        Self { terminated: Vec::new() }
    }

    /// An empty pattern that stays at one address while it grows to `longest` bytes.
    pub(super) fn with_room_for(longest: usize) -> Self {
        let mut terminated = Vec::with_capacity(longest + 1);
        terminated.push(0);
        Self { terminated }
    }

    pub fn as_c_str(&self) -> &CStr {
        CStr::from_bytes_until_nul(&self.terminated).unwrap_or_default()
    }

    pub fn bytes(&self) -> &[u8] {
        &self.terminated[..self.len()]
    }

    pub(super) fn len(&self) -> usize {
        self.terminated.len().saturating_sub(1)
    }

    pub(super) fn clear(&mut self) {
        self.terminated.drain(..self.len());
    }

    /// Removes the last character, and says whether there was one.
    pub(super) fn pop(&mut self) -> bool {
        self.len().checked_sub(1).map(|last| self.terminated.remove(last)).is_some()
    }

    pub(super) fn push(&mut self, byte: u8) {
        self.terminated.insert(self.len(), byte);
    }

    pub(super) fn begins(&self, name: &[u8], ignore_case: bool) -> bool {
        let fold = |byte: &u8| if ignore_case { capital(*byte) } else { u32::from(*byte) };
        let typed = self.bytes();
        name.get(..typed.len()).is_some_and(|start| start.iter().map(fold).eq(typed.iter().map(fold)))
    }
}

/// The capital of the character that a byte is by itself. Part of a longer one equals nothing that can be typed.
fn capital(byte: u8) -> u32 {
    match locale::decode(&[byte]) {
        Decoded::Char { code, .. } => ctype::to_upper(code),
        _ => u32::MAX,
    }
}
