//! Safe wrappers for what the C library and the kernel provide.

pub mod env;
pub mod locale;
pub mod memory;
pub mod signal;
pub mod tty;
