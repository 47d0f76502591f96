//! A compiled entry spelled out in `TERMINFO`, as `infocmp -0 -Q1` or `-Q2` prints it.

/// The bytes of a `hex:` or `b64:` value, up to its first character that is no digit. `None` for any other value.
pub(super) fn decode(value: &[u8]) -> Option<Vec<u8>> {
    match value.split_at_checked(4)? {
        (b"hex:", digits) => Some(pack(digits, 4, |digit| char::from(digit).to_digit(16))),
        (b"b64:", digits) => Some(pack(digits, 6, base64_digit)),
        _ => None,
    }
}

fn pack(digits: &[u8], bits_per_digit: u32, value_of: fn(u8) -> Option<u32>) -> Vec<u8> {
    let mut bytes = Vec::new();
    let (mut pending, mut pending_bits) = (0_u32, 0);
    for value in digits.iter().map_while(|&digit| value_of(digit)) {
        pending = pending << bits_per_digit | value;
        pending_bits += bits_per_digit;
        if pending_bits >= 8 {
            pending_bits -= 8;
            bytes.push((pending >> pending_bits) as u8);
        }
    }
    bytes
}

/// Both alphabets of RFC 4648 are in use.
fn base64_digit(digit: u8) -> Option<u32> {
    Some(u32::from(match digit {
        b'A'..=b'Z' => digit - b'A',
        b'a'..=b'z' => digit - b'a' + 26,
        b'0'..=b'9' => digit - b'0' + 52,
        b'+' | b'-' => 62,
        b'/' | b'_' => 63,
        _ => return None,
    }))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_spellings_are_read() {
        for value in ["hex:1afB", "b64:Gvs=", "hex:1AFB!00"] {
            assert_eq!(decode(value.as_bytes()), Some(vec![0x1a, 0xfb]), "{value}");
        }
        assert_eq!(decode(b"/usr/share/terminfo"), None);
    }
}
