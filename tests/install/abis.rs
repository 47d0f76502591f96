//! The loader gives each program and library the oxcurses of its own ABI.

use std::sync::LazyLock;

use crate::shell::sh;
use crate::support::{Scratch, target};

const OURS_5: &str = "libcurses5.so.1 libcurses5.so.1 libcurses5.so.1 libcurses5.so.1 fresh 80\n";
const OURS_6: &str = "libcurses.so.1 libcurses.so.1 libcurses.so.1 libcurses.so.1 fresh 80\n";
/// The ways to start a program that reach both ABIs.
const WAYS: [&str; 3] = ["oxcurses-run", "oxcurses-run --replace", "env LD_LIBRARY_PATH=$STAGE/lib/compat"];

/// `narrowN`, `wideN` and `libraryN.so` are linked with Debian's libraries of ABI N. `bareN` is linked with one
/// library that has everything and no versions, as ncurses was before 2015.
const BUILD: &str = r#"
    build() { cc -D_GNU_SOURCE -DREPORT=report "$ROOT/tests/install/abis.c" "$@"; }
    echo 'void setupterm() {} void wmove() {} void tigetnum() {} void new_field() {} void *cur_term, *TYPE_ALPHA;' >old.c
    mkdir -p old
    for abi in 5 6; do
        build -o narrow$abi -l:libform.so.$abi -l:libncurses.so.$abi -l:libtinfo.so.$abi
        build -o wide$abi -l:libformw.so.$abi -l:libncursesw.so.$abi -l:libtinfo.so.$abi
        build -o library$abi.so -shared -fPIC -UREPORT -DREPORT=report_of_library \
            -l:libformw.so.$abi -l:libncursesw.so.$abi -l:libtinfo.so.$abi
        cc -shared -o old/$abi.so old.c -Wl,-soname,libform.so.$abi
        build -o bare$abi old/$abi.so
    done
    build -o libinner.so -shared -fPIC -Dmain=inner old/5.so
    echo 'int inner(int, char **); int main(int count, char **words) { return inner(count, words); }' >outer.c
    cc -o outer outer.c -L. -linner -Wl,-rpath,'$ORIGIN'
"#;

/// Runs a script among the programs, with errors and warnings in its output.
fn run(script: &str) -> String {
    static FOLDER: LazyLock<std::path::PathBuf> = LazyLock::new(|| {
        let folder = target().join("abis");
        std::fs::create_dir_all(&folder).unwrap();
        sh(&folder, BUILD);
        folder
    });
    sh(&FOLDER, &format!("exec 2>&1; PATH=$PATH:$STAGE/bin; unset COLUMNS\n{script}"))
}

#[test]
fn a_program_and_the_children_of_a_shell_get_their_own_abi_with_or_without_versions() {
    for way in WAYS {
        for kind in ["narrow", "wide", "bare"] {
            assert_eq!(run(&format!("{way} ./{kind}5")), OURS_5, "{way} {kind}");
            assert_eq!(run(&format!("{way} ./{kind}6")), OURS_6, "{way} {kind}");
            let children = run(&format!("{way} bash -c './{kind}5; ./{kind}6; {way} ./{kind}5'"));
            assert_eq!(children, [OURS_5, OURS_6, OURS_5].concat(), "{way} {kind}");
        }
    }
}

#[test]
fn both_abis_share_a_process_and_each_has_its_own_terminal() {
    for way in WAYS {
        assert_eq!(run(&format!("{way} ./narrow5 ./library6.so")), [OURS_5, OURS_6].concat(), "{way}");
        assert_eq!(run(&format!("{way} ./narrow6 ./library5.so")), [OURS_6, OURS_5].concat(), "{way}");
    }
}

#[test]
fn a_preloaded_library_leaves_the_other_abi_alone() {
    for (library, ours, own, other) in [("libcurses.so", OURS_6, 6, 5), ("libcurses5.so.1", OURS_5, 5, 6)] {
        let preload = format!("LD_PRELOAD=$STAGE/lib/{library}");
        for kind in ["narrow", "wide"] {
            assert_eq!(run(&format!("{preload} ./{kind}{own}")), ours);
            assert_eq!(run(&format!("{preload} ./{kind}{other}")), run(&format!("./{kind}{other}")));
        }
    }
}

#[test]
fn a_library_on_the_users_path_does_not_mislead_the_launcher() {
    assert_eq!(run("LD_LIBRARY_PATH=$STAGE/lib oxcurses-run ./bare6"), OURS_6);
}

#[test]
fn the_launcher_replaces_where_preloading_would_fail() {
    assert_eq!(run("oxcurses-run ./outer"), OURS_5);
    assert_eq!(run("oxcurses-run sh -c 'oxcurses-run --replace sh -c ./outer'"), OURS_5);
}

#[test]
fn the_explained_command_runs_the_program() {
    let programs = [
        ("wide5", "ABI 5, with symbol versions: libformw.so.5, libncursesw.so.5, libtinfo.so.5", OURS_5),
        ("bare5", "ABI 5, without symbol versions: libform.so.5", OURS_5),
        ("narrow6", "ABI 6, with symbol versions", OURS_6),
        ("outer", "ABI 5, without symbol versions: libform.so.5 through ", OURS_5),
    ];
    for (program, needs, output) in programs {
        let report = run(&format!("oxcurses-run --explain ./{program}"));
        assert!(report.contains(needs) && report.contains(&format!(", {}-bit\n", usize::BITS)), "{report}");
        let command = report.lines().find_map(|line| line.strip_prefix("Command:")).expect("a command");
        assert_eq!(run(command), output, "{command}");
    }
}

#[test]
fn what_stands_in_a_programs_way_is_explained() {
    let scratch = Scratch::new();
    let script = r#"
        echo 'int main(void) { return 0; }' >empty.c
        cc -static -o static empty.c
        cc -shared -o gone.so empty.c -Wl,-soname,"$(printf 'libgone\033[2J.so')"
        cc -o orphan empty.c -Wl,--no-as-needed,--dynamic-linker=/no/loader gone.so
        cc -o foreign empty.c; printf '\363\0' | dd of=foreign bs=1 seek=18 conv=notrunc status=none
        head -c 900 orphan >cut; mkfifo pipe
        echo '#!/usr/bin/env bash' >script; echo '#!./loop' >loop
    "#;
    sh(scratch.path(), script);
    let cases = [
        ("./static", "statically linked", 1),
        ("./orphan", "Missing:   libgone\\x1b[2J.so", 1),
        ("./orphan", "Missing:   /no/loader", 1),
        ("./foreign", "-bit oxcurses for ", 1),
        ("./script", "ABI 6, with symbol versions: libtinfo.so.6", 0),
        ("true", "no curses library", 0),
        ("./cut", "neither a script nor a whole ELF program", 126),
        ("./pipe", "neither a script nor a whole ELF program", 126),
        ("./loop", "neither a script nor a whole ELF program", 126),
        ("no-such-program", "No such file", 127),
    ];
    for (program, text, status) in cases {
        let report = sh(scratch.path(), &format!("set +e; $STAGE/bin/oxcurses-run --explain {program} 2>&1; echo $?"));
        assert!(report.contains(text) && report.ends_with(&format!("\n{status}\n")), "{report}");
    }
}
