//! `toe`: the entries of the databases, and which entries of a source use which.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use super::database;
use super::diagnostics::Diagnostics;
use super::options::Grammar;
use super::outcome::{Failure, Outcome, path, print, print_version, shown, shown_path};
use super::source_file::SourceFile;
use crate::terminfo::source::{Dialect, Source};
use crate::terminfo::{Description, Entry, Search, aliases, read_entry};

const GRAMMAR: Grammar =
    Grammar { letters: "ahsu:U:V", lacking: "v", usage: "toe [-ahsV] [-u file | -U file] [directory...]" };

pub fn main(words: &[Vec<u8>]) -> Outcome {
    let line = GRAMMAR.parse(words)?;
    if line.has('V') {
        return print_version();
    }
    if let Some(file) = line.value('u').or(line.value('U')) {
        return print_uses(&SourceFile::read(file)?, !line.has('u'));
    }
    let mut folders: Vec<_> = line.operands.iter().map(|name| path(name).to_owned()).filter(|it| it.is_dir()).collect();
    if line.operands.is_empty() {
        folders = Search::with_environment(database::searched);
        folders.truncate(if line.has('a') { usize::MAX } else { 1 });
    }
    let heading =
        |folder: &PathBuf| if line.has('h') { format!("#\n#{}:\n#\n", shown_path(folder)) } else { String::new() };
    let report = if line.has('s') {
        folders.iter().map(heading).collect::<String>() + &sorted_table(&folders)
    } else {
        folders
            .iter()
            .map(|folder| heading(folder) + &entries(folder).map(|entry| row(&entry)).collect::<String>())
            .collect()
    };
    print(report.as_bytes())
}

/// Each entry of a database once, in the order of its folders.
fn entries(database: &Path) -> impl Iterator<Item = Entry> {
    let children = |folder: &Path| fs::read_dir(folder).into_iter().flatten().flatten();
    children(database).flat_map(move |folder| children(&folder.path())).filter_map(|file| {
        read_entry(&file.path()).filter(|entry| first_name(entry.names()) == file.file_name().as_encoded_bytes())
    })
}

fn first_name(names: &[u8]) -> &[u8] {
    aliases(names).next().unwrap_or(names)
}

fn row(entry: &Entry) -> String {
    let names = entry.names();
    let description =
        names.iter().rposition(|&byte| byte == b'|').map_or(&b"(No description)"[..], |bar| &names[bar + 1..]);
    format!("{:10}\t{}\n", shown(first_name(names)), shown(description))
}

/// With several databases, a column for each says whether it has the entry: `*`, or `+` if the same as before it.
fn sorted_table(folders: &[PathBuf]) -> String {
    let mut by_name: BTreeMap<Vec<u8>, Vec<(usize, Entry)>> = BTreeMap::new();
    for (column, folder) in folders.iter().enumerate() {
        entries(folder)
            .for_each(|entry| by_name.entry(first_name(entry.names()).into()).or_default().push((column, entry)));
    }
    if folders.len() < 2 {
        return by_name.values().map(|copies| row(&copies[0].1)).collect();
    }
    let mut table: String = folders
        .iter()
        .zip(1..)
        .map(|(folder, depth)| format!("{}> {}\n", "--".repeat(depth), shown_path(folder)))
        .collect();
    for copies in by_name.values() {
        let mut marks = vec!["--"; folders.len()];
        for (place, (column, entry)) in copies.iter().enumerate() {
            let is_same = place > 0 && Description::from(&copies[place - 1].1) == Description::from(entry);
            marks[*column] = if is_same { "+-" } else { "*-" };
        }
        table += &format!("{}:\t{}", marks.concat(), row(&copies[copies.len() - 1].1));
    }
    table
}

/// A line for each entry that uses others or, `reversed`, for each that others use.
fn print_uses(file: &SourceFile, reversed: bool) -> Outcome {
    let text = Source::decode(&file.bytes);
    let mut diagnostics = Diagnostics::new(&file.name, &text);
    let source = Source::new(&text, &mut |problem| diagnostics.report(problem));
    let dialect = Dialect { extended: true, ..Dialect::default() };
    let name_of = |index: usize| shown(first_name(source.entries[index].compiled_names(Dialect::default())));
    let entries = source.entries.iter().enumerate();
    let places: BTreeMap<_, _> =
        entries.clone().flat_map(|(index, entry)| aliases(&entry.names).map(move |name| (name, index))).collect();
    let mut related = vec![String::new(); source.entries.len()];
    for (user, outline) in entries {
        for (used, _) in source.definition(outline, dialect, &mut |problem| diagnostics.report(problem)).uses {
            match places.get(&used[..]) {
                _ if !reversed => related[user] += &format!(" {}", shown(&used)),
                Some(&place) => related[place] += &format!(" {}", name_of(user)),
                None => {}
            }
        }
    }
    if diagnostics.finish() {
        return Err(Failure::silent(1));
    }
    let lines = related.iter().enumerate().filter(|(_, names)| !names.is_empty());
    print(lines.map(|(index, names)| format!("{}:{names}\n", name_of(index))).collect::<String>().as_bytes())
}
