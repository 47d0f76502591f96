//! Other build systems find the library by their usual switches. docs/install.md shows these lines.

use crate::shell::{assert_greets, sh};
use crate::support::{Launch, Scratch};

/// Builds `hello` from a copy of examples/hello.c that insists on our headers, and runs it.
fn assert_builds(files: &[(&str, &str)], script: &str) {
    let scratch = Scratch::new();
    let hello = include_str!("../../examples/hello.c");
    scratch.write("hello.c", format!("{hello}\nconst char *version = OXCURSES_VERSION;\n"));
    for (name, text) in files {
        scratch.write(name, text);
    }
    sh(scratch.path(), script);
    assert_greets(&Launch::new(scratch.path().join("hello")));
}

#[test]
fn pkg_config_knows_our_name() {
    assert_builds(
        &[],
        "cc -o hello hello.c $(PKG_CONFIG_PATH=$STAGE/lib/pkgconfig pkg-config --cflags --libs oxcurses)",
    );
}

#[test]
fn pkg_config_knows_the_names_of_ncurses() {
    let script = "export PKG_CONFIG_PATH=$STAGE/lib/compat/pkgconfig
        pkg-config --atleast-version=6.5 tinfo ncurses panel menu form
        cc -o hello hello.c $(pkg-config --cflags --libs formw menuw panelw ncursesw)";
    assert_builds(&[], script);
}

#[test]
fn autoconf_finds_it() {
    let configure = "AC_INIT([hello], [1])\nAC_PROG_CC\n\
        AC_CHECK_HEADER([ncursesw/curses.h], [], [AC_MSG_ERROR([no header])])\n\
        AC_SEARCH_LIBS([initscr], [ncursesw ncurses curses], [], [AC_MSG_ERROR([no library])])\n\
        AC_CHECK_LIB([panel], [new_panel], [], [AC_MSG_ERROR([no panels])])\n\
        AC_CONFIG_FILES([Makefile])\nAC_OUTPUT\n";
    let makefile = "hello: hello.c\n\t@CC@ @CPPFLAGS@ @LDFLAGS@ -o hello hello.c @LIBS@\n";
    let script = "autoconf; ./configure CPPFLAGS=-I$STAGE/include LDFLAGS=\"-L$STAGE/lib -Wl,-rpath,$STAGE/lib\"; make";
    assert_builds(&[("configure.ac", configure), ("Makefile.in", makefile)], script);
}

#[test]
fn cmake_finds_it_as_curses_and_as_wide_ncurses() {
    let project = "cmake_minimum_required(VERSION 3.13)\nproject(hello C)\nfind_package(Curses REQUIRED)\n\
        add_executable(hello hello.c)\ntarget_include_directories(hello PRIVATE ${CURSES_INCLUDE_DIRS})\n\
        target_link_libraries(hello ${CURSES_LIBRARIES})\n";
    for options in ["", "-DCURSES_NEED_NCURSES=ON -DCURSES_NEED_WIDE=ON"] {
        let script = format!("cmake -DCMAKE_PREFIX_PATH=$STAGE {options} .; make");
        assert_builds(&[("CMakeLists.txt", project)], &script);
    }
}
