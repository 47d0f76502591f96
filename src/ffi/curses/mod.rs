//! The `ffi/curses` module.
