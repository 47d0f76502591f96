//! What `tic` does with a source: check it, and then install or list its entries.

use std::collections::HashSet;
use std::ops::Range;
use std::path::Path;

use super::compile::{compile, shorten_constants};
use super::database;
use super::listing::{Listing, Style};
use super::outcome::{Failure, Outcome, harmless, print, remark, shown};
use crate::terminfo::source::{Dialect, Fault, Outline, Report, Resolver, Source, line_at};
use crate::terminfo::{Description, MAX_FILE_SIZE, aliases};

/// The most bytes of compiled entries that are held until they are written. The rest are compiled again then.
const MAX_HELD: usize = 64 << 20;

/// One source on its way through `tic`. It is never held in memory as descriptions, which are many times its size.
pub struct Job<'a> {
    source: &'a Source<'a>,
    dialect: Dialect,
    /// `None` if `use=` fields are only copied.
    resolver: Option<Resolver<'a>>,
    chosen: Option<HashSet<Vec<u8>>>,
    /// The compiled form of the first entries.
    held: Vec<Option<Vec<u8>>>,
}

impl<'a> Job<'a> {
    /// `chosen` limits what is written or listed to the entries with these names.
    pub fn new(
        source: &'a Source,
        dialect: Dialect,
        resolver: Option<Resolver<'a>>,
        chosen: Option<HashSet<Vec<u8>>>,
    ) -> Self {
        Self { source, dialect, resolver, chosen, held: Vec::new() }
    }

    /// Reports every mistake. With `compiles`, too large an entry is one.
    pub fn check(&mut self, compiles: bool, report: Report) {
        let mut total = 0_usize;
        for (index, outline) in self.source.entries.iter().enumerate() {
            let compiled = self.read(index, report).filter(|_| compiles).map(|(entry, _)| self.compiled(entry));
            if compiled == Some(None) {
                report(Fault::TooLarge.at(outline.names_span.clone()));
            }
            let compiled = compiled.flatten();
            total = total.saturating_add(compiled.as_ref().map_or(0, Vec::len));
            if total <= MAX_HELD {
                self.held.push(compiled);
            }
            let is_repeated = |name: &&[u8]| self.resolver.as_ref().and_then(|it| it.index_of(name)) > Some(index);
            if let Some(name) = aliases(outline.compiled_names(self.dialect)).find(is_repeated) {
                report(Fault::RepeatedName(name.to_vec()).at(outline.names_span.clone()));
            }
        }
    }

    /// Returns how many entries were written.
    pub fn install(&mut self, folder: &Path, is_verbose: bool) -> Outcome<usize> {
        let chosen = self.chosen_entries();
        let dialect = self.dialect;
        let names =
            |outline: &'a Outline| aliases(outline.compiled_names(dialect)).filter(|name| Outline::is_valid_name(name));
        let first_names: HashSet<_> = chosen.iter().flat_map(|(_, outline)| names(outline).next()).collect();
        let mut links = Vec::new();
        for batch in chosen.chunks(MAX_HELD / MAX_FILE_SIZE) {
            let mut entries = Vec::new();
            for &(index, outline) in batch {
                let held = self.held.get_mut(index).and_then(Option::take);
                let compiled =
                    held.or_else(|| self.read(index, &mut |_| {}).and_then(|(entry, _)| self.compiled(entry)));
                let (name, compiled) = names(outline).next().zip(compiled).ok_or_else(|| unusable(outline))?;
                entries.push((name, compiled));
                links.extend(names(outline).filter(|alias| !first_names.contains(alias)).map(|alias| (alias, name)));
            }
            database::write_entries(folder, &entries)?;
            entries.iter().filter(|_| is_verbose).for_each(|(name, _)| remark(&format!("wrote {}\n", shown(name))));
        }
        database::link_aliases(folder, &links)?;
        Ok(chosen.len())
    }

    pub fn list(&mut self, style: &Style, keeps_comments: bool) -> Outcome {
        let source = self.source;
        let comments = |span: &Range<usize>| {
            let (mut text, mut start) = (Vec::new(), span.start);
            while keeps_comments && start < span.end {
                let (line, next) = line_at(source.text, start);
                text.extend(harmless(&source.text[line]).into_iter().chain([b'\n']));
                start = next;
            }
            text
        };
        for (index, outline) in self.chosen_entries() {
            let (entry, uses) = self.read(index, &mut |_| {}).ok_or_else(|| unusable(outline))?;
            let uses: Vec<_> = uses.iter().map(Vec::as_slice).collect();
            let text = Listing { entry, uses: &uses, inherited: None }.text(style).ok_or_else(|| unusable(outline))?;
            print(&[comments(&outline.comments), text].concat())?;
        }
        if self.chosen.is_none() { print(comments(&source.last_comments).trim_ascii_start()) } else { Ok(()) }
    }

    fn chosen_entries(&self) -> Vec<(usize, &'a Outline)> {
        let is_chosen = |outline: &Outline| {
            self.chosen.as_ref().is_none_or(|chosen| aliases(&outline.names).any(|name| chosen.contains(name)))
        };
        self.source.entries.iter().enumerate().filter(|(_, outline)| is_chosen(outline)).collect()
    }

    /// An entry, and the names of those that it still uses.
    fn read(&mut self, index: usize, report: Report) -> Option<(Description, Vec<Vec<u8>>)> {
        let definition = self.source.definition(&self.source.entries[index], self.dialect, report);
        match &mut self.resolver {
            Some(resolver) => Some((resolver.resolve(index, definition, report)?, Vec::new())),
            None => Some((definition.description, definition.uses.into_iter().map(|used| used.0).collect())),
        }
    }

    fn compiled(&self, mut entry: Description) -> Option<Vec<u8>> {
        shorten_constants(&mut entry);
        compile(&entry, self.dialect.extended)
    }
}

/// An installed entry that it uses can change between the check and now.
fn unusable(outline: &Outline) -> Failure {
    Failure::new(format!("'{}' is too large, or an entry that it uses has gone", shown(&outline.names)))
}
