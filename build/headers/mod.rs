//! Writes the C headers: the templates of `build/templates`, with cbindgen's declarations in their `@slots@`.

mod calls;
mod capabilities;
mod declarations;
mod placement;
mod templates;

use std::path::Path;
use std::{env, fs};

pub use self::calls::private_name;
use self::placement::Section;
use self::templates::Templates;
use crate::surface::{Function, Surface};
use crate::write_if_changed;

/// Writes every header into `out/include`, and beside it the table of capabilities that term.h agrees with.
pub fn write(surface: &Surface, out: &Path) {
    let folder = out.join("include");
    fs::create_dir_all(&folder).expect("the output folder is writable");
    capabilities::write_table(out);
    let templates = Templates::read();
    let bind = |binding| bindings(surface, binding, out);
    for (header, template) in templates.headers() {
        let declare = |section| declarations::generate(surface, &templates, header, section, out);
        let text = templates::fill(template, |slot| match slot {
            "declarations" => Some(declare(Section::Main)),
            "wide declarations" => Some(declare(Section::Wide)),
            "labelled calls" => Some(bind(calls::labelled)),
            "wrapped calls" => Some(bind(calls::wrapped)),
            "capabilities" => Some(capabilities::macros()),
            _ => None,
        });
        let version = env::var("CARGO_PKG_VERSION").expect("cargo sets the version");
        write_if_changed(&folder.join(header), &text.replace("@version@", &version));
    }
}

/// The C that `binding` makes of each call with a private name, and of its prototype.
fn bindings(surface: &Surface, binding: fn(&Function, &str) -> String, out: &Path) -> String {
    let [main, wide] = [Section::Main, Section::Wide].map(|section| {
        let belongs = |call: &&Function| placement::section(call, "curses.h") == section;
        let calls = surface.functions.iter().filter(|call| private_name(&call.name).is_some()).filter(belongs);
        let prototypes = declarations::prototypes(calls.clone(), out);
        calls.zip(prototypes).map(|(call, prototype)| binding(call, &prototype)).collect::<String>()
    });
    format!("{main}\n#if NCURSES_WIDECHAR\n{wide}#endif\n")
}
