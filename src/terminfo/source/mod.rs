//! Terminfo and termcap source text, from which `tic`, the built-in entries and `TERMCAP` get their descriptions.

mod defaults;
mod definition;
mod escapes;
mod outline;
mod problem;
mod resolve;
mod scanner;
mod synonyms;
mod termcap_strings;

pub use definition::{Definition, Dialect};
pub use outline::{MAX_SOURCE_SIZE, Outline, Source, Syntax};
pub use problem::{Fault, Problem, Report};
pub use resolve::{MAX_USE_DEPTH, Resolver, find};
pub use scanner::line_at;
pub use termcap_strings::takes_parameters;

#[cfg(test)]
mod tests;
