//! A line as it is being typed.

/// The line being typed.
#[derive(Debug, Default)]
pub struct Line {}
