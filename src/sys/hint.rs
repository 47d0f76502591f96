//! Telling the compiler which way a branch usually goes, so that it lays that way out straight.

#[cold]
#[inline(always)]
fn seldom() {}

#[inline(always)]
pub fn likely(condition: bool) -> bool {
    if !condition {
        seldom();
    }
    condition
}

#[inline(always)]
pub fn unlikely(condition: bool) -> bool {
    !likely(!condition)
}
