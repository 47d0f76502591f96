//! The `refresh` module.
