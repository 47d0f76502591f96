//! The folders that hold compiled entries, and writing into one.

use std::collections::HashSet;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::os::unix::fs::{MetadataExt, symlink};
use std::path::{Path, PathBuf};

use super::outcome::{Failure, Outcome, path, print, shown_path};
use crate::sys::access::is_writable_folder;
use crate::terminfo::{SYSTEM_DIRECTORIES, Search};

/// The databases that exist, in the order of the search, each once.
pub fn searched(search: &Search) -> Vec<PathBuf> {
    let mut seen = HashSet::new();
    let is_new =
        |folder: &PathBuf| fs::metadata(folder).is_ok_and(|it| it.is_dir() && seen.insert((it.dev(), it.ino())));
    search.locations().map(|location| path(&location).to_owned()).filter(is_new).collect()
}

/// Where `tic` can write, best first. A folder that was asked for by name has no alternative.
pub fn writable(search: &Search, named: Option<&[u8]>) -> Outcome<Vec<PathBuf>> {
    let is_folder_name = |location: &&[u8]| !location.starts_with(b"hex:") && !location.starts_with(b"b64:");
    let first = path(named.or(search.terminfo.filter(is_folder_name)).unwrap_or(SYSTEM_DIRECTORIES[0]));
    let personal = search.home.filter(|_| named.is_none()).map(|home| path(home).join(".terminfo"));
    let candidates: Vec<_> = [first.to_owned()].into_iter().chain(personal).collect();
    let usable: Vec<_> = candidates.iter().filter(|folder| can_be_written(folder)).cloned().collect();
    if usable.is_empty() {
        let names = candidates.iter().map(|folder| shown_path(folder)).collect::<Vec<_>>().join(" or ");
        return Err(Failure::new(format!("cannot write to {names}; name a writable directory with -o")));
    }
    Ok(usable)
}

fn can_be_written(folder: &Path) -> bool {
    let nearest = folder.ancestors().find(|ancestor| ancestor.exists());
    is_writable_folder(nearest.unwrap_or(Path::new(".")))
}

pub fn print_folders(folders: &[PathBuf]) -> Outcome {
    print(
        &folders.iter().flat_map(|folder| [folder.as_os_str().as_encoded_bytes(), b"\n"]).collect::<Vec<_>>().concat(),
    )
}

/// A database to write into. Every file appears under its name whole, and replaces the old one in one step.
pub struct Writer<'a> {
    root: &'a Path,
    /// The first letters whose folders are known to exist.
    letters: HashSet<u8>,
    /// A name that no terminal can have.
    temporary: String,
}

impl<'a> Writer<'a> {
    pub fn new(root: &'a Path) -> Self {
        Self { root, letters: HashSet::new(), temporary: format!(".tic#{}", std::process::id()) }
    }

    /// `name` is a valid one, and so no path.
    pub fn write(&mut self, name: &[u8], compiled: &[u8]) -> Outcome {
        let file = self.place(name)?;
        self.replace(&file, &|temporary| File::create_new(temporary)?.write_all(compiled))
    }

    /// Makes `alias` a symbolic link to the entry called `name`.
    pub fn link(&mut self, alias: &[u8], name: &[u8]) -> Outcome {
        let (link, file) = (self.place(alias)?, self.place(name)?);
        let target = if alias[0] == name[0] { name.to_vec() } else { [b"../", &name[..1], b"/", name].concat() };
        let make = |link: &Path| symlink(path(&target), link);
        // Where the file system ignores case, an alias can be the entry's own file.
        let identity = |file: &Path| fs::symlink_metadata(file).ok().map(|it| (it.dev(), it.ino()));
        if make(&link).is_ok() || identity(&link) == identity(&file) { Ok(()) } else { self.replace(&link, &make) }
    }

    fn place(&mut self, name: &[u8]) -> Outcome<PathBuf> {
        let folder = self.root.join(path(&name[..1]));
        if self.letters.insert(name[0]) {
            fs::create_dir_all(&folder).map_err(|error| Failure::of_file("make", &folder, &error))?;
        }
        Ok(folder.join(path(name)))
    }

    fn replace(&self, file: &Path, make: &dyn Fn(&Path) -> io::Result<()>) -> Outcome {
        let temporary = file.with_file_name(&self.temporary);
        let made = make(&temporary).or_else(|error| match error.kind() {
            // An earlier process with this number was killed.
            ErrorKind::AlreadyExists => fs::remove_file(&temporary).and_then(|()| make(&temporary)),
            _ => Err(error),
        });
        made.and_then(|()| fs::rename(&temporary, file)).map_err(|error| {
            // The first error is the one to report.
            let _ = fs::remove_file(&temporary);
            Failure::of_file("write", file, &error)
        })
    }
}
