//! The folders that hold compiled entries, and writing into one.

use std::collections::{BTreeSet, HashSet};
use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::os::unix::fs::{MetadataExt, symlink};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread;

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

/// Fewer files than this are not worth a thread.
const FILES_PER_THREAD: usize = 200;

/// Writes entries, each under a name that is valid, and so no path. Of two with one name the later stays.
pub fn write_entries(root: &Path, entries: &[(&[u8], Vec<u8>)]) -> Outcome {
    make_files(root, entries, |file, compiled| {
        replace(file, &|temporary| File::create_new(temporary)?.write_all(compiled))
    })
}

/// Makes each alias a symbolic link to the entry of the name beside it.
pub fn link_aliases(root: &Path, aliases: &[(&[u8], &[u8])]) -> Outcome {
    make_files(root, aliases, |link, name| {
        let is_beside = link.parent().is_some_and(|folder| folder.ends_with(path(&name[..1])));
        let target = if is_beside { name.to_vec() } else { [b"../", &name[..1], b"/", name].concat() };
        let make = |link: &Path| symlink(path(&target), link);
        // Where the file system ignores case, an alias can be the entry's own file.
        let identity = |file: &Path| fs::symlink_metadata(file).ok().map(|it| (it.dev(), it.ino()));
        let is_entry = || identity(link).is_some_and(|it| Some(it) == identity(&link.with_file_name(path(&target))));
        if make(link).is_ok() || is_entry() { Ok(()) } else { replace(link, &make) }
    })
}

/// Making the files takes most of `tic`'s time, so the folders of a large source are shared among threads.
fn make_files<T: Sync>(root: &Path, files: &[(&[u8], T)], make: impl Fn(&Path, &T) -> Outcome + Sync) -> Outcome {
    let next_letter = AtomicUsize::new(0);
    let letters = BTreeSet::from_iter(files.iter().map(|file| file.0[0].to_ascii_lowercase()));
    let work = || {
        let mut folders = HashSet::new();
        while let Some(letter) = letters.iter().nth(next_letter.fetch_add(1, Relaxed)) {
            for (name, content) in files.iter().filter(|file| file.0[0].eq_ignore_ascii_case(letter)) {
                let folder = root.join(path(&name[..1]));
                if folders.insert(name[0]) {
                    fs::create_dir_all(&folder).map_err(|error| Failure::of_file("make", &folder, &error))?;
                }
                make(&folder.join(path(name)), content)?;
            }
        }
        Ok(())
    };
    thread::scope(|scope| {
        let useful = (1..files.len() / FILES_PER_THREAD)
            .take_while(|&count| thread::available_parallelism().is_ok_and(|cores| count < cores.get()));
        // The work of a thread that cannot be started falls to the others.
        let helpers: Vec<_> = useful.flat_map(|_| thread::Builder::new().spawn_scoped(scope, work)).collect();
        helpers
            .into_iter()
            .fold(work(), |outcome, helper| outcome.and(helper.join().unwrap_or(Err(Failure::silent(1)))))
    })
}

/// The file appears whole, and takes the place of the old one in one step.
fn replace(file: &Path, make: &dyn Fn(&Path) -> io::Result<()>) -> Outcome {
    // No terminal can have this name.
    let temporary = file.with_file_name(format!(".tic#{}", std::process::id()));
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
