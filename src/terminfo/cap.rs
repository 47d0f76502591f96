//! The standard capabilities and their names.
//!
//! Names are kept in fixed-width rows, which need no relocation at start-up and compare as whole words.

/// The type of a capability's value. The values are those of ncurses's `_nc_find_type_entry`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    Flag = 0,
    Number = 1,
    Text = 2,
}

/// The three names of a capability, each ended by at least one null.
pub struct Names {
    pub long: [u8; 26],
    pub terminfo: [u8; 9],
    pub termcap: [u8; 3],
}

macro_rules! capabilities {
    ($kind:ident $table:ident $portable:literal $($long:ident $terminfo:literal $termcap:literal)*) => {
        /// A standard capability. Its value is its place in a compiled entry.
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[repr(u16)]
        pub enum $kind {
            $($long),*
        }

        pub use $kind::*;

        impl $kind {
            /// How many standard capabilities there are of this kind.
            pub const COUNT: usize = [$($termcap),*].len();

            const PORTABLE_COUNT: usize = $portable;
        }

        static $table: [Names; $kind::COUNT] = [$(Names::new(stringify!($long), $terminfo, $termcap)),*];
    };
}

include!(concat!(env!("OUT_DIR"), "/capabilities.rs"));

impl Names {
    const fn new(long: &str, terminfo: &str, termcap: &str) -> Self {
        let mut long = null_padded(long.as_bytes());
        long.make_ascii_lowercase();
        Self { long, terminfo: null_padded(terminfo.as_bytes()), termcap: null_padded(termcap.as_bytes()) }
    }

    pub fn long(&self) -> &[u8] {
        before_null(&self.long)
    }

    pub fn terminfo(&self) -> &[u8] {
        before_null(&self.terminfo)
    }

    pub fn termcap(&self) -> &[u8] {
        before_null(&self.termcap)
    }
}

impl Kind {
    pub const ALL: [Kind; 3] = [Kind::Flag, Kind::Number, Kind::Text];

    /// The names of the standard capabilities of this kind, in the order of a compiled entry.
    pub const fn names(self) -> &'static [Names] {
        match self {
            Kind::Flag => &FLAG_NAMES,
            Kind::Number => &NUMBER_NAMES,
            Kind::Text => &TEXT_NAMES,
        }
    }

    /// How many of them X/Open has. The rest come from termcap and from single vendors.
    pub const fn portable_count(self) -> usize {
        match self {
            Kind::Flag => Flag::PORTABLE_COUNT,
            Kind::Number => Number::PORTABLE_COUNT,
            Kind::Text => Text::PORTABLE_COUNT,
        }
    }

    /// The place of the standard capability with this terminfo name.
    #[inline]
    pub fn terminfo_index(self, name: &[u8]) -> Option<usize> {
        BY_TERMINFO_NAME.find(self, word(name), |names| names.word(Column::Terminfo))
    }

    /// The place of the standard capability with this termcap name. Of two that share a name, the later one has it.
    #[inline]
    pub fn termcap_index(self, name: &[u8]) -> Option<usize> {
        let wanted = (name.len() == 2).then(|| word(name))?;
        BY_TERMCAP_NAME.find(self, wanted, |names| names.word(Column::Termcap))
    }

    /// The place of the standard capability with this long name.
    pub fn long_index(self, name: &[u8]) -> Option<usize> {
        // Most extended names have a capital, and so are spared the search.
        let name = Some(name).filter(|name| !name.iter().any(u8::is_ascii_uppercase))?;
        self.names().iter().position(|names| names.long.get(name.len()) == Some(&0) && names.long.starts_with(name))
    }
}

/// A terminfo or termcap name as one number.
type Word = u64;

#[derive(Clone, Copy)]
enum Column {
    Terminfo,
    Termcap,
}

impl Names {
    const fn word(&self, column: Column) -> Word {
        let [letters @ .., _null] = self.terminfo;
        match column {
            Column::Terminfo => Word::from_le_bytes(letters),
            Column::Termcap => word(&[self.termcap[0], self.termcap[1]]),
        }
    }
}

/// The two ends of a name overlap, which spares a loop.
#[inline]
const fn word(name: &[u8]) -> Word {
    match *name {
        [a, b, c, d, ..] if name.len() <= size_of::<Word>() => {
            let Some(end) = name.last_chunk() else { return 0 };
            u32::from_le_bytes([a, b, c, d]) as Word | (u32::from_le_bytes(*end) as Word) << (8 * (name.len() - 4))
        }
        [a, b, c] => u32::from_le_bytes([a, b, c, 0]) as Word,
        [a, b] => u16::from_le_bytes([a, b]) as Word,
        // No standard name is as short or as long as this, and none is empty.
        _ => 0,
    }
}

static BY_TERMINFO_NAME: Places = Places::by(Column::Terminfo);
static BY_TERMCAP_NAME: Places = Places::by(Column::Termcap);

/// A hash table of the capabilities' places, filled at compile time. A name that collides takes the next vacant slot.
struct Places([u16; Self::SLOTS]);

impl Places {
    const SLOTS: usize = 2048;
    const VACANT: u16 = u16::MAX;

    const fn by(column: Column) -> Self {
        let mut places = Self([Self::VACANT; Self::SLOTS]);
        places.enter(&FLAG_NAMES, column);
        places.enter(&NUMBER_NAMES, column);
        places.enter(&TEXT_NAMES, column);
        places
    }

    /// Later rows go in first, and so are found first.
    const fn enter(&mut self, mut table: &[Names], column: Column) {
        while let [before @ .., last] = table {
            let mut slot = Self::first_slot(last.word(column));
            while self.0[slot] != Self::VACANT {
                slot = (slot + 1) % Self::SLOTS;
            }
            self.0[slot] = before.len() as u16;
            table = before;
        }
    }

    #[inline(always)]
    fn find(&self, kind: Kind, wanted: Word, name_of: impl Fn(&Names) -> Word) -> Option<usize> {
        let candidates = (Self::first_slot(wanted)..).map(|slot| self.0[slot % Self::SLOTS]);
        let mut indexes = candidates.take_while(|&index| index != Self::VACANT).map(usize::from);
        indexes.find(|&index| kind.names().get(index).is_some_and(|names| name_of(names) == wanted))
    }

    const fn first_slot(name: Word) -> usize {
        (name.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (Word::BITS - Self::SLOTS.ilog2())) as usize
    }
}

fn before_null(row: &[u8]) -> &[u8] {
    row.split(|&byte| byte == 0).next().unwrap_or(row)
}

const fn null_padded<const WIDTH: usize>(name: &[u8]) -> [u8; WIDTH] {
    assert!(name.len() < WIDTH);
    let mut row = [0; WIDTH];
    row.split_at_mut(name.len()).0.copy_from_slice(name);
    row
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_name_leads_to_its_capability() {
        for kind in Kind::ALL {
            for (index, names) in kind.names().iter().enumerate() {
                assert_eq!(kind.terminfo_index(names.terminfo()), Some(index));
                assert_eq!(kind.long_index(names.long()), Some(index));
                let last_with_name = kind.names().iter().rposition(|other| other.termcap == names.termcap);
                assert_eq!(kind.termcap_index(names.termcap()), last_with_name);
            }
        }
    }

    #[test]
    fn a_name_is_not_found_by_its_start_or_in_another_kind() {
        for name in ["", "cu", "cupx", "setcolors", "cols"] {
            assert_eq!(Kind::Text.terminfo_index(name.as_bytes()), None, "{name}");
        }
        assert_eq!([Kind::Text.termcap_index(b"c"), Kind::Text.termcap_index(b"co")], [None; 2]);
    }
}
