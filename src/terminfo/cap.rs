//! The standard capabilities and their names.
//!
//! Names are kept in fixed-width rows, which need no relocation at start-up and compare as whole words.

/// The type of a capability's value. The values are those of ncurses's `_nc_find_type_entry`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
    ($kind:ident $table:ident $($long:ident $terminfo:literal $termcap:literal)*) => {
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
        }

        static $table: [Names; $kind::COUNT] = [$(Names::new(stringify!($long), $terminfo, $termcap)),*];
    };
}

include!("capabilities.in");

impl Names {
    const fn new(long: &str, terminfo: &str, termcap: &str) -> Self {
        let mut long = null_padded(long.as_bytes());
        long.make_ascii_lowercase();
        Self { long, terminfo: null_padded(terminfo.as_bytes()), termcap: null_padded(termcap.as_bytes()) }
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

    /// The place of the standard capability with this terminfo name.
    pub fn terminfo_index(self, name: &[u8]) -> Option<usize> {
        let wanted = (name.len() < 9).then(|| null_padded(name))?;
        let candidates = (first_slot(&wanted)..).map(|slot| BY_TERMINFO_NAME[slot % SLOTS]);
        let mut indexes = candidates.take_while(|&index| index != VACANT).map(usize::from);
        indexes.find(|&index| self.names().get(index).is_some_and(|names| names.terminfo == wanted))
    }

    /// The place of the standard capability with this termcap name. Of two that share a name, the later one has it.
    #[inline(never)]
    pub fn termcap_index(self, name: &[u8]) -> Option<usize> {
        let wanted = (name.len() < 3).then(|| null_padded(name))?;
        self.names().iter().rposition(|names| names.termcap == wanted)
    }
}

const SLOTS: usize = 1024;
const VACANT: u16 = u16::MAX;

/// A hash table of the capabilities' places, filled at compile time. A name that collides takes the next vacant slot.
static BY_TERMINFO_NAME: [u16; SLOTS] = {
    let mut slots = [VACANT; SLOTS];
    enter(&mut slots, &FLAG_NAMES);
    enter(&mut slots, &NUMBER_NAMES);
    enter(&mut slots, &TEXT_NAMES);
    slots
};

const fn enter(slots: &mut [u16; SLOTS], table: &[Names]) {
    let mut index = 0;
    while index < table.len() {
        let mut slot = first_slot(&table[index].terminfo);
        while slots[slot] != VACANT {
            slot = (slot + 1) % SLOTS;
        }
        slots[slot] = index as u16;
        index += 1;
    }
}

const fn first_slot(name: &[u8; 9]) -> usize {
    let [word @ .., _null] = *name;
    (u64::from_le_bytes(word).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (u64::BITS - SLOTS.ilog2())) as usize
}

const fn null_padded<const WIDTH: usize>(name: &[u8]) -> [u8; WIDTH] {
    assert!(name.len() < WIDTH);
    let mut row = [0; WIDTH];
    row.split_at_mut(name.len()).0.copy_from_slice(name);
    row
}
