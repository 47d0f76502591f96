//! Bytes that stay readable while another call replaces them, or after the call that was reading has been left.

use std::sync::OnceLock;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use crate::sys::tty::SharedBytes;

const WORD: usize = size_of::<u64>();
const SMALLEST: usize = 256;
/// Each buffer is four times the one before, which reaches a gigabyte.
const SIZES: usize = 12;

/// Buffers of several sizes, each made when it is first needed and never freed.
#[derive(Default)]
pub struct Parcel([OnceLock<Box<[AtomicU64]>>; SIZES]);

fn size_class(length: usize) -> usize {
    length.div_ceil(SMALLEST).next_power_of_two().ilog2().div_ceil(2) as usize
}

impl Parcel {
    /// Whether so many bytes can be put without allocating.
    #[inline]
    pub fn has_room(&self, length: usize) -> bool {
        self.0.get(size_class(length)).is_some_and(|buffer| buffer.get().is_some())
    }

    /// Stores the bytes. Unless there is room already, signals are being held back.
    #[inline]
    pub fn put(&self, bytes: &[u8]) {
        let class = size_class(bytes.len());
        let allocate = || (0..(SMALLEST << (2 * class)) / WORD).map(|_| AtomicU64::new(0)).collect();
        let (words, (whole, rest)) = (self.0[class].get_or_init(allocate), bytes.as_chunks::<WORD>());
        words.iter().zip(whole).for_each(|(word, bytes)| word.store(u64::from_ne_bytes(*bytes), Relaxed));
        if let Some(word) = words.get(whole.len()) {
            word.store(rest.iter().rev().fold(0, |last, &byte| last << 8 | u64::from(byte)).to_le(), Relaxed);
        }
    }

    /// What was last put with this length.
    #[inline]
    pub fn get(&self, length: usize) -> SharedBytes<'_> {
        let words = self.0[size_class(length)].get().map_or(&[][..], |words| words);
        SharedBytes { words, start: 0, end: length }
    }

    /// The same, one by one.
    pub fn bytes(&self, length: usize) -> impl Iterator<Item = u8> {
        self.get(length).words.iter().flat_map(|word| word.load(Relaxed).to_ne_bytes()).take(length)
    }
}

#[cfg(test)]
mod tests {
    use super::Parcel;

    #[test]
    fn bytes_of_any_length_come_back() {
        let parcel = Parcel::default();
        for length in [0, 1, 7, 8, 9, 255, 256, 257, 1024, 1025, 70_000] {
            let bytes: Vec<u8> = (0..length).map(|at| (at * 7 + length) as u8).collect();
            parcel.put(&bytes);
            assert!(parcel.has_room(length) && parcel.bytes(length).eq(bytes));
        }
        assert!(!parcel.has_room(1 << 20));
    }
}
