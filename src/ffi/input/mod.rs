//! The `ffi/input` module.
