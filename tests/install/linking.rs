//! Programs that are relinked, and programs that meet the library under ncurses's names.

use crate::shell::{assert_greets, curses_libraries, sh};
use crate::support::{CProgram, Launch, Library, Link, Scratch, stage};

const NCURSES_LIBRARIES: [&str; 9] =
    ["tinfo", "ncurses", "ncursesw", "panel", "panelw", "menu", "menuw", "form", "formw"];

#[test]
fn a_c89_program_may_reuse_exported_names() {
    let scratch = Scratch::new();
    let script = r#"
        build() { cc -std=c89 -pedantic -Wall -Werror -I"$STAGE/include" -L"$STAGE/lib" "$ROOT/tests/install/own_names.c" "$@"; }
        build -o shared -lcurses -Wl,-rpath,"$STAGE/lib"
        build -o archive -Wl,-Bstatic -lcurses -Wl,-Bdynamic
        build -o static -static -lcurses
    "#;
    sh(scratch.path(), script);
    for (program, libraries) in [("shared", &["libcurses.so.1"][..]), ("archive", &[]), ("static", &[])] {
        let mut session = Launch::new(scratch.path().join(program)).spawn();
        assert_eq!(session.wait_for_text("mine").screen().text().trim(), "mine 100");
        assert_eq!(curses_libraries(session.pid()), libraries);
        assert!(session.press("q").wait_exit().success());
    }
}

#[test]
fn every_link_name_gives_our_library() {
    let flags = NCURSES_LIBRARIES.map(|name| format!("-l{name}")).join(" ");
    for folder in ["lib", "lib/compat"] {
        let scratch = Scratch::new();
        let search = format!("-I$STAGE/include -L$STAGE/{folder} -Wl,--no-as-needed");
        sh(scratch.path(), &format!("cc -o hello $ROOT/examples/hello.c {search} {flags} -ltermcap -lcurses"));
        assert_greets(&Launch::new(scratch.path().join("hello")).env("LD_LIBRARY_PATH", stage().join(folder)));
    }
}

#[test]
fn lib_compat_replaces_all_of_ncurses_with_one_object_and_no_warning() {
    let flags = NCURSES_LIBRARIES.map(|name| format!("-l:lib{name}.so.6"));
    let program = CProgram::file("examples/order.c").flag("-Wl,--no-as-needed");
    let program = flags.into_iter().fold(program, CProgram::flag).build(Link::System);
    let scratch = Scratch::new();
    let launch = Launch::new(program).library(Library::Compat).env("LD_BIND_NOW", "1");
    let mut session = launch.stderr_to(scratch.path().join("stderr")).spawn();
    session.wait_for_text("> Tea");
    assert_eq!(curses_libraries(session.pid()), ["libcurses.so.1"]);
    assert_eq!(scratch.read("stderr"), "");
}

#[test]
fn a_program_built_on_our_header_gets_five_combining_marks_and_an_older_binary_four() {
    let source = r#"
        #define _XOPEN_SOURCE_EXTENDED
        #include <curses.h>
        #include <locale.h>
        int main(void)
        {
            wchar_t text[CCHARW_MAX + 1];
            cchar_t cell;
            attr_t attributes;
            short pair;
            setlocale(LC_ALL, "");
            setcchar(&cell, L"a\u0300\u0301\u0302\u0303\u0304", A_NORMAL, 0, NULL);
            getcchar(&cell, text, &attributes, &pair, NULL);
            return (int)wcslen(text);
        }"#;
    let length =
        |link, library| Launch::new(CProgram::text(source).build(link)).library(library).output().status.code();
    assert_eq!(length(Link::Shared, Library::System), Some(6));
    assert_eq!(length(Link::System, Library::Compat), Some(5));
}
