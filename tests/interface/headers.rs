//! The headers suit every dialect of C, and the habits of old programs.

use std::fs;

use crate::compiler::{CALLS_HEADER, HEADERS, Headers, including};
use crate::support::{CProgram, Launch, Link, root, stage};

fn installed(header: &str) -> String {
    fs::read_to_string(stage().join(format!("include/{header}.h"))).expect("the header is installed")
}

#[test]
fn the_committed_headers_are_up_to_date() {
    for header in HEADERS.into_iter().chain([CALLS_HEADER]) {
        let committed = fs::read_to_string(root().join(format!("include/{header}.h"))).unwrap_or_default();
        assert!(committed == installed(header), "include/{header}.h is stale: run `make headers`");
    }
}

#[test]
fn all_headers_compile_in_every_standard() {
    let source = format!("{}#include \"macros.c\"\n", including(&HEADERS));
    let search = format!("-I{}", root().join("tests/interface").display());
    for macros in ["-UOXCURSES_MACROS", "-DOXCURSES_MACROS"] {
        for standard in ["-std=c89", "-std=gnu89", "-std=c99", "-std=c11", "-std=c17", "-std=c2x"] {
            let strict = ["-Wstrict-prototypes", "-Wundef", "-Wshadow", "-Wcast-qual", "-Wconversion"];
            Headers::Ours.assert_accepts(&source, &[&[standard, macros, "-pedantic", &search], &strict[..]].concat());
        }
        for standard in ["-std=c++98", "-std=c++11", "-std=c++20"] {
            let flags = ["-xc++", standard, macros, "-pedantic", "-Wold-style-cast", &search];
            Headers::Ours.assert_accepts(&source, &flags);
        }
        Headers::Ours.assert_accepts(&including(&["curses"]), &[macros, "-Wredundant-decls"]);
    }
}

#[test]
fn each_terminal_header_names_the_version_again() {
    for header in ["term", "termcap"] {
        let start = "#include <curses.h>\n#undef NCURSES_VERSION\n";
        let source = format!("{start}#include <{header}.h>\nconst char *version = NCURSES_VERSION;\n");
        Headers::Ours.assert_accepts(&source, &[]);
    }
}

#[test]
fn each_header_stands_alone_in_each_folder() {
    for (header, folder) in HEADERS.iter().flat_map(|header| ["", "ncurses/", "ncursesw/"].map(|each| (header, each))) {
        let check =
            if ["eti", "ncurses_dll"].contains(header) { "" } else { "const char *version = OXCURSES_VERSION;" };
        let source = format!("#include <{folder}{header}.h>\n#include <{header}.h>\nint filler;\n{check}\n");
        Headers::Ours.assert_accepts(&source, &["-std=c89", "-pedantic"]);
    }
}

#[test]
fn the_macros_of_term_h_break_no_later_header() {
    let mut reversed = HEADERS;
    reversed.reverse();
    Headers::Ours.assert_accepts(&including(&reversed), &[]);
}

#[test]
fn cpp_programs_link() {
    let source = including(&HEADERS)
        + "int main() { return !(tgetent(0, \"vt100\") == 1 && tigetnum(\"cols\") > 0 && *unctrl(1) == '^' \
           && !new_panel(0) && free_item(0) == E_BAD_ARGUMENT && free_field(0) == E_BAD_ARGUMENT); }";
    let scratch = crate::support::Scratch::new();
    let program = CProgram::file(scratch.write("program.cc", source)).build(Link::Shared);
    assert!(Launch::new(program).output().status.success());
}

#[test]
fn the_wide_interface_is_there_only_when_asked_for() {
    let own_names = "#include <curses.h>\ntypedef int cchar_t;\nint add_wch, vid_attr, get_wch, WACS_HLINE;\n";
    Headers::Ours.assert_accepts(own_names, &[]);
    let wide = "#include <curses.h>\nint draw(void) { return add_wch(WACS_HLINE); }\n";
    for request in ["-D_XOPEN_SOURCE_EXTENDED", "-D_XOPEN_SOURCE=500", "-D_GNU_SOURCE", "-DNCURSES_WIDECHAR=1"] {
        Headers::Ours.assert_accepts(wide, &[request]);
    }
}

#[test]
fn programs_may_have_their_own_bool_and_truth_values() {
    let preambles = [
        "typedef char bool;",
        "typedef enum { false, true } bool;",
        "#define bool int",
        "#include <stdbool.h>",
        "#define TRUE (1 == 1)\n#define FALSE (!TRUE)\n#define ERR 3\n#define OK 1",
        "#define NCURSES_ENABLE_STDBOOL_H 0\nenum { false, true };",
    ];
    for preamble in preambles {
        let source =
            format!("{preamble}\n#include <curses.h>\nchar fits[sizeof has_colors() == 1 && ERR == -1 ? 1 : -1];\n");
        for standard in ["-std=c89", "-std=c17"] {
            Headers::Ours.assert_accepts(&source, &[standard]);
        }
    }
}

#[test]
fn every_declaration_has_a_description() {
    let mut bare = Vec::new();
    for header in HEADERS {
        let text = installed(header);
        let lines: Vec<&str> = text.lines().collect();
        for pair in lines.windows(2) {
            let is_declaration = pair[1].starts_with(char::is_alphabetic) && pair[1].ends_with(';');
            if is_declaration && !pair[0].ends_with(". */") {
                bare.push(pair[1].to_owned());
            }
        }
    }
    assert!(bare.is_empty(), "no description:\n{}", bare.join("\n"));
}

#[test]
fn the_version_macros_agree_with_the_library() {
    let source = r#"
        #include <curses.h>
        int main(void)
        {
            printf("%s\n%s\n", NCURSES_VERSION, OXCURSES_VERSION);
            printf("%d.%d.%d\n", NCURSES_VERSION_MAJOR, NCURSES_VERSION_MINOR, NCURSES_VERSION_PATCH);
            return puts(curses_version()) < 0;
        }"#;
    let output = String::from_utf8(Launch::new(CProgram::text(source).build(Link::Shared)).output().stdout).unwrap();
    let lines: Vec<&str> = output.lines().collect();
    assert_eq!(lines[..2], ["6.5", env!("CARGO_PKG_VERSION")]);
    assert!(lines[3].contains(lines[2]) && lines[3].contains("oxcurses"), "{output}");
}
