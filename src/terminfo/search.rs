//! Finding the entry for a terminal's name.

use std::borrow::Cow;
use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

use super::entry::Entry;
use super::files::read_entry;
use super::{encoded, termcap_file};
use crate::sys::env::{self, Options};

pub const SYSTEM_DIRECTORIES: [&[u8]; 4] =
    [b"/etc/terminfo", b"/lib/terminfo", b"/usr/share/terminfo", b"/usr/share/lib/terminfo"];

/// The longest name that a file can have.
const MAX_NAME_LENGTH: usize = 255;

/// Where to look for entries. A process that must not trust its environment leaves the variables out.
#[derive(Clone, Copy, Debug, Default)]
pub struct Search<'a> {
    /// The value of `TERMINFO`.
    pub terminfo: Option<&'a [u8]>,
    /// The value of `HOME`.
    pub home: Option<&'a [u8]>,
    /// The value of `TERMINFO_DIRS`.
    pub terminfo_dirs: Option<&'a [u8]>,
    /// Use only the databases: no built-in entry, no termcap and no related name.
    pub strict: bool,
}

/// Where an entry came from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    File(PathBuf),
    /// The entry itself was in this environment variable.
    Environment(&'static str),
    BuiltIn,
}

/// The result of a search.
#[derive(Clone, Debug)]
pub struct Found {
    pub entry: Entry,
    pub origin: Origin,
    /// The name under which it was found, if not the one asked for.
    pub related_name: Option<Vec<u8>>,
}

impl Search<'_> {
    /// Lends the search that this process's environment asks for.
    pub fn with_environment<T>(action: impl FnOnce(&Search) -> T) -> T {
        let trusted = !env::is_privileged();
        let [terminfo, home, terminfo_dirs] =
            [c"TERMINFO", c"HOME", c"TERMINFO_DIRS"].map(|name| env::var(name).filter(|_| trusted));
        action(&Search {
            terminfo: terminfo.as_deref(),
            home: home.as_deref(),
            terminfo_dirs: terminfo_dirs.as_deref(),
            strict: Options::from_env().strict,
        })
    }

    /// Looks for `name` as [`Self::find_exactly`] does, and then for its related names.
    pub fn find(&self, name: &[u8]) -> Option<Found> {
        self.find_exactly(name).or_else(|| {
            related_names(name).filter(|_| !self.strict && is_file_name(name)).find_map(|related| {
                let found = self.find_in_terminfo(&related)?;
                Some(Found { related_name: Some(related), ..found })
            })
        })
    }

    /// Looks in the databases, among the built-in entries, and in termcap's places.
    pub fn find_exactly(&self, name: &[u8]) -> Option<Found> {
        self.find_in_terminfo(name).or_else(|| {
            let name = Some(name).filter(|name| !self.strict && is_file_name(name))?;
            let (entry, file) = termcap_file::find(name, &|used| Some(self.find_in_terminfo(used)?.entry))?;
            Some(Found { entry, origin: file.map_or(Origin::Environment("TERMCAP"), Origin::File), related_name: None })
        })
    }

    /// Whether there is anywhere at all to find entries.
    pub fn has_database(&self) -> bool {
        !self.strict || self.locations().any(|location| Path::new(OsStr::from_bytes(&location)).is_dir())
    }

    fn find_in_terminfo(&self, name: &[u8]) -> Option<Found> {
        let name = Some(name).filter(|name| is_file_name(name))?;
        let built_in = || Entry::built_in(str::from_utf8(name).ok().filter(|_| !self.strict)?);
        let in_database = self.locations().find_map(|location| find_at(&location, name));
        let (entry, origin) = in_database.or_else(|| Some((built_in()?, Origin::BuiltIn)))?;
        Some(Found { entry, origin, related_name: None })
    }

    /// Looks in one database only.
    pub fn find_in(location: &[u8], name: &[u8]) -> Option<Found> {
        let (entry, origin) = find_at(location, Some(name).filter(|name| is_file_name(name))?)?;
        Some(Found { entry, origin, related_name: None })
    }

    /// The databases, in the order in which they are searched.
    pub fn locations(&self) -> impl Iterator<Item = Cow<'_, [u8]>> {
        let first = self.terminfo.filter(|location| !location.is_empty()).map(Cow::from);
        let personal = self.home.map(|home| [home, b"/.terminfo"].concat().into());
        let listed = self.terminfo_dirs.into_iter().flat_map(|list| list.split(|&byte| byte == b':'));
        let listed = listed.map(|directory| if directory.is_empty() { SYSTEM_DIRECTORIES[0] } else { directory });
        first.into_iter().chain(personal).chain(listed.chain(SYSTEM_DIRECTORIES).map(Cow::from))
    }
}

/// Whether `name` can only mean a file within a database's folder.
fn is_file_name(name: &[u8]) -> bool {
    !matches!(name, b"" | b"." | b"..") && name.len() <= MAX_NAME_LENGTH && !name.contains(&b'/')
}

/// `name` with ever fewer suffixes. A `-256color` among those dropped is tried on each stem first, to keep the colours.
fn related_names(name: &[u8]) -> impl Iterator<Item = Vec<u8>> {
    const COLORS: &[u8] = b"-256color";
    let cuts = (1..name.len()).rev().filter(|&cut| matches!(name[cut], b'-' | b'.' | b'+'));
    cuts.flat_map(move |cut| {
        let (stem, dropped) = name.split_at(cut);
        let keeps_colors = dropped != COLORS && dropped.windows(COLORS.len()).any(|part| part == COLORS);
        keeps_colors.then(|| [stem, COLORS].concat()).into_iter().chain([stem.to_vec()])
    })
}

/// Looks in one database. A damaged entry counts as missing.
#[inline(never)]
fn find_at(location: &[u8], name: &[u8]) -> Option<(Entry, Origin)> {
    if let Some(compiled) = encoded::decode(location) {
        let entry = Entry::from_compiled(compiled).ok().filter(|entry| entry.is_named(name))?;
        return Some((entry, Origin::Environment("TERMINFO")));
    }
    // Databases made for file systems that ignore case name each folder by the letter's code.
    let code = [name[0] >> 4, name[0] & 0xf].map(|digit| b"0123456789abcdef"[usize::from(digit)]);
    [&name[..1], &code].into_iter().find_map(|folder| {
        let path = [location, folder, name].join(&b'/');
        let path = Path::new(OsStr::from_bytes(&path));
        Some((read_entry(path)?, Origin::File(path.to_owned())))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn related_names_keep_the_colours() {
        let related: Vec<_> =
            related_names(b"screen.new-256color").map(|name| String::from_utf8(name).unwrap()).collect();
        assert_eq!(related, ["screen.new", "screen-256color", "screen"]);
    }

    #[test]
    fn an_empty_directory_in_the_list_is_the_first_of_the_system() {
        let search = Search { terminfo: Some(b"/a"), home: Some(b"/h"), terminfo_dirs: Some(b":/b"), strict: false };
        let first: Vec<_> = search.locations().take(5).collect();
        assert_eq!(first.join(&b' '), b"/a /h/.terminfo /etc/terminfo /b /etc/terminfo");
    }
}
