//! `ncursesw6-config` and `ncurses6-config`, which configure scripts call.

use std::path::Path;
use std::process::Command;

use crate::compiler::run;
use crate::support::{Launch, Scratch, stage};

fn ask(script: &str, options: &[&str]) -> Result<String, String> {
    run(Command::new(stage().join("bin").join(script)).args(options))
}

#[test]
fn its_flags_build_a_program_that_needs_real_macros_and_the_wide_interface() {
    let source = r#"#include <curses.h>
        int main(void) { int timeout = 0; cchar_t cell; timeout(timeout); return in_wch(&cell) != ERR || puts(curses_version()) < 0; }"#;
    for script in ["ncursesw6-config", "ncurses6-config"] {
        let scratch = Scratch::new();
        let (flags, program) = (ask(script, &["--cflags", "--libs"]).unwrap(), scratch.path().join("program"));
        run(Command::new("cc")
            .arg(scratch.write("program.c", source))
            .args(flags.split_whitespace())
            .arg("-o")
            .arg(&program))
        .unwrap();
        let output = Launch::new(program).output();
        let version = ask(script, &["--version"]).unwrap();
        let text = String::from_utf8_lossy(&output.stdout);
        assert!(output.status.success() && text.contains("oxcurses") && text.contains(version.trim()), "{text}");
    }
}

#[test]
fn it_answers_every_option_of_the_original() {
    let help = run(Command::new("/usr/bin/ncursesw6-config").arg("--help")).unwrap();
    let options: Vec<&str> =
        help.split_whitespace().filter(|word| word.starts_with("--") && *word != "--help").collect();
    let answers = ask("ncursesw6-config", &options).unwrap();
    assert!(options.len() > 15 && answers.lines().count() == options.len(), "{answers}");
    for (option, file) in [("--includedir", "curses.h"), ("--libdir", "libcurses.so"), ("--bindir", "oxcurses-run")] {
        assert!(Path::new(ask("ncursesw6-config", &[option]).unwrap().trim()).join(file).exists(), "{option}");
    }
    assert!(ask("ncursesw6-config", &["--termpath"]).unwrap().starts_with("/etc/termcap:"));
    assert!(ask("ncursesw6-config", &["--colour"]).unwrap_err().contains("unknown option --colour"));
    assert!(ask("ncursesw6-config", &[]).unwrap_err().contains("Usage"));
}
