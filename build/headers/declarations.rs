//! Runs cbindgen on one section of a header.
//!
//! cbindgen reads only `extern "C"` items and knows nothing of twins, so it is given a Rust outline of the section.

use std::fs;
use std::path::Path;

use super::placement::{self, Section};
use super::templates::Templates;
use crate::surface::{Definition, Function, Parameter, Surface};

/// The C declarations that belong in this section of `header`.
pub fn generate(surface: &Surface, templates: &Templates, header: &str, section: Section, out: &Path) -> String {
    let belongs = |name: &str, module: &str| placement::headers(name, module).contains(&header);
    let in_header = |item: &&Definition| section == Section::Main && belongs(&item.name, &item.module);
    let wanted = |item: &&Definition| in_header(item) && !templates.declares(&item.name);

    let aliases = surface.types.iter().filter(wanted).filter_map(alias);
    let structures = surface.types.iter().filter(in_header).filter_map(|ty| structure(ty, templates));
    let (type_names, mut outline): (Vec<String>, String) = aliases.chain(structures).unzip();
    outline.extend(surface.constants.iter().filter(wanted).filter_map(constant));
    outline.extend(surface.variables.iter().filter(wanted).filter_map(variable));
    let functions = surface.functions.iter().filter(|each| belongs(&each.name, &each.module));
    outline.extend(functions.filter(|each| placement::section(each, header) == section).map(function));

    translate(&outline, type_names, &out.join("outline.rs"))
}

/// The bare prototype of each function.
pub fn prototypes<'a>(functions: impl Iterator<Item = &'a Function>, out: &Path) -> Vec<String> {
    let text = translate(&functions.map(function).collect::<String>(), Vec::new(), &out.join("outline.rs"));
    text.lines().filter(|line| line.ends_with(';')).map(str::to_owned).collect()
}

fn translate(outline: &str, type_names: Vec<String>, scratch: &Path) -> String {
    fs::write(scratch, outline).expect("the output folder is writable");
    let mut config = cbindgen::Config::from_file("cbindgen.toml").expect("cbindgen.toml is valid");
    config.export.include = type_names;
    let bindings = cbindgen::Builder::new().with_config(config).with_src(scratch).generate();
    let mut text = Vec::new();
    bindings.expect("cbindgen understands the outline").write(&mut text);
    one_line_comments(&String::from_utf8_lossy(&text))
}

/// cbindgen spreads every C89 comment over three lines.
fn one_line_comments(text: &str) -> String {
    let mut result = String::new();
    let mut lines = text.lines();
    while let Some(line) = lines.next() {
        result.push_str(line);
        if line.trim() == "/*" {
            lines.by_ref().take(2).for_each(|part| result.extend([" ", part.trim()]));
        }
        result.push('\n');
    }
    result
}

/// A doc comment without Markdown.
fn comment(summary: &str) -> String {
    let plain = summary.replace("[`", "").replace("`]", "").replace('`', "").replace("*/", "* /");
    if plain.is_empty() { plain } else { format!("/// {plain}\n") }
}

/// An alias's name and outline.
fn alias(ty: &Definition) -> Option<(String, String)> {
    Some((ty.name.clone(), format!("{}pub type {} = {};\n", comment(&ty.summary), ty.name, ty.ty.as_ref()?)))
}

/// A structure's tag and outline, if it shows fields and a template names its tag.
fn structure(ty: &Definition, templates: &Templates) -> Option<(String, String)> {
    let tag = templates.undefined_tag(&ty.name).filter(|_| !ty.fields.is_empty())?;
    let field =
        |field: &Definition| Some(format!("{}{}: {},\n", comment(&field.summary), field.name, field.ty.as_ref()?));
    let fields: String = ty.fields.iter().filter_map(field).collect();
    Some((tag.to_owned(), format!("{}#[repr(C)] pub struct {tag} {{\n{fields}}}\n", comment(&ty.summary))))
}

fn constant(item: &Definition) -> Option<String> {
    Some(format!(
        "{}pub const {}: {} = {};\n",
        comment(&item.summary),
        item.name,
        item.ty.as_ref()?,
        item.value.as_ref()?
    ))
}

fn variable(item: &Definition) -> Option<String> {
    Some(format!("{}#[no_mangle] pub static mut {}: {} = 0;\n", comment(&item.summary), item.name, item.ty.as_ref()?))
}

fn function(function: &Function) -> String {
    let Function { name, summary, result, .. } = function;
    let parameters: Vec<String> = function.parameters.iter().map(parameter).collect();
    let parameters = parameters.join(", ");
    format!("{}#[no_mangle] pub extern \"C\" fn r#{name}({parameters}) -> {result} {{}}\n", comment(summary))
}

/// The underscore keeps a name clear of a program's macros, and of term.h's `lines` and `columns`.
fn parameter(Parameter { name, ty, .. }: &Parameter) -> String {
    match ty.as_str() {
        "Varargs" => "_: ...".to_owned(),
        "VaList" => format!("_{name}: va_list"),
        // term.h and termcap.h do without the types of curses.h.
        "NCURSES_OUTC" => format!("_{name}: extern \"C\" fn(c_int) -> c_int"),
        _ => format!("_{name}: {ty}"),
    }
}
