//! Signal dispositions and masks. Everything here may be called from a handler.

use std::ffi::c_int;
use std::marker::PhantomData;
use std::ptr::{self, null, null_mut};
use std::time::Duration;

use libc::{SIG_BLOCK, SIG_SETMASK, SIG_UNBLOCK, SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGSYS, SIGTRAP};

use super::tty::{self, Readiness};

pub type Handler = extern "C" fn(c_int);

/// What a faulting instruction raises. The kernel kills a thread that holds these back.
const FAULTS: [c_int; 6] = [SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGSYS, SIGTRAP];

fn action(handler: libc::sighandler_t, flags: c_int) -> libc::sigaction {
    // SAFETY: sigaction is plain data, for which zeroes mean no flags and an empty mask.
    let mut action: libc::sigaction = unsafe { std::mem::zeroed() };
    (action.sa_sigaction, action.sa_flags) = (handler, flags);
    action
}

/// Sets the action if one is given, and returns the one that was in force.
fn exchange(signal: c_int, new: Option<&libc::sigaction>) -> libc::sigaction {
    let mut old = action(libc::SIG_DFL, 0);
    // SAFETY: this module passes only the default, a `Handler`, or an action that was in force.
    unsafe { libc::sigaction(signal, new.map_or(null(), ptr::from_ref), &mut old) };
    old
}

/// Installs a handler, unless the program handles or ignores the signal.
pub fn catch_if_default(signal: c_int, handler: Handler, flags: c_int) {
    if exchange(signal, None).sa_sigaction == libc::SIG_DFL {
        exchange(signal, Some(&action(handler as libc::sighandler_t, flags)));
    }
}

/// Installs a handler, unless the program handles the signal.
pub fn catch_if_unhandled(signal: c_int, handler: Handler) {
    if matches!(exchange(signal, None).sa_sigaction, libc::SIG_DFL | libc::SIG_IGN) {
        exchange(signal, Some(&action(handler as libc::sighandler_t, 0)));
    }
}

/// Lets a signal do what it does by default, now. If the process lives on, all is as it was before.
pub fn take_default_action(signal: c_int) {
    let handler = exchange(signal, Some(&action(libc::SIG_DFL, 0)));
    let unblocked = Mask::letting_through(signal);
    // SAFETY: raise takes no pointer.
    unsafe { libc::raise(signal) };
    drop(unblocked);
    exchange(signal, Some(&handler));
}

/// A change to this thread's signal mask, which is undone when this is dropped.
pub struct Mask {
    previous: u64,
    thread: PhantomData<*mut ()>,
}

const fn bit(signal: c_int) -> u64 {
    1 << (signal - 1)
}

impl Mask {
    /// Holds back every signal that can wait, so that no handler runs and the thread is not cancelled.
    pub fn holding_all() -> Self {
        Self::change(SIG_BLOCK, FAULTS.into_iter().fold(u64::MAX, |set, fault| set & !bit(fault)))
    }

    pub fn letting_through(signal: c_int) -> Self {
        Self::change(SIG_UNBLOCK, bit(signal))
    }

    fn change(how: c_int, set: u64) -> Self {
        Self { previous: change_mask(how, set), thread: PhantomData }
    }
}

impl Drop for Mask {
    fn drop(&mut self) {
        change_mask(SIG_SETMASK, self.previous);
    }
}

/// Goes past the C library, which would leave out the signal that cancels threads.
fn change_mask(how: c_int, set: u64) -> u64 {
    let mut previous = 0_u64;
    // SAFETY: both sets have the size that is given, which is the kernel's.
    unsafe { libc::syscall(libc::SYS_rt_sigprocmask, how, &raw const set, &raw mut previous, size_of::<u64>()) };
    previous
}

/// Waits for input unless `has_arrived`, leaving no gap between the two in which `signal` could be missed.
pub fn wait_readable_or(
    signal: c_int,
    has_arrived: impl FnOnce() -> bool,
    fd: c_int,
    timeout: Option<Duration>,
) -> Readiness {
    let previous = change_mask(SIG_BLOCK, bit(signal));
    let mut mask = action(libc::SIG_DFL, 0).sa_mask;
    // SAFETY: the C library's set begins with the kernel's.
    unsafe { (&raw mut mask).cast::<u64>().write_unaligned(previous) };
    let outcome =
        if has_arrived() { Readiness::Interrupted } else { tty::poll(fd, libc::POLLIN, timeout, Some(&mask)) };
    change_mask(SIG_SETMASK, previous);
    outcome
}

/// Gives this thread a stack on which a handler can still run after an overflow, unless it has one.
pub fn provide_handler_stack() {
    const SIZE: usize = 64 * 1024;
    let mut stack = libc::stack_t { ss_sp: null_mut(), ss_flags: 0, ss_size: 0 };
    // SAFETY: a null new stack changes nothing, and the mapping that is then given is never unmapped.
    unsafe {
        if libc::sigaltstack(null(), &mut stack) != 0 || stack.ss_flags & libc::SS_DISABLE == 0 {
            return;
        }
        let (access, kind) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
        let memory = libc::mmap(null_mut(), SIZE, access, kind, -1, 0);
        if memory != libc::MAP_FAILED {
            libc::sigaltstack(&libc::stack_t { ss_sp: memory, ss_flags: 0, ss_size: SIZE }, null_mut());
        }
    }
}

/// Sends a signal to whichever thread of this process takes it.
pub fn send_to_process(signal: c_int) {
    // SAFETY: kill takes no pointer.
    unsafe { libc::kill(std::process::id() as libc::pid_t, signal) };
}

/// Sends a signal to one thread of this process, if it still exists.
pub fn send_to_thread(thread: c_int, signal: c_int) {
    // SAFETY: tgkill takes no pointer and checks its numbers.
    unsafe { libc::syscall(libc::SYS_tgkill, std::process::id(), thread, signal) };
}
