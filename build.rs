//! Derives the C interface from the source under `src/ffi`: wrappers, the variadic shim, headers and the symbol list.

#[path = "build/exports.rs"]
mod exports;
#[path = "build/headers/mod.rs"]
mod headers;
#[path = "build/shim.rs"]
mod shim;
#[path = "build/surface.rs"]
mod surface;
#[path = "build/twins.rs"]
mod twins;

use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() {
    println!("cargo::rerun-if-changed=src/ffi");
    println!("cargo::rerun-if-changed=cbindgen.toml");
    println!("cargo::rustc-check-cfg=cfg(fuzzing)");
    // The library leaves signal handlers behind. It gets no soname here, since Cargo makes no file of that name.
    println!("cargo::rustc-link-arg-cdylib=-Wl,-z,nodelete");

    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    let surface = surface::read(Path::new("src/ffi"));
    write_if_changed(&out.join("exports.rs"), &exports::source(&surface));
    write_if_changed(&out.join("symbols.txt"), &surface.symbols().map(|name| format!("{name}\n")).collect::<String>());
    shim::build(&surface, &out);
    headers::write(&surface, &out);
}

/// Writes a generated file, unless it is up to date, and says whether it did.
fn write_if_changed(path: &Path, text: &str) -> bool {
    let changed = !fs::read_to_string(path).is_ok_and(|old| old == text);
    if changed {
        fs::write(path, text).unwrap_or_else(|error| panic!("cannot write {}: {error}", path.display()));
    }
    changed
}
