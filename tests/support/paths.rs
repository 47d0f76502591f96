//! Where the tests keep their files.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU32, Ordering};

/// The top of the checkout.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// Cargo's build directory.
pub fn target() -> &'static Path {
    Path::new(env!("CARGO_TARGET_TMPDIR")).parent().expect("the temporary directory is inside the build directory")
}

/// Holds off other threads and test processes that ask for `name`, until the result is dropped.
pub(super) fn lock(name: &str) -> File {
    let directory = target().join("locks");
    fs::create_dir_all(&directory).expect("create the lock directory");
    let file = File::create(directory.join(name)).expect("create a lock file");
    super::os::lock(&file);
    file
}

/// A new empty directory, removed when dropped.
pub struct Scratch(PathBuf);

impl Scratch {
    pub fn new() -> Self {
        static COUNT: AtomicU32 = AtomicU32::new(0);
        // Names of one length keep the layout of a screen that shows them.
        let name = format!("{:08}-{:05}", std::process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
        let path = target().join("scratch").join(name);
        fs::remove_dir_all(&path).ok();
        fs::create_dir_all(&path).expect("create a scratch directory");
        Self(path)
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    /// Writes a file, and the directories above it.
    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> PathBuf {
        let path = self.0.join(name);
        fs::create_dir_all(path.parent().unwrap_or(&self.0)).expect("create a directory");
        fs::write(&path, contents).expect("write a scratch file");
        path
    }

    pub fn read(&self, name: &str) -> String {
        let bytes = fs::read(self.0.join(name)).unwrap_or_else(|error| panic!("read {name}: {error}"));
        String::from_utf8_lossy(&bytes).into_owned()
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        fs::remove_dir_all(&self.0).ok();
    }
}
