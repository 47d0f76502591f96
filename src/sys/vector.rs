//! Running a loop with the widest vector instructions that this processor has.

/// Runs `kernel`, which is compiled a second time for AVX2 if all that it calls is inlined.
#[inline(always)]
pub fn widest<T>(kernel: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if std::arch::is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has just been seen to have the instructions.
        return unsafe { with_avx2(kernel) };
    }
    portable(kernel)
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
fn with_avx2<T>(kernel: impl FnOnce() -> T) -> T {
    kernel()
}

#[inline(never)]
fn portable<T>(kernel: impl FnOnce() -> T) -> T {
    kernel()
}
