//! What the C surface gives the runtime: the variables that programs name, and functions for the system to call.

use std::ffi::{c_char, c_int, c_short};

use super::screen_node::ScreenNode;
use super::terminal_node::TerminalNode;
use super::window_node::WindowNode;
use crate::sys::shared::{Permit, Shared};
use crate::sys::signal::Handler;

type Variable<T> = &'static Shared<T>;

/// Programs read and write these between calls, so they are the real state and no copy of it.
pub struct Variables {
    pub stdscr: Variable<*mut WindowNode>,
    pub curscr: Variable<*mut WindowNode>,
    pub newscr: Variable<*mut WindowNode>,
    pub lines: Variable<c_int>,
    pub columns: Variable<c_int>,
    pub tab_size: Variable<c_int>,
    pub colors: Variable<c_int>,
    pub color_pairs: Variable<c_int>,
    pub escape_delay: Variable<c_int>,
    pub terminal: Variable<*mut TerminalNode>,
    pub terminal_names: Variable<[c_char; 256]>,
    pub pad_character: Variable<c_char>,
    pub speed: Variable<c_short>,
    pub keeps_extended_names: Variable<bool>,
    /// Sets `SP`.
    pub publish_screen: fn(&mut Permit, *mut ScreenNode),
    /// Fills in the tables of line-drawing characters, for a UTF-8 locale or another.
    pub publish_lines: fn(&mut Permit, bool),
}

/// Each begins a call and passes it to the function of that name in `endings` or `signals`.
pub struct Hooks {
    pub on_resize: Handler,
    pub on_stop: Handler,
    pub on_interrupt: Handler,
    pub on_crash: Handler,
    pub on_exit: extern "C" fn(),
    pub before_fork: extern "C" fn(),
    pub after_fork: extern "C" fn(),
}
