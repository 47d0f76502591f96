//! The common `printf` conversions, done several times faster than the C library's general way.

use std::hint::black_box;
use std::mem::MaybeUninit;

use crate::sys::locale;

/// So many numbers have at most eight digits.
const GROUP: u64 = 100_000_000;
/// Nearly all output fits in this much.
pub const USUAL_LENGTH: usize = 256;

/// The arguments that follow a format, taken in order.
pub trait Arguments {
    fn int(&mut self) -> i32;
    fn long(&mut self) -> i64;
    fn double(&mut self) -> f64;
    /// At most `limit` bytes of a string; `None` for a null pointer.
    fn string(&mut self, limit: usize) -> Option<&[u8]>;
}

#[derive(Default)]
struct Conversion {
    is_left_aligned: bool,
    pads_with_zeros: bool,
    width: usize,
    precision: Option<usize>,
    is_long: bool,
}

/// Past its `length` the buffer holds spaces, so padding is only passed over.
struct Text<'a> {
    buffer: &'a mut [u8],
    length: usize,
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
fn count_digits(number: u64) -> usize {
    (number | 1).ilog10() as usize + 1
}

impl Text<'_> {
    #[inline(always)]
    fn push(&mut self, byte: u8) -> Option<()> {
        *self.buffer.get_mut(self.length)? = byte;
        self.length += 1;
        Some(())
    }

    #[inline(always)]
    fn append(&mut self, bytes: &[u8]) -> Option<()> {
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
    fn field(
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
    fn digits(&mut self, mut number: u64, mut count: usize) -> Option<()> {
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
    fn hexadecimal(&mut self, conversion: &Conversion, number: u64) -> Option<()> {
        let count = (number | 1).ilog2() as usize / 4 + 1;
        let digit = |place: usize| b"0123456789abcdef"[(number >> (4 * place)) as usize % 16];
        self.field(conversion, false, count, |text| (0..count).rev().try_for_each(|place| text.push(digit(place))))
    }

    /// Does `%f` exactly, in integers, for the numbers and precisions that fit them.
    #[inline(always)]
    fn decimal(&mut self, conversion: &Conversion, value: f64) -> Option<()> {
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

    #[inline(always)]
    fn convert(&mut self, conversion: &Conversion, letter: u8, arguments: &mut impl Arguments) -> Option<()> {
        let is_textual = !conversion.is_long && !conversion.pads_with_zeros;
        match (letter, conversion.precision) {
            (b'd' | b'i' | b'u' | b'x', None) => {
                let is_signed = matches!(letter, b'd' | b'i');
                let value = match conversion.is_long {
                    true => arguments.long(),
                    false => {
                        Some(arguments.int()).map(|int| if is_signed { int.into() } else { (int as u32).into() })?
                    }
                };
                let is_negative = is_signed && value < 0;
                let number = if is_negative { value.unsigned_abs() } else { value as u64 };
                if letter == b'x' {
                    return self.hexadecimal(conversion, number);
                }
                let count = count_digits(number);
                self.field(
                    conversion,
                    is_negative,
                    count,
                    #[inline(always)]
                    |text| text.digits(number, count),
                )
            }
            (b'c', None) if is_textual => {
                let byte = Some(arguments.int() as u8).filter(|&byte| byte != 0)?;
                self.field(conversion, false, 1, |text| text.push(byte))
            }
            (b's', limit) if is_textual => {
                let string = arguments.string(limit.unwrap_or(self.buffer.len() + 1))?;
                self.field(
                    conversion,
                    false,
                    string.len(),
                    #[inline(always)]
                    |text| text.append(string),
                )
            }
            (b'f', _) => self.decimal(conversion, arguments.double()),
            (b'%', None) => self.push(b'%'),
            _ => None,
        }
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

#[inline(always)]
fn take(format: &mut &[u8], wanted: u8) -> bool {
    format.strip_prefix(&[wanted]).map(|rest| *format = rest).is_some()
}

#[inline(always)]
fn take_number(format: &mut &[u8], arguments: &mut impl Arguments) -> Option<usize> {
    /// Sums of widths up to this cannot overflow before the text is found too long.
    const MOST: usize = 1 << 16;
    if take(format, b'*') {
        return arguments.int().try_into().ok().filter(|&number| number <= MOST);
    }
    let mut number = 0usize;
    while let [digit @ b'0'..=b'9', rest @ ..] = *format {
        (number, *format) = (Some(10 * number + usize::from(digit - b'0')).filter(|&it| it <= MOST)?, rest);
    }
    Some(number)
}

/// Formats into `buffer`, unless the format asks for more than is done here or the text does
/// not fit. The caller then starts again with the C library.
#[inline]
pub fn format_simply<'a>(
    mut format: &[u8],
    arguments: &mut impl Arguments,
    buffer: &'a mut MaybeUninit<[u8; USUAL_LENGTH]>,
) -> Option<&'a [u8]> {
    let buffer = buffer.write([b' '; USUAL_LENGTH]);
    let mut text = Text { buffer, length: 0 };
    while let Some(&byte) = format.split_off_first() {
        if byte != b'%' {
            text.push(byte)?;
            continue;
        }
        let (is_left_aligned, pads_with_zeros) = (take(&mut format, b'-'), take(&mut format, b'0'));
        let mut conversion = Conversion { is_left_aligned, pads_with_zeros, ..Conversion::default() };
        conversion.width = take_number(&mut format, arguments)?;
        if take(&mut format, b'.') {
            conversion.precision = Some(take_number(&mut format, arguments)?);
        }
        // Where a `long` is narrower, the C library knows how to widen it.
        conversion.is_long = size_of::<std::ffi::c_long>() == size_of::<i64>() && take(&mut format, b'l');
        text.convert(&conversion, *format.split_off_first()?, arguments)?;
        text.buffer.get(..text.length)?;
    }
    let length = text.length;
    buffer.get(..length)
}

#[cfg(test)]
mod tests {
    use super::*;

    struct Given(std::vec::IntoIter<i64>);

    impl Arguments for Given {
        fn int(&mut self) -> i32 {
            self.long() as i32
        }

        fn long(&mut self) -> i64 {
            self.0.next().unwrap()
        }

        fn double(&mut self) -> f64 {
            f64::from_bits(self.long() as u64)
        }

        fn string(&mut self, limit: usize) -> Option<&[u8]> {
            Some(&b"text"[..limit.min(4)])
        }
    }

    fn formatted(format: &str, numbers: &[i64]) -> Option<String> {
        let (mut given, mut buffer) = (Given(Vec::from(numbers).into_iter()), MaybeUninit::uninit());
        String::from_utf8(format_simply(format.as_bytes(), &mut given, &mut buffer)?.to_vec()).ok()
    }

    #[test]
    fn numbers_are_padded_around_their_sign() {
        assert_eq!(formatted("%d|%5d|%-5d|%05d|%-05d|", &[0, -12, -12, -12, 7]).unwrap(), "0|  -12|-12  |-0012|7    |");
        assert_eq!(formatted("%u %x %ld", &[-1, 255, i64::MIN]).unwrap(), "4294967295 ff -9223372036854775808");
    }

    #[test]
    fn numbers_of_every_length_have_their_digits() {
        let edges = (0..19).flat_map(|power| [-1, 0, 1].map(|step| 10_i64.pow(power) + step));
        for number in (0..10_000).map(|it| it * 10_001).chain(edges) {
            assert_eq!(formatted("%ld|%-3lx|", &[number; 2]), Some(format!("{number}|{number:<3x}|")));
        }
    }

    #[test]
    fn strings_are_cut_and_padded() {
        assert_eq!(formatted("%s|%6.2s|%-*.*s|%.s|%3c%%", &[5, 3, 65]).unwrap(), "text|    te|tex  ||  A%");
    }

    #[test]
    fn fractions_are_rounded_exactly() {
        let values =
            [0.0, -0.0, 0.5, 1.5, 2.5, 0.125, 0.375, -0.004, 2.675, 9.995, 99.999, 1e-300, 5e-324, 123_456_789.987];
        for (value, places) in values.into_iter().flat_map(|value: f64| (0..10).map(move |places| (value, places))) {
            let found = formatted(&format!("%08.{places}f"), &[value.to_bits() as i64]);
            assert_eq!(found, Some(format!("{value:08.places$}")));
        }
        assert!([1e300, f64::INFINITY].iter().all(|value| formatted("%.1f", &[value.to_bits() as i64]).is_none()));
    }

    #[test]
    fn all_else_is_left_to_the_c_library() {
        for format in
            ["%f", "%e", "%+d", "%.3d", "%lld", "%ls", "%1$d", "%#x", "%n", "%", "%257d", "%-257d", "%*d", "%c"]
        {
            assert_eq!(formatted(format, &[-256, 1]), None, "{format}");
        }
    }
}
