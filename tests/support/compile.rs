//! C programs, compiled once for each distinct content.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;

use super::paths::{lock, root, target};
use super::stage::{entries, stage};

/// Whose headers and library a program is built with.
#[derive(Clone, Copy, Debug, Hash, PartialEq, Eq)]
pub enum Link {
    /// The system's wide ncurses, with its panel, menu and form libraries.
    System,
    /// Our shared library, found at run time through the program's own search path.
    Shared,
    /// Our archive.
    Static,
}

/// C sources and compiler flags. Warnings are errors.
#[derive(Clone)]
pub struct CProgram {
    sources: Vec<PathBuf>,
    flags: Vec<String>,
}

impl CProgram {
    /// A program from a file, named from the top of the checkout.
    pub fn file(path: impl AsRef<Path>) -> Self {
        Self { sources: vec![root().join(path)], flags: Vec::new() }
    }

    /// A program from its text.
    pub fn text(source: &str) -> Self {
        let mut hasher = DefaultHasher::new();
        source.hash(&mut hasher);
        let name = format!("{:016x}.c", hasher.finish());
        let path = cache().join(&name);
        let _lock = lock(&name);
        if !path.exists() {
            fs::write(&path, source).expect("write a C source");
        }
        Self::file(path)
    }

    /// Adds another source file.
    pub fn and_file(mut self, path: impl AsRef<Path>) -> Self {
        self.sources.push(root().join(path));
        self
    }

    /// Adds a compiler or linker flag.
    pub fn flag(mut self, flag: impl Into<String>) -> Self {
        self.flags.push(flag.into());
        self
    }

    /// The path of the executable. Panics with the compiler's messages if there are any.
    pub fn build(&self, link: Link) -> PathBuf {
        self.try_build(link).unwrap_or_else(|log| panic!("{:?} does not compile ({link:?}):\n{log}", self.sources))
    }

    pub fn try_build(&self, link: Link) -> Result<PathBuf, String> {
        let library_flags = library_flags(link);
        let stem = self.sources[0].file_stem().unwrap_or_default().to_string_lossy();
        let name = format!("{stem}-{:016x}", self.fingerprint(link, &library_flags));
        let executable = cache().join(&name);
        let _lock = lock(&name);
        if executable.exists() {
            return Ok(executable);
        }
        let partial = executable.with_extension("partial");
        let mut compiler = Command::new("cc");
        compiler.current_dir(root()).args(["-Wall", "-Wextra", "-Werror", "-o"]).arg(&partial);
        let output = compiler.args(&self.sources).args(&self.flags).args(library_flags).output().expect("run cc");
        if !output.status.success() {
            return Err(String::from_utf8_lossy(&output.stderr).into_owned());
        }
        fs::rename(partial, &executable).expect("move the executable into place");
        Ok(executable)
    }

    /// Covers the sources, the headers beside them, the flags, and what the executable takes from our install.
    fn fingerprint(&self, link: Link, library_flags: &[String]) -> u64 {
        let mut hasher = DefaultHasher::new();
        (&self.flags, library_flags).hash(&mut hasher);
        let neighbours = self.sources.iter().filter_map(|source| source.parent()).flat_map(entries);
        let headers = neighbours.filter(|path| path.extension().is_some_and(|extension| extension == "h"));
        let installed = match link {
            Link::System => Vec::new(),
            Link::Shared => entries(&stage().join("include")),
            Link::Static => vec![stage().join("stamp")],
        };
        for path in self.sources.iter().cloned().chain(headers).chain(installed) {
            fs::read(path).ok().hash(&mut hasher);
        }
        hasher.finish()
    }
}

fn library_flags(link: Link) -> Vec<String> {
    let ours = |rest: &[&str]| {
        let prefix = stage().display();
        let search = [format!("-I{prefix}/include"), format!("-L{prefix}/lib")];
        search.into_iter().chain(rest.iter().map(|flag| flag.to_string())).collect()
    };
    match link {
        Link::System => {
            ["-Wl,--as-needed", "-lformw", "-lmenuw", "-lpanelw", "-lncursesw", "-ltinfo"].map(String::from).into()
        }
        Link::Shared => ours(&["-lcurses", &format!("-Wl,-rpath,{}/lib", stage().display())]),
        Link::Static => ours(&["-Wl,-Bstatic", "-lcurses", "-Wl,-Bdynamic"]),
    }
}

fn cache() -> PathBuf {
    let directory = target().join("c-programs");
    fs::create_dir_all(&directory).expect("create the directory of compiled programs");
    directory
}
