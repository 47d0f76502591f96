//! The C that cbindgen cannot write: macros, include guards, and the types that programs know by ncurses's layout.

use std::collections::HashSet;
use std::fs;
use std::path::Path;

const FOLDER: &str = "build/templates";

/// Each header's template, with the files of `parts/` already in their slots.
pub struct Templates {
    headers: Vec<(String, String)>,
    declared: HashSet<String>,
}

impl Templates {
    pub fn read() -> Self {
        println!("cargo::rerun-if-changed={FOLDER}");
        let part = |slot: &str| fs::read_to_string(Path::new(FOLDER).join(format!("parts/{slot}.h"))).ok();
        let header = |entry: fs::DirEntry| {
            Some((entry.file_name().into_string().ok()?, fill(&fs::read_to_string(entry.path()).ok()?, part)))
        };
        let headers: Vec<_> = fs::read_dir(FOLDER).expect("the templates exist").flatten().filter_map(header).collect();
        let lines = headers.iter().flat_map(|(_, text)| text.lines());
        Self { declared: lines.filter_map(declared_name).map(str::to_owned).collect(), headers }
    }

    /// The file name and text of each.
    pub fn headers(&self) -> impl Iterator<Item = (&str, &str)> {
        self.headers.iter().map(|(name, text)| (name.as_str(), text.as_str()))
    }

    /// Whether a template has this constant, type or variable, so that cbindgen must leave it out.
    pub fn declares(&self, name: &str) -> bool {
        self.declared.contains(name)
    }

    /// The tag in `typedef struct tag NAME;`, if no template gives that structure's fields.
    pub fn undefined_tag(&self, name: &str) -> Option<&str> {
        let lines = || self.headers.iter().flat_map(|(_, text)| text.lines());
        let tag = lines().find_map(|line| {
            let (tag, rest) = line.strip_prefix("typedef struct ")?.split_once(' ')?;
            (rest.split_once(';')?.0 == name).then_some(tag)
        })?;
        let definition = format!("struct {tag} {{");
        (!lines().any(|line| line == definition)).then_some(tag)
    }
}

/// Replaces each line that reads `@slot@` by the text that `contents` has for it.
pub fn fill(template: &str, contents: impl Fn(&str) -> Option<String>) -> String {
    let fill_line = |line: &str| {
        let filling = line.strip_prefix('@').and_then(|rest| rest.strip_suffix('@')).and_then(&contents);
        format!("{}\n", filling.as_deref().map_or(line, str::trim))
    };
    template.lines().map(fill_line).collect()
}

fn declared_name(line: &str) -> Option<&str> {
    let is_punctuation = |character: char| !character.is_alphanumeric() && character != '_';
    match line.split_once(' ')? {
        ("#define", rest) => rest.split(is_punctuation).next(),
        ("typedef" | "extern" | "}", rest) => {
            let declarator = rest.split_once([';', '[', ')'])?.0;
            declarator.rsplit(is_punctuation).next()
        }
        _ => None,
    }
}
