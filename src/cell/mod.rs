//! The `cell` module.
