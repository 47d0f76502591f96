//! Where entries are looked for.

use std::fs;
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::support::{Launch, Link, Scratch};
use crate::{compile, printed, program, query};

/// A database whose `vt100` is described as `folder`.
fn database(scratch: &Scratch, folder: &str) -> PathBuf {
    compile(scratch, folder, &format!("vt100|from {folder},\n am,\n"))
}

fn with_every_variable(launch: Launch, scratch: &Scratch) -> Launch {
    database(scratch, ".terminfo");
    let listed = ["/nonexistent".into(), database(scratch, "first"), database(scratch, "second")];
    let launch = launch.env("TERMINFO", database(scratch, "terminfo")).env("HOME", scratch.path());
    launch.env("TERMINFO_DIRS", std::env::join_paths(listed).unwrap())
}

fn system_vt100() -> String {
    printed(&Launch::new(program("query", Link::System)).term("vt100"))
}

#[test]
fn databases_are_searched_in_order() {
    let scratch = Scratch::new();
    let launch = with_every_variable(query("vt100"), &scratch);
    for folder in ["terminfo", ".terminfo", "first", "second"] {
        assert_eq!(printed(&launch), format!("from {folder}\n"));
        fs::remove_file(scratch.path().join(folder).join("v/vt100")).unwrap();
    }
    assert_eq!(printed(&launch), system_vt100());
}

#[test]
fn termcap_serves_a_name_that_terminfo_lacks() {
    let scratch = Scratch::new();
    let personal =
        scratch.write(".termcap", "vt100|hidden:co#1:\nold|in a file:\\\n\t:co#99:tc=base:\nold|later:co#2:\n");
    let shared = scratch.write("shared", "base|in another file:cm=5\\E=%+ %+ :tc=vt52:\n");
    let old = || query("old").args(["cols", "cup", "el"]);
    let termpath = format!("/nonexistent {}:{}", personal.display(), shared.display());
    let strings = "cup=\\033=%p1%{32}%+%c%p2%{32}%+%c$<5/>\nel=\\033K\n";
    assert_eq!(printed(&old().env("TERMPATH", &termpath)), format!("in a file\ncols#99\n{strings}"));
    let with_variable = old().env("TERMPATH", &termpath).env("TERMCAP", "ol|old|in the variable:co#7:tc=base:");
    assert_eq!(printed(&with_variable), format!("in the variable\ncols#7\n{strings}"));
    assert_eq!(printed(&query("base").env("TERMCAP", &shared)), "in another file\n");
    assert_eq!(printed(&query("vt100").env("TERMCAP", &personal)), system_vt100());

    scratch.write(".termcap", "old|at home:co#3:\nloop|endless:tc=loop:\n");
    assert_eq!(printed(&query("old").env("HOME", scratch.path())), "at home\n");
    for unknown in [query("loop"), query("old").options("strict"), query("old").env("TERMCAP", "/dev/zero")] {
        assert_eq!(printed(&unknown.env("HOME", scratch.path())), "setupterm 0, tgetent 0\n");
    }
}

#[test]
fn a_folder_may_be_named_by_its_letters_code() {
    let scratch = Scratch::new();
    let database = compile(&scratch, "db", "zed|by code,\n am,\n");
    fs::rename(database.join("z"), database.join("7a")).unwrap();
    assert_eq!(printed(&query("zed").env("TERMINFO", database)), "by code\n");
}

#[test]
fn terminfo_may_hold_the_entry_itself() {
    let scratch = Scratch::new();
    let database = compile(&scratch, "db", "packed|in a variable,\n cols#123, Xy=\\377\\376?>,\n");
    for encoding in ["-Q1", "-Q2"] {
        let value =
            printed(&Launch::new("infocmp").args(["-x", "-0", "-q", encoding, "-A"]).arg(&database).arg("packed"));
        let found = |term| printed(&query(term).env("TERMINFO", value.trim()).args(["cols", "Xy"]));
        assert_eq!(found("packed"), "in a variable\ncols#123\nXy=\\377\\376?>\n");
        assert_eq!(found("other"), "setupterm 0, tgetent 0\n");
    }
}

#[test]
fn a_name_is_never_a_path() {
    let scratch = Scratch::new();
    let database = database(&scratch, "db");
    let absolute = database.join("v/vt100");
    for term in ["./v/vt100", "../db/v/vt100", absolute.to_str().unwrap(), "vt100-/", "..", &"v".repeat(5000)] {
        assert_eq!(printed(&query(term).env("TERMINFO", &database)), "setupterm 0, tgetent 0\n", "{term}");
    }
    assert_eq!(printed(&query("").env_remove("TERM")), "setupterm -1, tgetent -1\n");
}

#[test]
fn what_is_no_entry_is_passed_over() {
    let scratch = Scratch::new();
    let launch = with_every_variable(query("vt100"), &scratch);
    let [damaged, pipe, folder] =
        ["terminfo", ".terminfo", "first"].map(|name| scratch.path().join(name).join("v/vt100"));
    fs::write(damaged, b"\x1a\x01 cut short").unwrap();
    fs::remove_file(&pipe).unwrap();
    assert!(Command::new("mkfifo").arg(pipe).status().unwrap().success());
    fs::remove_file(&folder).unwrap();
    fs::create_dir(folder).unwrap();
    assert_eq!(printed(&launch), "from second\n");
}

/// Gives `file` another of this user's groups, or any other for root.
fn change_group(file: &Path) -> bool {
    let own = fs::metadata(file).unwrap().gid();
    let groups = printed(&Launch::new("id").arg("-G"));
    let mut others = groups.split_whitespace().map(|group| group.parse().unwrap()).chain([65534]);
    others.any(|group| group != own && chown(file, None, Some(group)).is_ok())
}

#[test]
#[ignore = "needs root or a second group, and a file system that honours set-gid"]
fn a_set_gid_program_ignores_the_environment() {
    let scratch = Scratch::new();
    let [copy, id] = [program("query", Link::Static), "/usr/bin/id".into()].map(|original| {
        let copy = scratch.path().join(original.file_name().unwrap());
        // Another process copies, so that no thread of this one can leak a writable descriptor into a child.
        printed(&Launch::new("cp").arg(original).arg(&copy));
        copy
    });
    let launch = with_every_variable(Launch::new(&copy).term("vt100"), &scratch);
    assert_eq!(printed(&launch), "from terminfo\n");
    let make_set_gid =
        |file| change_group(file) && fs::set_permissions(file, PermissionsExt::from_mode(0o2755)).is_ok();
    let is_set_gid = make_set_gid(&copy) && make_set_gid(&id) && printed(&Launch::new(&id)).contains("egid=");
    assert!(is_set_gid, "this user or file system cannot make a set-gid program");
    assert_eq!(printed(&launch), system_vt100());
}
