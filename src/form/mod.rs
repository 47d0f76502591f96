//! The `form` module.
