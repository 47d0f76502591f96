//! This process's threads, and its forks and exit.

use std::ffi::c_int;
use std::sync::atomic::AtomicU8;
use std::sync::atomic::Ordering::Relaxed;

unsafe extern "C" {
    safe fn pthread_self() -> libc::pthread_t;
    // The library is linked so that it is never unloaded, so its functions stay callable.
    safe fn atexit(handler: extern "C" fn()) -> c_int;
    safe fn pthread_atfork(before: extern "C" fn(), in_parent: extern "C" fn(), in_child: extern "C" fn()) -> c_int;
}

/// An address that tells this thread from the others. It is found without a system call, and a fork keeps it.
pub fn thread_token() -> usize {
    pthread_self() as usize
}

/// The kernel's number for this thread.
pub fn thread_id() -> c_int {
    // SAFETY: gettid takes no argument and cannot fail.
    unsafe { libc::syscall(libc::SYS_gettid) as c_int }
}

/// Lets other threads run for a moment, whatever their priority. Unlike a sleep, it is no point of cancellation.
pub fn give_way() {
    let moment = libc::timespec { tv_sec: 0, tv_nsec: 20_000 };
    // SAFETY: the time is only read, and what is left of it is not asked for.
    unsafe { libc::syscall(libc::SYS_nanosleep, &raw const moment, 0_usize) };
}

/// What the C library knows of there being other threads.
#[derive(Clone, Copy, Default)]
pub struct Threads(Option<&'static AtomicU8>);

impl Threads {
    pub fn of_this_process() -> Self {
        // SAFETY: where the name exists (glibc 2.32), it is a byte that lasts as long as the process.
        Self(unsafe { libc::dlsym(libc::RTLD_DEFAULT, c"__libc_single_threaded".as_ptr()).cast::<AtomicU8>().as_ref() })
    }

    /// Whether this thread is known to be the only one.
    #[inline]
    pub fn is_alone(self) -> bool {
        self.0.is_some_and(|flag| flag.load(Relaxed) != 0)
    }
}

pub fn at_exit(handler: extern "C" fn()) {
    atexit(handler);
}

/// Has `before` called ahead of each fork, and `after` in both processes.
pub fn at_fork(before: extern "C" fn(), after: extern "C" fn()) {
    pthread_atfork(before, after, after);
}
