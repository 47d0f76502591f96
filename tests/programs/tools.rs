//! The command-line tools that come with ncurses.

use std::fs;

use crate::bindings::BindingLog;
use crate::support::{Launch, Library, Scratch, TtyModes, stage};

/// Runs a shell script on a pty with lib/compat. It must send the very bytes that it sends on ncurses.
fn assert_same_bytes(script: &str) {
    for term in ["xterm-256color", "linux", "vt100", "screen"] {
        let run = |launch: Launch| {
            let mut session = launch.args(["-c", script]).term(term).tty_modes(leave_in_a_mess).start();
            (session.wait_exit(), session.output().escape_ascii().to_string(), session.tty_modes())
        };
        let log = BindingLog::new();
        let (expected, actual) = std::thread::scope(|scope| {
            let expected = scope.spawn(|| run(Launch::new("sh")));
            let actual = run(log.record(Launch::new("sh")).library(Library::Compat));
            (expected.join().expect("the run on ncurses"), actual)
        });
        assert_eq!(expected, actual, "{script} on {term}");
        log.assert_only_ours(Library::Compat);
    }
}

/// Gives `reset` something to mend.
fn leave_in_a_mess(modes: &mut TtyModes) {
    modes.local &= !(libc::ECHO | libc::ICANON);
}

#[test]
fn tput_prints_each_kind_of_capability() {
    let requests = ["cols", "colors", "am", "hz", "cup 3 4", "setaf 200", "sgr 1 0 1 0 0 1 0 0 1", "longname", "E3"];
    let more = ["Ms a b", "Cs red", "bold smul cup 1 2", "-Tvt52 cup 1 2", "clear", "-x clear", "init", "nosuch", "co"];
    let script: String = requests.iter().chain(&more).map(|request| format!("tput {request}; echo $?;")).collect();
    assert_same_bytes(&format!(r"{script} printf 'bold\ncup 5 6\n' | tput -S; tput -Tnosuch cols"));
}

#[test]
fn clear() {
    assert_same_bytes("clear; clear -x; clear -T vt52");
}

#[test]
fn tabs() {
    assert_same_bytes("tabs -4; tabs 1,10,+5; tabs -c; tabs -d -8");
}

#[test]
fn tset_and_reset() {
    assert_same_bytes("tset -q; SHELL=sh tset -s -I -e ^H; reset");
}

#[test]
fn the_terminfo_compiler_and_its_kin_work_under_oxcurses_run() {
    let script = "infocmp -x xterm-256color; infocmp -d linux vt100; infocmp -C screen; infocmp -L -1 tmux
                  infocmp -x tmux-256color | sed 1d >source; tic -x -o compiled source; toe compiled; toe /lib/terminfo
                  infocmp -x -A compiled tmux-256color";
    let run = |launch: Launch| {
        let home = Scratch::new();
        let output = launch.args(["-ec", script]).directory(home.path()).output();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        let text = String::from_utf8_lossy(&output.stdout).replace(&*home.path().to_string_lossy(), "");
        (text, output.stderr, fs::read(home.path().join("compiled/t/tmux-256color")).expect("tic's output"))
    };
    assert_eq!(run(Launch::new("sh")), run(Launch::new(stage().join("bin/oxcurses-run")).arg("sh")));
}
