//! A string that is cheap to make and to copy. `tic` handles a few hundred thousand, nearly all of them short.

use std::cmp::Ordering;
use std::ops::Deref;
use std::rc::Rc;

/// As much as fits beside the length without making the type larger.
const SHORT: usize = 22;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bytes(Storage);

#[derive(Clone, Debug, PartialEq, Eq)]
enum Storage {
    Short { length: u8, bytes: [u8; SHORT] },
    Long(Rc<[u8]>),
}

impl<T: AsRef<[u8]>> From<T> for Bytes {
    fn from(text: T) -> Self {
        let (text, mut bytes) = (text.as_ref(), [0; SHORT]);
        let Some(start) = bytes.get_mut(..text.len()) else { return Self(Storage::Long(text.into())) };
        start.copy_from_slice(text);
        Self(Storage::Short { length: text.len() as u8, bytes })
    }
}

impl Deref for Bytes {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        match &self.0 {
            Storage::Short { length, bytes } => &bytes[..usize::from(*length)],
            Storage::Long(bytes) => bytes,
        }
    }
}

impl Ord for Bytes {
    fn cmp(&self, other: &Self) -> Ordering {
        self[..].cmp(other)
    }
}

impl PartialOrd for Bytes {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_and_long_strings_keep_their_bytes_and_their_order() {
        let texts = [0, 1, SHORT, SHORT + 1].map(|length| vec![b'x'; length]);
        assert!(texts.iter().all(|text| Bytes::from(text)[..] == text[..]));
        assert!(texts.map(Bytes::from).is_sorted() && Bytes::from([b'x'; 99]) < Bytes::from(b"y"));
    }
}
