//! The `ffi/terminfo` module.
