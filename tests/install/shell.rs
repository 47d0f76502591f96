//! Commands as a user would type them, and the two checks that end every way to install.

use std::path::Path;
use std::process::Command;

use crate::support::{Launch, Scratch, root, stage};

/// The profile that the staged install was built with.
pub fn profile() -> String {
    std::env::var("OXCURSES_PROFILE").unwrap_or_else(|_| "release".into())
}

/// Runs a script in a folder and returns what it prints. It must succeed.
///
/// `$STAGE` is the staged install, `$ROOT` the checkout, and `checkout_make` runs the checkout's Makefile.
pub fn sh(folder: &Path, script: &str) -> String {
    let mut shell = Command::new("sh");
    shell.current_dir(folder).arg("-ec").arg(format!("checkout_make() {{ make -s -C \"$ROOT\" \"$@\"; }}\n{script}"));
    shell.env("STAGE", stage()).env("ROOT", root()).env("PROFILE", profile());
    for inherited in ["MAKEFLAGS", "MAKELEVEL", "DESTDIR", "PREFIX", "LIBDIR", "LD_LIBRARY_PATH"] {
        shell.env_remove(inherited);
    }
    let output = shell.env("LC_ALL", "C").output().expect("run sh");
    let (stdout, stderr) = (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
    assert!(output.status.success(), "{script}\n{stdout}{stderr}");
    stdout.into_owned()
}

/// The libraries of either curses that a running process has mapped, by file name.
pub fn curses_libraries(pid: u32) -> Vec<String> {
    let maps = std::fs::read_to_string(format!("/proc/{pid}/maps")).expect("the process is running");
    let is_curses =
        |name: &&str| ["curses.", "cursesw", "tinfo", "panel", "menu", "form"].iter().any(|part| name.contains(part));
    let names = maps.lines().filter_map(|line| line.rsplit('/').next()).filter(|name| name.starts_with("lib"));
    let mut names: Vec<String> = names.filter(is_curses).map(String::from).collect();
    names.sort();
    names.dedup();
    names
}

/// The program is examples/hello.c, and it runs on oxcurses alone.
pub fn assert_greets(program: &Launch) {
    let mut session = program.spawn();
    session.wait_for_text("Hello, world!");
    assert_eq!(curses_libraries(session.pid()), ["libcurses.so.1"]);
    assert!(session.press("q").wait_exit().success());
}

/// A C program links with `-lcurses`, and `oxcurses-run nano` works.
pub fn assert_usable(prefix: &Path, libdir: &Path) {
    let scratch = Scratch::new();
    let (include, lib) = (prefix.join("include"), libdir.display());
    sh(scratch.path(), &format!("cc -I'{}' -L'{lib}' -o hello \"$ROOT/examples/hello.c\" -lcurses", include.display()));
    assert_greets(&Launch::new(scratch.path().join("hello")).env("LD_LIBRARY_PATH", libdir));

    let file = scratch.write("notes.txt", "a line to edit\n");
    let mut nano = Launch::new(prefix.join("bin/oxcurses-run")).arg("nano").arg(file).spawn();
    nano.wait_for_text("a line to edit");
    let maps = std::fs::read_to_string(format!("/proc/{}/maps", nano.pid())).unwrap();
    assert!(maps.contains(&format!("{lib}/libcurses.so.1")), "{maps}");
    assert!(nano.press("\x18").wait_exit().success());
}
