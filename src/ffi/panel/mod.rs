//! The `ffi/panel` module.
