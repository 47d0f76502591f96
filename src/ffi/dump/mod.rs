//! The `ffi/dump` module.
