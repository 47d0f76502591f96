//! Whether the program expects a read to carry on after its signal handlers.

use libc::{SIGBUS, SIGFPE, SIGILL, SIGSEGV};

use super::signal::Handler;

/// Whether every handler but `ours` has `SA_RESTART`.
///
/// The kernel would restart a `read` after such a handler, but never restarts a `poll`, nor says which signal came.
pub fn is_wanted(ours: &[Handler]) -> bool {
    let can_end_a_wait = |signal: &i32| !matches!(*signal, SIGBUS | SIGFPE | SIGILL | SIGSEGV);
    (1..=libc::SIGRTMAX()).filter(can_end_a_wait).all(|signal| {
        // SAFETY: sigaction is plain data, and a null new action changes nothing. Zeroes are the default action.
        let action = unsafe {
            let mut action: libc::sigaction = std::mem::zeroed();
            libc::sigaction(signal, std::ptr::null(), &mut action);
            action
        };
        matches!(action.sa_sigaction, libc::SIG_DFL | libc::SIG_IGN)
            || action.sa_flags & libc::SA_RESTART != 0
            || ours.iter().any(|&handler| handler as libc::sighandler_t == action.sa_sigaction)
    })
}
