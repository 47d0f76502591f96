//! The common `printf` conversions, done several times faster than the C library's general way.

use std::hint::black_box;

use crate::sys::locale;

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

struct Text<'a> {
    buffer: &'a mut [u8],
    length: usize,
}

impl Text<'_> {
    #[inline]
    fn push(&mut self, byte: u8) -> Option<()> {
        *self.buffer.get_mut(self.length)? = byte;
        self.length += 1;
        Some(())
    }

    /// Writes a whole block where there is room, since most runs are too short to be worth a loop.
    #[inline]
    fn repeat(&mut self, byte: u8, count: usize) -> Option<()> {
        let rest = self.buffer.get_mut(self.length..)?;
        match rest.first_chunk_mut::<16>() {
            Some(block) if count <= block.len() => *block = [byte; 16],
            _ => rest.get_mut(..count)?.fill(byte),
        }
        self.length += count;
        Some(())
    }

    #[inline]
    fn append(&mut self, bytes: &[u8]) -> Option<()> {
        let room = self.buffer.get_mut(self.length..self.length + bytes.len())?;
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

    #[inline]
    fn field(&mut self, conversion: &Conversion, sign: Option<u8>, body: &[u8]) -> Option<()> {
        let spare = conversion.width.saturating_sub(body.len() + usize::from(sign.is_some()));
        let (before, zeros, after) = match conversion {
            Conversion { is_left_aligned: true, .. } => (0, 0, spare),
            Conversion { pads_with_zeros: true, .. } => (0, spare, 0),
            _ => (spare, 0, 0),
        };
        self.repeat(b' ', before)?;
        sign.map_or(Some(()), |sign| self.push(sign))?;
        self.repeat(b'0', zeros)?;
        self.append(body)?;
        self.repeat(b' ', after)
    }

    #[inline]
    fn number<const BASE: u64>(&mut self, conversion: &Conversion, sign: Option<u8>, mut value: u64) -> Option<()> {
        let (mut digits, mut start) = ([0; 20], 20);
        while value != 0 || start == digits.len() {
            start -= 1;
            digits[start] = b"0123456789abcdef"[(value % BASE) as usize];
            value /= BASE;
        }
        self.field(conversion, sign, &digits[start..])
    }

    /// Does `%f` exactly, in integers, for the numbers and precisions that fit them.
    fn decimal(&mut self, conversion: &Conversion, value: f64) -> Option<()> {
        let places = conversion.precision.unwrap_or(6);
        let mut scaled = scale(value.abs(), places).filter(|_| is_decimal_usual())?;
        let (mut digits, mut start) = ([0; 24], 24);
        for place in 0.. {
            if place == places && places > 0 {
                start -= 1;
                digits[start] = b'.';
            }
            start -= 1;
            (digits[start], scaled) = (b'0' + (scaled % 10) as u8, scaled / 10);
            if scaled == 0 && place >= places {
                break;
            }
        }
        self.field(conversion, value.is_sign_negative().then_some(b'-'), &digits[start..])
    }

    #[inline]
    fn convert(&mut self, conversion: &Conversion, letter: u8, arguments: &mut impl Arguments) -> Option<()> {
        let is_textual = !conversion.is_long && !conversion.pads_with_zeros;
        match (letter, conversion.precision) {
            (b'd' | b'i', None) => {
                let value = if conversion.is_long { arguments.long() } else { arguments.int().into() };
                self.number::<10>(conversion, (value < 0).then_some(b'-'), value.unsigned_abs())
            }
            (b'u' | b'x', None) => {
                let value = if conversion.is_long { arguments.long() as u64 } else { (arguments.int() as u32).into() };
                if letter == b'u' {
                    self.number::<10>(conversion, None, value)
                } else {
                    self.number::<16>(conversion, None, value)
                }
            }
            (b'c', None) if is_textual => {
                self.field(conversion, None, &[Some(arguments.int() as u8).filter(|&byte| byte != 0)?])
            }
            (b's', limit) if is_textual => {
                self.field(conversion, None, arguments.string(limit.unwrap_or(self.buffer.len() + 1))?)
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

/// The number times ten to the `places`, rounded to the nearest integer and from half way to the even one.
fn scale(value: f64, places: usize) -> Option<u64> {
    const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
    const EXPONENT_OF_WHOLES: u64 = 1023 + FRACTION_BITS as u64;
    let (exponent, fraction) = (value.to_bits() >> FRACTION_BITS, value.to_bits() & ((1 << FRACTION_BITS) - 1));
    // Past that shift, what is left rounds to 0 at any precision that is taken here.
    let shift = EXPONENT_OF_WHOLES.checked_sub(exponent).filter(|&shift| shift > 0)?.min(120);
    let exact = u128::from(fraction | 1 << FRACTION_BITS) * u128::from(10_u64.checked_pow(places.try_into().ok()?)?);
    let (whole, rest, half) = (exact >> shift, exact & ((1 << shift) - 1), 1 << (shift - 1));
    (whole + u128::from(rest > half || (rest == half && whole % 2 == 1))).try_into().ok()
}

/// Whether the program has left the decimal point and the direction of rounding as they are.
fn is_decimal_usual() -> bool {
    let (one, tiny) = black_box((1.0, f64::MIN_POSITIVE));
    one + tiny == one && one - tiny == one && locale::has_decimal_dot()
}

#[inline]
fn take(format: &mut &[u8], wanted: u8) -> bool {
    format.strip_prefix(&[wanted]).map(|rest| *format = rest).is_some()
}

#[inline]
fn take_number(format: &mut &[u8], arguments: &mut impl Arguments) -> Option<usize> {
    if take(format, b'*') {
        return arguments.int().try_into().ok();
    }
    let mut number = 0usize;
    while let [digit @ b'0'..=b'9', rest @ ..] = *format {
        (number, *format) = (number.checked_mul(10)?.checked_add(usize::from(digit - b'0'))?, rest);
    }
    Some(number)
}

/// Formats into `buffer` and returns the length, unless the format asks for more than is done here or the text does
/// not fit. The caller then starts again with the C library.
pub fn format_simply(mut format: &[u8], arguments: &mut impl Arguments, buffer: &mut [u8]) -> Option<usize> {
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
    }
    Some(text.length)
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
        let mut buffer = [0; 40];
        let length = format_simply(format.as_bytes(), &mut Given(Vec::from(numbers).into_iter()), &mut buffer)?;
        String::from_utf8(buffer[..length].to_vec()).ok()
    }

    #[test]
    fn numbers_are_padded_around_their_sign() {
        assert_eq!(formatted("%d|%5d|%-5d|%05d|%-05d|", &[0, -12, -12, -12, 7]).unwrap(), "0|  -12|-12  |-0012|7    |");
        assert_eq!(formatted("%u %x %ld", &[-1, 255, i64::MIN]).unwrap(), "4294967295 ff -9223372036854775808");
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
        for format in ["%f", "%e", "%+d", "%.3d", "%lld", "%ls", "%1$d", "%#x", "%n", "%", "%41d", "%*d", "%c"] {
            assert_eq!(formatted(format, &[-256, 1]), None, "{format}");
        }
    }
}
