//! A blocking read that a signal handler can end, even one that runs just before the read begins.

use std::ffi::c_int;
use std::io::Error;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicPtr, AtomicU8, AtomicUsize};

/// Reads one byte at a time. Only a read is resumed after a handler with `SA_RESTART` and ended by one without.
///
/// It starts with an `iovec`, which the kernel looks at when the read begins or resumes. Waking makes that empty.
#[derive(Default)]
#[repr(C)]
pub struct WakeableRead {
    base: AtomicPtr<u8>,
    length: AtomicUsize,
    byte: AtomicU8,
}

impl WakeableRead {
    /// Comes before the last look at whatever a waker would change.
    pub fn arm(&self) {
        if self.is_woken() {
            self.length.store(1, SeqCst);
        }
    }

    pub fn wake(&self) {
        if !self.is_woken() {
            self.length.store(0, SeqCst);
        }
    }

    pub fn is_woken(&self) -> bool {
        self.length.load(SeqCst) == 0
    }

    /// The next byte; none if it was woken or the input has ended.
    pub fn read(&'static self, fd: c_int) -> Result<Option<u8>, Error> {
        self.base.store(self.byte.as_ptr(), SeqCst);
        // SAFETY: the vector names at most the one byte beside it, which is atomic and never freed.
        match unsafe { libc::readv(fd, std::ptr::from_ref(self).cast(), 1) } {
            0 => Ok(None),
            1.. => Ok(Some(self.byte.load(SeqCst))),
            _ => Err(Error::last_os_error()),
        }
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;
    use std::os::fd::AsRawFd;

    use super::WakeableRead;

    #[test]
    fn a_wake_before_the_read_ends_it_and_takes_no_byte() {
        let (reader, (output, mut input)) = (Box::leak(Box::<WakeableRead>::default()), std::io::pipe().unwrap());
        input.write_all(b"x").unwrap();
        reader.arm();
        reader.wake();
        assert_eq!(reader.read(output.as_raw_fd()).unwrap(), None);
        reader.arm();
        assert_eq!(reader.read(output.as_raw_fd()).unwrap(), Some(b'x'));
    }
}
