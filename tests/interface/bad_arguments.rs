//! Calls every declared function with null pointers, deleted objects, and negative, zero and extreme numbers.
//!
//! This file writes one call for each prototype in the headers. `bad_arguments.c` chooses the values and runs them,
//! and `failures.rs` says what they must return. `out_of_range.rs` does so for the numbers.

use crate::compiler::{HEADERS, Headers, Prototype, including};
use crate::support::{CProgram, Launch, Link, Scratch, root};

/// These end the process, as they should.
const EXITS: [&str; 2] = ["exit_curses", "exit_terminfo"];
/// For these a large number is a true request: for a long sleep, or to read that much of the caller's memory.
const TAKEN_AT_THEIR_WORD: [&str; 3] = ["napms", "delay_output", "mcprint"];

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
        "void *" => "options",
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
fn caller(prototype: &Prototype) -> String {
    let Prototype { name, parameters, .. } = prototype;
    let arguments: Vec<String> = parameters.iter().enumerate().map(|(index, ty)| argument(name, index, ty)).collect();
    let call = format!("({name})({})", arguments.join(", "));
    let Some(failure) = prototype.failure() else {
        return format!("static bool call_{name}(void) {{ {call}; return true; }}\n");
    };
    let is_null = |index: usize| match arguments[index].as_str() {
        "some_WINDOW(0)" => Some("!some_WINDOW(0) || is_deleted(some_WINDOW(0))".to_owned()),
        chosen if chosen.starts_with("some_") => Some(format!("is_the_only_fault({index}, {})", parameters.len())),
        _ => None,
    };
    let faults = (0..parameters.len()).filter(|&index| prototype.refuses_null(index)).filter_map(is_null);
    let no_screen = match arguments.first().map(String::as_str) {
        _ if !prototype.needs_a_screen() => "false",
        Some("some_SCREEN(0)") => "(!cur_term && !some_SCREEN(0))",
        _ => "!cur_term",
    };
    let must_fail = faults.fold(no_screen.to_owned(), |any, fault| format!("{any} || {fault}"));
    let refusal = match failure {
        "E_BAD_ARGUMENT" => "result < 0 ? result : 0".into(),
        _ => format!("result == {failure} ? ERR : 0"),
    };
    format!(
        "static bool call_{name}(void) {{ bool must_fail = {must_fail}; __auto_type result = {call}; \
         refusal = {refusal}; return result == {failure} || !must_fail; }}\n"
    )
}

/// The function's line in the table of `bad_values.h`.
fn row(Prototype { name, parameters, .. }: &Prototype) -> String {
    let is_number = |&index: &usize| argument(name, index, &parameters[index]).starts_with("some_number");
    let numbers: u32 = (0..parameters.len()).filter(is_number).map(|index| 1 << index).sum();
    format!("{{\"{name}\", {}, {numbers}, call_{name}}},\n", parameters.len())
}

/// The functions that can be tried.
pub fn functions(headers: Headers) -> Vec<Prototype> {
    let mut prototypes = headers.prototypes(&including(&HEADERS));
    prototypes.sort_by(|first, second| first.name.cmp(&second.name));
    prototypes.dedup_by(|first, second| first.name == second.name);
    prototypes.retain(|prototype| !EXITS.contains(&prototype.name.as_str()));
    prototypes
}

/// What `bad_arguments.c` reports about these functions.
pub fn report(prototypes: &[Prototype], link: Link, state: &str) -> String {
    let callers: String = prototypes.iter().map(caller).collect();
    let rows: String = prototypes.iter().map(row).collect();
    let calls = CProgram::text(&format!(
        "#include \"bad_values.h\"\n#undef getcchar\n{callers}const struct function functions[] = {{\n{rows}{{0}}}};\n"
    ));
    let program = calls.and_file("tests/interface/bad_arguments.c").and_file("tests/interface/bad_values.c");
    let program = program.flag(format!("-I{}", root().join("tests/interface").display()));
    let program = program.flag("-Wno-deprecated-declarations").build(link);

    let scratch = Scratch::new();
    let output = Launch::new(program).arg(state).directory(scratch.path()).output();
    eprint!("{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into_owned()
}

fn survey(state: &str) {
    let prototypes = functions(Headers::Ours);
    let report = report(&prototypes, Link::Shared, state);
    assert!(report == format!("{} functions passed\n", prototypes.len()), "\n{report}");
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
