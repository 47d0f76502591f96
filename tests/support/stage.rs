//! The library as `make install` delivers it.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use super::paths::{lock, root, target};

/// Top-level names that have no bearing on what is installed.
const NOT_INSTALLED: [&str; 8] = [".git", "target", "tests", "docs", "benches", "examples", "fuzz", "README.md"];

/// The prefix of the staged install. The first use after a change to the sources runs `make install`.
pub fn stage() -> &'static Path {
    static STAGE: LazyLock<Result<PathBuf, String>> = LazyLock::new(install);
    STAGE.as_ref().unwrap_or_else(|log| panic!("make install failed:\n{log}"))
}

fn install() -> Result<PathBuf, String> {
    let prefix = target().join("stage");
    let profile = std::env::var("OXCURSES_PROFILE").unwrap_or_else(|_| "release".into());
    let _lock = lock("stage");
    // Installing again would pull files from under the programs of another test process.
    let stamp_file = prefix.join("stamp");
    let stamp = format!("{profile} {:x}", sources_fingerprint());
    if fs::read_to_string(&stamp_file).is_ok_and(|old| old == stamp) {
        return Ok(prefix);
    }
    let mut make = Command::new("make");
    make.current_dir(root()).arg("install").arg(format!("PREFIX={}", prefix.display()));
    make.arg(format!("PROFILE={profile}")).env_remove("MAKEFLAGS").env_remove("DESTDIR");
    let output = make.output().map_err(|error| error.to_string())?;
    if !output.status.success() {
        return Err(String::from_utf8_lossy(&output.stderr).into_owned());
    }
    fs::write(stamp_file, stamp).map_err(|error| error.to_string())?;
    Ok(prefix)
}

fn sources_fingerprint() -> u64 {
    let mut hasher = DefaultHasher::new();
    let mut pending = entries(root());
    pending.retain(|path| !NOT_INSTALLED.iter().any(|name| path.ends_with(name)));
    while let Some(path) = pending.pop() {
        match fs::symlink_metadata(&path) {
            Ok(metadata) if metadata.is_dir() => pending.extend(entries(&path)),
            Ok(metadata) => (path, metadata.modified().ok()).hash(&mut hasher),
            Err(_) => {}
        }
    }
    hasher.finish()
}

/// What a directory holds, in a fixed order.
pub(super) fn entries(directory: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(directory).into_iter().flatten().flatten().map(|entry| entry.path()).collect();
    paths.sort();
    paths
}
