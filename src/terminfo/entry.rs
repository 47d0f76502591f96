//! One terminal's description.

use std::ffi::CStr;

use super::cap::{Flag, Kind, Number, Text};

/// Where a null-terminated string starts in an entry's text.
pub(super) type Offset = u32;

/// The offset of a string that the entry lacks.
pub(super) const ABSENT: Offset = Offset::MAX;

/// The offset of a string that the entry's source cancelled.
pub(super) const CANCELLED: Offset = ABSENT - 1;

/// The value of a number that the entry's source cancelled.
pub(super) const CANCELLED_NUMBER: i32 = -2;

/// The capabilities of a terminal.
///
/// Each kind has one list of values, the standard capabilities first and then the extended ones. An `index` is a
/// place in that list. All strings stay in the one buffer that the entry was read into.
#[derive(Clone, Debug)]
pub struct Entry {
    pub(super) text: Vec<u8>,
    pub(super) names: Offset,
    pub(super) flags: Vec<bool>,
    pub(super) numbers: Vec<i32>,
    pub(super) strings: Vec<Offset>,
    pub(super) extended_names: [Vec<Offset>; 3],
    /// The first two bytes of each of those names, which can be searched many at a time.
    pub(super) extended_heads: [Vec<u16>; 3],
}

impl Entry {
    /// An entry with no capabilities. `names` are separated by `|`, and the last is the description.
    pub fn empty(names: &[u8]) -> Self {
        Self {
            text: [names, b"\0"].concat(),
            names: 0,
            flags: vec![false; Flag::COUNT],
            numbers: vec![-1; Number::COUNT],
            strings: vec![ABSENT; Text::COUNT],
            extended_names: Default::default(),
            extended_heads: Default::default(),
        }
    }

    /// The terminal's names and its description, separated by `|`.
    pub fn names(&self) -> &[u8] {
        self.text_at(self.names).unwrap_or_default()
    }

    /// Whether `name` is one of the terminal's names.
    pub fn is_named(&self, name: &[u8]) -> bool {
        self.names().split(|&byte| byte == b'|').any(|alias| alias == name)
    }

    pub fn flag(&self, flag: Flag) -> bool {
        self.flags[flag as usize]
    }

    pub fn number(&self, number: Number) -> Option<i32> {
        self.number_at(number as usize)
    }

    pub fn string(&self, text: Text) -> Option<&[u8]> {
        self.string_at(text as usize)
    }

    pub fn extended_flag(&self, name: &str) -> bool {
        self.extended_index(Kind::Flag, name.as_bytes()).is_some_and(|index| self.flags[index])
    }

    pub fn extended_number(&self, name: &str) -> Option<i32> {
        self.number_at(self.extended_index(Kind::Number, name.as_bytes())?)
    }

    pub fn extended_string(&self, name: &str) -> Option<&[u8]> {
        self.string_at(self.extended_index(Kind::Text, name.as_bytes())?)
    }

    /// The name and value of each extended string that has a value.
    pub fn extended_strings(&self) -> impl Iterator<Item = (&[u8], &[u8])> {
        let names = self.extended_names[Kind::Text as usize].iter();
        let values = &self.strings[Text::COUNT..];
        names.zip(values).filter_map(|(&name, &value)| Some((self.text_at(name)?, self.text_at(value)?)))
    }

    /// The index of the standard or extended capability with this terminfo name.
    #[inline]
    pub fn index(&self, kind: Kind, name: &[u8]) -> Option<usize> {
        kind.terminfo_index(name).or_else(|| self.extended_index(kind, name))
    }

    /// The index of the extended capability with this name.
    #[inline(never)]
    pub fn extended_index(&self, kind: Kind, name: &[u8]) -> Option<usize> {
        const BLOCK: usize = 16;
        let (names, wanted) = (&self.extended_names[kind as usize], head(name));
        let is_wanted = |place: usize| {
            let rest = self.text.get(names[place] as usize..).unwrap_or_default();
            rest.get(name.len()) == Some(&0) && rest.starts_with(name)
        };
        let heads = &self.extended_heads[kind as usize];
        let may_have_it = |block: &&[u16; BLOCK]| block.iter().fold(false, |found, &head| found | (head == wanted));
        let start = BLOCK * heads.as_chunks().0.iter().take_while(|block| !may_have_it(block)).count();
        let mut candidates = (start..).zip(&heads[start..]).filter(|&(_, &head)| head == wanted);
        Some(kind.names().len() + candidates.find(|&(place, _)| is_wanted(place))?.0)
    }

    pub fn flags(&self) -> &[bool] {
        &self.flags
    }

    /// Every number: -1 where it is absent, and -2 where the entry's source cancelled it.
    pub fn numbers(&self) -> &[i32] {
        &self.numbers
    }

    #[inline(never)]
    pub fn string_at(&self, index: usize) -> Option<&[u8]> {
        self.text_at(*self.strings.get(index)?)
    }

    pub fn set_flag_at(&mut self, index: usize, value: bool) {
        self.flags[index] = value;
    }

    pub fn set_number_at(&mut self, index: usize, value: i32) {
        self.numbers[index] = value;
    }

    #[inline(never)]
    pub fn set_string_at(&mut self, index: usize, value: Option<&[u8]>) {
        self.strings[index] = value.map_or(ABSENT, |value| self.store(value));
    }

    /// The index of the capability with this terminfo name, which is added as an absent extended one if need be.
    pub fn declare(&mut self, kind: Kind, name: &[u8]) -> usize {
        self.index(kind, name).unwrap_or_else(|| {
            match kind {
                Kind::Flag => self.flags.push(false),
                Kind::Number => self.numbers.push(-1),
                Kind::Text => self.strings.push(ABSENT),
            }
            let offset = self.store(name);
            self.extended_heads[kind as usize].push(head(name));
            let names = &mut self.extended_names[kind as usize];
            names.push(offset);
            kind.names().len() + names.len() - 1
        })
    }

    /// Forgets every extended capability.
    pub fn remove_extended(&mut self) {
        self.flags.truncate(Flag::COUNT);
        self.numbers.truncate(Number::COUNT);
        self.strings.truncate(Text::COUNT);
        self.extended_names = Default::default();
        self.extended_heads = Default::default();
    }

    /// The buffer that holds every string, each followed by a null.
    pub fn text(&self) -> &[u8] {
        &self.text
    }

    /// Where the terminal's names start in [`Self::text`].
    pub fn names_offset(&self) -> usize {
        self.names as usize
    }

    /// Where one string starts in [`Self::text`].
    #[inline]
    pub fn string_offset(&self, index: usize) -> Option<usize> {
        self.strings.get(index).filter(|&&offset| offset < CANCELLED).map(|&offset| offset as usize)
    }

    /// Where each string starts in [`Self::text`], by index.
    pub fn string_offsets(&self) -> impl ExactSizeIterator<Item = Option<usize>> {
        self.strings.iter().map(|&offset| (offset < CANCELLED).then_some(offset as usize))
    }

    /// Where the name of each extended capability starts in [`Self::text`]: flags, then numbers, then strings.
    pub fn extended_name_offsets(&self) -> impl Iterator<Item = usize> {
        self.extended_names.iter().flatten().map(|&offset| offset as usize)
    }

    fn number_at(&self, index: usize) -> Option<i32> {
        Some(self.numbers[index]).filter(|&number| number >= 0)
    }

    pub(super) fn text_at(&self, offset: Offset) -> Option<&[u8]> {
        Some(CStr::from_bytes_until_nul(self.text.get(offset as usize..)?).ok()?.to_bytes())
    }

    fn store(&mut self, value: &[u8]) -> Offset {
        let offset = Offset::try_from(self.text.len()).unwrap_or(ABSENT);
        self.text.extend_from_slice(value);
        self.text.push(0);
        offset
    }
}

/// The first two bytes of a name, which may be followed by a null and anything.
#[inline]
pub(super) fn head(name: &[u8]) -> u16 {
    match *name {
        [] | [0, ..] => 0,
        [first] => first.into(),
        [first, second, ..] => u16::from_le_bytes([first, second]),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_extended_name_is_found_among_many_that_start_alike() {
        let mut entry = Entry::empty(b"t");
        let names: Vec<_> =
            (0..40).map(|number| format!("kX{number}")).chain(["k".into(), "kX".into(), "Z".into()]).collect();
        let declared: Vec<_> = names.iter().map(|name| Some(entry.declare(Kind::Text, name.as_bytes()))).collect();
        assert!(declared.iter().copied().eq((Text::COUNT..Text::COUNT + names.len()).map(Some)));
        assert!(names.iter().map(|name| entry.index(Kind::Text, name.as_bytes())).eq(declared));
        assert_eq!([entry.index(Kind::Text, b"kX40"), entry.index(Kind::Flag, b"kX1")], [None; 2]);
    }
}
