//! All that exists, as one value, and one call's access to it.

use std::ffi::{c_int, c_void};
use std::sync::atomic::{AtomicBool, AtomicUsize};

use super::forms::Forms;
use super::menus::Menus;
use super::panels::Panels;
use super::pool::Pool;
use super::screen_node::{Keyboard, ScreenNode, ScreenRef};
use super::terminal_node::{Description, TerminalNode, TerminalRef};
use super::variables::{Hooks, Variables};
use super::window_node::{Sheet, WindowNode, WindowRef};
use crate::screen::{LabelFormat, Screen, Side};
use crate::sys::shared::{Permit, Shared};

/// So many windows are deleted before one's memory is reused. Programs go on using deleted windows, and seldom others.
const WINDOW_QUARANTINE: u64 = 64;
const QUARANTINE: u64 = 4;

/// The program's function that is given a ripped-off line's window and width.
pub type RipCallback = Option<unsafe extern "C" fn(*mut WindowNode, c_int) -> c_int>;

#[derive(Clone, Copy)]
pub(super) enum Rip {
    Line(Side, RipCallback),
    Labels(LabelFormat),
}

/// What the program has asked for ahead of a screen or a terminal.
pub struct Wishes {
    pub(super) rips: Vec<Rip>,
    pub is_filtered: bool,
    pub use_env: bool,
    pub use_tioctl: bool,
    /// The program or the user has set the escape delay, so it is the whole delay.
    pub has_chosen_escape_delay: bool,
}

/// What signal handlers tell the calls that come after them.
pub(super) struct Signals {
    /// `SIGWINCH` has arrived and not been acted on.
    pub has_resized: AtomicBool,
    /// How often the process has been stopped and has gone on.
    pub stops: AtomicUsize,
    pub are_installed: AtomicBool,
    pub is_watching_exit: AtomicBool,
}

pub struct Runtime {
    pub variables: Variables,
    pub wishes: Shared<Wishes>,
    pub panels: Panels,
    pub menus: Menus,
    pub forms: Forms,
    pub(super) hooks: Hooks,
    pub(super) signals: Signals,
    pub(super) screens: Pool<ScreenNode>,
    pub(super) terminals: Pool<TerminalNode>,
    pub(super) windows: Pool<WindowNode>,
    pub(super) sheets: Pool<Sheet>,
    pub(super) current: Shared<Option<ScreenRef>>,
    /// The screen that `initscr` made.
    pub(super) standard: Shared<Option<ScreenRef>>,
}

impl Runtime {
    pub const fn new(variables: Variables, hooks: Hooks) -> Self {
        let wishes = Wishes {
            rips: Vec::new(),
            is_filtered: false,
            use_env: true,
            use_tioctl: false,
            has_chosen_escape_delay: false,
        };
        Self {
            variables,
            wishes: Shared::new(wishes),
            panels: Panels::new(),
            menus: Menus::new(),
            forms: Forms::new(),
            hooks,
            signals: Signals {
                has_resized: AtomicBool::new(false),
                stops: AtomicUsize::new(0),
                are_installed: AtomicBool::new(false),
                is_watching_exit: AtomicBool::new(false),
            },
            screens: Pool::new(QUARANTINE),
            terminals: Pool::new(QUARANTINE),
            windows: Pool::new(WINDOW_QUARANTINE),
            sheets: Pool::new(QUARANTINE),
            current: Shared::new(None),
            standard: Shared::new(None),
        }
    }

    /// The screen at an address, unless that is null, deleted or not one of ours.
    #[inline(never)]
    pub fn screen_at(&'static self, pointer: *const ScreenNode) -> Option<ScreenRef> {
        self.screens.find(pointer)
    }

    /// The terminal at an address, unless that is null, deleted or not one of ours.
    #[inline]
    pub fn terminal_at(&'static self, pointer: *const TerminalNode) -> Option<TerminalRef> {
        self.terminals.find(pointer)
    }

    /// The window at an address, unless that is null, deleted or not one of ours.
    #[inline(never)]
    pub fn window_at(&'static self, pointer: *const WindowNode) -> Option<WindowRef> {
        self.windows.find(pointer)
    }

    /// An address that is no screen's, and stands for the one that the next `newterm` makes.
    pub fn future_screen(&self) -> *mut c_void {
        std::ptr::from_ref(&self.standard).cast_mut().cast()
    }
}

/// One call from C. Whatever it borrows is borrowed from its permit.
pub struct Call {
    pub runtime: &'static Runtime,
    pub permit: Permit,
    /// The screen that an `_sp` function was given, which stands in for the current one.
    pub(super) chosen: Option<ScreenRef>,
}

impl Call {
    #[inline(always)]
    pub fn new(runtime: &'static Runtime, permit: Permit) -> Self {
        Self { runtime, permit, chosen: None }
    }

    /// Makes this call one on the given screen. Null and the future screen stand for the current one.
    #[inline(never)]
    pub fn choose(&mut self, pointer: *const ScreenNode) -> bool {
        let current = *self.runtime.current.get(&self.permit);
        let screen = self.runtime.screen_at(pointer);
        self.chosen = screen.filter(|screen| current.is_none_or(|current| !std::ptr::eq(*screen, current)));
        screen.is_some() || pointer.is_null() || std::ptr::addr_eq(pointer, self.runtime.future_screen())
    }

    /// The screen that this call is on.
    #[inline]
    pub fn screen(&self) -> Option<ScreenRef> {
        self.chosen.or(*self.runtime.current.get(&self.permit))
    }

    /// The `stdscr` of the screen that this call is on.
    pub fn standard_window(&self) -> Option<WindowRef> {
        self.screen()?.parts(&self.permit).stdscr
    }

    #[inline]
    pub fn screen_of(&self, window: WindowRef) -> Option<ScreenRef> {
        self.runtime.screens.find(window.summary(&self.permit)?)
    }

    /// What the screen draws with, for a question.
    #[inline]
    pub fn display(&self) -> Option<&Screen> {
        self.screen()?.screen(&self.permit)
    }

    #[inline]
    pub fn keyboard(&mut self) -> Option<&mut Keyboard> {
        self.screen()?.keyboard(&mut self.permit)
    }

    /// The terminal that the terminfo functions refer to.
    #[inline]
    pub fn terminal(&self) -> Option<TerminalRef> {
        match self.chosen {
            Some(screen) => screen.parts(&self.permit).terminal,
            None => self.runtime.terminal_at(*self.runtime.variables.terminal.get(&self.permit)),
        }
    }

    #[inline]
    pub fn description(&self) -> Option<&Description> {
        self.terminal()?.description(&self.permit)
    }

    /// The screen's terminal, or without a screen the one that `setupterm` loaded.
    pub fn screen_terminal(&self) -> Option<TerminalRef> {
        self.screen().map_or_else(|| self.terminal(), |screen| screen.parts(&self.permit).terminal)
    }

    #[inline(always)]
    pub fn tab_size(&self) -> c_int {
        *self.runtime.variables.tab_size.get(&self.permit)
    }
}
