//! Output that has been composed, on its way to the terminal with signals let through.
//!
//! A write may block, be interrupted, or never return, and how much it has sent is known only once it does. So a call
//! that finds another's write under way does not wait for it: it takes the terminal's state to be unknown and sets
//! all of it anew. If the other write does return, it may have added to the damage, and asks for the same.

use std::ffi::c_int;
use std::sync::atomic::Ordering::{Relaxed, SeqCst};
use std::sync::atomic::{AtomicBool, AtomicU8, AtomicU64, AtomicUsize};

use super::parcel::Parcel;
use crate::sys::tty::{self, SharedBytes};

/// The phases of a delivery, which follow its number in the state.
const DONE: u64 = 0;
const POSTED: u64 = 1;
const WRITING: u64 = 2;
const PHASES: u64 = 4;

/// How much of the terminal's state is unknown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// Its modes and its picture.
    Picture = 1,
    /// Also whether it shows the program's screen or the shell's.
    Screen = 3,
}

#[derive(Default)]
pub struct Outbox {
    state: AtomicU64,
    /// An overtaken write keeps its side, so that what it still sends is its own.
    sides: [Parcel; 2],
    is_on_second_side: AtomicBool,
    length: AtomicUsize,
    switches_screens: AtomicBool,
    doubt: AtomicU8,
}

/// The duty to write what was posted.
#[must_use]
pub struct Delivery<'a> {
    outbox: &'a Outbox,
    number: u64,
    bytes: SharedBytes<'a>,
    doubt_if_overtaken: Doubt,
}

fn doubt_after_loss(switches_screens: bool) -> Doubt {
    if switches_screens { Doubt::Screen } else { Doubt::Picture }
}

impl Outbox {
    #[inline]
    fn side(&self) -> &Parcel {
        &self.sides[usize::from(self.is_on_second_side.load(Relaxed))]
    }

    /// Whether no delivery is unfinished.
    #[inline]
    pub fn is_idle(&self) -> bool {
        self.state.load(SeqCst) % PHASES == DONE
    }

    #[inline]
    pub fn is_in_doubt(&self) -> bool {
        self.doubt.load(SeqCst) != 0
    }

    pub fn raise_doubt(&self, doubt: Doubt) {
        self.doubt.fetch_or(doubt as u8, SeqCst);
    }

    /// Ends an unfinished delivery. What has not begun to be written goes to `resend`, with whether it switches screens.
    pub fn recall(&self, resend: impl FnOnce(&mut dyn Iterator<Item = u8>, bool)) {
        let next = |state| (state % PHASES != DONE).then_some((state / PHASES + 1) * PHASES);
        let Ok(state) = self.state.fetch_update(SeqCst, SeqCst, next) else { return };
        let switches_screens = self.switches_screens.load(Relaxed);
        if state % PHASES == POSTED {
            resend(&mut self.side().bytes(self.length.load(Relaxed)), switches_screens);
        } else {
            self.is_on_second_side.fetch_not(Relaxed);
            self.raise_doubt(doubt_after_loss(switches_screens));
        }
    }

    /// The caller is to set the terminal's state anew.
    pub fn take_doubt(&self) -> Option<Doubt> {
        let doubt = if self.is_in_doubt() { self.doubt.swap(0, SeqCst) } else { 0 };
        [Doubt::Picture, Doubt::Screen].into_iter().find(|&kind| kind as u8 == doubt)
    }

    /// Whether so many bytes can be posted without allocating.
    #[inline]
    pub fn has_room(&self, length: usize) -> bool {
        self.side().has_room(length)
    }

    /// Takes a copy of the bytes. The caller is inside the gate, and has recalled any unfinished delivery.
    #[inline]
    pub fn post(&self, bytes: &[u8], switches_screens: bool) -> Delivery<'_> {
        let (side, number) = (self.side(), self.state.load(Relaxed) / PHASES + 1);
        side.put(bytes);
        self.length.store(bytes.len(), Relaxed);
        self.switches_screens.store(switches_screens, Relaxed);
        self.state.store(number * PHASES + POSTED, std::sync::atomic::Ordering::Release);
        let doubt_if_overtaken = doubt_after_loss(switches_screens);
        Delivery { outbox: self, number, bytes: side.get(bytes.len()), doubt_if_overtaken }
    }
}

impl Delivery<'_> {
    /// Writes everything, unless another call takes over. False if the device is gone.
    #[inline]
    pub fn write(mut self, fd: c_int) -> bool {
        if !self.advance(POSTED, WRITING) {
            return true;
        }
        let mut is_connected = true;
        while is_connected && self.bytes.start < self.bytes.end && self.outbox.state.load(SeqCst) == self.state(WRITING)
        {
            match tty::write_some(fd, self.bytes) {
                Ok(written) => self.bytes.start += written,
                Err(_) => is_connected = false,
            }
        }
        if !self.advance(WRITING, DONE) && self.bytes.start > 0 {
            self.outbox.raise_doubt(self.doubt_if_overtaken);
        }
        is_connected
    }

    fn state(&self, phase: u64) -> u64 {
        self.number * PHASES + phase
    }

    fn advance(&self, from: u64, to: u64) -> bool {
        self.outbox.state.compare_exchange(self.state(from), self.state(to), SeqCst, SeqCst).is_ok()
    }
}

#[cfg(test)]
mod tests {
    use std::io::Read;
    use std::os::fd::AsRawFd;

    use super::*;

    fn written(deliver: impl FnOnce(c_int)) -> Vec<u8> {
        let ((mut output, input), mut bytes) = (std::io::pipe().unwrap(), Vec::new());
        deliver(input.as_raw_fd());
        drop(input);
        output.read_to_end(&mut bytes).unwrap();
        bytes
    }

    #[test]
    fn a_finished_delivery_leaves_nothing_to_recall() {
        let outbox = Outbox::default();
        assert_eq!(written(|fd| assert!(outbox.post(b"frame", false).write(fd))), b"frame");
        outbox.recall(|_, _| panic!("nothing is unsent"));
        assert!(outbox.is_idle() && outbox.take_doubt().is_none());
    }

    #[test]
    fn what_has_not_begun_is_sent_once_by_whoever_comes_next() {
        let (outbox, mut recalled) = (Outbox::default(), Vec::new());
        let first = outbox.post(b"first", false);
        outbox.recall(|bytes, _| recalled.extend(bytes));
        assert_eq!((written(|fd| assert!(first.write(fd))), recalled), (vec![], b"first".to_vec()));
        assert!(outbox.take_doubt().is_none());
    }

    #[test]
    fn a_write_that_never_returned_leaves_doubt() {
        for (switches_screens, doubt) in [(false, Doubt::Picture), (true, Doubt::Screen)] {
            let outbox = Outbox::default();
            let lost = outbox.post(b"lost", switches_screens);
            assert!(lost.advance(POSTED, WRITING));
            outbox.recall(|_, _| panic!("some of it may have been sent"));
            assert_eq!((outbox.take_doubt(), outbox.take_doubt()), (Some(doubt), None));
            assert_eq!(written(|fd| assert!(outbox.post(b"next", false).write(fd))), b"next");
            assert!(lost.bytes.words[0].load(Relaxed).to_ne_bytes().starts_with(b"lost"));
        }
    }
}
