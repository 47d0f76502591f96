//! A module uses only those below it.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use crate::support::root;

/// From the top down. Modules on one level do not use each other.
const LEVELS: [&[&str]; 14] = [
    &["bin"],
    &["ffi"],
    &["tools"],
    &["runtime"],
    &["panel", "menu", "form"],
    &["eti"],
    &["screen"],
    &["refresh"],
    &["input"],
    &["output"],
    &["window"],
    &["terminfo"],
    &["cell"],
    &["sys"],
];

fn level(module: &str) -> Option<usize> {
    LEVELS.iter().position(|modules| modules.contains(&module))
}

pub fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).expect("a source folder").flatten().map(|entry| entry.path());
    let files = paths.flat_map(|path| if path.is_dir() { rust_files(&path) } else { vec![path] });
    files.filter(|path| path.extension().is_some_and(|extension| extension == "rs")).collect()
}

/// The top-level modules that a file names, given how many `super`s lead from it to the crate.
fn modules_used(source: &str, depth: usize) -> BTreeSet<String> {
    let code: String = source.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
    // In a nested `mod tests`, the same number of `super`s ends one level short of the crate.
    let (main, tests) = code.split_once("mod tests {").unwrap_or((&code, ""));
    let code =
        main.replace(&"super::".repeat(depth), "crate::") + &tests.replace(&"super::".repeat(depth + 1), "crate::");
    code.split("crate::").skip(1).flat_map(first_segments).collect()
}

/// `a` from `a::b`, and `a` and `c` from `{a::b, c::{d, e}}`.
fn first_segments(path: &str) -> Vec<String> {
    let name = |text: &str| text.trim_start().chars().take_while(|c| c.is_alphanumeric() || *c == '_').collect();
    if !path.starts_with('{') {
        return vec![name(path)];
    }
    let mut names = Vec::new();
    let mut depth = 0;
    for (index, character) in path.char_indices() {
        depth += i32::from(character == '{') - i32::from(character == '}');
        match (depth, character) {
            (0, _) => break,
            (1, '{' | ',') => names.push(name(&path[index + 1..])),
            _ => {}
        }
    }
    names
}

#[test]
fn the_reader_finds_every_way_to_name_a_module() {
    let source = "use crate::{cell::Cell, sys::{env, tty}};\n// crate::ffi\nuse super::super::screen::Screen;\n\
                  use super::grid;\nfn f() { crate::input::read() }\nmod tests { use super::super::menu; }";
    assert_eq!(Vec::from_iter(modules_used(source, 2)), ["cell", "input", "screen", "sys"]);
}

#[test]
fn a_module_uses_only_those_below_it() {
    let sources = root().join("src");
    let mut faults = Vec::new();
    for file in rust_files(&sources).iter().filter(|file| **file != sources.join("lib.rs")) {
        let path = file.strip_prefix(&sources).unwrap().with_extension("");
        let module = path.iter().next().unwrap().to_str().unwrap();
        let own_level = level(module).unwrap_or_else(|| panic!("{module} has no place in the order"));
        let depth = path.iter().filter(|part| *part != "mod").count();
        for used in modules_used(&fs::read_to_string(file).unwrap(), depth) {
            if used != module && level(&used).is_some_and(|used_level| used_level <= own_level) {
                faults.push(format!("src/{}.rs uses {used}", path.display()));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
