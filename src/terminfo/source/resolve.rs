//! Following `use=` and `tc=`.

use std::collections::BinaryHeap;
use std::ops::Range;
use std::rc::Rc;

use super::defaults;
use super::definition::{Definition, Dialect};
use super::outline::{Outline, Source};
use super::problem::{Fault, Report};
use crate::terminfo::cap::Kind;
use crate::terminfo::compiled::MAX_FILE_SIZE;
use crate::terminfo::description::{Capability, Description, Setting, aliases};
use crate::terminfo::entry::Entry;

/// The longest chain of `use=` that is followed.
pub const MAX_USE_DEPTH: usize = 100;

/// No more than this fit into a compiled entry.
const MAX_FIELDS: usize = MAX_FILE_SIZE / 4;

/// The entry called `name` in a source, for the library. One with an error counts as missing.
///
/// As in termcap, the first entry of that name is taken. `outside` supplies used entries that the source lacks.
pub fn find(file: &[u8], name: &[u8], outside: &dyn Fn(&[u8]) -> Option<Entry>) -> Option<Entry> {
    let text = Source::decode(file);
    let mut source = Source::new(&text, &mut |_| {});
    source.entries.reverse();
    let dialect = Dialect { extended: true, ..Dialect::default() };
    let mut resolver = Resolver::new(&source, dialect, outside);
    let index = resolver.index_of(name)?;
    let definition = source.definition(&source.entries[index], dialect, &mut |_| {});
    Some(Entry::from(&resolver.resolve(index, definition, &mut |_| {})?))
}

/// Reads each entry that others use once, however many do.
pub struct Resolver<'a> {
    source: &'a Source<'a>,
    dialect: Dialect,
    outside: &'a dyn Fn(&[u8]) -> Option<Entry>,
    /// Every name with the index of its entry, sorted.
    names: Vec<(&'a [u8], usize)>,
    states: Vec<State>,
    /// The entries whose `use=` fields are being followed, outermost first.
    chain: Vec<usize>,
}

#[derive(Clone)]
enum State {
    Unread,
    /// The reason has been reported.
    Failed,
    Resolved(Resolved),
}

#[derive(Clone)]
struct Resolved {
    description: Rc<Description>,
    /// The length of the longest chain of `use=` below it.
    depth: usize,
}

impl<'a> Resolver<'a> {
    pub fn new(source: &'a Source, dialect: Dialect, outside: &'a dyn Fn(&[u8]) -> Option<Entry>) -> Self {
        // Termcap entries often end with one more name in place of a description.
        let words = |entry: &'a Outline| entry.names.split(|&byte| byte == b'|').filter(|name| !name.contains(&b' '));
        let entries = source.entries.iter().enumerate();
        let names: BinaryHeap<_> =
            entries.flat_map(|(index, entry)| words(entry).map(move |name| (name, index))).collect();
        // The library carries this code, and a heap is a fraction of a sort.
        let names = names.into_sorted_vec();
        Self { source, dialect, outside, names, states: vec![State::Unread; source.entries.len()], chain: Vec::new() }
    }

    /// The last entry with this name, which is the one that `tic` leaves in the database.
    pub fn index_of(&self, name: &[u8]) -> Option<usize> {
        let &(found, index) = self.names[..self.names.partition_point(|row| row.0 <= name)].last()?;
        (found == name).then_some(index)
    }

    /// The whole description of the entry at `index`, given its own fields.
    pub fn resolve(&mut self, index: usize, definition: Definition, report: Report) -> Option<Description> {
        if matches!(self.states[index], State::Failed) {
            return None;
        }
        let mut description = Rc::unwrap_or_clone(self.follow(index, definition, report)?.description);
        if !self.dialect.literal {
            defaults::infer_map(&mut description);
        }
        Some(description)
    }

    fn follow(&mut self, index: usize, definition: Definition, report: Report) -> Option<Resolved> {
        self.chain.push(index);
        let resolved = self.merge(index, definition, report);
        self.chain.pop();
        if resolved.is_none() {
            self.states[index] = State::Failed;
        }
        resolved
    }

    /// An earlier `use=` wins over a later one. What a used entry cancels is absent, and not cancelled, in its user.
    fn merge(&mut self, index: usize, definition: Definition, report: Report) -> Option<Resolved> {
        let Definition { mut description, uses } = definition;
        let (mut inherited, mut depth) = (Description::default(), 0);
        for (name, span) in uses {
            let used = self.used(&name, span.clone(), report)?;
            depth = depth.max(used.depth + 1);
            if depth > MAX_USE_DEPTH {
                report(Fault::DeepUse.at(span));
                return None;
            }
            inherit(&mut inherited, &used.description);
            if inherited.fields().len() > MAX_FIELDS {
                break;
            }
        }
        inherited.forget_cancels();
        inherit(&mut description, &inherited);
        if description.fields().len() > MAX_FIELDS {
            report(Fault::TooLarge.at(self.source.entries[index].names_span.clone()));
            return None;
        }
        Some(Resolved { description: description.into(), depth })
    }

    fn used(&mut self, name: &[u8], span: Range<usize>, report: Report) -> Option<Resolved> {
        // An entry that uses its own name adds to the installed one.
        let index = self.index_of(name);
        let installed =
            if index.is_none() || index.as_ref() == self.chain.last() { (self.outside)(name) } else { None };
        let fault = match (installed, index) {
            (Some(mut entry), _) => {
                if !self.dialect.extended {
                    entry.remove_extended();
                }
                return Some(Resolved { description: Description::from(&entry).into(), depth: 0 });
            }
            (None, None) => Fault::UnknownUse,
            (None, Some(index)) => match (&self.states[index], self.chain.iter().position(|&user| user == index)) {
                (State::Resolved(resolved), _) => return Some(resolved.clone()),
                (State::Failed, _) => return None,
                (State::Unread, Some(start)) => Fault::UseLoop(self.first_names(&self.chain[start..])),
                (State::Unread, None) if self.chain.len() > MAX_USE_DEPTH => Fault::DeepUse,
                (State::Unread, None) => {
                    let definition = self.source.definition(&self.source.entries[index], self.dialect, &mut |_| {});
                    let resolved = self.follow(index, definition, report)?;
                    self.states[index] = State::Resolved(resolved.clone());
                    return Some(resolved);
                }
            },
        };
        report(fault.at(span));
        None
    }

    fn first_names(&self, entries: &[usize]) -> Vec<Vec<u8>> {
        entries.iter().flat_map(|&index| aliases(&self.source.entries[index].names).next()).map(Vec::from).collect()
    }
}

/// The cancel of an extended capability does not say its kind. It is a string's until the name is met with another.
fn inherit(heir: &mut Description, from: &Description) {
    heir.fill_from(from);
    let as_string = |capability: &Capability| Capability { kind: Kind::Text, id: capability.id.clone() };
    let is_meant = |capability: &&Capability| {
        capability.kind != Kind::Text
            && capability.is_extended()
            && *heir.setting(&as_string(capability)) == Setting::Cancelled
    };
    let meant: Vec<_> = from.fields().iter().map(|field| &field.0).filter(is_meant).collect();
    for capability in meant {
        let cancel = as_string(capability);
        heir.retain(|other, _| *other != cancel);
        heir.set(capability.clone(), Setting::Cancelled);
    }
}
