//! How a program is started: its library, terminal, locale and environment.

use std::collections::BTreeMap;
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::time::Duration;

use super::{Locale, Session, TtyModes, stage};

/// Which curses a program gets at run time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Library {
    /// Whatever it was linked with: the system's ncurses, or ours after `Link::Shared` or `Link::Static`.
    System,
    /// Ours, in front of ncurses, through `LD_PRELOAD`.
    Preloaded,
    /// Ours, in place of ncurses, through lib/compat.
    Compat,
}

/// A command with a clean environment; by default on a 24 x 80 xterm-256color in UTF-8.
#[derive(Clone)]
pub struct Launch {
    program: OsString,
    args: Vec<OsString>,
    env: BTreeMap<OsString, Option<OsString>>,
    directory: Option<PathBuf>,
    library: Library,
    pub(super) locale: Locale,
    pub(super) size: (usize, usize),
    pub(super) patience: Duration,
    pub(super) adjust_modes: fn(&mut TtyModes),
    pub(super) stderr: Option<PathBuf>,
}

impl Launch {
    pub fn new(program: impl AsRef<OsStr>) -> Self {
        let launch = Self {
            program: program.as_ref().into(),
            args: Vec::new(),
            env: BTreeMap::new(),
            directory: None,
            library: Library::System,
            locale: Locale::Utf8,
            size: (24, 80),
            patience: Duration::from_millis(200),
            adjust_modes: |_| {},
            stderr: None,
        };
        let launch = launch.env("PATH", "/usr/bin:/bin:/usr/sbin:/usr/games").env("HOME", "/nonexistent");
        launch.term("xterm-256color").env("OXCURSES", "abort-on-panic")
    }

    pub fn arg(self, arg: impl AsRef<OsStr>) -> Self {
        self.args([arg])
    }

    pub fn args(mut self, args: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Self {
        self.args.extend(args.into_iter().map(|arg| arg.as_ref().into()));
        self
    }

    pub fn env(mut self, name: &str, value: impl AsRef<OsStr>) -> Self {
        self.env.insert(name.into(), Some(value.as_ref().into()));
        self
    }

    pub fn env_remove(mut self, name: &str) -> Self {
        self.env.insert(name.into(), None);
        self
    }

    pub fn term(self, name: &str) -> Self {
        self.env("TERM", name)
    }

    /// Sets `OXCURSES` to these comma-separated options, and still makes a panic fatal.
    pub fn options(self, options: &str) -> Self {
        self.env("OXCURSES", format!("abort-on-panic,{options}"))
    }

    pub fn directory(self, directory: impl AsRef<Path>) -> Self {
        Self { directory: Some(directory.as_ref().into()), ..self }
    }

    pub fn library(self, library: Library) -> Self {
        Self { library, ..self }
    }

    /// Sets the locale of the program and the encoding of its terminal.
    pub fn locale(self, locale: Locale) -> Self {
        Self { locale, ..self }
    }

    pub fn size(self, rows: usize, columns: usize) -> Self {
        Self { size: (rows, columns), ..self }
    }

    /// How long a silent program must wait for input, with a time limit of its own, to count as settled.
    pub fn patience(self, patience: Duration) -> Self {
        Self { patience, ..self }
    }

    /// Changes the tty modes that the program inherits.
    pub fn tty_modes(self, adjust_modes: fn(&mut TtyModes)) -> Self {
        Self { adjust_modes, ..self }
    }

    /// Sends standard error to a file instead of the terminal.
    pub fn stderr_to(self, path: impl AsRef<Path>) -> Self {
        Self { stderr: Some(path.as_ref().into()), ..self }
    }

    /// Starts the program on a new pty and waits until it settles.
    pub fn spawn(&self) -> Session {
        let mut session = self.start();
        session.settle();
        session
    }

    /// Starts the program on a new pty, without waiting.
    pub fn start(&self) -> Session {
        Session::start(self)
    }

    /// Runs the program to its end with no terminal.
    pub fn output(&self) -> Output {
        let output = self.command().stdin(Stdio::null()).output();
        output.unwrap_or_else(|error| panic!("run {:?}: {error}", self.program))
    }

    /// The command, for a test that connects it to something of its own.
    pub fn command(&self) -> Command {
        let mut command = Command::new(&self.program);
        command.args(&self.args).env_clear().env("LC_ALL", self.locale.name());
        command.envs(self.locale.search_path().map(|path| ("LOCPATH", path)));
        command.envs(match self.library {
            Library::System => None,
            Library::Preloaded => Some(("LD_PRELOAD", stage().join("lib/libcurses.so.1"))),
            Library::Compat => Some(("LD_LIBRARY_PATH", stage().join("lib/compat"))),
        });
        for (name, value) in &self.env {
            match value {
                Some(value) => command.env(name, value),
                None => command.env_remove(name),
            };
        }
        if let Some(directory) = &self.directory {
            command.current_dir(directory);
        }
        command
    }
}
