//! Proof, from the dynamic loader's own log, that a program used none of ncurses.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use crate::support::{Launch, Library, Scratch, stage};

const NCURSES_LIBRARIES: [&str; 6] = ["libncurses", "libtinfo", "libtic", "libpanel", "libmenu", "libform"];

/// Where the loader notes which object supplies each symbol, for a program and all that it starts.
pub struct BindingLog(Scratch);

impl BindingLog {
    pub fn new() -> Self {
        Self(Scratch::new())
    }

    /// Binding at once puts every import in the log, called or not.
    pub fn record(&self, launch: Launch) -> Launch {
        launch.env("LD_BIND_NOW", "1").env("LD_DEBUG", "bindings").env("LD_DEBUG_OUTPUT", self.0.path().join("log"))
    }

    /// Preloaded, ncurses is in the process but nothing else may be bound to it. With lib/compat it must be absent.
    pub fn assert_only_ours(&self, library: Library) {
        let files = fs::read_dir(self.0.path()).expect("list the logs").flatten();
        let log: String = files.filter_map(|file| fs::read_to_string(file.path()).ok()).collect();
        let bindings: Vec<_> = log.lines().filter_map(parse).collect();
        assert!(
            bindings.iter().any(|(user, supplier, _)| is_ours(supplier) && !is_ours(user)),
            "nothing used oxcurses"
        );
        let strays: BTreeSet<_> = (bindings.iter())
            .filter(
                |(user, supplier, _)| if is_ncurses(user) { library == Library::Compat } else { is_ncurses(supplier) },
            )
            .collect();
        assert!(strays.is_empty(), "bound to ncurses: {strays:#?}");
    }
}

/// Reads "binding file USER [0] to SUPPLIER [0]: SYMBOL".
fn parse(line: &str) -> Option<(&str, &str, &str)> {
    let (user, rest) = line.split_once("binding file ")?.1.split_once(" [0] to ")?;
    let (supplier, symbol) = rest.split_once(" [0]: ")?;
    Some((user, supplier, symbol))
}

fn is_ours(object: &str) -> bool {
    Path::new(object).starts_with(stage())
}

fn is_ncurses(object: &str) -> bool {
    let name = object.rsplit('/').next().unwrap_or(object);
    NCURSES_LIBRARIES.iter().any(|library| name.starts_with(library)) && !is_ours(object)
}
