//! The `ffi/form` module.
