//! The terminals that are loaded, and which of them is current.
//!
//! # Safety
//!
//! As in every curses, a program does not load, switch or delete terminals while another thread uses them. No
//! reference to a terminal is kept across a call into the program.

use std::ffi::{CStr, CString, c_char, c_int, c_short};
use std::ptr::null_mut;

use super::termcap::{PC, TermcapUse, ospeed};
use super::termtype::{Arrays, TERMTYPE};
use super::{database, size};
use crate::sys::env;
use crate::sys::tty::{Modes, SavedModes};
use crate::terminfo::cap::{COLUMNS, LINES, PAD_CHAR};
use crate::terminfo::{Entry, Expander, OpenError, Text};

/// A terminal: its description and the device that it is on.
#[repr(C)]
pub struct TERMINAL {
    pub r#type: TERMTYPE,
    pub(crate) fd: c_int,
    pub(crate) modes: SavedModes,
    /// The entry as it was loaded. `arrays` point into it, so it gets no new strings.
    pub(super) loaded: Entry,
    pub(super) expander: Expander,
    pub(super) has_screen: bool,
    pub(super) termcap: TermcapUse,
    arrays: Arrays,
    name: CString,
    older: *mut TERMINAL,
}

/// The terminal that the terminfo functions and the capability macros refer to.
#[unsafe(no_mangle)]
pub static mut cur_term: *mut TERMINAL = null_mut();

/// The names of the current terminal, separated by bars.
#[unsafe(no_mangle)]
pub static mut ttytype: [c_char; 256] = [0; 256];

/// The head of the list of live terminals. A list needs no lock, which a signal handler could find held.
static mut NEWEST: *mut TERMINAL = null_mut();

impl TERMINAL {
    /// The name that it was asked for by.
    pub(crate) fn name(&self) -> &CStr {
        &self.name
    }

    /// A copy of the entry, with whatever the program has assigned through the macros of term.h.
    pub(crate) fn entry(&self) -> Entry {
        self.arrays.with_edits(&self.loaded)
    }

    /// One string, as its macro in term.h has it now.
    pub(crate) fn live_string(&self, text: Text) -> Option<&[u8]> {
        self.arrays.string(text as usize)
    }

    /// Sets the `lines` and `columns` capabilities.
    pub(crate) fn set_size(&mut self, lines: c_int, columns: c_int) {
        for (number, value) in [(LINES, lines), (COLUMNS, columns)] {
            self.loaded.set_number_at(number as usize, value);
            self.arrays.set_number(number, value);
        }
    }

    /// Adds what only termcap has to the entry.
    pub(super) fn derive_termcap(&mut self) {
        self.loaded.derive_termcap();
        self.arrays = Arrays::new(&self.loaded);
        self.r#type = self.arrays.header(&self.loaded);
    }
}

/// The live terminals, newest first.
pub(super) fn all() -> impl Iterator<Item = *mut TERMINAL> {
    let live = |terminal: *mut TERMINAL| (!terminal.is_null()).then_some(terminal);
    // SAFETY: the list holds only live terminals.
    std::iter::successors(live(unsafe { NEWEST }), move |&terminal| live(unsafe { (*terminal).older }))
}

/// The terminal at `pointer`, unless that is null, deleted or not one of ours.
#[inline(never)]
pub(crate) fn get<'a>(pointer: *mut TERMINAL) -> Option<&'a mut TERMINAL> {
    // SAFETY: it is live, and the module's contract rules out another user.
    all().find(|&terminal| terminal == pointer).map(|terminal| unsafe { &mut *terminal })
}

/// The terminal that `cur_term` points to.
pub(crate) fn current<'a>() -> Option<&'a mut TERMINAL> {
    // SAFETY: the module's contract.
    get(unsafe { cur_term })
}

/// Loads a terminal for a screen and makes it current. `None` stands for `TERM`.
#[inline(never)]
pub(crate) fn open(name: Option<&CStr>, fd: c_int) -> Result<*mut TERMINAL, OpenError> {
    let name = name_or_term(name)?;
    let entry = database::load(&name)?;
    OpenError::of(&entry, &name).map_or_else(|| Ok(open_entry(entry, name, fd)), Err)
}

/// As [`open`], for an entry that is already at hand.
pub(crate) fn open_entry(entry: Entry, name: CString, fd: c_int) -> *mut TERMINAL {
    let terminal = create(entry, name, fd);
    terminal.has_screen = true;
    terminal
}

#[inline(never)]
pub(super) fn name_or_term(name: Option<&CStr>) -> Result<CString, OpenError> {
    name.map(CStr::to_owned).or_else(|| CString::new(env::var(c"TERM")?).ok()).ok_or(OpenError::NoName)
}

/// Makes a terminal, which becomes the current one and sets `LINES`, `COLS` and `TABSIZE`.
#[inline(never)]
pub(super) fn create<'a>(loaded: Entry, name: CString, fd: c_int) -> &'a mut TERMINAL {
    let mut arrays = Arrays::new(&loaded);
    let modes = Modes::read(fd);
    let terminal = Box::leak(Box::new(TERMINAL {
        r#type: arrays.header(&loaded),
        fd,
        modes: SavedModes { shell: modes, program: modes, ..SavedModes::default() },
        loaded,
        expander: Expander::new(),
        has_screen: false,
        termcap: TermcapUse::default(),
        arrays,
        name,
        // SAFETY: the module's contract.
        older: unsafe { NEWEST },
    }));
    size::adopt(terminal);
    // SAFETY: the module's contract.
    unsafe { NEWEST = terminal };
    select(terminal);
    terminal
}

/// Points `cur_term` at `pointer`, with the variables that follow it, and returns where it pointed before.
#[inline(never)]
pub(crate) fn select(pointer: *mut TERMINAL) -> *mut TERMINAL {
    if let Some(terminal) = get(pointer) {
        let mut names = [0; 256];
        for (slot, &byte) in names[..255].iter_mut().zip(terminal.loaded.names()) {
            *slot = byte as c_char;
        }
        let pad = terminal.loaded.string(PAD_CHAR).and_then(<[u8]>::first).map_or(0, |&byte| byte as c_char);
        let speed = terminal.modes.program.map_or(0, |modes| modes.speed_code() as c_short);
        // SAFETY: the module's contract.
        unsafe { (ttytype, PC, ospeed) = (names, pad, speed) };
    }
    // SAFETY: the module's contract.
    unsafe { (&raw mut cur_term).replace(pointer) }
}

/// Frees a terminal. False if `pointer` is not a live one.
pub(crate) fn delete(pointer: *mut TERMINAL) -> bool {
    let Some(older) = get(pointer).map(|terminal| terminal.older) else { return false };
    // SAFETY: every terminal in the list is live and came from a box, and this one leaves the list before it is freed.
    unsafe {
        match all().find(|&newer| (*newer).older == pointer) {
            Some(newer) => (*newer).older = older,
            None => NEWEST = older,
        }
        if cur_term == pointer {
            cur_term = null_mut();
        }
        drop(Box::from_raw(pointer));
    }
    true
}
