//! `tic`, `captoinfo` and `infotocap`: source to compiled entries, or to source of another form.

use std::collections::HashSet;
use std::path::Path;

use super::compile::{compile, shorten_constants};
use super::database::{self, Writer};
use super::diagnostics::Diagnostics;
use super::listing::{Form, Listing, Style};
use super::options::{CommandLine, Grammar};
use super::outcome::{Failure, Outcome, harmless, print, print_version, remark, shown, shown_path};
use super::source_file::SourceFile;
use crate::sys::env;
use crate::terminfo::source::{Dialect, Fault, Outline, Report, Resolver, Source, line_at};
use crate::terminfo::{Description, Search, aliases};

const GRAMMAR: Grammar = Grammar {
    letters: "01aCcDe:fGgIKLNo:Q::qR:rsTtUVv::Ww::x",
    lacking: "",
    usage: "tic [-01CDGIKLNTUVWacfgqrstx] [-e names] [-o dir] [-Q[n]] [-R subset] [-v[n]] [-w[n]] file",
};

pub fn main(words: &[Vec<u8>]) -> Outcome {
    run(GRAMMAR.parse(words)?)
}

pub fn captoinfo(words: &[Vec<u8>]) -> Outcome {
    translate('I', words)
}

pub fn infotocap(words: &[Vec<u8>]) -> Outcome {
    translate('C', words)
}

fn translate(form: char, words: &[Vec<u8>]) -> Outcome {
    let mut line = GRAMMAR.parse(words)?;
    line.flags.insert(0, (form, b""));
    // The manuals of these two give the width as a word of its own.
    let is_number = |word: &&[u8]| word.iter().all(u8::is_ascii_digit);
    if let (Some(b""), Some(place)) = (line.value('w'), line.operands.iter().position(is_number)) {
        line.flags.push(('w', line.operands.remove(place)));
    }
    if form == 'C' || !line.operands.is_empty() || line.has('V') || line.has('D') {
        return run(line);
    }
    let (termcap, term) = (env::var(c"TERMCAP"), env::var(c"TERM"));
    let file = match &termcap {
        Some(entry) if !entry.starts_with(b"/") => SourceFile { name: "TERMCAP".into(), bytes: entry.clone() },
        Some(path) => {
            let only_term = term.as_deref().map(|term| ('e', term));
            return process(
                &CommandLine { flags: only_term.into_iter().chain(line.flags).collect(), operands: Vec::new() },
                &SourceFile::read(path)?,
            );
        }
        None => SourceFile::read(b"/etc/termcap")?,
    };
    process(&line, &file)
}

fn run(line: CommandLine) -> Outcome {
    match line.operands[..] {
        _ if line.has('V') => print_version(),
        _ if line.has('D') => {
            database::print_folders(&Search::with_environment(|search| database::writable(search, line.value('o')))?)
        }
        [file] => process(&line, &SourceFile::read(file)?),
        _ => Err(GRAMMAR.misuse("name one source file, or - for standard input")),
    }
}

/// Nothing is written or listed until the whole source has proved sound.
fn process(line: &CommandLine, file: &SourceFile) -> Outcome {
    let style = style(line)?;
    let text = Source::decode(&file.bytes);
    let mut diagnostics = Diagnostics::new(&file.name, &text);
    let mut is_malformed = false;
    let report: Report = &mut |problem| {
        is_malformed |= problem.fault.is_error() && !problem.fault.is_in_use();
        diagnostics.report(problem);
    };
    let source = Source::new(&text, report);
    let outside = |name: &[u8]| {
        let beside = line.value('o').and_then(|folder| Search::find_in(folder, name));
        Some(beside.or_else(|| Search::with_environment(|search| search.find_exactly(name)))?.entry)
    };
    let literal = line.has('N') || line.has('U');
    let dialect = Dialect { extended: style.extended, commented: line.has('a'), literal, strict_bsd: style.strict_bsd };
    let translates = "CIL".chars().any(|letter| line.has(letter));
    let mut job = Job {
        source: &source,
        dialect,
        resolver: (!translates || line.has('r') || line.has('c')).then(|| Resolver::new(&source, dialect, &outside)),
        chosen: line.value('e').map(chosen_names).transpose()?,
    };
    job.check(!translates, report);
    match diagnostics.finish() {
        // As in ncurses, a check still succeeds when a `use=` does not.
        _ if line.has('c') && !is_malformed => Ok(()),
        true => Err(Failure::silent(1)),
        false if translates => job.list(&style, !line.has('q')),
        false => {
            let folders = Search::with_environment(|search| database::writable(search, line.value('o')))?;
            let count = job.install(&folders[0], line.has('v'))?;
            if line.has('s') {
                let folder = shown_path(&folders[0].canonicalize().unwrap_or_else(|_| folders[0].clone()));
                remark(&if count == 0 {
                    "No entries written\n".into()
                } else {
                    format!("{count} entries written to {folder}\n")
                });
            }
            Ok(())
        }
    }
}

fn style(line: &CommandLine) -> Outcome<Style> {
    let mut style = Style::new(Form::Terminfo);
    for &(letter, value) in line.flags.iter().filter(|flag| !matches!(flag, ('w' | 'Q', b""))) {
        style.apply(letter, value)?;
    }
    Ok(style)
}

/// The value of `-e`: names separated by commas, or a file that has them a line each.
fn chosen_names(value: &[u8]) -> Outcome<HashSet<Vec<u8>>> {
    let list = if value.contains(&b'/') { SourceFile::read(value)?.bytes } else { value.to_vec() };
    Ok(Source::decode(&list).split(|byte| b",\r\n".contains(byte)).map(|name| name.trim_ascii().to_vec()).collect())
}

/// Each pass reads the entries anew, so that a large source is never held in memory as descriptions.
struct Job<'a> {
    source: &'a Source<'a>,
    dialect: Dialect,
    /// `None` if `use=` fields are only copied.
    resolver: Option<Resolver<'a>>,
    chosen: Option<HashSet<Vec<u8>>>,
}

impl<'a> Job<'a> {
    fn check(&mut self, compiles: bool, report: Report) {
        for (index, outline) in self.source.entries.iter().enumerate() {
            let entry = self.read(index, report).map(|(entry, _)| entry);
            if entry.is_some_and(|entry| compiles && self.compiled(entry).is_none()) {
                report(Fault::TooLarge.at(outline.names_span.clone()));
            }
            let is_repeated = |name: &&[u8]| self.resolver.as_ref().is_some_and(|it| it.index_of(name) != Some(index));
            if let Some(name) = aliases(outline.compiled_names(self.dialect)).find(is_repeated) {
                report(Fault::RepeatedName(name.to_vec()).at(outline.names_span.clone()));
            }
        }
    }

    /// Returns how many entries were written.
    fn install(&mut self, folder: &Path, is_verbose: bool) -> Outcome<usize> {
        let mut writer = Writer::new(folder);
        let chosen = self.chosen_entries();
        let dialect = self.dialect;
        let names =
            |outline: &'a Outline| aliases(outline.compiled_names(dialect)).filter(|name| Outline::is_valid_name(name));
        let first_names: HashSet<_> = chosen.iter().flat_map(|(_, outline)| names(outline).next()).collect();
        for &(index, outline) in &chosen {
            let compiled = self.read(index, &mut |_| {}).and_then(|(entry, _)| self.compiled(entry));
            let (Some(name), Some(compiled)) = (names(outline).next(), compiled) else { return Err(unusable(outline)) };
            writer.write(name, &compiled)?;
            names(outline)
                .filter(|alias| !first_names.contains(alias))
                .try_for_each(|alias| writer.link(alias, name))?;
            if is_verbose {
                remark(&format!("wrote {}\n", names(outline).map(shown).collect::<Vec<_>>().join(", ")));
            }
        }
        Ok(chosen.len())
    }

    fn list(&mut self, style: &Style, keeps_comments: bool) -> Outcome {
        let source = self.source;
        let comments = |span: &std::ops::Range<usize>| {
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
