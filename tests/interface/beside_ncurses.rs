//! The headers say what the system's ncurses headers say: names, values, prototypes and layouts.

use std::collections::BTreeSet;

use crate::compiler::{HEADERS, Headers, including};
use crate::support::{CProgram, Launch, Link};
use crate::symbols::exported;

/// Macros that serve only ncurses's own build, or its debugging library.
const INTERNAL: [&str; 5] = ["_EXPORT", "_IMPEXP", "_WRAPPED_VAR", "_INTERNALS", "_trace"];

/// Macros that stand for a type, a keyword or nothing.
const NOT_VALUES: &str = "CUR TTY GCC_NORETURN GCC_UNUSED NCURSES_ATTR_T NCURSES_BOOL NCURSES_CH_T NCURSES_COLOR_T \
    NCURSES_CONST NCURSES_INLINE NCURSES_OSPEED NCURSES_PAIRS_T NCURSES_SBOOL NCURSES_SIZE_T NCURSES_SP_OUTC \
    NCURSES_TPARM_ARG __NCURSES_H ETI_MENU FORM_H";

/// Values that differ by design: the release, and the room for a fifth non-spacing character.
const OUR_OWN: &str = "NCURSES_VERSION NCURSES_VERSION_MINOR NCURSES_VERSION_PATCH NCURSES_EXT_COLORS NCURSES_EXT_FUNCS \
    NCURSES_SP_FUNCS NCURSES_USE_TERMCAP CCHARW_MAX";

const LAYOUTS: [(&str, &str); 9] = [
    ("cchar_t", "attr chars ext_color"),
    ("MEVENT", "id x y z bstate"),
    (
        "struct _win_st",
        "_cury _curx _maxy _maxx _begy _begx _flags _attrs _bkgd _notimeout _clear _leaveok _scroll _idlok _idcok \
         _immed _sync _use_keypad _delay _regtop _regbottom _parx _pary _parent _bkgrnd _color",
    ),
    (
        "TERMTYPE",
        "term_names Booleans Numbers Strings ext_Names num_Booleans num_Numbers num_Strings ext_Booleans ext_Numbers \
         ext_Strings",
    ),
    ("struct panel", "win below above user"),
    ("struct tagITEM", "name.str name.length description.str imenu userptr opt index y x value left right up down"),
    (
        "struct tagMENU",
        "height width rows cols frows fcols namelen desclen marklen itemlen pattern pindex win sub userwin usersub items \
         nitems curitem toprow fore back grey pad menuinit itemterm userptr mark opt status",
    ),
    (
        "struct fieldnode",
        "status rows cols frow fcol drows dcols maxgrow nrow nbuf just page index pad opts form usrptr",
    ),
    (
        "struct formnode",
        "status rows cols currow curcol toprow begincol maxfield maxpage curpage opts field current usrptr",
    ),
];

fn is_listed(list: &str, name: &str) -> bool {
    list.split_whitespace().any(|listed| listed == name)
}

fn public_macros(source: &str) -> BTreeSet<String> {
    let mut macros = Headers::System.macros(source);
    macros.retain(|name| !INTERNAL.iter().any(|part| name.contains(part)));
    macros
}

/// Runs the statements on both libraries, and compares what they print line by line.
fn assert_same_output(statements: &str) {
    let start = including(&HEADERS) + "#include <stddef.h>\n";
    let program = CProgram::text(&format!("{start}int main(void) {{\n{statements}return 0;\n}}\n"));
    let [theirs, ours] = [Link::System, Link::Shared].map(|link| {
        let output = Launch::new(program.build(link)).output();
        assert!(output.status.success(), "{output:?}");
        String::from_utf8_lossy(&output.stdout).into_owned()
    });
    let differences: Vec<_> = theirs.lines().zip(ours.lines()).filter(|(theirs, ours)| theirs != ours).collect();
    assert!(differences.is_empty(), "(ncurses, ours): {differences:#?}");
    assert!(!ours.is_empty() && ours.lines().count() == theirs.lines().count());
}

#[test]
fn each_header_has_the_macros_of_its_counterpart() {
    let functions = exported();
    for header in HEADERS {
        let source = including(&[header]);
        let ours = Headers::Ours.macros(&source);
        let mut missing = public_macros(&source);
        missing.retain(|name| !ours.contains(name) && !functions.contains(name.trim_end_matches('(')));
        assert!(missing.is_empty(), "{header}.h lacks {missing:?}");
    }
}

#[test]
fn no_other_macro_takes_a_name_from_programs() {
    let source = including(&HEADERS);
    let theirs = Headers::System.macros(&source);
    let functions = exported();
    let mut extra = Headers::Ours.macros(&source);
    extra.retain(|name| {
        !theirs.contains(name) && !functions.contains(name.trim_end_matches('(')) && !name.contains("CURSES_")
    });
    assert!(extra.is_empty(), "only our headers define {extra:?}");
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
    let mut names = public_macros(&including(&HEADERS));
    names.retain(|name| !name.ends_with('(') && !is_listed(NOT_VALUES, name) && !is_listed(OUR_OWN, name));
    assert!(names.len() > 800);
    let calls = ["COLOR_PAIR(7)", "COLOR_PAIR(300)", "PAIR_NUMBER(A_BOLD | 0x4321)", "KEY_F(12)", "NCURSES_BITS(3, 9)"];
    let buttons = ["RELEASE", "PRESS", "CLICK", "DOUBLE_CLICK", "TRIPLE_CLICK", "RESERVED_EVENT"];
    names.extend(calls.map(String::from).into_iter().chain(buttons.map(|event| format!("BUTTON_{event}(~0U, 3)"))));
    let tables = "static char *tables[2048]; static cchar_t wide[128]; static TERMTYPE type;\n\
                  type.Booleans = (void *) tables; type.Numbers = (void *) (tables + 512); type.Strings = tables + 1024;\n\
                  cur_term = (TERMINAL *) &type; _nc_wacs = wide;\n";
    assert_same_output(&(tables.to_owned() + &names.iter().map(print).collect::<String>()));
}

#[test]
fn visible_fields_lie_in_the_same_places() {
    let fields = LAYOUTS.iter().flat_map(|(ty, fields)| fields.split_whitespace().map(move |field| (ty, field)));
    let places = fields.map(|(ty, field)| {
        format!("printf(\"{ty} {field} %zu %zu\\n\", offsetof({ty}, {field}), sizeof((({ty} *) 0)->{field}));\n")
    });
    let sizes = ["chtype", "attr_t", "mmask_t", "bool", "cchar_t", "MEVENT"]
        .map(|ty| format!("printf(\"{ty} %zu\\n\", sizeof({ty}));\n"));
    assert_same_output(&places.chain(sizes).collect::<String>());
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
