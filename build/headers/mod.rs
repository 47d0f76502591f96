//! Writes the C headers: the templates of `build/templates`, with cbindgen's declarations in their `@slots@`.

mod capabilities;
mod declarations;
mod placement;
mod templates;

use std::path::Path;
use std::{env, fs};

use self::placement::Section;
use self::templates::Templates;
use crate::surface::Surface;
use crate::write_if_changed;

/// Writes every header into `out/include`.
pub fn write(surface: &Surface, out: &Path) {
    let folder = out.join("include");
    fs::create_dir_all(&folder).expect("the output folder is writable");
    let templates = Templates::read();
    for (header, template) in templates.headers() {
        let declare = |section| declarations::generate(surface, &templates, header, section, out);
        let text = templates::fill(template, |slot| match slot {
            "declarations" => Some(declare(Section::Main)),
            "wide declarations" => Some(declare(Section::Wide)),
            "capabilities" => Some(capabilities::macros()),
            _ => None,
        });
        let version = env::var("CARGO_PKG_VERSION").expect("cargo sets the version");
        write_if_changed(&folder.join(header), &text.replace("@version@", &version));
    }
}
