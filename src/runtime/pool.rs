//! Homes for the objects that C holds pointers to.
//!
//! A pool's memory is never freed and always holds a valid object. So a stale or foreign pointer is refused instead of
//! followed, and nothing here takes a lock that a signal handler could find held.

use std::collections::BinaryHeap;
use std::sync::OnceLock;
use std::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicU64, AtomicUsize};

use crate::sys::signal::Mask;

const FIRST_CHUNK: usize = 4;
/// Each chunk is twice the one before, so there is room for sixteen million objects.
const CHUNKS: usize = 22;
/// Marks the stamp of an object in use. The rest of that stamp is its serial number.
const LIVE: u64 = 1 << 63;

#[derive(Default)]
#[repr(C)]
struct Slot<T> {
    object: T,
    /// While the slot is vacant, the number of releases from which it may be used again.
    stamp: AtomicU64,
}

pub struct Pool<T> {
    chunks: [OnceLock<Box<[Slot<T>]>>; CHUNKS],
    /// So many others are released before an object's memory is reused, so that a stale pointer meets no new object.
    quarantine: u64,
    claims: AtomicU64,
    releases: AtomicU64,
    next: AtomicUsize,
}

impl<T: Default> Pool<T> {
    pub const fn new(quarantine: u64) -> Self {
        let (claims, releases, next) = (AtomicU64::new(0), AtomicU64::new(0), AtomicUsize::new(0));
        Self { chunks: [const { OnceLock::new() }; CHUNKS], quarantine, claims, releases, next }
    }

    /// An object for the caller to fill in. It holds its default, or what its last user left.
    pub fn claim(&self) -> Option<&T> {
        let serial = self.claims.fetch_add(1, Relaxed);
        loop {
            let (chunks, releases) = (self.chunks().count(), self.releases.load(Acquire));
            let (capacity, start) = (FIRST_CHUNK * ((1 << chunks) - 1), self.next.load(Relaxed));
            // In a pool that is at most half full, the search for a vacancy is short.
            let is_roomy = serial.saturating_sub(releases) <= capacity as u64 / 2;
            for index in (start..capacity).chain(0..start).take_while(|_| is_roomy) {
                let slot = self.slot(index)?;
                let stamp = slot.stamp.load(Relaxed);
                if stamp <= releases && slot.stamp.compare_exchange(stamp, LIVE | serial, AcqRel, Relaxed).is_ok() {
                    self.next.store(index + 1, Relaxed);
                    return Some(&slot.object);
                }
            }
            self.grow(chunks)?;
        }
    }

    /// Takes back an object that the caller has emptied. False if it was not in use.
    pub fn release(&self, object: &T) -> bool {
        let Some(slot) = self.live_slot(std::ptr::from_ref(object).addr()) else { return false };
        slot.stamp.store(self.releases.fetch_add(1, AcqRel) + 1 + self.quarantine, Release);
        true
    }

    /// The object at an address, if it is in use.
    #[inline]
    pub fn find<P>(&self, pointer: *const P) -> Option<&T> {
        self.live_slot(pointer.addr()).map(|slot| &slot.object)
    }

    /// The objects in use, in no order.
    pub fn live(&self) -> impl Iterator<Item = &T> {
        self.chunks().flatten().filter(|slot| slot.stamp.load(Acquire) >= LIVE).map(|slot| &slot.object)
    }

    /// The objects in use, oldest first.
    pub fn by_age(&self) -> Vec<&T> {
        let stamped = self.chunks().flatten().map(|slot| slot.stamp.load(Acquire)).zip(0..);
        // A heap sorts in a tenth of the code that `sort` takes.
        let live: BinaryHeap<(u64, usize)> = stamped.filter(|&(stamp, _)| stamp >= LIVE).collect();
        live.into_sorted_vec().into_iter().filter_map(|(_, index)| Some(&self.slot(index)?.object)).collect()
    }

    #[inline]
    fn chunks(&self) -> impl Iterator<Item = &[Slot<T>]> {
        self.chunks.iter().map_while(|chunk| Some(&**chunk.get()?))
    }

    fn slot(&self, index: usize) -> Option<&Slot<T>> {
        let chunk = (index / FIRST_CHUNK + 1).ilog2() as usize;
        self.chunks.get(chunk)?.get()?.get(index - FIRST_CHUNK * ((1 << chunk) - 1))
    }

    #[inline]
    fn live_slot(&self, address: usize) -> Option<&Slot<T>> {
        let offset_in = |chunk: &[Slot<T>]| address.wrapping_sub(chunk.as_ptr().addr());
        let slot = self.chunks().find_map(|chunk| chunk.get(offset_in(chunk) / size_of::<Slot<T>>()))?;
        (std::ptr::from_ref(slot).addr() == address && slot.stamp.load(Acquire) >= LIVE).then_some(slot)
    }

    #[cold]
    fn grow(&self, chunk: usize) -> Option<()> {
        // A handler that came in between would wait for ever for this chunk.
        let _mask = Mask::holding_all();
        let (place, mut slots) = (self.chunks.get(chunk)?, Vec::new());
        slots.try_reserve_exact(FIRST_CHUNK << chunk).ok()?;
        slots.resize_with(FIRST_CHUNK << chunk, Slot::default);
        // Another thread's chunk is as good.
        let _ = place.set(slots.into_boxed_slice());
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;
    use std::ptr::{self, from_ref};

    use super::Pool;

    #[test]
    fn only_live_objects_are_found() {
        let pool = Pool::<[u64; 2]>::new(8);
        let (live, freed) = (pool.claim().unwrap(), pool.claim().unwrap());
        assert!(pool.release(freed) && !pool.release(freed));
        assert!(pool.find(live).is_some_and(|found| ptr::eq(found, live)));
        for pointer in [from_ref(freed).cast(), from_ref(&live[1]), &3, ptr::null()] {
            assert!(pool.find(pointer).is_none());
        }
    }

    #[test]
    fn memory_is_reused_only_after_the_quarantine() {
        let pool = Pool::<u8>::new(8);
        let addresses: Vec<_> =
            (0..1000).map(|_| pool.claim().inspect(|object| _ = pool.release(object)).map(from_ref)).collect();
        assert!(addresses.windows(9).all(|run| BTreeSet::from_iter(run).len() == 9));
        assert!(BTreeSet::from_iter(&addresses).len() <= 28);
    }

    #[test]
    fn threads_never_get_the_same_object() {
        let pool = Pool::<u8>::new(0);
        std::thread::scope(|scope| (0..4).for_each(|_| _ = scope.spawn(|| (0..500).for_each(|_| _ = pool.claim()))));
        assert_eq!(pool.live().count(), 2000);
    }

    #[test]
    fn age_is_the_order_of_claims() {
        let pool = Pool::<u8>::new(0);
        let mut claimed: Vec<_> = (0..6).map(|_| from_ref(pool.claim().unwrap())).collect();
        pool.release(pool.find(claimed.remove(0)).unwrap());
        claimed.extend((0..20).map(|_| from_ref(pool.claim().unwrap())));
        assert_eq!(Vec::from_iter(pool.by_age().into_iter().map(from_ref)), claimed);
    }
}
