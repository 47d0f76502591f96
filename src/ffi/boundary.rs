//! The one place where a panic stops, so that none crosses into C.

use std::any::Any;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;
use std::{process, ptr};

use crate::sys::env::Options;

/// What a function of this return type gives when it fails.
pub(super) trait Failure: Sized {
    /// After a panic, or on a screen that does not exist.
    const VALUE: Self;
    /// When an `mv` function cannot move the cursor.
    const NOT_MOVED: Self = Self::VALUE;
}

macro_rules! fails_with {
    ($value:expr => $($ty:ty),*) => {
        $(impl Failure for $ty {
            const VALUE: Self = $value;
        })*
    };
}

fails_with!(() => ());
fails_with!(false => bool);
// `ERR`, which is also `E_SYSTEM_ERROR`. A C `char` is `u8` on some machines.
fails_with!(!0 => i8, u8, i16, i32, i64);

impl Failure for u32 {
    const VALUE: Self = 0;
    /// `(chtype) ERR`.
    const NOT_MOVED: Self = !0;
}

impl<T> Failure for *mut T {
    const VALUE: Self = ptr::null_mut();
}

impl<T> Failure for *const T {
    const VALUE: Self = ptr::null();
}

impl<T> Failure for Option<T> {
    const VALUE: Self = None;
}

/// Runs an entry point, and turns a panic into its failure value.
#[inline(always)]
pub(super) fn guard<T: Failure>(entry_point: impl FnOnce() -> T) -> T {
    panic::catch_unwind(AssertUnwindSafe(entry_point)).unwrap_or_else(|payload| {
        recover(payload);
        T::VALUE
    })
}

/// Keeps panic messages off the terminal. The library has no constructor, so the calls that open one do this.
pub(super) fn silence_panics() {
    static SILENCED: Once = Once::new();
    SILENCED.call_once(|| {
        if !aborts_on_panic() {
            panic::set_hook(Box::new(|_| {}));
        }
    });
}

#[cold]
#[inline(never)]
fn recover(_payload: Box<dyn Any + Send>) {
    if aborts_on_panic() {
        process::abort();
    }
}

/// Tests and fuzzers must notice what programs are shielded from.
fn aborts_on_panic() -> bool {
    cfg!(fuzzing) || Options::from_env().abort_on_panic
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_the_failure_value_of_the_type() {
        assert_eq!(guard(|| 7), 7);
        assert_eq!(guard::<i32>(|| panic!()), -1);
        assert_eq!(guard::<u32>(|| panic!()), 0);
        assert!(guard::<*mut u8>(|| panic!()).is_null());
        assert!(!guard::<bool>(|| panic!()));
    }
}
