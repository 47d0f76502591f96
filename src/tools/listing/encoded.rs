//! A compiled entry spelled out, as the `TERMINFO` variable can hold it.

const BASE64_DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/// Bit 0 of `encodings` asks for hexadecimal and bit 1 for base 64.
pub(super) fn spell_out(compiled: &[u8], encodings: usize, width: usize) -> Vec<u8> {
    let mut text = Vec::new();
    if encodings & 1 != 0 {
        add_lines(&mut text, "hex:", compiled.iter().map(|byte| format!("{byte:02X}").into_bytes()), width);
    }
    if encodings & 2 != 0 {
        add_lines(&mut text, "b64:", compiled.chunks(3).map(base64_group), width);
    }
    text
}

fn base64_group(bytes: &[u8]) -> Vec<u8> {
    let bits = bytes.iter().zip([16, 8, 0]).fold(0, |bits, (&byte, shift)| bits | usize::from(byte) << shift);
    let mut digits: Vec<_> =
        [18, 12, 6, 0][..=bytes.len()].iter().map(|shift| BASE64_DIGITS[bits >> shift & 63]).collect();
    digits.resize(4, b'=');
    digits
}

fn add_lines(text: &mut Vec<u8>, label: &str, groups: impl Iterator<Item = Vec<u8>>, width: usize) {
    let all: Vec<_> = label.bytes().chain(groups.flatten()).collect();
    text.extend(all.chunks(width.max(label.len())).flat_map(|line| line.iter().chain(b"\n")));
}
