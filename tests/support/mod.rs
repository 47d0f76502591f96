//! What every test binary shares: the staged install, a C compiler, and programs on a pty behind an emulator.
//!
//! ```ignore
//! let program = CProgram::file("tests/area/hello.c").build(Link::System);
//! let mut session = Launch::new(&program).library(Library::Preloaded).size(10, 40).spawn();
//! session.press(keys::DOWN);
//! assert_eq!(session.screen().row(0), "hello");
//! session.press("q");
//! assert!(session.wait_exit().success());
//! ```

// Each test binary uses its own part of this module.
#![allow(dead_code, unused_imports)]

mod activity;
mod compile;
mod device;
mod emulator;
pub mod keys;
mod launch;
mod locale;
#[allow(unsafe_code)]
mod os;
mod paths;
mod random;
mod session;
mod snapshot;
mod stage;

pub use compile::{CProgram, Link};
pub use emulator::Emulator;
pub use launch::{Launch, Library};
pub use locale::Locale;
pub use os::TtyModes;
pub use paths::{Scratch, root, target};
pub use random::{Random, check_law, seeds};
pub use session::Session;
pub use snapshot::{Attrs, Cell, Color, Modes, Snapshot};
pub use stage::stage;
