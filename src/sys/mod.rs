//! Safe wrappers for what the C library and the kernel provide.

pub mod access;
pub mod ctype;
pub mod env;
pub mod errno;
pub mod foreign;
pub mod hint;
pub mod linkage;
pub mod locale;
pub mod memory;
pub mod process;
pub mod regex;
pub mod shared;
pub mod signal;
pub mod tty;
pub mod vector;
pub mod wakeable;
pub mod window_size;
