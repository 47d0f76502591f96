//! Writing numbers and padded fields into a buffer. Each step gives `None` if there is no room.

use std::hint::black_box;

use crate::sys::locale;

/// So many numbers have at most eight digits.
const GROUP: u64 = 100_000_000;

#[derive(Default)]
pub struct Conversion {
    pub is_left_aligned: bool,
    pub pads_with_zeros: bool,
    pub width: usize,
    pub precision: Option<usize>,
    pub is_long: bool,
}

/// Past its `length` the buffer holds spaces, so padding is only passed over.
pub struct Text<'a> {
    pub buffer: &'a mut [u8],
    pub length: usize,
}

/// The eight decimal digits of a number below [`GROUP`], the first in the lowest byte.
#[inline(always)]
fn eight_digits(number: u64) -> u64 {
    // Each step divides all the parts at once, by a multiplication that is exact in their range.
    let fours = (number / 10_000) | (number % 10_000) << 32;
    let hundreds = (fours * 10_486) >> 20 & 0x7f_0000_007f;
    let twos = hundreds | (fours - 100 * hundreds) << 16;
    let tens = (twos * 103) >> 10 & 0x000f_000f_000f_000f;
    tens | (twos - 10 * tens) << 8
}

#[inline(always)]
pub fn count_digits(number: u64) -> usize {
    (number | 1).ilog10() as usize + 1
}

impl Text<'_> {
    #[inline(always)]
    pub fn push(&mut self, byte: u8) -> Option<()> {
        *self.buffer.get_mut(self.length)? = byte;
        self.length += 1;
        Some(())
    }

    #[inline(always)]
    pub fn append(&mut self, bytes: &[u8]) -> Option<()> {
        let room = self.buffer.get_mut(self.length..)?.get_mut(..bytes.len())?;
        // Two copies that overlap cost less than a call.
        match bytes.len() {
            17.. => room.copy_from_slice(bytes),
            8.. => copy_ends::<8>(room, bytes),
            4.. => copy_ends::<4>(room, bytes),
            2.. => copy_ends::<2>(room, bytes),
            _ => copy_ends::<1>(room, bytes),
        }
        self.length += bytes.len();
        Some(())
    }

    /// Pads what `body` writes, which is `length` bytes.
    #[inline(always)]
    pub fn field(
        &mut self,
        conversion: &Conversion,
        is_negative: bool,
        length: usize,
        body: impl FnOnce(&mut Self) -> Option<()>,
    ) -> Option<()> {
        let spare = conversion.width.saturating_sub(length + usize::from(is_negative));
        let (before, zeros, after) = match conversion {
            Conversion { is_left_aligned: true, .. } => (0, 0, spare),
            Conversion { pads_with_zeros: true, .. } => (0, spare, 0),
            _ => (spare, 0, 0),
        };
        self.length += before;
        if is_negative {
            self.push(b'-')?;
        }
        if zeros > 0 {
            self.buffer.get_mut(self.length..)?.get_mut(..zeros)?.fill(b'0');
            self.length += zeros;
        }
        body(self)?;
        self.length += after;
        Some(())
    }

    /// Writes so many digits of a number that has no more. Their count is seldom predicted, so there is no loop.
    #[inline(always)]
    pub fn digits(&mut self, mut number: u64, mut count: usize) -> Option<()> {
        if count > 8 {
            self.length =
                Text { buffer: self.buffer, length: self.length }.leading_digits(number / GROUP, count - 8)?;
            (number, count) = (number % GROUP, 8);
        }
        let unused = 8 * (8 - count);
        let digits = (eight_digits(number) | u64::from_ne_bytes([b'0'; 8])) >> unused;
        // Each digit has the bit of a space already.
        *self.buffer.get_mut(self.length..)?.first_chunk_mut()? =
            (digits | u64::from_ne_bytes([b' '; 8])).to_le_bytes();
        self.length += count;
        Some(())
    }

    #[cold]
    #[inline(never)]
    fn leading_digits(mut self, number: u64, count: usize) -> Option<usize> {
        self.digits(number, count).map(|()| self.length)
    }

    #[inline(always)]
    pub fn hexadecimal(&mut self, conversion: &Conversion, number: u64) -> Option<()> {
        let count = (number | 1).ilog2() as usize / 4 + 1;
        let digit = |place: usize| b"0123456789abcdef"[(number >> (4 * place)) as usize % 16];
        self.field(conversion, false, count, |text| (0..count).rev().try_for_each(|place| text.push(digit(place))))
    }

    /// Does `%f` exactly, in integers, for the numbers and precisions that fit them.
    #[inline(always)]
    pub fn decimal(&mut self, conversion: &Conversion, value: f64) -> Option<()> {
        let places = conversion.precision.unwrap_or(6);
        let unit = 10_u64.checked_pow(places.try_into().ok()?)?;
        let scaled = scale(value.abs(), unit).filter(|_| is_decimal_usual())?;
        let (whole, count) = (scaled / unit, count_digits(scaled / unit));
        self.field(
            conversion,
            value.is_sign_negative(),
            count + usize::from(places > 0) + places,
            #[inline(always)]
            |text| {
                text.digits(whole, count)?;
                if places > 0 {
                    text.push(b'.').and_then(
                        #[inline(always)]
                        |()| text.digits(scaled % unit, places),
                    )
                } else {
                    Some(())
                }
            },
        )
    }
}

#[inline(always)]
fn copy_ends<const N: usize>(room: &mut [u8], bytes: &[u8]) {
    room.first_chunk_mut::<N>().zip(bytes.first_chunk()).into_iter().for_each(|(place, first)| *place = *first);
    room.last_chunk_mut::<N>().zip(bytes.last_chunk()).into_iter().for_each(|(place, last)| *place = *last);
}

/// The number times `unit`, rounded to the nearest integer and from half way to the even one.
fn scale(value: f64, unit: u64) -> Option<u64> {
    const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
    const EXPONENT_OF_WHOLES: u64 = 1023 + FRACTION_BITS as u64;
    let (exponent, fraction) = (value.to_bits() >> FRACTION_BITS, value.to_bits() & ((1 << FRACTION_BITS) - 1));
    // Past that shift, what is left rounds to 0 at any precision that is taken here.
    let shift = EXPONENT_OF_WHOLES.checked_sub(exponent).filter(|&shift| shift > 0)?.min(120);
    let exact = u128::from(fraction | 1 << FRACTION_BITS) * u128::from(unit);
    let (whole, rest, half) = (exact >> shift, exact & ((1 << shift) - 1), 1 << (shift - 1));
    (whole + u128::from(rest > half || (rest == half && whole % 2 == 1))).try_into().ok()
}

/// Whether the program has left the decimal point and the direction of rounding as they are.
fn is_decimal_usual() -> bool {
    let (one, tiny) = black_box((1.0, f64::MIN_POSITIVE));
    one + tiny == one && one - tiny == one && locale::has_decimal_dot()
}
