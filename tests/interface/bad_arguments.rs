//! Calls every declared function with null pointers, deleted objects, and negative, zero and extreme numbers.
//!
//! This file writes one call for each prototype in the headers. `bad_arguments.c` chooses the values and runs them.

use crate::compiler::{HEADERS, Headers, Prototype, including};
use crate::support::{CProgram, Launch, Link, Scratch, root};

/// These end the process, as they should.
const EXITS: [&str; 2] = ["exit_curses", "exit_terminfo"];
/// For these a large number is a true request: for a long sleep, or to read that much of the caller's memory.
const TAKEN_AT_THEIR_WORD: [&str; 3] = ["napms", "delay_output", "mcprint"];
/// These have no way to report a null window, or ignore the window by definition.
const ACCEPT_A_NULL_WINDOW: [&str; 4] = ["getattrs", "wgetdelay", "intrflush", "meta"];

/// The C expression for the parameter at `index`.
fn argument(function: &str, index: usize, ty: &str) -> String {
    let objects = ["WINDOW", "SCREEN", "TERMINAL", "PANEL", "ITEM", "MENU", "FIELD", "FIELDTYPE", "FORM", "FILE"];
    let plain = ty.trim_start_matches("const ");
    let is_input = plain != ty;
    let source = match plain {
        "..." => return "0L, 0L, 0L".into(),
        "__va_list_tag *" => return "*no_arguments".into(),
        _ if objects.iter().any(|object| plain == format!("{object} *")) => plain.trim_end_matches(" *"),
        // With nowhere to store its error, setupterm exits, as X/Open says it must.
        "int *" if function.starts_with("setupterm") || function.starts_with("restartterm") => {
            return "&(int){0}".into();
        }
        "ITEM **" => "item_list",
        "FIELD **" => "field_list",
        "char **" => "area",
        "char *" if is_input => "text",
        "wchar_t *" if is_input => "wide_text",
        "chtype *" if is_input => "characters",
        "cchar_t *" if is_input => "cells",
        _ if ty.contains("(*") || ty.contains("_Hook") || ty.contains("NCURSES_") => "callback",
        _ if ty.contains('*') => "buffer",
        _ if TAKEN_AT_THEIR_WORD.contains(&function.trim_end_matches("_sp")) => "small_number",
        _ => "number",
    };
    format!("some_{source}({index})")
}

/// A C function that makes the call once, and says whether the result was right.
fn caller(Prototype { name, result, parameters, .. }: &Prototype) -> String {
    let arguments: Vec<String> = parameters.iter().enumerate().map(|(index, ty)| argument(name, index, ty)).collect();
    let call = format!("({name})({})", arguments.join(", "));
    let must_refuse = arguments.first().is_some_and(|first| first == "some_WINDOW(0)");
    let failure = match result.as_str() {
        _ if !must_refuse || ACCEPT_A_NULL_WINDOW.contains(&name.as_str()) => None,
        "int" => Some("ERR"),
        pointer if pointer.ends_with('*') => Some("NULL"),
        _ => None,
    };
    let body = match failure {
        Some(failure) => format!("return {call} == {failure} || some_WINDOW(0) != NULL;"),
        None => format!("{call}; return true;"),
    };
    format!("static bool call_{name}(void) {{ {body} }}\n")
}

fn survey(state: &str) {
    let mut prototypes = Headers::Ours.prototypes(&including(&HEADERS));
    prototypes.sort_by(|first, second| first.name.cmp(&second.name));
    prototypes.dedup_by(|first, second| first.name == second.name);
    prototypes.retain(|prototype| !EXITS.contains(&prototype.name.as_str()));

    let callers: String = prototypes.iter().map(caller).collect();
    let row = |Prototype { name, parameters, .. }: &Prototype| {
        format!("{{\"{name}\", {}, call_{name}}},\n", parameters.len())
    };
    let rows: String = prototypes.iter().map(row).collect();
    let calls = CProgram::text(&format!(
        "#include \"bad_values.h\"\n#undef getcchar\n{callers}const struct function functions[] = {{\n{rows}{{NULL, 0, NULL}}}};\n"
    ));
    let program = calls.and_file("tests/interface/bad_arguments.c").and_file("tests/interface/bad_values.c");
    let program = program.flag(format!("-I{}", root().join("tests/interface").display())).build(Link::Shared);

    let scratch = Scratch::new();
    let output = Launch::new(program).arg(state).directory(scratch.path()).output();
    let (report, panics) = (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
    assert!(report == format!("{} functions passed\n", prototypes.len()), "\n{report}\n{panics}");
}

#[test]
fn before_initscr() {
    survey("before");
}

#[test]
fn after_initscr() {
    survey("during");
}

#[test]
fn after_delscreen() {
    survey("after");
}
