//! ncurses's own tools, on top of this library.

use std::fs;

use crate::support::{Launch, Library, Scratch};
use crate::{assert_same_lines, entry_files, printed};

const SAMPLES: [&str; 8] = ["xterm-direct", "tmux-256color", "linux", "vt100", "wy60", "hp2621", "ansi", "rxvt"];

/// The exit status and everything printed.
fn outcome(launch: Launch) -> String {
    let output = launch.output();
    format!("{}\n{}\n{}", output.status, output.stdout.escape_ascii(), String::from_utf8_lossy(&output.stderr))
}

fn command(line: &str) -> Launch {
    let mut words = line.split(' ');
    Launch::new(words.next().unwrap()).args(words)
}

fn assert_same_outcome(launch: &Launch, library: Library) {
    assert_same_lines(&outcome(launch.clone().library(library)), &outcome(launch.clone()));
}

#[test]
fn tput_and_clear_need_no_ncurses() {
    let requests = "cols|colors|am|bw|longname|clear|cup 3 4|setaf 200|sgr 1 0 1 0 0 0 0 0 1|Ms c text|Ss 3|Cs red|co|cm 1 2|\
        nosuch|bold setaf 1 sgr0|-Tatt4410 pfx 1 text|-Tlpr cols|-Tnosuch cols|-Tvt100 u6 1 2";
    for line in requests.split('|').map(|request| format!("tput {request}")).chain(["clear".into(), "clear -x".into()])
    {
        assert_same_outcome(&command(&line), Library::Compat);
    }
}

#[test]
fn tools_that_set_up_the_terminal_send_the_same() {
    for line in ["tabs -4", "tabs 1,9,20", "tput init", "tput reset", "tset -Q", "reset -Q"] {
        let [ours, theirs] = [Library::Compat, Library::System].map(|library| {
            let mut session = command(line).library(library).start();
            format!("{}\n{}", session.wait_exit(), session.output().escape_ascii())
        });
        assert_same_lines(&ours, &theirs);
    }
}

#[test]
fn infocmp_and_toe_work_under_the_preload() {
    for options in ["-1", "-x", "-C", "-L", "-Cr", "-e", "-i", "-d vt220"] {
        for name in &SAMPLES[..4] {
            assert_same_outcome(&command(&format!("infocmp {options} {name}")), Library::Preloaded);
        }
    }
    assert_same_outcome(&command("toe /lib/terminfo"), Library::Preloaded);
}

#[test]
fn tic_compiles_and_checks_the_same_under_the_preload() {
    let scratch = Scratch::new();
    let faulty =
        "faulty|with mistakes,\n cup=%p1%d%d%d%+, sgr=%p1%d, sgr0=x, kcuu1=a, kcud1=a, XT, kDC3=x, Ss=%p2%d,\n";
    let source: String = SAMPLES.map(|name| printed(&command("infocmp -x").arg(name))).concat() + faulty;
    let source = scratch.write("source.ti", source);
    for options in ["-c", "-cx", "-cxv", "-C", "-Ix"] {
        assert_same_outcome(&command("tic").arg(options).arg(&source), Library::Preloaded);
    }
    for options in ["-o", "-xo"] {
        let [ours, theirs] = [Library::Preloaded, Library::System].map(|library| {
            let database = Scratch::new();
            printed(&command("tic").library(library).arg(options).arg(database.path()).arg(&source));
            entry_files(database.path()).iter().map(|file| fs::read(file).unwrap()).collect::<Vec<_>>()
        });
        assert_eq!(theirs.len(), SAMPLES.len() + 1);
        assert!(ours == theirs, "tic {options} wrote other files");
    }
}
