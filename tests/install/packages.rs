//! `make install`, `make uninstall`, the crate's archive and the Debian package.

use std::fs;

use crate::shell::{assert_usable, profile, sh};
use crate::support::{Scratch, stage, target};

#[test]
fn the_default_prefix_shadows_nothing() {
    let scratch = Scratch::new();
    let files = sh(scratch.path(), "checkout_make install DESTDIR=\"$PWD\"; find . ! -type d");
    assert!(files.lines().all(|file| file.starts_with("./opt/oxcurses/")), "{files}");
    let tools = ["bin/tic", "bin/reset", "share/man/man1/tput.1"];
    let libraries = ["lib/compat/libtinfo.so.5", "lib/compat/libformw.so.5"];
    for file in ["share/man/man1/oxcurses-run.1", "share/man/man3/oxcurses.3", "lib/pkgconfig/oxcurses.pc"]
        .iter()
        .chain(&tools)
        .chain(&libraries)
    {
        assert!(files.contains(file), "{file} is missing");
    }
    assert_eq!(sh(scratch.path(), "find . -xtype l"), "", "broken links");
}

#[test]
fn destdir_and_libdir_are_honoured_and_uninstall_undoes_it() {
    let scratch = Scratch::new();
    scratch.write("usr/ox/include/other.h", "");
    let variables = "DESTDIR=\"$PWD\" PREFIX=/usr/ox LIBDIR=/usr/lib64/ox";
    sh(scratch.path(), &format!("checkout_make install {variables}; checkout_make install {variables}"));
    assert_usable(&scratch.path().join("usr/ox"), &scratch.path().join("usr/lib64/ox"));
    assert!(scratch.read("usr/lib64/ox/pkgconfig/oxcurses.pc").starts_with("prefix=/usr/ox\nlibdir=/usr/lib64/ox\n"));

    let left = sh(scratch.path(), &format!("checkout_make uninstall {variables}; find usr -mindepth 2"));
    assert_eq!(left, "usr/ox/include\nusr/ox/include/other.h\n");
}

#[test]
fn an_installed_tree_can_move_and_have_spaces_in_its_path() {
    let scratch = Scratch::new();
    sh(scratch.path(), "checkout_make install PREFIX=\"$PWD/first place\"; mv 'first place' 'second place'");
    assert_usable(&scratch.path().join("second place"), &scratch.path().join("second place/lib"));
}

/// To keep the test short the build is unoptimised, and shares the checkout's compiled dependencies.
#[test]
fn the_crate_archive_installs() {
    // Cargo keeps a build for each folder that it has seen, so every run uses the same one.
    let folder = target().join("unpacked");
    fs::remove_dir_all(&folder).ok();
    fs::create_dir(&folder).unwrap();
    let script = r#"
        cargo package --quiet --offline --allow-dirty --no-verify --manifest-path "$ROOT/Cargo.toml" --target-dir packed
        tar --extract --touch --file packed/package/oxcurses-*.crate
        export CARGO_TARGET_DIR="${PWD%/*}"
        # A setting of its own keeps cargo from taking this copy's build for the checkout's.
        mkdir .cargo && printf '[profile.dev.package.oxcurses]\ncodegen-units = 200\n' >.cargo/config.toml
        make -C oxcurses-* install PROFILE=dev WITHOUT=abi5 BUILT="$PWD/built" PREFIX="$PWD/prefix"
    "#;
    sh(&folder, script);
    assert_usable(&folder.join("prefix"), &folder.join("prefix/lib"));
}

#[test]
fn the_debian_package_puts_only_its_own_names_where_the_system_looks() {
    let scratch = Scratch::new();
    sh(scratch.path(), "checkout_make deb DEBDIR=\"$PWD\"; dpkg-deb --raw-extract oxcurses_*.deb tree");
    let outside = sh(scratch.path(), "cd tree; find . ! -type d ! -path './opt/oxcurses/*' ! -name 'oxcurses*'");
    assert_eq!(outside, "./DEBIAN/control\n");
    assert!(scratch.read("tree/DEBIAN/control").contains("Depends: libc6 (>= 2."));
    let launcher = fs::read_link(scratch.path().join("tree/usr/bin/oxcurses-run")).unwrap();
    assert_eq!(launcher.to_str(), Some("/opt/oxcurses/bin/oxcurses-run"));
    assert_usable(&scratch.path().join("tree/opt/oxcurses"), &scratch.path().join("tree/opt/oxcurses/lib"));
}

#[test]
fn the_library_is_small_and_needs_only_the_c_runtime() {
    assert_small_and_self_contained("libcurses.so.1");
    assert_small_and_self_contained("libcurses5.so.1");
}

fn assert_small_and_self_contained(library: &str) {
    let dynamic = sh(stage(), &format!("readelf --dynamic lib/{library}"));
    assert!(dynamic.contains(&format!("soname: [{library}]")));
    for needed in dynamic.lines().filter(|line| line.contains("(NEEDED)")) {
        assert!(["[libc.so", "[ld-linux"].iter().any(|name| needed.contains(name)), "{needed}");
    }
    if profile() == "release" {
        let size = sh(Scratch::new().path(), &format!("strip -o stripped \"$STAGE/lib/{library}\"; wc -c <stripped"));
        assert!(size.trim().parse::<u32>().unwrap() <= 1_300_000, "{size} bytes");
    }
}

#[test]
fn a_tool_that_is_not_ours_is_neither_replaced_nor_removed() {
    let scratch = Scratch::new();
    scratch.write("bin/tput", "theirs");
    sh(scratch.path(), "checkout_make install PREFIX=\"$PWD\"; bin/tic -V; checkout_make uninstall PREFIX=\"$PWD\"");
    assert_eq!(sh(scratch.path(), "find . -mindepth 1; cat bin/tput"), "./bin\n./bin/tput\ntheirs");
}
