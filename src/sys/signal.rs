//! Signal dispositions and masks. Everything here may be called from a handler.

use std::ffi::c_int;
use std::time::Duration;

use super::tty::{self, Readiness};

pub type Handler = extern "C" fn(c_int);

fn disposition(signal: c_int) -> libc::sighandler_t {
    // SAFETY: sigaction is plain data, and a null new action changes nothing.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action);
        action.sa_sigaction
    }
}

#[inline(never)]
fn set_disposition(signal: c_int, handler: libc::sighandler_t, flags: c_int) -> libc::sigaction {
    // SAFETY: sigaction is plain data, and callers pass SIG_DFL or a `Handler`.
    unsafe {
        let (mut action, mut previous): (libc::sigaction, libc::sigaction) = std::mem::zeroed();
        (action.sa_sigaction, action.sa_flags) = (handler, flags);
        libc::sigaction(signal, &action, &mut previous);
        previous
    }
}

/// Installs a handler, unless the program handles or ignores the signal.
pub fn catch_if_default(signal: c_int, handler: Handler, flags: c_int) {
    if disposition(signal) == libc::SIG_DFL {
        set_disposition(signal, handler as libc::sighandler_t, flags);
    }
}

pub fn is_caught_by(signal: c_int, handler: Handler) -> bool {
    disposition(signal) == handler as libc::sighandler_t
}

/// Lets a signal do what it does by default, now. If the process lives on, all is as it was before.
pub fn take_default_action(signal: c_int) {
    let handler = set_disposition(signal, libc::SIG_DFL, 0);
    let mask = change_mask(libc::SIG_UNBLOCK, &[signal]);
    // SAFETY: raise takes no pointer, and the action is the one that was just in force.
    unsafe {
        libc::raise(signal);
        set_mask(&mask);
        libc::sigaction(signal, &handler, std::ptr::null_mut());
    }
}

#[inline(never)]
fn change_mask(how: c_int, signals: &[c_int]) -> libc::sigset_t {
    // SAFETY: a zeroed sigset_t is the empty set, and all pointers are references.
    unsafe {
        let (mut set, mut previous) = std::mem::zeroed();
        for &signal in signals {
            libc::sigaddset(&mut set, signal);
        }
        libc::pthread_sigmask(how, &set, &mut previous);
        previous
    }
}

fn set_mask(mask: &libc::sigset_t) {
    // SAFETY: the mask is a reference, and the old one is not asked for.
    unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, mask, std::ptr::null_mut()) };
}

/// Runs `work` with the signals held back.
pub fn with_blocked<T>(signals: &[c_int], work: impl FnOnce() -> T) -> T {
    let mask = change_mask(libc::SIG_BLOCK, signals);
    let result = work();
    set_mask(&mask);
    result
}

/// Whether this thread holds back any signal, as it does inside most handlers.
pub fn any_blocked() -> bool {
    let mask = change_mask(libc::SIG_BLOCK, &[]);
    // SAFETY: the mask is a reference to an initialised set.
    (1..libc::SIGRTMIN()).any(|signal| unsafe { libc::sigismember(&mask, signal) } == 1)
}

/// Waits for input unless `has_arrived`, leaving no gap between the two in which `signal` could be missed.
pub fn wait_readable_or(
    signal: c_int,
    has_arrived: impl FnOnce() -> bool,
    fd: c_int,
    timeout: Option<Duration>,
) -> Readiness {
    let mask = change_mask(libc::SIG_BLOCK, &[signal]);
    let outcome =
        if has_arrived() { Readiness::Interrupted } else { tty::poll(fd, libc::POLLIN, timeout, Some(&mask)) };
    set_mask(&mask);
    outcome
}

/// Gives this thread a stack on which a handler can still run after an overflow, unless it has one.
pub fn provide_handler_stack() {
    const SIZE: usize = 64 * 1024;
    // SAFETY: stack_t is plain data, and the mapping is never unmapped.
    unsafe {
        let mut stack: libc::stack_t = std::mem::zeroed();
        if libc::sigaltstack(std::ptr::null(), &mut stack) != 0 || stack.ss_flags & libc::SS_DISABLE == 0 {
            return;
        }
        let (access, kind) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
        let memory = libc::mmap(std::ptr::null_mut(), SIZE, access, kind, -1, 0);
        if memory != libc::MAP_FAILED {
            libc::sigaltstack(&libc::stack_t { ss_sp: memory, ss_flags: 0, ss_size: SIZE }, std::ptr::null_mut());
        }
    }
}

/// Whether this thread is running a handler on its alternate stack.
pub fn is_on_handler_stack() -> bool {
    // SAFETY: stack_t is plain data, and a null new stack changes nothing.
    unsafe {
        let mut stack: libc::stack_t = std::mem::zeroed();
        libc::sigaltstack(std::ptr::null(), &mut stack) == 0 && stack.ss_flags & libc::SS_ONSTACK != 0
    }
}

/// Runs `work` and puts `errno` back, as a handler must.
pub fn keeping_errno(work: impl FnOnce()) {
    // SAFETY: the location is this thread's own errno.
    let saved = unsafe { *libc::__errno_location() };
    work();
    // SAFETY: as above.
    unsafe { *libc::__errno_location() = saved };
}

/// A number that tells this thread from the others, found without a system call.
pub fn thread_token() -> usize {
    // SAFETY: pthread_self cannot fail.
    unsafe { libc::pthread_self() as usize }
}

/// The kernel's number for this thread.
pub fn thread_id() -> c_int {
    // SAFETY: gettid cannot fail.
    unsafe { libc::gettid() }
}

/// Sends a signal to one thread of this process, if it still exists.
pub fn send_to_thread(thread: c_int, signal: c_int) {
    // SAFETY: tgkill takes no pointer and checks its numbers.
    unsafe { libc::syscall(libc::SYS_tgkill, libc::getpid(), thread, signal) };
}
