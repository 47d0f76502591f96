//! The `menu` module.
