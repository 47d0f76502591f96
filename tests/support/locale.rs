//! The locales that programs run in. Those that a bare system lacks are built on first use.

use std::ffi::CStr;
use std::fs;
use std::path::PathBuf;
use std::process::Command;

use super::paths::{lock, target};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Locale {
    Utf8,
    C,
    Latin1,
    EucJp,
}

impl Locale {
    /// The value for `LC_ALL`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Utf8 => "C.UTF-8",
            Self::C => "C",
            Self::Latin1 => "en_US.ISO-8859-1",
            Self::EucJp => "ja_JP.EUC-JP",
        }
    }

    /// The encoding that a terminal must convert from, if any.
    pub(super) fn legacy_encoding(self) -> Option<&'static CStr> {
        match self {
            Self::Utf8 | Self::C => None,
            Self::Latin1 => Some(c"ISO-8859-1"),
            Self::EucJp => Some(c"EUC-JP"),
        }
    }

    /// The value for `LOCPATH`, if this locale needs one.
    pub fn search_path(self) -> Option<PathBuf> {
        self.legacy_encoding()?;
        let (source, charmap) = self.name().split_once('.')?;
        let directory = target().join("locales");
        let _lock = lock(self.name());
        if !directory.join(self.name()).exists() {
            let partial = directory.join(format!("{source}.partial"));
            fs::create_dir_all(&partial).expect("create the locale directory");
            let status = Command::new("localedef").args(["-i", source, "-f", charmap]).arg(&partial).status();
            assert!(status.expect("run localedef").success(), "localedef needs Debian's locales package");
            fs::rename(partial, directory.join(self.name())).expect("move the locale into place");
        }
        Some(directory)
    }
}
