//! Running a loop with the widest vector instructions that this processor has.

/// How many words [`Lanes`] takes at once.
pub const LANES: usize = 16;

/// The few steps that compilers do not find for themselves, in the instructions that the loop is compiled for.
#[derive(Clone, Copy)]
pub struct Lanes {
    #[cfg(target_arch = "x86_64")]
    has_avx2: bool,
}

/// Runs `kernel`, which is compiled a second time for AVX2 if all that it calls is inlined.
#[inline(always)]
pub fn widest<T>(kernel: impl FnOnce() -> T) -> T {
    in_lanes(
        kernel,
        (),
        (),
        #[inline(always)]
        |_, kernel, (), ()| kernel(),
    )
}

/// The same for a kernel that is often short. Arguments arrive in registers, which what a closure captures does not.
#[inline(always)]
pub fn in_lanes<A, B, C, T>(a: A, b: B, c: C, kernel: impl FnOnce(Lanes, A, B, C) -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if x86::HAS_AVX2.load(std::sync::atomic::Ordering::Relaxed) {
        // SAFETY: the processor has been seen to have the instructions.
        return unsafe { with_avx2(a, b, c, kernel) };
    }
    portable(a, b, c, kernel)
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
fn with_avx2<A, B, C, T>(a: A, b: B, c: C, kernel: impl FnOnce(Lanes, A, B, C) -> T) -> T {
    kernel(Lanes { has_avx2: true }, a, b, c)
}

#[inline(never)]
fn portable<A, B, C, T>(a: A, b: B, c: C, kernel: impl FnOnce(Lanes, A, B, C) -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    x86::look_for_avx2();
    kernel(Lanes::PORTABLE, a, b, c)
}

impl Lanes {
    const PORTABLE: Self = Self {
        #[cfg(target_arch = "x86_64")]
        has_avx2: false,
    };

    /// A byte for each word: its value if that is below 0x7f, and otherwise any that is not.
    #[inline(always)]
    pub fn saturate(self, words: [u64; LANES]) -> [u8; LANES] {
        #[cfg(target_arch = "x86_64")]
        // SAFETY: only `with_avx2` sets the flag, and every x86-64 has SSE2.
        return unsafe { if self.has_avx2 { x86::saturate_by_avx2(words) } else { x86::saturate(words) } };
        #[cfg(not(target_arch = "x86_64"))]
        each(|lane| words[lane].min(0x7f) as u8)
    }

    /// A word for each of four bytes, the lowest first, with the bits of `rest` added.
    #[inline(always)]
    pub fn spread(self, bytes: u32, rest: u64) -> [u64; 4] {
        #[cfg(target_arch = "x86_64")]
        if self.has_avx2 {
            // SAFETY: only `with_avx2` sets the flag, and a vector is four words of any value.
            return unsafe { std::mem::transmute::<std::arch::x86_64::__m256i, [u64; 4]>(x86::spread(bytes, rest)) };
        }
        bytes.to_le_bytes().map(|byte| u64::from(byte) | rest)
    }

    /// A bit for each lane that passes the test, the first lowest.
    #[inline(always)]
    pub fn bits(self, test: impl Fn(usize) -> bool) -> u32 {
        #[cfg(target_arch = "x86_64")]
        // SAFETY: every x86-64 has SSE2.
        return unsafe {
            x86::top_bits(each(
                #[inline(always)]
                |lane| if test(lane) { 0xff } else { 0 },
            ))
        };
        #[cfg(not(target_arch = "x86_64"))]
        (0..LANES).fold(0, |bits, lane| bits | u32::from(test(lane)) << lane)
    }
}

/// `array::from_fn`, which is not always inlined.
#[inline(always)]
pub fn each<T: Copy + Default>(value: impl Fn(usize) -> T) -> [T; LANES] {
    let mut values = [T::default(); LANES];
    for (lane, place) in values.iter_mut().enumerate() {
        *place = value(lane);
    }
    values
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::is_x86_feature_detected as has;
    use std::arch::x86_64::*;
    use std::sync::atomic::{AtomicBool, Ordering};

    use super::LANES;

    /// With the instructions on bits that came along with it. The first loop of a process runs without, and looks.
    pub static HAS_AVX2: AtomicBool = AtomicBool::new(false);

    #[inline(never)]
    pub fn look_for_avx2() {
        if has!("avx2") && has!("bmi1") && has!("bmi2") && has!("lzcnt") && has!("popcnt") {
            // An exchange, which race detectors know to be atomic.
            HAS_AVX2.swap(true, Ordering::Relaxed);
        }
    }

    /// Each packing halves the width of its parts, and turns one that does not fit into a large or negative one.
    #[inline]
    #[target_feature(enable = "sse2")]
    pub fn saturate(words: [u64; LANES]) -> [u8; LANES] {
        let two = |at: usize| _mm_set_epi64x(words[at + 1] as i64, words[at] as i64);
        let four = |at| _mm_packs_epi32(two(at), two(at + 2));
        bytes_of(_mm_packs_epi16(_mm_packs_epi16(four(0), four(4)), _mm_packs_epi16(four(8), four(12))))
    }

    /// Packings keep to their half of a register, so the halves are woven together before the last.
    #[inline]
    #[target_feature(enable = "avx2")]
    pub fn saturate_by_avx2(words: [u64; LANES]) -> [u8; LANES] {
        let word = |at: usize| words[at] as i64;
        let four = |at| _mm256_set_epi64x(word(at + 3), word(at + 2), word(at + 1), word(at));
        let all = _mm256_packs_epi16(_mm256_packs_epi32(four(0), four(4)), _mm256_packs_epi32(four(8), four(12)));
        let (low, high) = (_mm256_castsi256_si128(all), _mm256_extracti128_si256::<1>(all));
        bytes_of(_mm_packs_epi16(_mm_unpacklo_epi32(low, high), _mm_unpackhi_epi32(low, high)))
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    pub fn spread(bytes: u32, rest: u64) -> __m256i {
        _mm256_or_si256(_mm256_cvtepu8_epi64(_mm_cvtsi32_si128(bytes as i32)), _mm256_set1_epi64x(rest as i64))
    }

    #[inline(always)]
    fn bytes_of(vector: __m128i) -> [u8; LANES] {
        // SAFETY: both are sixteen bytes of any value.
        unsafe { std::mem::transmute(vector) }
    }

    #[inline]
    #[target_feature(enable = "sse2")]
    pub fn top_bits(bytes: [u8; LANES]) -> u32 {
        // SAFETY: a vector is sixteen bytes of any value.
        _mm_movemask_epi8(unsafe { std::mem::transmute::<[u8; LANES], __m128i>(bytes) }) as u32
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_of_lanes_keeps_small_words_and_their_order() {
        widest(|| ());
        for lanes in [Lanes::PORTABLE, in_lanes((), (), (), |lanes, (), (), ()| lanes)] {
            assert_eq!(lanes.spread(0xff03_0201, 0x100), [0x101, 0x102, 0x103, 0x1ff]);
            let small = each(|lane| 0x7e - 8 * lane as u64);
            assert_eq!(lanes.saturate(small), small.map(|word| word as u8));
            for large in (7..64).flat_map(|bit| [1 << bit, 1 << bit | 0x41, u64::MAX << bit, u64::MAX >> (64 - bit)]) {
                for at in 0..LANES {
                    let bytes = lanes.saturate(each(|lane| if lane == at { large } else { 0 }));
                    assert!(bytes[at] >= 0x7f && lanes.bits(|lane| bytes[lane] != 0) == 1 << at, "{large:x} at {at}");
                }
            }
        }
    }
}
