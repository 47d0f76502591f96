//! Writes the exported wrapper of each function, which `src/ffi/exports.rs` includes.

use crate::surface::{Function, Parameter, Surface};
use crate::twins::Twin;

const STDSCR: &str = "crate::ffi::curses::state::stdscr";
const WITH_SCREEN: &str = "crate::ffi::curses::state::with_screen";
const WMOVE: &str = "crate::ffi::curses::cursor::wmove";

/// The calls that start to use a terminal, after which a panic's message would spoil the picture.
const OPENERS: [&str; 4] = ["initscr", "newterm", "setupterm", "tgetent"];

/// The Rust source of all wrappers.
pub fn source(surface: &Surface) -> String {
    let imports = surface.types.iter().map(|ty| format!("use crate::ffi::{}::{};\n", ty.module, ty.name));
    imports.chain(surface.functions.iter().map(wrapper)).collect()
}

fn wrapper(function: &Function) -> String {
    let name = &function.name;
    // A function that never returns still does after a panic.
    let result = if function.result == "!" { "()" } else { &function.result };
    let parameters: Vec<String> = function.parameters.iter().map(declaration).collect();
    let parameters = parameters.join(", ");
    let opens_terminal = OPENERS.contains(&name.trim_end_matches("_sp"));
    let prologue = if opens_terminal { "silence_panics(); " } else { "" };
    let (symbol, jump) = match function.needs_shim() {
        true => (format!("oxcurses_body_{name}"), format!("export_shim!({name}, oxcurses_shim_{name});\n")),
        false => (format!("r#{name}"), String::new()),
    };
    format!(
        "{jump}#[unsafe(no_mangle)]\n\
         unsafe extern \"C\" fn {symbol}({parameters}) -> {result} {{\n    \
             guard(|| unsafe {{ {prologue}{} }})\n\
         }}\n",
        body(function)
    )
}

/// Old programs pass any integer for a `bool`, so it arrives as a byte.
fn declaration(Parameter { name, ty }: &Parameter) -> String {
    format!("{name}_: {}", if ty == "bool" { "u8" } else { ty })
}

fn argument(Parameter { name, ty }: &Parameter) -> String {
    format!("{name}_{}", if ty == "bool" { " != 0" } else { "" })
}

fn body(function: &Function) -> String {
    let arguments: Vec<String> = function.parameters.iter().map(argument).collect();
    let call = |leading: &str, rest: &[String]| format!("{}({leading}{})", function.entry_point, rest.join(", "));
    let after_move = |window: &str, rest: &[String]| {
        let call = call(&format!("{window}, "), rest);
        format!("if {WMOVE}({window}, y_, x_) == crate::ffi::types::ERR {{ Failure::NOT_MOVED }} else {{ {call} }}")
    };
    match function.twin {
        None => call("", &arguments),
        Some(Twin::Stdscr) => call(&format!("{STDSCR}, "), &arguments),
        Some(Twin::MoveStdscr) => after_move(STDSCR, &arguments[2..]),
        Some(Twin::MoveWindow) => after_move(&arguments[0], &arguments[3..]),
        Some(Twin::Screen) => format!("{WITH_SCREEN}(sp_, || {}).unwrap_or(Failure::VALUE)", call("", &arguments[1..])),
    }
}
