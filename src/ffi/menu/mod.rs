//! The `ffi/menu` module.
