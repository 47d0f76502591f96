//! An entry as its source states it: only the capabilities that it mentions, cancelled ones included.

use std::cmp::{Ordering, Reverse};
use std::collections::BinaryHeap;

use super::bytes::Bytes;
use super::cap::{Flag, Kind, Number, Text};
use super::entry::{CANCELLED, CANCELLED_NUMBER, Entry};

/// Capabilities sort as a compiled entry stores them.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Capability {
    pub kind: Kind,
    pub id: Id,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Id {
    /// The place among the standard capabilities of its kind.
    Standard(usize),
    Extended(Bytes),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Setting {
    /// An extended capability keeps its name in a compiled entry even so.
    Absent,
    Cancelled,
    True,
    Number(i32),
    Text(Bytes),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Description {
    /// The terminal's names and its description, separated by `|`.
    pub names: Vec<u8>,
    /// Sorted, with each capability once.
    fields: Vec<(Capability, Setting)>,
}

macro_rules! standard_capability {
    ($($kind:ident)*) => {$(
        impl From<$kind> for Capability {
            fn from(place: $kind) -> Self {
                Self::standard(Kind::$kind, place as usize)
            }
        }
    )*};
}

standard_capability!(Flag Number Text);

impl Capability {
    pub fn standard(kind: Kind, index: usize) -> Self {
        Self { kind, id: Id::Standard(index) }
    }

    pub fn is_extended(&self) -> bool {
        matches!(self.id, Id::Extended(_))
    }

    /// The terminfo name.
    pub fn name(&self) -> &[u8] {
        match &self.id {
            Id::Standard(index) => self.kind.names()[*index].terminfo(),
            Id::Extended(name) => name,
        }
    }
}

impl Setting {
    pub fn has_value(&self) -> bool {
        !matches!(self, Self::Absent | Self::Cancelled)
    }
}

/// The names by which an entry is found: all but the description, unless that is the only one.
pub fn aliases(names: &[u8]) -> impl Iterator<Item = &[u8]> {
    let end = names.iter().rposition(|&byte| byte == b'|').unwrap_or(names.len());
    names[..end].split(|&byte| byte == b'|')
}

impl Description {
    /// Of two fields for one capability, the later counts.
    pub fn new(names: Vec<u8>, fields: Vec<(Capability, Setting)>) -> Self {
        // A slot for each standard capability is quicker than sorting, and a heap is a fraction of a sort's code.
        let mut slots = Kind::ALL.map(|kind| vec![None; kind.names().len()]);
        let mut extended = BinaryHeap::new();
        for (place, field @ (capability, _)) in fields.iter().enumerate() {
            match capability.id {
                Id::Standard(index) => slots[capability.kind as usize][index] = Some(field),
                Id::Extended(_) => extended.push((capability, Reverse(place))),
            }
        }
        let mut extended = extended.into_sorted_vec();
        extended.dedup_by_key(|latest_first| latest_first.0);
        let mut sorted = Vec::with_capacity(fields.len());
        for (kind, slots) in Kind::ALL.into_iter().zip(slots) {
            let extended = extended.iter().filter(|it| it.0.kind == kind).map(|&(_, Reverse(place))| &fields[place]);
            sorted.extend(slots.into_iter().flatten().chain(extended).cloned());
        }
        Self { names, fields: sorted }
    }

    pub fn fields(&self) -> &[(Capability, Setting)] {
        &self.fields
    }

    pub fn get(&self, capability: impl Into<Capability>) -> &Setting {
        self.setting(&capability.into())
    }

    pub fn setting(&self, capability: &Capability) -> &Setting {
        self.place(capability).map_or(&Setting::Absent, |place| &self.fields[place].1)
    }

    pub fn flag(&self, flag: Flag) -> bool {
        *self.get(flag) == Setting::True
    }

    pub fn number(&self, number: Number) -> Option<i32> {
        if let Setting::Number(value) = self.get(number) { Some(*value) } else { None }
    }

    #[inline(never)]
    pub fn string(&self, text: Text) -> Option<&[u8]> {
        if let Setting::Text(value) = self.get(text) { Some(value) } else { None }
    }

    /// Whether the capability has neither a value nor a cancel.
    pub fn lacks(&self, capability: impl Into<Capability>) -> bool {
        *self.get(capability) == Setting::Absent
    }

    #[inline(never)]
    pub fn set(&mut self, capability: impl Into<Capability>, setting: Setting) {
        let capability = capability.into();
        match self.place(&capability) {
            Ok(place) => self.fields[place].1 = setting,
            Err(place) => self.fields.insert(place, (capability, setting)),
        }
    }

    pub fn set_string(&mut self, text: Text, value: &[u8]) {
        self.set(text, Setting::Text(value.into()));
    }

    pub fn retain(&mut self, keep: impl Fn(&Capability, &Setting) -> bool) {
        self.fields.retain(|(capability, setting)| keep(capability, setting));
    }

    /// Takes from `other` each capability that has neither a value nor a cancel here.
    pub fn fill_from(&mut self, other: &Self) {
        if other.fields.is_empty() {
            return;
        }
        let mut merged = Vec::with_capacity(self.fields.len() + other.fields.len());
        let mut theirs = other.fields.iter().peekable();
        'own: for field in self.fields.drain(..) {
            while let Some(their) = theirs.peek() {
                match their.0.cmp(&field.0) {
                    Ordering::Less => merged.extend(theirs.next().cloned()),
                    Ordering::Equal if field.1 == Setting::Absent => {
                        merged.extend(theirs.next().cloned());
                        continue 'own;
                    }
                    Ordering::Equal => _ = theirs.next(),
                    Ordering::Greater => break,
                }
            }
            merged.push(field);
        }
        merged.extend(theirs.cloned());
        self.fields = merged;
    }

    /// Makes every cancelled capability an absent one.
    pub fn forget_cancels(&mut self) {
        for (_, setting) in self.fields.iter_mut().filter(|(_, setting)| *setting == Setting::Cancelled) {
            *setting = Setting::Absent;
        }
    }

    #[inline(never)]
    fn place(&self, capability: &Capability) -> Result<usize, usize> {
        self.fields.binary_search_by(|(other, _)| other.cmp(capability))
    }
}

impl From<&Entry> for Description {
    fn from(entry: &Entry) -> Self {
        let mut fields = Vec::new();
        for kind in Kind::ALL {
            let standard = (0..kind.names().len()).map(Id::Standard);
            let extended = entry.extended_names[kind as usize].iter();
            let extended = extended.map(|&offset| Id::Extended(entry.text_at(offset).unwrap_or_default().into()));
            for (index, id) in standard.chain(extended).enumerate() {
                let setting = match kind {
                    Kind::Flag if entry.flags[index] => Setting::True,
                    Kind::Number if entry.numbers[index] >= 0 => Setting::Number(entry.numbers[index]),
                    Kind::Number if entry.numbers[index] == CANCELLED_NUMBER => Setting::Cancelled,
                    Kind::Text if entry.strings[index] == CANCELLED => Setting::Cancelled,
                    Kind::Text => entry.string_at(index).map_or(Setting::Absent, |text| Setting::Text(text.into())),
                    _ => Setting::Absent,
                };
                if setting != Setting::Absent || matches!(id, Id::Extended(_)) {
                    fields.push((Capability { kind, id }, setting));
                }
            }
        }
        Self::new(entry.names().to_vec(), fields)
    }
}

impl From<&Description> for Entry {
    fn from(description: &Description) -> Self {
        let mut entry = Entry::empty(&description.names);
        for (capability, setting) in &description.fields {
            let index = entry.declare(capability.kind, capability.name());
            match (setting, capability.kind) {
                (Setting::True, _) => entry.set_flag_at(index, true),
                (Setting::Number(value), _) => entry.set_number_at(index, *value),
                (Setting::Text(value), _) => entry.set_string_at(index, Some(value)),
                (Setting::Cancelled, Kind::Number) => entry.set_number_at(index, CANCELLED_NUMBER),
                (Setting::Cancelled, Kind::Text) => entry.strings[index] = CANCELLED,
                (Setting::Cancelled, Kind::Flag) | (Setting::Absent, _) => {}
            }
        }
        entry
    }
}

#[cfg(test)]
mod tests {
    use super::super::cap::{BELL, COLUMNS, LINES};
    use super::*;

    fn numbers(fields: &[(Number, Setting)]) -> Description {
        Description::new(b"t".to_vec(), fields.iter().map(|(name, value)| ((*name).into(), value.clone())).collect())
    }

    #[test]
    fn the_later_of_two_fields_counts() {
        assert_eq!(numbers(&[(LINES, Setting::Number(1)), (LINES, Setting::Number(2))]).number(LINES), Some(2));
        let extended = Capability { kind: Kind::Number, id: Id::Extended("Xn".into()) };
        let twice = [1, 2].map(|value| (extended.clone(), Setting::Number(value)));
        assert_eq!(Description::new(Vec::new(), twice.to_vec()).fields(), &twice[1..]);
    }

    #[test]
    fn filling_keeps_values_and_cancels() {
        let mut own = numbers(&[(COLUMNS, Setting::Cancelled), (LINES, Setting::Absent)]);
        let mut other = numbers(&[(COLUMNS, Setting::Number(80)), (LINES, Setting::Number(24))]);
        other.set_string(BELL, b"\x07");
        own.fill_from(&other);
        assert_eq!((own.get(COLUMNS), own.number(LINES)), (&Setting::Cancelled, Some(24)));
        assert_eq!(own.string(BELL), Some(&b"\x07"[..]));
    }

    #[test]
    fn the_description_is_no_alias() {
        assert!(aliases(b"a|b|the c").eq([b"a", b"b"]));
        assert!(aliases(b"a").eq([b"a"]));
    }
}
