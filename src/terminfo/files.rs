//! Reading the files that hold entries.

use std::fs::{File, OpenOptions};
use std::io::Read;
use std::os::unix::fs::OpenOptionsExt;
use std::path::Path;

use super::compiled::MAX_FILE_SIZE;
use super::entry::Entry;

/// Nearly every entry fits, and so takes one `read`.
const USUAL_FILE_SIZE: usize = 4096;

/// Opens a file such that a pipe or a terminal in its place neither blocks nor captures the process.
pub(super) fn open(path: &Path) -> Option<File> {
    OpenOptions::new().read(true).custom_flags(libc::O_NONBLOCK | libc::O_NOCTTY).open(path).ok()
}

/// The entry in a compiled file.
pub fn read_entry(path: &Path) -> Option<Entry> {
    let mut file = open(path)?;
    let mut bytes = vec![0; USUAL_FILE_SIZE];
    let size = file.read(&mut bytes).ok()?;
    bytes.truncate(size);
    if size == USUAL_FILE_SIZE {
        file.take((MAX_FILE_SIZE + 1 - size) as u64).read_to_end(&mut bytes).ok()?;
    }
    Entry::from_compiled(bytes).ok()
}
