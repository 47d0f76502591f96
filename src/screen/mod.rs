//! The `screen` module.
