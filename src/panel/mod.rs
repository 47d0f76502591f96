//! The `panel` module.
