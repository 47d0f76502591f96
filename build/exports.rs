//! Writes the exported functions, which `src/ffi/exports.rs` includes.
//!
//! Each entry point gets one private `guarded_` function with the panic boundary. Its export and its twins end in a
//! jump there, so the library holds one copy of the code. An entry point marked `#[inline]` is copied into each instead,
//! without the boundary, which would cost it a frame: it must guard whatever it calls that can panic.

use crate::headers::private_name;
use crate::surface::{Function, Parameter, Surface};
use crate::twins::Twin;

const STDSCR: &str = "crate::ffi::curses::state::stdscr";

/// The calls that start to use a terminal, after which a panic's message would spoil the picture.
const OPENERS: [&str; 4] = ["initscr", "newterm", "setupterm", "tgetent"];

/// The Rust source of all of them.
pub fn source(surface: &Surface) -> String {
    let imports = surface.types.iter().map(|ty| format!("use crate::ffi::{}::{};\n", ty.module, ty.name));
    let entry_points = surface.functions.iter().filter(|function| function.twin.is_none());
    let exports = surface.functions.iter().map(export).chain(surface.functions.iter().filter_map(private_export));
    imports.chain(entry_points.map(guarded)).chain(exports).collect()
}

/// The same code under the function's private name. The compiler makes one an alias of the other.
fn private_export(function: &Function) -> Option<String> {
    Some(export(&Function { name: private_name(&function.name)?, ..function.clone() }))
}

fn guarded(function: &Function) -> String {
    let Function { name, module, .. } = function;
    let prologue = if OPENERS.contains(&name.as_str()) { "silence_panics(); " } else { "" };
    let arguments: Vec<String> = function.parameters.iter().map(argument).collect();
    let call = format!("{prologue}crate::ffi::{module}::r#{name}({})", arguments.join(", "));
    let (inline, body) =
        if function.is_inline { ("always", call) } else { ("never", format!("guard(|| {{ {call} }})")) };
    format!("#[inline({inline})]\nunsafe extern \"C\" fn guarded_{name}{} {{\n    {body}\n}}\n", signature(function))
}

fn export(function: &Function) -> String {
    let name = &function.name;
    let (symbol, jump) = match function.needs_shim() {
        true => (format!("oxcurses_body_{name}"), format!("export_shim!({name}, oxcurses_shim_{name});\n")),
        false => (format!("r#{name}"), String::new()),
    };
    let (signature, body) = (signature(function), body(function));
    format!("{jump}#[unsafe(no_mangle)]\nunsafe extern \"C\" fn {symbol}{signature} {{\n    {body}\n}}\n")
}

/// Old programs pass any integer for a `bool`, so it arrives as a byte.
fn signature(function: &Function) -> String {
    let declare = |Parameter { name, ty }: &Parameter| format!("{name}_: {}", if ty == "bool" { "u8" } else { ty });
    let parameters: Vec<String> = function.parameters.iter().map(declare).collect();
    // A function that never returns still does after a panic.
    let result = if function.result == "!" { "()" } else { &function.result };
    format!("({}) -> {result}", parameters.join(", "))
}

fn argument(Parameter { name, ty }: &Parameter) -> String {
    format!("{name}_{}", if ty == "bool" { " != 0" } else { "" })
}

fn body(function: &Function) -> String {
    let names: Vec<String> = function.parameters.iter().map(|parameter| format!("{}_", parameter.name)).collect();
    let call =
        |leading: &str, rest: &[String]| format!("guarded_{}({leading}{})", function.entry_point, rest.join(", "));
    let after_move = |window: &str, rest: &[String]| {
        let call = call(&format!("{window}, "), rest);
        format!("if guarded_wmove({window}, y_, x_) == ERR {{ Failure::NOT_MOVED }} else {{ {call} }}")
    };
    match function.twin {
        None => call("", &names),
        Some(Twin::Stdscr) => call(&format!("{STDSCR}, "), &names),
        Some(Twin::MoveStdscr) => after_move(STDSCR, &names[2..]),
        Some(Twin::MoveWindow) => after_move(&names[0], &names[3..]),
        Some(Twin::Screen) => {
            format!("on_screen_{}({}, guarded_{})", names.len() - 1, names.join(", "), function.entry_point)
        }
    }
}
