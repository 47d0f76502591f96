//! The programs that test ABI 6 with random calls, built for ABI 5.

use crate::old_build::{Width, assert_same_output, build};
use crate::support::{CProgram, Launch};

/// Those programs print a `chtype` with `%x`.
fn launch(program: CProgram) -> Launch {
    Launch::new(build(&program.flag("-Wno-format"), Width::Wide))
}

#[test]
fn windows() {
    let trace = launch(CProgram::file("tests/core/trace.c").and_file("tests/core/calls.c").flag("-D_GNU_SOURCE"));
    for seed in 1..=10 {
        assert_same_output(&trace.clone().args([&seed.to_string(), "300"]).env("LINES", "8").env("COLUMNS", "20"));
    }
}

#[test]
fn forms() {
    assert_same_output(&launch(CProgram::file("tests/form/random_calls.c")).args(["1", "20", "120"]));
}

#[test]
fn menus_and_panels() {
    for source in ["tests/menu/random_calls.c", "tests/panel/random_calls.c"] {
        assert_same_output(&launch(CProgram::file(source).and_file("tests/menu/trace.c")).args(["0", "15"]));
    }
}
