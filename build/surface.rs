//! Reads the bare-`pub` items under `src/ffi`, which together are the C interface.

use std::fs;
use std::path::Path;

use quote::ToTokens;
use syn::ext::IdentExt;
use syn::{Attribute, Expr, FnArg, Ident, Item, ItemFn, ItemUse, Lit, Meta, Pat, ReturnType, UseTree, Visibility};

use crate::headers::private_name;
use crate::twins::{self, Twin};

/// The wrappers of `ffi/arguments.rs` that take no type argument, and the pointers that they stand for.
const WRAPPERS: [(&str, &str); 10] = [
    ("WindowPointer", "* mut WINDOW"),
    ("ConstWindowPointer", "* const WINDOW"),
    ("Text", "* const c_char"),
    ("MutText", "* mut c_char"),
    ("TermcapId", "* const c_char"),
    ("WideText", "* const wchar_t"),
    ("PairOption", "* mut c_void"),
    ("ConstPairOption", "* const c_void"),
    ("PairResult", "* mut c_void"),
    ("Stream", "* mut FILE"),
];

/// The types whose size depends on the ABI: as they lie in the program's memory, and as C names them.
pub const STORED: [(&str, &str); 3] =
    [("StoredChtype", "chtype"), ("StoredAttributes", "attr_t"), ("StoredMask", "mmask_t")];

/// Everything that C programs can see, in source order.
#[derive(Default)]
pub struct Surface {
    pub functions: Vec<Function>,
    pub variables: Vec<Definition>,
    pub constants: Vec<Definition>,
    pub types: Vec<Definition>,
}

/// An exported function: an entry point, or a twin of one.
#[derive(Clone)]
pub struct Function {
    pub name: String,
    pub summary: String,
    /// The path below `crate::ffi` of the module that holds the entry point.
    pub module: String,
    /// The name of the entry point that does the work.
    pub entry_point: String,
    /// Whether that is marked `#[inline]`.
    pub is_inline: bool,
    /// Whether it takes the `Call` first, which is no parameter in C.
    pub takes_call: bool,
    /// Whether a `quick_` function beside it is to be tried first.
    pub has_quick_path: bool,
    pub twin: Option<Twin>,
    pub parameters: Vec<Parameter>,
    /// The return type, or `()`.
    pub result: String,
}

#[derive(Clone)]
pub struct Parameter {
    pub name: String,
    /// The type as C has it.
    pub ty: String,
    /// Whether the entry point takes it in one of the wrappers of `ffi/arguments.rs`.
    pub is_wrapped: bool,
}

/// A variable, constant or type.
pub struct Definition {
    pub name: String,
    pub summary: String,
    pub module: String,
    /// The type of a variable or constant, or the target of an alias.
    pub ty: Option<String>,
    /// The value of a constant.
    pub value: Option<String>,
    /// The leading `pub` fields of a `#[repr(C)]` structure.
    pub fields: Vec<Definition>,
}

impl Surface {
    /// The names that the library exports.
    pub fn symbols(&self) -> impl Iterator<Item = String> {
        let functions = self.functions.iter().map(|function| function.name.clone());
        let private_names = self.functions.iter().filter_map(|function| private_name(&function.name));
        functions.chain(private_names).chain(self.variables.iter().map(|variable| variable.name.clone()))
    }

    fn read_module(&mut self, root: &Path, module: &str) {
        let stem = root.join(module.replace("::", "/"));
        let text = fs::read_to_string(stem.join("mod.rs")).or_else(|_| fs::read_to_string(stem.with_extension("rs")));
        // The compiler reports a missing file or a syntax error better than this script could.
        let Some(file) = text.ok().and_then(|text| syn::parse_file(&text).ok()) else { return };
        let quick_paths: Vec<String> = file.items.iter().filter_map(quick_path).collect();
        for item in file.items {
            match item {
                Item::Mod(child) if is_public(&child.vis) && child.content.is_none() => {
                    self.read_module(root, format!("{module}::{}", child.ident).trim_start_matches(':'));
                }
                item => self.add(module, &item, &quick_paths),
            }
        }
    }

    fn add(&mut self, module: &str, item: &Item, quick_paths: &[String]) {
        let define = |name: &Ident, attributes: &[Attribute], ty: Option<String>| Definition {
            name: name.to_string(),
            summary: summary(attributes),
            module: module.to_owned(),
            ty,
            value: None,
            fields: Vec::new(),
        };
        match item {
            Item::Fn(item) if is_public(&item.vis) => {
                let mut function = Function::new(module, item);
                function.has_quick_path = quick_paths.contains(&function.name);
                let names = documentation(&item.attrs).find_map(|line| line.strip_prefix("Twins:").map(str::to_owned));
                let twins = twins::derive(&function, &names.unwrap_or_default());
                self.functions.push(function);
                self.functions.extend(twins);
            }
            Item::Static(item) if has_attribute(&item.attrs, "unsafe (no_mangle)") => {
                self.variables.push(define(&item.ident, &item.attrs, Some(spell(&item.ty))));
            }
            Item::Const(item) if is_public(&item.vis) => self.constants.push(Definition {
                value: Some(spell(&item.expr)),
                ..define(&item.ident, &item.attrs, Some(spell(&item.ty)))
            }),
            Item::Type(item) if is_public(&item.vis) => {
                self.types.push(define(&item.ident, &item.attrs, Some(spell(&item.ty))));
            }
            Item::Struct(item) if is_public(&item.vis) => {
                let has_c_layout = has_attribute(&item.attrs, "repr (C)");
                let shown = item.fields.iter().take_while(|field| has_c_layout && is_public(&field.vis));
                let fields =
                    shown.filter_map(|field| Some(define(field.ident.as_ref()?, &field.attrs, Some(spell(&field.ty)))));
                self.types.push(Definition { fields: fields.collect(), ..define(&item.ident, &item.attrs, None) });
            }
            Item::Enum(item) if is_public(&item.vis) => self.types.push(define(&item.ident, &item.attrs, None)),
            _ => {}
        }
    }
}

impl Function {
    fn new(module: &str, item: &ItemFn) -> Self {
        let parameters = item.sig.inputs.iter().enumerate().map(|(index, input)| {
            let FnArg::Typed(input) = input else { panic!("{} takes self", item.sig.ident) };
            let name = match &*input.pat {
                Pat::Ident(pattern) => pattern.ident.unraw().to_string().trim_start_matches('_').to_owned(),
                _ => format!("unused{index}"),
            };
            let ty = spell(&input.ty);
            Parameter { name, is_wrapped: pointer_in(&ty).is_some(), ty: pointer_in(&ty).unwrap_or(ty) }
        });
        let mut parameters = parameters.peekable();
        let takes_call = parameters.next_if(|first| first.ty.ends_with(" Call")).is_some();
        Self {
            name: item.sig.ident.unraw().to_string(),
            summary: summary(&item.attrs),
            module: module.to_owned(),
            entry_point: item.sig.ident.unraw().to_string(),
            is_inline: has_attribute(&item.attrs, "inline") || has_attribute(&item.attrs, "inline (always)"),
            takes_call,
            has_quick_path: false,
            twin: None,
            parameters: parameters.collect(),
            result: match &item.sig.output {
                ReturnType::Default => "()".to_owned(),
                ReturnType::Type(_, ty) => spell(ty),
            },
        }
    }

    /// Whether the last parameter is `...` or a `va_list`, which only C can receive.
    pub fn needs_shim(&self) -> bool {
        self.parameters.last().is_some_and(|last| last.ty == "Varargs" || last.ty == "VaList")
    }
}

/// Reads the modules that `root/mod.rs` declares, and theirs.
pub fn read(root: &Path) -> Surface {
    let mut surface = Surface::default();
    surface.read_module(root, "");
    surface
}

/// The entry point that an item is the quick path of.
fn quick_path(item: &Item) -> Option<String> {
    let name = match item {
        Item::Fn(function) => &function.sig.ident,
        Item::Use(ItemUse { tree: UseTree::Rename(alias), .. }) => &alias.rename,
        _ => return None,
    };
    name.to_string().strip_prefix("quick_").map(str::to_owned)
}

/// The C pointer that a type wraps, if it is a wrapper.
fn pointer_in(ty: &str) -> Option<String> {
    let inside = |wrapper: &str| ty.strip_prefix(wrapper)?.strip_suffix(" >");
    let named = WRAPPERS.iter().find(|(wrapper, _)| *wrapper == ty).map(|(_, pointer)| pointer.to_string());
    let writable = || inside("Out < ").or_else(|| inside("InOut < ")).map(|target| format!("* mut {target}"));
    named.or_else(writable).or_else(|| inside("Option < & ").map(|target| format!("* const {target}")))
}

fn is_public(visibility: &Visibility) -> bool {
    matches!(visibility, Visibility::Public(_))
}

fn has_attribute(attributes: &[Attribute], text: &str) -> bool {
    attributes.iter().any(|attribute| spell(&attribute.meta) == text)
}

fn documentation(attributes: &[Attribute]) -> impl Iterator<Item = String> {
    attributes.iter().filter_map(|attribute| match &attribute.meta {
        Meta::NameValue(pair) if pair.path.is_ident("doc") => match &pair.value {
            Expr::Lit(syn::ExprLit { lit: Lit::Str(line), .. }) => Some(line.value().trim().to_owned()),
            _ => None,
        },
        _ => None,
    })
}

/// The first sentence of a doc comment.
fn summary(attributes: &[Attribute]) -> String {
    let paragraph: Vec<String> = documentation(attributes).take_while(|line| !line.is_empty()).collect();
    let paragraph = paragraph.join(" ");
    paragraph.split_once(". ").map_or(paragraph.clone(), |(sentence, _)| format!("{sentence}."))
}

/// Source text with each path cut to its last segment, since C has one name space.
fn spell(tokens: &impl ToTokens) -> String {
    let text = tokens.to_token_stream().to_string();
    let (qualifiers, last) = text.rsplit_once(" :: ").unwrap_or(("", &text));
    let is_name = |character: char| character.is_alphanumeric() || character == '_';
    let text: String = qualifiers.split(" :: ").map(|part| part.trim_end_matches(is_name)).chain([last]).collect();
    let text = STORED.iter().fold(text, |text, (stored, c_name)| text.replace(stored, c_name));
    // To C, a shared value is just the value.
    text.strip_prefix("Shared < ").and_then(|inner| inner.strip_suffix(" >")).map_or(text.clone(), str::to_owned)
}
