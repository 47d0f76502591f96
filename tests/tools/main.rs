//! The utilities, beside those of ncurses.

#[path = "../support/mod.rs"]
mod support;

mod database;
mod infocmp;
mod round_trip;
mod terminal;
mod tic;

use std::collections::BTreeMap;
use std::fs;
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use support::{Launch, Scratch};

const PROGRAM: &str = env!("CARGO_BIN_EXE_oxcurses-tools");

#[derive(Clone, Copy, Debug)]
enum Tools {
    Ours,
    Ncurses,
}

use Tools::{Ncurses, Ours};

impl Tools {
    /// A command whose words have no blanks in them.
    fn command(self, line: &str) -> Launch {
        let mut words = line.split_whitespace();
        let name = words.next().unwrap();
        Launch::new(self.folder().join(name)).args(words)
    }

    /// A shell script that finds these tools first.
    fn script(self, script: &str) -> Launch {
        Launch::new("/bin/sh").args(["-c", script]).env("PATH", format!("{}:/usr/bin:/bin", self.folder().display()))
    }

    fn folder(self) -> &'static Path {
        static LINKS: LazyLock<PathBuf> = LazyLock::new(|| {
            let folder = Path::new(PROGRAM).with_file_name("tool-links");
            fs::create_dir_all(&folder).unwrap();
            for name in "tic infocmp captoinfo infotocap tput clear tabs tset reset toe".split(' ') {
                // An earlier run has left the same link.
                let _ = symlink("../oxcurses-tools", folder.join(name));
            }
            folder
        });
        if let Ours = self { &LINKS } else { Path::new("/usr/bin") }
    }
}

/// The exit status and the standard output, a character for each byte.
fn outcome(launch: &Launch) -> (Option<i32>, String) {
    let output = launch.output();
    (output.status.code(), output.stdout.into_iter().map(char::from).collect())
}

/// What a command prints, which must succeed.
fn printed(launch: &Launch) -> String {
    let output = launch.output();
    assert!(output.status.success(), "{}: {}", output.status, String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into_owned()
}

/// The exit status of a command and its messages.
fn complaint(launch: &Launch) -> (Option<i32>, String) {
    let output = launch.output();
    (output.status.code(), String::from_utf8_lossy(&output.stderr).into_owned())
}

/// Checks that both sets of tools end alike and print the same, and returns that.
fn assert_same(what: &str, launch: impl Fn(Tools) -> Launch) -> String {
    let [ours, theirs] = [Ours, Ncurses].map(|tools| outcome(&launch(tools)));
    if let Some((our_line, their_line)) = ours.1.lines().zip(theirs.1.lines()).find(|(first, second)| first != second) {
        panic!("{what}\n   ours: {our_line:?}\nncurses: {their_line:?}");
    }
    assert_eq!(ours, theirs, "{what}");
    theirs.1
}

fn assert_same_command(line: &str) -> String {
    assert_same(line, |tools| tools.command(line))
}

/// Each file of a database by name: its bytes, or the target of a link.
fn contents(database: &Path) -> BTreeMap<String, Vec<u8>> {
    let children = |folder: &Path| fs::read_dir(folder).into_iter().flatten().flatten().map(|child| child.path());
    let read = |file: PathBuf| {
        let link = fs::read_link(&file).map(|target| target.into_os_string().into_encoded_bytes());
        (file.file_name().unwrap().to_string_lossy().into_owned(), link.or_else(|_| fs::read(&file)).unwrap())
    };
    children(database).flat_map(|folder| children(&folder)).map(read).collect()
}

/// The database that `tic` makes of a source.
fn compiled(tools: Tools, flags: &str, source: impl AsRef<[u8]>) -> BTreeMap<String, Vec<u8>> {
    let scratch = Scratch::new();
    scratch.write("source", source);
    printed(&tools.command(&format!("tic {flags} -o db source")).directory(scratch.path()));
    contents(&scratch.path().join("db"))
}

/// Returns how many files were made.
fn assert_compiles_alike(flags: &str, source: &[u8]) -> usize {
    let [ours, theirs] = [Ours, Ncurses].map(|tools| compiled(tools, flags, source));
    assert!(ours.keys().eq(theirs.keys()), "tic {flags} made {:?}, and ncurses's {:?}", ours.keys(), theirs.keys());
    let different: Vec<_> = ours.keys().filter(|name| ours[*name] != theirs[*name]).collect();
    assert!(different.is_empty(), "tic {flags} compiled {different:?} otherwise");
    ours.len()
}

#[test]
fn the_first_argument_can_name_the_tool() {
    assert_eq!(printed(&Launch::new(PROGRAM).args(["tput", "colors"])), "256\n");
    let (status, message) = complaint(&Launch::new(PROGRAM).arg("colors"));
    assert!(status == Some(2) && message.contains("captoinfo, clear"), "{message}");
}

#[test]
fn a_flag_that_is_not_offered_is_refused_by_name() {
    for (line, flag) in
        [("infocmp -E", "-E"), ("tic -xZ -", "-Z"), ("tput -q cols", "-q"), ("tabs -z", "-z"), ("toe -v", "-v")]
    {
        let (status, message) = complaint(&Ours.command(line));
        assert!(status != Some(0) && message.lines().next().unwrap().contains(flag), "{line}: {message}");
    }
}

#[test]
fn output_that_cannot_be_written_is_a_failure() {
    for tool in ["infocmp", "tput bold", "clear", "toe -a"] {
        let (status, message) = complaint(&Ours.script(&format!("{tool} >/dev/full")));
        assert!(status == Some(1) && message.contains("cannot write"), "{tool}: {message}");
    }
}
