//! The C strings that a field hands out for its buffers.

use std::cell::{Cell, RefCell};

use crate::sys::signal::Mask;

/// One for each buffer that has been asked for. Programs write to them, and a signal handler may ask for one while it
/// is being filled, so the bytes are cells and the list changes only with signals held back.
pub(super) struct Strings(RefCell<Vec<Box<[Cell<u8>]>>>);

impl Strings {
    pub const fn new() -> Self {
        Self(RefCell::new(Vec::new()))
    }

    /// The string that was last handed out for a buffer.
    pub fn last(&self, number: usize) -> Option<*mut u8> {
        self.0.borrow().get(number)?.first().map(Cell::as_ptr)
    }

    /// Makes a string of the bytes that `spell` gives. It stays where it is for as long as later ones fit there.
    pub fn fill(&self, number: usize, spell: impl Fn(&mut dyn FnMut(u8))) -> Option<*mut u8> {
        let length = self.write(number, &spell);
        if self.0.borrow().get(number).is_none_or(|string| string.len() < length) {
            self.make_room(number, length)?;
            self.write(number, &spell);
        }
        self.last(number)
    }

    pub fn clear(&self) {
        self.0.take();
    }

    /// Writes as much as fits, and returns the length of the whole with its null.
    fn write(&self, number: usize, spell: &impl Fn(&mut dyn FnMut(u8))) -> usize {
        let (strings, mut length) = (self.0.borrow(), 0);
        let string = strings.get(number).map_or(&[][..], |string| string);
        let mut put = |byte| {
            string.get(length).inspect(|place| place.set(byte));
            length += 1;
        };
        spell(&mut put);
        put(0);
        length
    }

    #[cold]
    fn make_room(&self, number: usize, length: usize) -> Option<()> {
        let _mask = Mask::holding_all();
        let mut strings = self.0.try_borrow_mut().ok()?;
        let count = strings.len().max(number + 1);
        strings.resize_with(count, Box::default);
        strings[number] = vec![Cell::new(0); length.max(2 * strings[number].len())].into();
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use super::Strings;

    fn fill(strings: &Strings, text: &str) -> (Option<*mut u8>, Vec<u8>) {
        let address = strings.fill(1, |put| text.bytes().for_each(put));
        (address, strings.0.borrow()[1].iter().map(|byte| byte.get()).take_while(|&byte| byte != 0).collect())
    }

    #[test]
    fn a_string_moves_only_when_it_must_grow() {
        let strings = Strings::new();
        let (address, _) = fill(&strings, "four");
        assert_eq!(fill(&strings, "two"), (address, b"two".to_vec()));
        assert_eq!(fill(&strings, "seventeen").1, b"seventeen");
        assert_eq!(strings.last(0), None);
    }
}
