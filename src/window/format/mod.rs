//! The common `printf` conversions, done several times faster than the C library's general way.

mod text;

use std::mem::MaybeUninit;

use self::text::{Conversion, Text, count_digits};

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

#[inline(always)]
fn convert(out: &mut Text, conversion: &Conversion, letter: u8, arguments: &mut impl Arguments) -> Option<()> {
    let is_textual = !conversion.is_long && !conversion.pads_with_zeros;
    match (letter, conversion.precision) {
        (b'd' | b'i' | b'u' | b'x', None) => {
            let is_signed = matches!(letter, b'd' | b'i');
            let value = match conversion.is_long {
                true => arguments.long(),
                false => Some(arguments.int()).map(|int| if is_signed { int.into() } else { (int as u32).into() })?,
            };
            let is_negative = is_signed && value < 0;
            let number = if is_negative { value.unsigned_abs() } else { value as u64 };
            if letter == b'x' {
                return out.hexadecimal(conversion, number);
            }
            let count = count_digits(number);
            out.field(
                conversion,
                is_negative,
                count,
                #[inline(always)]
                |text| text.digits(number, count),
            )
        }
        (b'c', None) if is_textual => {
            let byte = Some(arguments.int() as u8).filter(|&byte| byte != 0)?;
            out.field(conversion, false, 1, |text| text.push(byte))
        }
        (b's', limit) if is_textual => {
            let string = arguments.string(limit.unwrap_or(out.buffer.len() + 1))?;
            out.field(
                conversion,
                false,
                string.len(),
                #[inline(always)]
                |text| text.append(string),
            )
        }
        (b'f', _) => out.decimal(conversion, arguments.double()),
        (b'%', None) => out.push(b'%'),
        _ => None,
    }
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
        convert(&mut text, &conversion, *format.split_off_first()?, arguments)?;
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
