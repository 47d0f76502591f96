//! Compiling and translating source.

use std::fs;
use std::path::Path;

use crate::support::{Launch, Scratch};
use crate::{Ncurses, Ours, assert_compiles_alike, assert_same, compiled, complaint, contents, outcome, printed};

const TERMINFO: &str = include_str!("sample.ti");
const TERMCAP: &str = include_str!("sample.tc");

/// The status and the messages of `tic` for a source, and the names of the files that it makes.
fn attempt(flags: &str, source: &str) -> (Option<i32>, String, Vec<String>) {
    let scratch = Scratch::new();
    scratch.write("s", source);
    let (status, messages) = complaint(&Ours.command(&format!("tic {flags} -o db s")).directory(scratch.path()));
    assert!(fs::read_dir(scratch.path()).unwrap().count() <= 2, "a file was made outside the database");
    (status, messages, contents(&scratch.path().join("db")).into_keys().collect())
}

#[test]
fn sources_compile_to_the_same_files() {
    for source in [TERMINFO, TERMCAP, include_str!("../../src/terminfo/built_in.ti")] {
        for flags in ["", "-x", "-a", "-U"] {
            assert!(assert_compiles_alike(flags, source.as_bytes()) >= 3);
        }
    }
    assert_eq!(assert_compiles_alike("-x -e heir,summit", TERMINFO.as_bytes()), 3);
}

#[test]
fn sources_translate_to_the_same_text() {
    let lines = "tic -I|tic -Irx|tic -L1|tic -Iq -w30|tic -I -e heir,termcap-heir|tic -C|tic -Crx|tic -CKt0|tic -Ig|tic -IG|\
        captoinfo|infotocap -1|tic -c|toe -u";
    for (file, line) in
        ["sample.ti", "sample.tc"].into_iter().flat_map(|file| lines.split('|').map(move |line| (file, line)))
    {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/tools");
        assert_same(&format!("{line} {file}"), |tools| tools.command(line).arg(file).directory(&folder));
    }
}

#[test]
fn captoinfo_reads_the_termcap_variable() {
    let scratch = Scratch::new();
    let file = scratch.write("termcap", "one|the first:co#1:\ntwo|the second:co#2:\n");
    for value in [file.to_str().unwrap(), "two|the second:co#2:"] {
        assert_eq!(
            printed(&Ours.command("captoinfo -U -w 70").env("TERMCAP", value).term("two")),
            "two|the second,\n\tcols#2,\n"
        );
    }
}

#[test]
fn files_as_people_save_them_compile_alike() {
    for tidy in [TERMINFO, TERMCAP] {
        let untidy = format!("\u{feff}{}", tidy.replace('\t', "   ").replace('\n', " \r\n\r\n").trim_end());
        assert_eq!(compiled(Ours, "-x", untidy), compiled(Ours, "-x", tidy));
    }
}

#[test]
fn the_directory_is_terminfo_or_else_the_home() {
    let scratch = Scratch::new();
    scratch.write("s", "t|a test,\n am,\n");
    let with = |launch: Launch, terminfo: &str| {
        launch.directory(scratch.path()).env("HOME", scratch.path()).env("TERMINFO", terminfo)
    };
    // Nobody can make a directory below a file.
    for (terminfo, chosen) in [("named", "named"), ("s/below", ".terminfo")] {
        let summary = complaint(&with(Ours.script("tic -s - <s"), terminfo));
        let folder = scratch.path().canonicalize().unwrap().join(chosen);
        assert_eq!(summary, (Some(0), format!("1 entries written to {}\n", folder.display())));
        assert!(folder.join("t/t").is_file());
    }
    assert_same("tic -D", |tools| with(tools.command("tic -D"), "named"));
    for line in ["tic -o s/below s", "tic -o s/below -D"] {
        let refusal = "tic: cannot write to s/below; name a writable directory with -o\n";
        assert_eq!(complaint(&with(Ours.command(line), "named")), (Some(1), refusal.into()));
    }
}

#[test]
fn a_mistake_is_shown_in_its_line() {
    let expected =
        "s:3:11: warning: expected a number such as 80, 0120 or 0x50, not '8O'\n\tam, cols#8O,\n\t         ^^\n";
    assert_eq!(attempt("", "# note\nt|a test,\n\tam, cols#8O,\n"), (Some(0), expected.into(), vec!["t".into()]));
}

#[test]
fn an_error_is_named_and_nothing_is_written() {
    let chain: String = (0..101).map(|link| format!("c{link},\n use=c{},\n", link + 1)).collect();
    let cases = [
        ("a,\n use=b,\nb,\n use=a,\n".into(), "s:6:6: error: entries use each other in a loop: a -> b -> a"),
        ("a,\n use=nowhere,\n".into(), "s:4:6: error: there is no entry 'nowhere'"),
        ("../a|out,\n am,\n".into(), "s:3:1: error: '../a' cannot be a terminal's name"),
        ("..|out,\n am,\n".into(), "s:3:1: error: '..' cannot be a terminal's name"),
        ("a|a test\n am,\n".into(), "s:3:9: error: expected ','"),
        (format!("a,\n bel={},\n", "x".repeat(40_000)), "s:3:1: error: the entry is too large"),
        (chain + "c101,\n am,\n", "too deep: expected at most 100"),
    ];
    for (source, expected) in cases {
        let (status, messages, files) = attempt("", &format!("sound,\n am,\n{source}"));
        assert!(status == Some(1) && messages.contains(expected) && files.is_empty(), "{messages}");
    }
    assert_eq!(attempt("-c", "a,\n use=nowhere,\n").0, Some(0));
    assert_eq!(attempt("-c", " am,\n").0, Some(1));
}

#[test]
fn an_alias_is_never_a_path_and_never_replaces_an_entry() {
    assert_eq!(attempt("", "a|../../b|/c|d|with aliases,\n am,\n").2, ["a", "d"]);
    let files = compiled(Ours, "", "a|first entry,\n am,\nb|a|second entry,\n bw,\n");
    assert_eq!(files["a"], compiled(Ncurses, "", "a|first entry,\n am,\n")["a"]);
}

#[test]
fn too_large_a_source_is_refused() {
    for script in ["truncate -s 65M s; tic -c s", "tic -c /dev/zero"] {
        let (status, message) = complaint(&Ours.script(script).directory(Scratch::new().path()));
        assert!(status == Some(1) && message.contains("larger than the limit of 64 MB"), "{message}");
    }
}

#[test]
fn a_write_that_fails_leaves_the_old_entry_whole() {
    let scratch = Scratch::new();
    scratch.write("old", "t|alias|the old one,\n am,\n");
    scratch.write("new", format!("t|alias|the new one,\n bel={},\n", "x".repeat(3000)));
    printed(&Ours.command("tic -o db old").directory(scratch.path()));
    let before = contents(&scratch.path().join("db"));
    let (status, message) =
        complaint(&Ours.script("trap '' XFSZ; ulimit -f 1; tic -o db new").directory(scratch.path()));
    assert!(status == Some(1) && message.contains("cannot write db/t/t"), "{message}");
    assert_eq!(contents(&scratch.path().join("db")), before);

    // Now the limit's signal ends it in the middle of the write.
    assert_eq!(outcome(&Ours.script("ulimit -c 0; ulimit -f 1; exec tic -o db new").directory(scratch.path())).0, None);
    assert_eq!(contents(&scratch.path().join("db"))["t"], before["t"]);
    assert_eq!(printed(&Ours.command("toe db").directory(scratch.path())), "t         \tthe old one\n");
}

#[test]
fn what_a_killed_run_with_the_same_process_number_left_is_cleared() {
    let scratch = Scratch::new();
    let source = "t|a test,\n am,\n";
    scratch.write("s", source);
    printed(&Ours.script("mkdir -p db/t; echo half >db/t/.tic#$$; exec tic -o db s").directory(scratch.path()));
    assert_eq!(contents(&scratch.path().join("db")), compiled(Ncurses, "", source));
}
