//! Writes and compiles the C that receives variable arguments, which stable Rust cannot.

use std::path::Path;

use crate::surface::{Function, Surface};
use crate::write_if_changed;

const ARCHIVE: &str = "oxcurses_shim";

/// Links the shim into the library, compiling it only when its text has changed.
pub fn build(surface: &Surface, out: &Path) {
    let receivers: String = surface.functions.iter().filter(|function| function.needs_shim()).map(receiver).collect();
    let source = out.join("shim.c");
    let changed = write_if_changed(
        &source,
        &format!("{}{}{receivers}", include_str!("../src/ffi/varargs.c"), include_str!("unwind.c")),
    );
    if changed || !out.join(format!("lib{ARCHIVE}.a")).exists() {
        cc::Build::new().file(&source).opt_level(2).cargo_metadata(false).compile(ARCHIVE);
    }
    println!("cargo::rustc-link-search=native={}", out.display());
    println!("cargo::rustc-link-lib=static={ARCHIVE}");
}

/// A C function with the exported signature that hands a `va_list *` to the Rust body.
fn receiver(function: &Function) -> String {
    let name = &function.name;
    let (last, fixed) = function.parameters.split_last().expect("a variadic function has parameters");
    let result = c_type(&function.result);
    let declarations: String =
        fixed.iter().enumerate().map(|(i, each)| format!("{} a{i}, ", c_type(&each.ty))).collect();
    let arguments: String = (0..fixed.len()).map(|i| format!("a{i}, ")).collect();
    let (rest, start) = match last.ty.as_str() {
        "VaList" => ("va_list given", "va_copy(args, given)".to_owned()),
        _ => ("...", format!("va_start(args, a{})", fixed.len() - 1)),
    };
    format!(
        "
HIDDEN {result} oxcurses_body_{name}({declarations}va_list *args);
HIDDEN {result} oxcurses_shim_{name}({declarations}{rest})
{{
    va_list args;
    {start};
    {result} result = oxcurses_body_{name}({arguments}&args);
    va_end(args);
    return result;
}}
"
    )
}

/// A C type that is passed as the Rust type is.
fn c_type(ty: &str) -> &'static str {
    match ty {
        "c_int" => "int",
        "c_long" => "long",
        _ if ty.starts_with('*') => "void *",
        _ => panic!("the variadic shim cannot pass {ty}"),
    }
}
