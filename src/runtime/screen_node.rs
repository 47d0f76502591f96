//! A screen as programs point to it, in parts that a reader, a drawer and a signal handler use apart.

use std::ffi::c_int;
use std::sync::Arc;
use std::sync::atomic::Ordering::{Relaxed, SeqCst};
use std::sync::atomic::{AtomicBool, AtomicI32, AtomicU32, AtomicU64};

use super::gate::Gate;
use super::outbox::Outbox;
use super::parcel::Parcel;
use super::summary::Summary;
use super::terminal_node::TerminalRef;
use super::window_node::WindowRef;
use crate::input::{Input, KeyTable};
use crate::screen::{Farewell, Screen, Settings};
use crate::sys::process::Threads;
use crate::sys::shared::{Permit, Shared};
use crate::sys::wakeable::WakeableRead;
use crate::terminfo::Entry;

/// The files that a screen uses.
#[derive(Clone, Copy, Default)]
pub struct Files {
    pub input: c_int,
    pub output: c_int,
    /// The one whose modes are set: the output, or standard error in place of redirected standard output.
    pub tty: c_int,
}

/// What a screen is made of. The program may delete the terminal, `stdscr` and the labels' window.
#[derive(Clone, Copy, Default)]
pub struct Parts {
    pub files: Files,
    pub terminal: Option<TerminalRef>,
    pub stdscr: Option<WindowRef>,
    pub curscr: Option<WindowRef>,
    pub newscr: Option<WindowRef>,
    /// None also where the terminal shows the soft labels itself.
    pub labels: Option<WindowRef>,
    pub(super) threads: Threads,
}

/// The side of a screen that reads. It needs no gate, since one thread reads at a time.
pub struct Keyboard {
    pub input: Input,
    pub settings: Settings,
    pub entry: Arc<Entry>,
    /// Input on this file puts off the echo of a line, on a slow terminal.
    pub typeahead: Option<c_int>,
    /// Another program left the input non-blocking, so that is not this one's way to ask for no wait.
    pub(super) was_non_blocking: bool,
}

impl Keyboard {
    pub fn keys(&mut self) -> &mut KeyTable {
        self.input.keys(&self.entry)
    }
}

/// The side of a screen that draws.
pub(super) type Display = Shared<Option<Box<Screen>>>;

#[derive(Default)]
#[repr(C)]
pub struct ScreenNode {
    /// First, so that a window finds its screen by it.
    pub summary: Summary,
    pub(super) parts: Shared<Parts>,
    pub(super) gate: Gate,
    /// The first is left to light work once that has been overtaken, and a copy goes on in the second.
    pub(super) displays: [Display; 2],
    pub(super) outbox: Outbox,
    pub(super) last_words: LastWords,
    /// The process that last entered curses. Its forked children leave the terminal alone.
    pub(super) owner: AtomicU32,
    /// Until then, what the program prints by itself still lands on the shell's screen.
    pub(super) has_written: AtomicBool,
    /// Curses has been entered, and the driver's modes are yet to follow.
    pub(super) owes_program_modes: AtomicBool,
    pub(super) keyboard: Shared<Option<Box<Keyboard>>>,
    pub(super) reader: WakeableRead,
    /// The thread that is waiting for a key, or 0.
    pub(super) waiter: AtomicI32,
    pub(super) has_resize_key: AtomicBool,
}

/// A screen, which may have been deleted: its memory stays a screen's for good.
pub type ScreenRef = &'static ScreenNode;

impl ScreenNode {
    pub fn as_ptr(&self) -> *mut Self {
        std::ptr::from_ref(self).cast_mut()
    }

    #[inline]
    pub fn parts<'a>(&'a self, permit: &'a Permit) -> &'a Parts {
        self.parts.get(permit)
    }

    #[inline]
    pub(super) fn display(&self) -> &Display {
        &self.displays[usize::from(self.gate.was_overtaken())]
    }

    /// The side that draws, for a question. That takes no lock, so a signal handler may ask.
    #[inline]
    pub fn screen<'a>(&'a self, permit: &'a Permit) -> Option<&'a Screen> {
        self.display().get(permit).as_deref()
    }

    /// The side that reads, with `KEY_RESIZE` queued if a resize has been announced.
    #[inline]
    pub fn keyboard<'a>(&'a self, permit: &'a mut Permit) -> Option<&'a mut Keyboard> {
        let keyboard = self.keyboard.get_mut(permit).as_deref_mut()?;
        if self.has_resize_key.load(SeqCst) && self.has_resize_key.swap(false, SeqCst) {
            keyboard.input.push_resize();
        }
        Some(keyboard)
    }

    #[inline]
    pub fn settings(&self, permit: &Permit) -> Option<Settings> {
        self.keyboard.get(permit).as_ref().map(|keyboard| keyboard.settings)
    }
}

/// A copy of the farewell that the handler of a crash can read without entering the gate.
#[derive(Default)]
pub(super) struct LastWords {
    bytes: Parcel,
    /// The whole length, and that of the part that leaves the picture, in 32 bits each.
    lengths: AtomicU64,
}

impl LastWords {
    pub fn publish(&self, farewell: &Farewell) {
        self.bytes.put(&farewell.bytes);
        self.lengths.store((farewell.bytes.len() as u64) << 32 | farewell.restoring as u64, Relaxed);
    }

    pub fn bytes(&self, leaves_picture: bool) -> impl Iterator<Item = u8> {
        let lengths = self.lengths.load(Relaxed);
        let (whole, restoring) = ((lengths >> 32) as usize, lengths as u32 as usize);
        self.bytes.bytes(whole).take(if leaves_picture { restoring } else { whole })
    }
}
