//! The variants of an entry point that its `Twins:` line names.

use crate::surface::{Function, Parameter};

/// How a twin reaches its entry point.
#[derive(Clone, Copy, PartialEq)]
pub enum Twin {
    /// `delch`: on `stdscr`.
    Stdscr,
    /// `mvdelch`: on `stdscr`, after a move.
    MoveStdscr,
    /// `mvwdelch`: on the given window, after a move.
    MoveWindow,
    /// `beep_sp`: on the given screen.
    Screen,
}

impl Twin {
    fn named(name: &str, original: &str) -> Self {
        match name.strip_prefix("mv") {
            _ if name.ends_with("_sp") => Self::Screen,
            Some(rest) if rest == original => Self::MoveWindow,
            Some(_) => Self::MoveStdscr,
            None => Self::Stdscr,
        }
    }

    fn parameters(self, original: &[Parameter]) -> Vec<Parameter> {
        let parameter =
            |name: &str, ty: &str| Parameter { name: name.to_owned(), ty: ty.to_owned(), is_wrapped: false };
        let position = [parameter("y", "c_int"), parameter("x", "c_int")];
        match self {
            Self::Stdscr => original[1..].to_vec(),
            Self::MoveStdscr => [&position, &original[1..]].concat(),
            Self::MoveWindow => [&original[..1], &position, &original[1..]].concat(),
            Self::Screen => [&[parameter("sp", "* mut SCREEN")], original].concat(),
        }
    }

    fn summary(self, original: &str) -> String {
        let setting = match self {
            Self::Stdscr => "On stdscr",
            Self::MoveStdscr => "On stdscr, after a move to (y, x)",
            Self::MoveWindow => "After a move to (y, x)",
            Self::Screen => "On the given screen",
        };
        let (initial, rest) = original.split_at_checked(1).unwrap_or_default();
        format!("{setting}: {}{rest}", initial.to_lowercase())
    }
}

/// The twins of `original` that `names` lists.
pub fn derive(original: &Function, names: &str) -> Vec<Function> {
    let derive_one = |name: &str| {
        let twin = Twin::named(name, &original.name);
        let takes_window = original.parameters.first().is_some_and(|first| first.ty.ends_with(" WINDOW"));
        assert!(twin == Twin::Screen || takes_window, "twin {name}: {} takes no window first", original.name);
        Function {
            name: name.to_owned(),
            summary: twin.summary(&original.summary),
            twin: Some(twin),
            parameters: twin.parameters(&original.parameters),
            ..original.clone()
        }
    };
    names.split_whitespace().map(derive_one).collect()
}
