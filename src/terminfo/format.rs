//! The `printf` conversions of a parameterized string.

/// The largest field width or precision. A conversion that asks for more loses its flags, width and precision.
const MAX_FIELD: u16 = 10_000;

/// What stands between a `%` and its conversion letter.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Format {
    left_aligned: bool,
    zero_padded: bool,
    blank_for_sign: bool,
    alternate: bool,
    width: u16,
    precision: Option<u16>,
}

impl Format {
    /// The format at the front of `text`, and what follows it.
    #[inline(never)]
    pub(super) fn split_off(mut text: &[u8]) -> (Self, &[u8]) {
        let mut format = Self::default();
        let (mut minus_is_flag, mut valid) = (false, true);
        while let Some((&byte, rest)) = text.split_first() {
            match byte {
                b':' => minus_is_flag = true,
                b'-' if minus_is_flag => format.left_aligned = true,
                b'#' => format.alternate = true,
                b' ' => format.blank_for_sign = true,
                b'.' => valid &= format.precision.replace(0).is_none(),
                b'0' if format.width == 0 && format.precision.is_none() => format.zero_padded = true,
                b'0'..=b'9' => {
                    let field = format.precision.as_mut().unwrap_or(&mut format.width);
                    *field = field.saturating_mul(10).saturating_add(u16::from(byte - b'0'));
                    valid &= *field <= MAX_FIELD;
                }
                _ => break,
            }
            text = rest;
        }
        (if valid { format } else { Self::default() }, text)
    }

    #[inline(never)]
    pub(super) fn write_string(self, text: &[u8], out: &mut Vec<u8>) {
        let shown = self.precision.and_then(|limit| text.get(..limit.into())).unwrap_or(text);
        self.write_field(b"", 0, shown, out);
    }

    /// Writes `number` for the conversion `d`, `o`, `x` or `X`.
    #[inline(never)]
    pub(super) fn write_number(self, conversion: u8, number: i32, out: &mut Vec<u8>) {
        let mut buffer = [0; 11];
        let digits = match conversion {
            _ if number == 0 && self.precision == Some(0) => &[],
            b'd' => digits(number.unsigned_abs(), b"0123456789", &mut buffer),
            b'o' => digits(number.cast_unsigned(), b"01234567", &mut buffer),
            b'x' => digits(number.cast_unsigned(), b"0123456789abcdef", &mut buffer),
            _ => digits(number.cast_unsigned(), b"0123456789ABCDEF", &mut buffer),
        };
        let mut zeros = usize::from(self.precision.unwrap_or(0)).saturating_sub(digits.len());
        let prefix: &[u8] = match conversion {
            b'd' if number < 0 => b"-",
            b'd' if self.blank_for_sign => b" ",
            b'o' if self.alternate && zeros == 0 && digits != b"0" => b"0",
            b'x' if self.alternate && number != 0 => b"0x",
            b'X' if self.alternate && number != 0 => b"0X",
            _ => b"",
        };
        if self.zero_padded && !self.left_aligned && self.precision.is_none() {
            zeros = usize::from(self.width).saturating_sub(prefix.len() + digits.len());
        }
        self.write_field(prefix, zeros, digits, out);
    }

    fn write_field(&self, prefix: &[u8], zeros: usize, body: &[u8], out: &mut Vec<u8>) {
        let blanks = usize::from(self.width).saturating_sub(prefix.len() + zeros + body.len());
        let (before, after) = if self.left_aligned { (0, blanks) } else { (blanks, 0) };
        out.resize(out.len() + before, b' ');
        out.extend_from_slice(prefix);
        out.resize(out.len() + zeros, b'0');
        out.extend_from_slice(body);
        out.resize(out.len() + after, b' ');
    }
}

/// `%d`. Rows, columns and colours take the short way.
#[inline]
pub(super) fn write_decimal(number: i32, out: &mut Vec<u8>) {
    let digit = |place: u32| b'0' + (number.cast_unsigned() / place % 10) as u8;
    match number {
        0..10 => out.push(digit(1)),
        10..100 => out.extend_from_slice(&[digit(10), digit(1)]),
        100..1000 => out.extend_from_slice(&[digit(100), digit(10), digit(1)]),
        _ => Format::default().write_number(b'd', number, out),
    }
}

fn digits<'a, const RADIX: usize>(mut number: u32, symbols: &[u8; RADIX], buffer: &'a mut [u8; 11]) -> &'a [u8] {
    let mut start = buffer.len();
    loop {
        start -= 1;
        buffer[start] = symbols[number as usize % RADIX];
        number /= RADIX as u32;
        if number == 0 {
            return &buffer[start..];
        }
    }
}
