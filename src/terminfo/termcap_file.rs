//! Entries in termcap's own places: the `TERMCAP` variable and termcap files.

use std::ffi::OsStr;
use std::io::Read;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

use super::entry::Entry;
use super::files::open;
use super::source::{self, MAX_SOURCE_SIZE};
use crate::sys::env;

const SYSTEM_FILES: [&[u8]; 2] = [b"/etc/termcap", b"/usr/share/misc/termcap"];

type Lookup<'a> = &'a dyn Fn(&[u8]) -> Option<Entry>;

/// The entry called `name`, and its file unless it is in the variable. `terminfo` serves a `tc=` that no file does.
pub(super) fn find(name: &[u8], terminfo: Lookup) -> Option<(Entry, Option<PathBuf>)> {
    let trusted = !env::is_privileged();
    let [termcap, termpath, home] = [c"TERMCAP", c"TERMPATH", c"HOME"].map(|name| env::var(name).filter(|_| trusted));
    let personal = home.map(|home| [&home, &b"/.termcap"[..]].concat());
    let files: Vec<_> = match (&termcap, &termpath) {
        (Some(file), _) if file.starts_with(b"/") => vec![&file[..]],
        (_, Some(list)) => list.split(|byte| b": ".contains(byte)).collect(),
        _ => personal.as_deref().into_iter().chain(SYSTEM_FILES).collect(),
    };
    let in_variable = termcap
        .as_deref()
        .filter(|text| !text.starts_with(b"/"))
        .and_then(|text| in_text(text, &files, name, terminfo));
    in_variable.map(|entry| (entry, None)).or_else(|| in_files(&files, name, terminfo))
}

fn in_files(mut files: &[&[u8]], name: &[u8], terminfo: Lookup) -> Option<(Entry, Option<PathBuf>)> {
    loop {
        let path = Path::new(OsStr::from_bytes(files.split_off_first()?));
        if let Some(entry) = read(path).and_then(|text| in_text(&text, files, name, terminfo)) {
            return Some((entry, Some(path.into())));
        }
    }
}

/// A `tc=` may name an entry of a later file, never of an earlier one.
fn in_text(text: &[u8], later_files: &[&[u8]], name: &[u8], terminfo: Lookup) -> Option<Entry> {
    source::find(text, name, &|used| {
        in_files(later_files, used, terminfo).map(|found| found.0).or_else(|| terminfo(used))
    })
}

fn read(path: &Path) -> Option<Vec<u8>> {
    let file = open(path)?;
    let size = file.metadata().ok()?.len();
    let mut text = Vec::new();
    (size <= MAX_SOURCE_SIZE as u64).then(|| file.take(size).read_to_end(&mut text))?.ok()?;
    Some(text)
}
