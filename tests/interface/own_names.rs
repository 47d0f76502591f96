//! A program may use the name of a call that is a macro in ncurses for something of its own.

use std::collections::BTreeSet;

use crate::compiler::{Headers, including};
use crate::support::{CProgram, Launch, Link, Scratch};
use crate::symbols::{exported, imported};

fn assert_draws(program: &CProgram, link: Link, expected: &str) {
    let mut session = Launch::new(program.build(link)).size(3, 20).spawn();
    assert_eq!(session.screen().text().trim_end(), expected, "{link:?}");
    assert!(session.press(" ").wait_exit().success(), "{link:?}");
}

/// The functions of the library that ncurses's headers hide behind a macro.
fn calls() -> BTreeSet<String> {
    let macros = Headers::System.macros(&including(&["curses"]), &[]);
    let names =
        macros.iter().filter_map(|name| name.strip_suffix('(')).filter(|name| name.starts_with(char::is_lowercase));
    &names.map(str::to_owned).collect() & &exported()
}

#[test]
fn calls_reach_the_library_though_another_file_defines_every_name() {
    let calls = calls();
    assert!(calls.len() >= 184);
    let scratch = Scratch::new();
    let own = scratch.write("own.c", calls.iter().map(|name| format!("int {name} = 1;\n")).collect::<String>());
    let game = CProgram::text(
        r#"#include <curses.h>
        int main(void) {
            initscr(), addstr("junk"), erase(), move(1, 4), attron(A_BOLD), addstr("board"), timeout(-1);
            return getmaxx(stdscr) != 20 || getch() != ' ' || endwin();
        }"#,
    );
    for flag in ["-O0", "-flto", "-DOXCURSES_MACROS"] {
        for link in [Link::Shared, Link::Static] {
            assert_draws(&game.clone().and_file(&own).flag(flag), link, "\n    board");
        }
    }
}

#[test]
fn every_such_call_has_a_private_symbol_unless_the_program_asks_for_no_macros() {
    let calls = calls();
    let table: String = calls.iter().map(|name| format!("(void *) {name},\n")).collect();
    let source = format!("{}void *table[] = {{{table}}};\nint main(void) {{ return 0; }}\n", including(&["curses"]));
    let private: BTreeSet<String> = calls.iter().map(|name| format!("oxcurses_{name}")).collect();
    let labelled = imported(CProgram::text(&source).build(Link::Shared));
    assert!(private.is_subset(&labelled) && calls.is_disjoint(&labelled), "{labelled:?}");
    let plain = imported(CProgram::text(&source).flag("-DNCURSES_NOMACROS").build(Link::Shared));
    assert!(calls.is_subset(&plain), "{plain:?}");
}

#[test]
fn with_real_macros_a_variable_may_be_named_like_a_call() {
    let program = CProgram::text(
        r#"#include <curses.h>
        int main(void) {
            int timeout = -1, move = 1;
            WINDOW *box = initscr();
            timeout(timeout), box(box, '|', '-'), move(move, move), addch('x');
            return getch() != ' ' || endwin();
        }"#,
    );
    let expected = "┌------------------┐\n|x                 |\n└------------------┘";
    assert_draws(&program.flag("-DOXCURSES_MACROS"), Link::Shared, expected);
}

#[test]
fn members_and_overloads_may_be_named_like_calls() {
    let members = "#include <curses.h>\nstruct list { int (*clear)(void), (*move)(int); };\n\
                   int use(struct list list) { return list.clear() + list.move(1) + clear(); }\n";
    Headers::Ours.assert_accepts(members, &[]);
    let library = "#include <utility>\n#include <vector>\nusing namespace std;\nvoid erase(vector<int> &);\n\
                   #include <curses.h>\n\
                   void use(vector<int> a) { auto b = std::move(a); b.erase(b.begin()), b.clear(), erase(b), move(1, 2); }\n";
    for macros in ["-UOXCURSES_MACROS", "-DOXCURSES_MACROS"] {
        Headers::Ours.assert_accepts(library, &["-xc++", macros]);
    }
}

#[test]
fn a_call_that_the_program_renames_goes_to_its_own_function() {
    let scratch = Scratch::new();
    let own = scratch.write("own.c", "int own_erase(void) { return 42; }\n");
    let program = CProgram::text(
        r#"#define instr hidden_instr
        #include <curses.h>
        #undef instr
        static int instr = 42;
        int main(void) { return erase() != instr; }"#,
    );
    let program = program.and_file(own).flag("-Derase=own_erase").build(Link::Shared);
    assert!(Launch::new(program).output().status.success());
}

#[test]
fn the_calls_that_read_a_field_in_ncurses_take_a_const_window() {
    let calls = "getbkgd(win) + getbkgd(NULL) + wgetbkgrnd(win, cell) + getattrs(win) + is_pad(win) + getmaxx(win)";
    let source =
        format!("{}chtype use(const WINDOW *win, cchar_t *cell) {{ return {calls}; }}\n", including(&["curses"]));
    for flags in [&["-DOXCURSES_MACROS"][..], &["-xc++"], &["-xc++", "-DOXCURSES_MACROS"]] {
        Headers::Ours.assert_accepts(&source, flags);
    }
}
