//! oxcurses-run.

use crate::shell::sh;
use crate::support::{Launch, Locale, Scratch, stage};

fn launcher() -> Launch {
    Launch::new(stage().join("bin/oxcurses-run"))
}

fn explanation(launch: Launch) -> String {
    let mut session = launch.arg("--explain").size(40, 200).start();
    assert!(session.wait_exit().success());
    assert!(!session.output().contains(&0x1b), "the report has a control sequence");
    session.screen().text()
}

fn assert_explains(launch: Launch, expected: &[&str]) {
    let report = explanation(launch);
    assert!(expected.iter().all(|text| report.contains(text)), "{expected:?} in:\n{report}");
}

#[test]
fn arguments_and_the_exit_status_pass_through() {
    let output = launcher().args(["--", "sh", "-c", "printf '%s|' \"$@\"; exit 7", "sh", "a b", "", "--help"]).output();
    assert_eq!((output.status.code(), &output.stdout[..]), (Some(7), &b"a b||--help|"[..]));
}

#[test]
fn an_earlier_preload_is_kept() {
    let output = launcher().env("LD_PRELOAD", "libm.so.6").args(["printenv", "LD_PRELOAD"]).output();
    let library = stage().join("lib/libcurses.so.1").canonicalize().unwrap();
    let selector = library.with_file_name("abi5/liboxcurses-select.so");
    let expected = format!("{}:{}:libm.so.6\n", selector.display(), library.display());
    assert_eq!(String::from_utf8_lossy(&output.stdout), expected);
}

#[test]
fn it_works_through_a_link_and_says_so_when_the_library_is_gone() {
    let scratch = Scratch::new();
    let script = "ln -s $STAGE/bin/oxcurses-run link; ./link tput -T vt100 cols
        cp $STAGE/bin/oxcurses-run copy; ./copy true 2>complaint || echo $?";
    assert_eq!(sh(scratch.path(), script), "80\n125\n");
    assert!(scratch.read("complaint").contains("libcurses.so.1: No such file"));
}

#[test]
fn each_mistake_has_its_message_and_status() {
    let mistakes: [(&[&str], i32, &str); 4] = [
        (&[], 2, "Usage: oxcurses-run"),
        (&["--frobnicate"], 2, "unknown option --frobnicate"),
        (&["/etc/passwd"], 126, "/etc/passwd: Permission denied"),
        (&["no-such-program"], 127, "no-such-program: No such file"),
    ];
    for (arguments, code, message) in mistakes {
        let output = launcher().args(arguments).output();
        assert_eq!(output.status.code(), Some(code));
        assert!(String::from_utf8_lossy(&output.stderr).contains(message), "{output:?}");
    }
    let version = launcher().arg("--version").output().stdout;
    assert_eq!(version, concat!("oxcurses-run ", env!("CARGO_PKG_VERSION"), "\n").as_bytes());
}

#[test]
fn a_sound_terminal_is_explained() {
    let facts = [
        "Entry:     xterm-256color|",
        "terminfo/x/xterm-256color",
        "40 lines, 200 columns",
        "256 colours, 65536 pairs; init_color changes the terminal's palette",
        "encoded in UTF-8",
        "Problems:  none found",
    ];
    assert_explains(launcher(), &facts);
    assert_explains(launcher().term("tmux-256color"), &["init_color is refused"]);
    assert_explains(launcher().term("tmux-direct").env("COLORTERM", "truecolor"), &["is a red, green and blue value"]);
    assert_explains(launcher().term("tmux-256color").env("COLORTERM", "truecolor"), &["works through 24-bit colour"]);
}

#[test]
fn problems_with_term_are_explained() {
    assert_explains(launcher().env_remove("TERM"), &["TERM:      not set", "Problem:   TERM environment variable"]);
    assert_explains(launcher().term("odd\x1b[2J"), &["Entry:     none", "'odd\\x1b[2J': unknown terminal type"]);
    assert_explains(launcher().term("vt100-of-mine"), &["that of vt100 stands in", "Colours:   none"]);
    assert_explains(launcher().term("vt100-of-mine").options("strict"), &["unknown terminal type", "strict"]);
    assert_explains(launcher().term("dumb"), &["cannot move the cursor"]);
    assert_explains(launcher().env("TMUX", "1"), &["inside tmux or screen"]);
    assert_explains(launcher().term("xterm").env("COLORTERM", "truecolor"), &["try a TERM ending in -256color"]);
}

#[test]
fn problems_with_the_size_and_the_locale_are_explained() {
    assert_explains(launcher().env("LINES", "10"), &["10 lines, 200 columns", "overrides the real size of 40 lines"]);
    assert_explains(launcher().locale(Locale::C), &["the locale is not UTF-8"]);
    assert_explains(launcher().env("LC_ALL", "xx_YY.UTF-8"), &["the locale xx_YY.UTF-8 is not installed"]);
    let piped = launcher().arg("--explain").output().stdout;
    assert!(String::from_utf8_lossy(&piped).contains("no standard stream is a terminal"));
}

#[test]
fn with_replace_a_shell_has_our_tools_and_no_process_has_ncurses() {
    let script = "type -P tput tic infocmp; infocmp -x vt100 | tic -x -o . -; tput -T vt100 it
        grep -Eo 'lib(n?curses|tinfo).*' /proc/$$/maps | uniq";
    let scratch = Scratch::new();
    let script = format!("cd '{}'; {script}", scratch.path().display());
    let output = launcher().args(["--replace", "--", "bash", "-ec", &script]).output();
    let bin = stage().join("bin").canonicalize().unwrap();
    let expected = format!("{0}/tput\n{0}/tic\n{0}/infocmp\n8\nlibcurses.so.1\n", bin.display());
    assert_eq!(String::from_utf8_lossy(&output.stdout), expected, "{output:?}");
    assert!(scratch.path().join("v/vt100").is_file());
}
