//! A program's own unwinding passes through the library.

use crate::support::{CProgram, Launch, Link};

#[test]
fn threads_can_be_cancelled_in_getch_and_callbacks_can_throw() {
    let program = CProgram::file("tests/interface/unwinding.cc").flag("-pthread").flag("-lstdc++");
    for link in [Link::System, Link::Shared, Link::Static] {
        let mut session = Launch::new(program.build(link)).spawn();
        session.wait_for_text("destroyed 2, caught y");
        assert!(session.press("q").wait_exit().success(), "{link:?}");
    }
}
