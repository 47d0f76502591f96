//! The headers say what the system's ncurses headers say: names, values, prototypes and layouts.

use std::collections::BTreeSet;

use crate::compiler::{HEADERS, Headers, including};
use crate::declarations::{self, Declared};
use crate::support::{CProgram, Launch, Link, Scratch};
use crate::symbols::exported;

/// Macros that serve only ncurses's own build, or its debugging library.
const INTERNAL: [&str; 2] = ["_INTERNALS", "_trace"];

/// Macros that stand for a type, a keyword or nothing.
const NOT_VALUES: &str = "CUR TTY GCC_NORETURN GCC_UNUSED NCURSES_ATTR_T NCURSES_BOOL NCURSES_CH_T NCURSES_COLOR_T \
    NCURSES_CONST NCURSES_INLINE NCURSES_OSPEED NCURSES_PAIRS_T NCURSES_SBOOL NCURSES_SIZE_T NCURSES_SP_OUTC \
    NCURSES_TPARM_ARG __NCURSES_H ETI_MENU FORM_H NCURSES_API NCURSES_IMPEXP NCURSES_EXPORT_GENERAL_EXPORT \
    NCURSES_EXPORT_GENERAL_IMPORT FORM_IMPEXP MENU_IMPEXP PANEL_IMPEXP";

/// Values that differ by design: the release, and the room for a fifth non-spacing character.
const OUR_OWN: &str = "NCURSES_VERSION NCURSES_VERSION_MINOR NCURSES_VERSION_PATCH NCURSES_EXT_COLORS NCURSES_EXT_FUNCS \
    NCURSES_SP_FUNCS NCURSES_USE_TERMCAP CCHARW_MAX";

/// The one field that is not offered: it points to ncurses's own cells.
const PRIVATE_FIELD: &str = "_line";

/// The ways to compile a program that change what the headers hold.
const MODES: [&[&str]; 4] = [&[], &["-DNCURSES_WIDECHAR=0"], &["-DNCURSES_NOMACROS"], &["-xc++"]];

fn program_text(declarations: &str, statements: &str) -> String {
    format!(
        "{}#include <stddef.h>\n{declarations}\nint main(void) {{\n{statements}return 0;\n}}\n",
        including(&HEADERS)
    )
}

fn is_listed(list: &str, name: &str) -> bool {
    list.split_whitespace().any(|listed| listed == name)
}

fn public_macros(source: &str, flags: &[&str]) -> BTreeSet<String> {
    let mut macros = Headers::System.macros(source, flags);
    macros.retain(|name| !INTERNAL.iter().any(|part| name.contains(part)));
    macros
}

/// Runs the program on both libraries, and compares what they print line by line.
fn assert_same_output(program: &CProgram) {
    let [theirs, ours] = [Link::System, Link::Shared].map(|link| {
        let output = Launch::new(program.build(link)).output();
        assert!(output.status.success(), "{output:?}");
        String::from_utf8_lossy(&output.stdout).into_owned()
    });
    let differences: Vec<_> = theirs.lines().zip(ours.lines()).filter(|(theirs, ours)| theirs != ours).collect();
    assert!(differences.is_empty(), "(ncurses, ours): {differences:#?}");
    assert!(!ours.is_empty() && ours.lines().count() == theirs.lines().count());
}

/// The names that `#ifdef` finds.
fn names(macros: &BTreeSet<String>) -> BTreeSet<String> {
    macros.iter().map(|name| name.trim_end_matches('(').to_owned()).collect()
}

#[test]
fn each_header_has_the_macros_of_its_counterpart() {
    for (header, mode) in HEADERS.iter().flat_map(|header| MODES.map(|mode| (header, mode))) {
        let source = including(&[header]);
        let theirs = public_macros(&source, mode);
        let mut missing = &names(&theirs) - &names(&Headers::Ours.macros(&source, mode));
        // Without the wide interface, that name is the program's unless it asks for the macros.
        missing.remove("vid_attr");
        assert!(missing.is_empty(), "{header}.h lacks {missing:?} with {mode:?}");
        let missing = &theirs - &Headers::Ours.macros(&source, &[mode, &["-DOXCURSES_MACROS"]].concat());
        assert!(missing.is_empty(), "{header}.h lacks {missing:?} with {mode:?} and OXCURSES_MACROS");
    }
}

#[test]
fn no_other_macro_takes_a_name_from_programs() {
    // `wattrset` is a macro in ncurses as its authors configure it. `getcchar` has a symbol with more room.
    let is_expected = |name: &str| name.contains("CURSES_") || ["wattrset", "getcchar"].contains(&name);
    let source = including(&HEADERS);
    for mode in [&[][..], &["-xc++"], &["-DOXCURSES_MACROS"]] {
        let (theirs, ours) = (Headers::System.macros(&source, mode), Headers::Ours.macros(&source, mode));
        let mut extra = &names(&ours) - &names(&theirs);
        extra.retain(|name| !is_expected(name));
        assert!(extra.is_empty(), "only our headers define {extra:?} with {mode:?}");
    }
}

#[test]
fn constants_have_the_same_values_and_sizes() {
    let print = |name: &String| {
        let value = match name {
            _ if name.starts_with("ACS_") => format!("&{name} - acs_map"),
            _ if name.starts_with("WACS_") => format!("{name} - _nc_wacs"),
            // A capability: its place in its array.
            _ if name.starts_with(char::is_lowercase) && !name.ends_with("_index") => {
                format!("(char *) &{name} - (char *) tables")
            }
            _ => name.clone(),
        };
        format!("printf(\"{name} %ld %zu\\n\", (long) ({value}), sizeof({name}));\n")
    };
    let mut names = public_macros(&including(&HEADERS), &[]);
    names.retain(|name| !name.ends_with('(') && !is_listed(NOT_VALUES, name) && !is_listed(OUR_OWN, name));
    assert!(names.len() > 800);
    let calls = ["COLOR_PAIR(7)", "COLOR_PAIR(300)", "PAIR_NUMBER(A_BOLD | 0x4321)", "KEY_F(12)", "NCURSES_BITS(3, 9)"];
    let buttons = ["RELEASE", "PRESS", "CLICK", "DOUBLE_CLICK", "TRIPLE_CLICK", "RESERVED_EVENT"];
    names.extend(calls.map(String::from).into_iter().chain(buttons.map(|event| format!("BUTTON_{event}(~0U, 3)"))));
    let tables = "static char *tables[2048]; static cchar_t wide[128]; static TERMTYPE type;\n\
                  type.Booleans = (void *) tables; type.Numbers = (void *) (tables + 512); type.Strings = tables + 1024;\n\
                  cur_term = (TERMINAL *) &type; _nc_wacs = wide;\n";
    let statements = tables.to_owned() + &names.iter().map(print).collect::<String>();
    assert_same_output(&CProgram::text(&program_text("", &statements)));
}

/// C++ can print a type, with its `const` and its tag.
#[test]
fn types_variables_and_fields_are_the_same() {
    let print = |declared: &Declared| match declared {
        Declared::Type(name) => format!("show<{name}>(\"{name}\", 0);\n"),
        Declared::Structure(name) => format!("show<{name}>(\"size of {name}\", sizeof({name}));\n"),
        Declared::Variable(name) => format!("show<decltype({name})>(\"{name}\", 0);\n"),
        Declared::Field { name, .. } if name == PRIVATE_FIELD => String::new(),
        Declared::Field { owner, name } => {
            format!("show<decltype((({owner} *) 0)->{name})>(\"{owner} {name}\", offsetof({owner}, {name}));\n")
        }
    };
    let show = r#"template <class T> void show(const char *name, size_t n) {
        printf("%s %zu %s\n", name, n, __PRETTY_FUNCTION__);
    }"#;
    for (width, at_least) in [("-DNCURSES_WIDECHAR=1", 200), ("-DNCURSES_WIDECHAR=0", 190)] {
        let declared = declarations::read(&Headers::System.preprocess(&including(&HEADERS), &[width]));
        assert!(declared.len() > at_least, "{}", declared.len());
        let scratch = Scratch::new();
        let source = scratch.write("types.cc", program_text(show, &declared.iter().map(print).collect::<String>()));
        // In ncurses that structure has no tag, so C++ knows it by the name of its type.
        assert_same_output(&CProgram::file(source).flag(width).flag("-DtagTEXT=TEXT"));
    }
}

/// A program may repeat a declaration from ncurses's manual, and pass whatever that declaration allows.
#[test]
fn each_header_has_the_prototypes_of_its_counterpart() {
    let functions = exported();
    for headers in [&["curses"][..], &["term"], &["termcap"], &["curses", "term"], &["panel", "menu", "form"]] {
        let mut source = "#define NCURSES_NOMACROS\n".to_owned() + &including(headers);
        source += "#undef COLOR_PAIR\n#undef PAIR_NUMBER\n#undef getcchar\n";
        let ours: BTreeSet<String> = Headers::Ours.prototypes(&source).into_iter().map(|each| each.name).collect();
        let mut theirs = Headers::System.prototypes(&source);
        theirs.retain(|each| functions.contains(&each.name));
        let missing: Vec<_> = theirs.iter().map(|each| &each.name).filter(|name| !ours.contains(*name)).collect();
        assert!(missing.is_empty(), "{headers:?} do not declare {missing:?}");
        source.extend(theirs.iter().map(|each| each.text.replace("__va_list_tag *", "va_list") + "\n"));
        Headers::Ours.assert_accepts(&source, &["-fno-diagnostics-show-caret"]);
    }
}

#[test]
fn variables_and_tags_may_be_declared_again() {
    let declarations = "extern int LINES, COLS, TABSIZE, COLORS, COLOR_PAIRS, ESCDELAY;
        extern WINDOW *stdscr, *curscr, *newscr; extern chtype acs_map[]; extern char ttytype[];
        extern TERMINAL *cur_term; extern const char *const boolnames[], *const numcodes[], *const strfnames[];
        extern char PC, *UP, *BC; extern short ospeed; extern FIELDTYPE *TYPE_ALPHA, *TYPE_IPV4;
        typedef struct _win_st WINDOW; typedef struct screen SCREEN; typedef struct term TERMINAL;
        typedef struct panel PANEL; typedef struct tagITEM ITEM; typedef struct tagMENU MENU;
        typedef struct fieldnode FIELD; typedef struct formnode FORM; typedef struct typenode FIELDTYPE;
        Menu_Options a; Item_Options b; Menu_Hook c; Form_Options d; Field_Options e; Form_Hook f; double SP;";
    for headers in [Headers::System, Headers::Ours] {
        headers.assert_accepts(&(including(&HEADERS) + declarations), &[]);
    }
}
