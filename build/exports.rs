//! Writes the exported functions, which `src/ffi/exports.rs` includes.
//!
//! Each entry point gets one private `guarded_` function, which begins the call, wraps the pointers and stops a panic.
//! Its export and its twins end in a jump there, so the library holds one copy of the code, unless the entry point is
//! marked `#[inline]`. A `quick_` function beside it, which must not panic, is copied into each and tried first.

use crate::headers::private_name;
use crate::surface::{Function, Parameter, STORED, Surface};
use crate::twins::Twin;

/// The calls that start to use a terminal, after which a panic's message would spoil the picture.
const OPENERS: [&str; 4] = ["initscr", "newterm", "setupterm", "tgetent"];

/// The Rust source of all of them.
pub fn source(surface: &Surface) -> String {
    let imports = surface.types.iter().map(|ty| format!("use crate::ffi::{}::{};\n", ty.module, ty.name));
    let has_screen_twin = |function: &Function| {
        surface.functions.iter().any(|twin| twin.twin == Some(Twin::Screen) && twin.entry_point == function.entry_point)
    };
    let entry_points = surface.functions.iter().filter(|function| function.twin.is_none());
    let guarded = entry_points.map(|function| guarded(function, has_screen_twin(function)));
    // The same code under a private name: the compiler makes one an alias of the other.
    let exports = |function: &Function| -> String {
        let names = [Some(function.name.clone()), private_name(&function.name)].into_iter().flatten();
        names.map(|name| export(function, &name, has_screen_twin(function))).collect()
    };
    imports.chain(guarded).chain(surface.functions.iter().map(exports)).collect()
}

/// A function with an `_sp` twin takes that one's screen last, and null from its own export.
fn guarded(function: &Function, takes_screen: bool) -> String {
    let Function { name, module, .. } = function;
    let mut prologue = String::from(if OPENERS.contains(&name.as_str()) { "silence_panics(); " } else { "" });
    if takes_screen {
        prologue += "if !sp.is_null() && !call.choose(sp) { return Failure::VALUE } ";
    }
    let signature = signature(function, if takes_screen { "sp: *mut SCREEN" } else { "" });
    let (inline, arguments) = (if function.is_inline { "always" } else { "never" }, arguments(function));
    // So that the quick path runs straight through.
    let cold = if function.has_quick_path { "#[cold]\n" } else { "" };
    format!(
        "{cold}#[inline({inline})]\nunsafe extern \"C\" fn guarded_{name}{signature} {{\n    \
         guard(|| {{ let call = &mut begin(); {prologue}crate::ffi::{module}::r#{name}({arguments}) }})\n}}\n"
    )
}

fn export(function: &Function, name: &str, takes_screen: bool) -> String {
    let public_name = &function.name;
    let (symbol, jump) = match function.needs_shim() {
        true => (format!("oxcurses_body_{name}"), format!("export_shim!({name}, oxcurses_shim_{name});\n")),
        false => (format!("r#{name}"), String::new()),
    };
    let signature = signature(&as_programs_call_it(function), "");
    let words = function.parameters.iter().filter(|parameter| is_word(&parameter.ty));
    let loads: String = words.map(|Parameter { name, .. }| format!("let {name}_ = abi::load({name}_); ")).collect();
    let store = if is_word(&function.result) { "abi::store_result" } else { "" };
    let body = format!("{loads}{store}('call: {{ {} }})", body(function, takes_screen));
    // `packaging/build` starts each of these sections on a cache line.
    let is_short = function.is_inline || function.has_quick_path;
    let section =
        if is_short { format!("#[unsafe(link_section = \".text.hot.{public_name}\")]\n") } else { String::new() };
    format!("{jump}{section}#[unsafe(no_mangle)]\nunsafe extern \"C\" fn {symbol}{signature} {{\n    {body}\n}}\n")
}

fn is_word(ty: &str) -> bool {
    STORED.iter().any(|(_, c_name)| *c_name == ty)
}

/// The function with the ABI's own type for each `chtype` or the like.
fn as_programs_call_it(function: &Function) -> Function {
    let mut function = function.clone();
    let types = function.parameters.iter_mut().map(|parameter| &mut parameter.ty).chain([&mut function.result]);
    types.filter(|ty| is_word(ty)).for_each(|ty| *ty = "abi::Word".to_owned());
    function
}

/// Old programs pass any integer for a `bool`, so it arrives as a byte.
fn signature(function: &Function, extra: &str) -> String {
    let declare =
        |Parameter { name, ty, .. }: &Parameter| format!("{name}_: {}, ", if ty == "bool" { "u8" } else { ty });
    let parameters: String = function.parameters.iter().map(declare).collect();
    // A function that never returns still does after a panic.
    let result = if function.result == "!" { "()" } else { &function.result };
    format!("({parameters}{extra}) -> {result}")
}

/// What an entry point is given for these parameters.
fn converted(parameters: &[Parameter]) -> String {
    let argument = |Parameter { name, ty, is_wrapped }: &Parameter| match ty.as_str() {
        _ if *is_wrapped => format!("FromC::from_c({name}_.cast()), "),
        "bool" => format!("{name}_ != 0, "),
        "* const chtype" | "* mut chtype" => format!("{name}_.cast(), "),
        _ => format!("{name}_, "),
    };
    parameters.iter().map(argument).collect()
}

fn arguments(function: &Function) -> String {
    format!("{}{}", if function.takes_call { "call, " } else { "" }, converted(&function.parameters))
}

fn body(function: &Function, takes_screen: bool) -> String {
    let Function { entry_point, module, parameters, .. } = function;
    let (window, rest) = match function.twin {
        None => (None, &parameters[..]),
        Some(Twin::Stdscr) => (Some("stdscr()".to_owned()), &parameters[..]),
        Some(Twin::MoveStdscr) => (Some("stdscr()".to_owned()), &parameters[2..]),
        Some(Twin::MoveWindow) => (Some(format!("{}_", parameters[0].name)), &parameters[3..]),
        Some(Twin::Screen) => (None, &parameters[1..]),
    };
    let mut body = window.as_ref().map_or(String::new(), |window| format!("let window = {window}; "));
    if matches!(function.twin, Some(Twin::MoveStdscr | Twin::MoveWindow)) {
        body += "if guarded_wmove(window as _, y_, x_) == ERR { break 'call Failure::NOT_MOVED } ";
    }
    if function.has_quick_path && function.twin != Some(Twin::Screen) {
        let call = if function.takes_call { "&mut begin(), " } else { "" };
        let window = if window.is_some() { "FromC::from_c(window.cast()), " } else { "" };
        let quick = format!("crate::ffi::{module}::quick_{entry_point}({call}{window}{})", converted(rest));
        body += &format!("if let Some(result) = {quick} {{ break 'call result }} ");
    }
    let screen = match function.twin {
        Some(Twin::Screen) => "sp_",
        _ if takes_screen => "std::ptr::null_mut()",
        _ => "",
    };
    let rest: String = rest.iter().map(|parameter| format!("{}_, ", parameter.name)).collect();
    format!("{body}guarded_{entry_point}({}{rest}{screen})", if window.is_some() { "window, " } else { "" })
}
