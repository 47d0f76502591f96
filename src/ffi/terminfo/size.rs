//! The size of the screen, and where it is taken from.

use std::ffi::{CStr, CString, c_int};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::terminal::TERMINAL;
use crate::ffi::types::status;
use crate::sys::{env, tty};
use crate::terminfo::cap;

const DEFAULT_LINES: c_int = 24;
const DEFAULT_COLUMNS: c_int = 80;
const DEFAULT_TAB_SIZE: c_int = 8;

/// The number of lines on the screen.
#[unsafe(no_mangle)]
pub static mut LINES: c_int = 0;

/// The number of columns on the screen.
#[unsafe(no_mangle)]
pub static mut COLS: c_int = 0;

/// The number of columns from one tab stop to the next.
#[unsafe(no_mangle)]
pub static mut TABSIZE: c_int = 8;

static USE_ENV: AtomicBool = AtomicBool::new(true);
static USE_TIOCTL: AtomicBool = AtomicBool::new(false);

/// Sets whether the environment and the tty may override the size that the entry gives.
///
/// Twins: use_env_sp
pub fn use_env(enable: bool) {
    USE_ENV.store(enable, Relaxed);
}

/// Sets whether the tty's size overrides the environment's.
///
/// Twins: use_tioctl_sp
pub fn use_tioctl(enable: bool) {
    USE_TIOCTL.store(enable, Relaxed);
}

/// Sets the number of columns from one tab stop to the next.
///
/// Twins: set_tabsize_sp
pub fn set_tabsize(size: c_int) -> c_int {
    if size > 0 {
        // SAFETY: curses is not set up from two threads at once.
        unsafe { TABSIZE = size };
    }
    status(size > 0)
}

/// Whether the program lets the tty's size count, at first and after a resize.
pub(crate) fn follows_tty() -> bool {
    USE_ENV.load(Relaxed) || USE_TIOCTL.load(Relaxed)
}

/// The lines and columns of a terminal, both above 0.
#[inline(never)]
pub(crate) fn measure(terminal: &TERMINAL) -> (c_int, c_int) {
    let (lines, columns) = follows_tty().then(|| tty::size(terminal.fd)).flatten().unwrap_or_default();
    let entry = &terminal.loaded;
    (
        dimension(entry.number(cap::LINES), lines, c"LINES").unwrap_or(DEFAULT_LINES),
        dimension(entry.number(cap::COLUMNS), columns, c"COLUMNS").unwrap_or(DEFAULT_COLUMNS),
    )
}

/// Gives a new terminal its size, and takes `LINES`, `COLS` and `TABSIZE` from it.
pub(super) fn adopt(terminal: &mut TERMINAL) {
    if follows_tty() {
        let (lines, columns) = measure(terminal);
        terminal.set_size(lines, columns);
    }
    let [lines, columns] = [cap::LINES, cap::COLUMNS].map(|number| terminal.loaded.number(number).unwrap_or(-1));
    let tab_size = terminal.loaded.number(cap::INIT_TABS).filter(|&size| size > 0).unwrap_or(DEFAULT_TAB_SIZE);
    // SAFETY: curses is not set up from two threads at once.
    unsafe { (LINES, COLS, TABSIZE) = (lines, columns, tab_size) };
}

fn dimension(in_entry: Option<c_int>, on_tty: u16, variable: &CStr) -> Option<c_int> {
    let known = [Some(on_tty.into()), in_entry].into_iter().flatten().find(|&size| size > 0);
    let exported = USE_ENV.load(Relaxed).then(|| positive_variable(variable)).flatten();
    match (exported, known) {
        (Some(_), Some(size)) if USE_TIOCTL.load(Relaxed) => {
            let value = CString::new(size.to_string()).ok()?;
            // SAFETY: both are C strings, and with use_tioctl the program has asked for this change.
            unsafe { libc::setenv(variable.as_ptr(), value.as_ptr(), 1) };
            known
        }
        _ => exported.or(known),
    }
}

/// The value of a variable that holds nothing but a number above 0, in any of C's bases.
fn positive_variable(name: &CStr) -> Option<c_int> {
    let value = CString::new(env::var(name)?).ok()?;
    let mut end = std::ptr::null_mut();
    // SAFETY: the value is a C string, and strtol leaves `end` within it.
    let (number, is_whole) = unsafe { (libc::strtol(value.as_ptr(), &mut end, 0), *end == 0) };
    c_int::try_from(number).ok().filter(|&number| is_whole && number > 0)
}
