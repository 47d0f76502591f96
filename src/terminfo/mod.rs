//! The `terminfo` module.
