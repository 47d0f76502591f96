//! One screen's busy state: who is composing its output.
//!
//! Nothing is written or waited for inside the gate. As a rule signals are held back there too, so no handler can
//! interrupt its holder or jump past it. That costs two system calls, more than a small frame, so a process with one
//! thread may instead enter *lightly* for work that allocates nothing. Whoever then finds the gate taken has either
//! interrupted that work or outlived it, and need not know which: it overtakes, and the gate is never light again.

use std::sync::atomic::Ordering::{Relaxed, SeqCst};
use std::sync::atomic::{AtomicBool, AtomicUsize};

use crate::sys::process;
use crate::sys::signal::{self, Mask};

/// The holder is one of these, or the token of a thread that holds signals back.
const FREE: usize = 0;
const LIGHT: usize = 1;

#[derive(Default)]
pub struct Gate {
    holder: AtomicUsize,
    was_overtaken: AtomicBool,
    wants_stop: AtomicBool,
    is_held_for_fork: AtomicBool,
}

/// Proof of being inside, with signals held back.
pub struct Pass<'a> {
    gate: &'a Gate,
    /// Light work was under way. It may yet go on, so what it has borrowed is to be left to it.
    pub has_overtaken: bool,
    _mask: Mask,
}

impl Gate {
    /// Waits for any other thread to leave. Refused only to the handler of a crash inside the gate.
    pub fn enter(&self) -> Option<Pass<'_>> {
        let mask = Mask::holding_all();
        loop {
            match self.take_from(FREE) {
                Ok(()) => return Some(Pass { gate: self, has_overtaken: false, _mask: mask }),
                Err(LIGHT) if self.take_from(LIGHT).is_ok() => {
                    self.was_overtaken.store(true, Relaxed);
                    return Some(Pass { gate: self, has_overtaken: true, _mask: mask });
                }
                Err(holder) if holder == process::thread_token() => return None,
                Err(_) => process::give_way(),
            }
        }
    }

    /// Enters if that is possible at once.
    pub fn try_enter(&self) -> Option<Pass<'_>> {
        let mask = Mask::holding_all();
        self.take_from(FREE).ok().map(|()| Pass { gate: self, has_overtaken: false, _mask: mask })
    }

    /// Enters at once, or else has `SIGTSTP` raised again when the holder leaves.
    pub fn try_enter_to_stop(&self) -> Option<Pass<'_>> {
        self.wants_stop.store(true, SeqCst);
        self.try_enter().inspect(|_| self.wants_stop.store(false, SeqCst))
    }

    /// Runs `work` with signals let through. The process has one thread. `None` if it was not run, or was overtaken.
    #[inline]
    pub fn lightly<T>(&self, work: impl FnOnce() -> Option<T>) -> Option<T> {
        if self.was_overtaken() || self.holder.compare_exchange(FREE, LIGHT, SeqCst, Relaxed).is_err() {
            return None;
        }
        // A handler may have come, and been overtaken in its turn, since the first look.
        let result = if self.was_overtaken() { None } else { work() };
        self.holder.compare_exchange(LIGHT, FREE, SeqCst, Relaxed).ok()?;
        self.raise_wanted_stop();
        result
    }

    #[inline]
    pub fn was_overtaken(&self) -> bool {
        self.was_overtaken.load(Relaxed)
    }

    /// Readies the gate of a screen that is gone for the next screen.
    pub fn reset(&self) {
        self.was_overtaken.store(false, Relaxed);
    }

    /// Keeps other threads out until [`after_fork`](Self::after_fork), so that the child's copy of the screen is whole.
    pub fn before_fork(&self) {
        loop {
            match self.take_from(FREE) {
                Ok(()) => return self.is_held_for_fork.store(true, Relaxed),
                Err(holder) if holder == LIGHT || holder == process::thread_token() => return,
                Err(_) => process::give_way(),
            }
        }
    }

    pub fn after_fork(&self) {
        if self.holder.load(SeqCst) == process::thread_token() && self.is_held_for_fork.swap(false, Relaxed) {
            self.leave();
        }
    }

    fn take_from(&self, holder: usize) -> Result<(), usize> {
        self.holder.compare_exchange(holder, process::thread_token(), SeqCst, SeqCst).map(drop)
    }

    fn leave(&self) {
        self.holder.swap(FREE, SeqCst);
        self.raise_wanted_stop();
    }

    #[inline]
    fn raise_wanted_stop(&self) {
        if self.wants_stop.load(SeqCst) && self.wants_stop.swap(false, SeqCst) {
            signal::send_to_process(libc::SIGTSTP);
        }
    }
}

impl Drop for Pass<'_> {
    fn drop(&mut self) {
        self.gate.leave();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_thread_is_inside_at_a_time() {
        let (gate, count) = (Gate::default(), AtomicUsize::new(0));
        let add = || {
            let _pass = gate.enter().unwrap();
            let seen = count.load(Relaxed);
            std::thread::yield_now();
            count.store(seen + 1, Relaxed);
        };
        std::thread::scope(|scope| (0..3).for_each(|_| _ = scope.spawn(|| (0..50).for_each(|_| add()))));
        assert_eq!(count.load(Relaxed), 150);
    }

    #[test]
    fn its_holder_is_refused_and_not_kept_waiting() {
        let gate = Gate::default();
        let pass = gate.enter();
        assert!(pass.is_some() && gate.enter().is_none() && gate.try_enter().is_none());
    }

    #[test]
    fn light_work_learns_that_it_was_overtaken_and_is_the_last() {
        let gate = Gate::default();
        assert_eq!(gate.lightly(|| Some(1)), Some(1));
        assert_eq!(gate.lightly(|| gate.enter().map(|pass| assert!(pass.has_overtaken))), None);
        assert_eq!(gate.lightly(|| Some(3)), None);
        assert!(!gate.enter().unwrap().has_overtaken);
    }
}
