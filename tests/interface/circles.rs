//! The files within a module form no import circle.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use crate::layers::rust_files;
use crate::support::root;

/// A file's place in the crate, such as `window::grid`.
type Module = Vec<String>;

/// The paths that a file names.
#[derive(Default)]
struct Imports {
    used: Vec<Vec<String>>,
    /// What a `pub use` passes on, by the name that it gives. That only says where a name lives.
    passed_on: BTreeMap<String, Vec<String>>,
}

fn is_name(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// Reads `a::{b, c::d}` as `a::b` and `a::c::d`, and returns the text after it.
fn read_paths<'a>(text: &'a str, mut prefix: Vec<String>, paths: &mut Vec<Vec<String>>) -> &'a str {
    let text = text.trim_start();
    if let Some(mut rest) = text.strip_prefix('{') {
        loop {
            rest = read_paths(rest, prefix.clone(), paths);
            let Some(end) = rest.find([',', '}']) else { return "" };
            if rest[end..].starts_with('}') {
                return &rest[end + 1..];
            }
            rest = &rest[end + 1..];
        }
    }
    let (name, rest) = text.split_at(text.find(|character| !is_name(character)).unwrap_or(text.len()));
    prefix.extend((!name.is_empty()).then(|| name.to_owned()));
    match rest.strip_prefix("::") {
        Some(rest) => return read_paths(rest, prefix, paths),
        None if name.is_empty() && !rest.starts_with('*') => {}
        None => paths.push(prefix),
    }
    rest
}

fn imports(source: &str) -> Imports {
    let main = source.split("#[cfg(test)]\nmod tests {").next().unwrap_or_default();
    let code = main.lines().map(|line| line.split("//").next().unwrap_or_default()).collect::<Vec<_>>().join("\n");
    let (mut imports, mut rest) = (Imports::default(), code.as_str());
    while let Some(start) = rest.find(is_name) {
        let line = code[..code.len() - rest.len() + start].rsplit('\n').next().unwrap_or_default();
        let mut paths = Vec::new();
        rest = read_paths(&rest[start..], Vec::new(), &mut paths);
        for path in paths.into_iter().filter(|path| path.len() > 1) {
            if line.starts_with("pub") && line.ends_with(" use ") {
                imports.passed_on.insert(path[path.len() - 1].clone(), path);
            } else {
                imports.used.push(path);
            }
        }
    }
    imports
}

/// The file that defines what `path` names, as seen from the file `from`.
fn home(files: &BTreeMap<Module, Imports>, from: &Module, path: &[String]) -> Module {
    let mut module = from.clone();
    for (index, segment) in path.iter().enumerate() {
        let child = [module.as_slice(), std::slice::from_ref(segment)].concat();
        match (segment.as_str(), files.get(&module).and_then(|file| file.passed_on.get(segment))) {
            ("crate", _) => module.clear(),
            ("super", _) => _ = module.pop(),
            ("self", _) => {}
            _ if files.contains_key(&child) => module = child,
            (_, Some(target)) => return home(files, &module, &[target, &path[index + 1..]].concat()),
            (_, None) => break,
        }
    }
    module
}

/// The groups of files in which each leads to every other.
fn circles(sources: impl IntoIterator<Item = (Module, String)>) -> BTreeSet<Vec<String>> {
    let files: BTreeMap<Module, Imports> = sources.into_iter().map(|(file, text)| (file, imports(&text))).collect();
    let uses = |file: &Module| files[file].used.iter().map(|path| home(&files, file, path)).collect::<BTreeSet<_>>();
    let edges: BTreeMap<&Module, _> = files.keys().map(|file| (file, uses(file))).collect();
    let reach = |start: &Module| {
        let (mut reached, mut pending) = (BTreeSet::new(), vec![start.clone()]);
        while let Some(file) = pending.pop() {
            pending.extend(edges.get(&file).into_iter().flatten().filter(|&to| reached.insert(to.clone())).cloned());
        }
        reached
    };
    let reached: BTreeMap<&Module, _> = files.keys().map(|file| (file, reach(file))).collect();
    let group = |file: &Module| {
        let leads_back = |other: &&Module| reached.get(other).is_some_and(|from_other| from_other.contains(file));
        reached[file].iter().filter(leads_back).map(|other| other.join("::")).collect::<Vec<_>>()
    };
    files.keys().map(group).filter(|group| group.len() > 1).collect()
}

fn circles_among(files: &[(&str, &str)]) -> Vec<Vec<String>> {
    let sources = files.iter().map(|(name, text)| (name.split("::").map(str::to_owned).collect(), text.to_string()));
    circles(sources).into_iter().collect()
}

#[test]
fn a_circle_is_found_through_a_re_export_and_a_path_in_code() {
    let top = ("m", "mod a;\npub use a::{One, Two};\npub struct Shared;");
    let (a, b) = (("m::a", "fn f() { crate::m::b::g() }"), ("m::b", "use super::{Shared, Two};"));
    assert_eq!(circles_among(&[top, a, b]), [["m::a", "m::b"]]);
    assert!(circles_among(&[top, a, ("m::b", "use super::Shared; // super::Two")]).is_empty());
}

#[test]
fn a_folders_own_file_counts_like_any_other() {
    let files = [("m", "mod a;\nuse self::a::Part;\npub struct Whole(Part);"), ("m::a", "use super::Whole;")];
    assert_eq!(circles_among(&files), [["m", "m::a"]]);
}

#[test]
fn files_form_no_import_circle() {
    let sources = root().join("src");
    let module = |file: &std::path::Path| {
        let path = file.strip_prefix(&sources).unwrap().with_extension("");
        path.iter().filter(|part| *part != "mod").map(|part| part.to_str().unwrap().to_owned()).collect()
    };
    let found = circles(rust_files(&sources).iter().map(|file| (module(file), fs::read_to_string(file).unwrap())));
    assert!(found.is_empty(), "{}", found.iter().map(|group| group.join(" ") + "\n").collect::<String>());
}
