//! The standard key codes and their names.

use std::ffi::CStr;

use crate::cell::notation;

use crate::terminfo::cap::{self, Text};

/// What `get_wch` returns with a key code.
pub const KEY_CODE_YES: i32 = 0o400;
/// The first code that is not a byte.
pub const KEY_MIN: i32 = 0o401;
/// The code of an entry's first extended string, should it be a key.
pub const FIRST_EXTENDED: i32 = 0o777;

const LONGEST_NAME: usize = "KEY_REFERENCE".len();

/// A standard key. The name is stored in place, so that the table needs no relocation at start-up.
struct Standard {
    name: [u8; LONGEST_NAME + 1],
    capability: Option<Text>,
}

/// Lists the keys in the order of their codes. One that no entry can describe is marked `virtual`.
macro_rules! standard_keys {
    (@capability $name:ident) => { Some(cap::$name) };
    (@capability $name:ident virtual) => { None };
    ($($name:ident $(($mark:tt))?)*) => {
        #[allow(non_camel_case_types)]
        enum Place { $($name),* }

        $(pub const $name: i32 = KEY_MIN + Place::$name as i32;)*

        static STANDARD: [Standard; [$($name),*].len()] = [$(Standard {
            name: padded_name(stringify!($name).as_bytes()),
            capability: standard_keys!(@capability $name $($mark)?),
        }),*];
    };
}

standard_keys! {
    KEY_BREAK(virtual) KEY_DOWN KEY_UP KEY_LEFT KEY_RIGHT KEY_HOME KEY_BACKSPACE
    KEY_F0 KEY_F1 KEY_F2 KEY_F3 KEY_F4 KEY_F5 KEY_F6 KEY_F7 KEY_F8 KEY_F9 KEY_F10 KEY_F11 KEY_F12 KEY_F13 KEY_F14
    KEY_F15 KEY_F16 KEY_F17 KEY_F18 KEY_F19 KEY_F20 KEY_F21 KEY_F22 KEY_F23 KEY_F24 KEY_F25 KEY_F26 KEY_F27 KEY_F28
    KEY_F29 KEY_F30 KEY_F31 KEY_F32 KEY_F33 KEY_F34 KEY_F35 KEY_F36 KEY_F37 KEY_F38 KEY_F39 KEY_F40 KEY_F41 KEY_F42
    KEY_F43 KEY_F44 KEY_F45 KEY_F46 KEY_F47 KEY_F48 KEY_F49 KEY_F50 KEY_F51 KEY_F52 KEY_F53 KEY_F54 KEY_F55 KEY_F56
    KEY_F57 KEY_F58 KEY_F59 KEY_F60 KEY_F61 KEY_F62 KEY_F63
    KEY_DL KEY_IL KEY_DC KEY_IC KEY_EIC KEY_CLEAR KEY_EOS KEY_EOL KEY_SF KEY_SR KEY_NPAGE KEY_PPAGE KEY_STAB KEY_CTAB
    KEY_CATAB KEY_ENTER KEY_SRESET(virtual) KEY_RESET(virtual) KEY_PRINT KEY_LL KEY_A1 KEY_A3 KEY_B2 KEY_C1 KEY_C3
    KEY_BTAB KEY_BEG KEY_CANCEL KEY_CLOSE KEY_COMMAND KEY_COPY KEY_CREATE KEY_END KEY_EXIT KEY_FIND KEY_HELP KEY_MARK
    KEY_MESSAGE KEY_MOVE KEY_NEXT KEY_OPEN KEY_OPTIONS KEY_PREVIOUS KEY_REDO KEY_REFERENCE KEY_REFRESH KEY_REPLACE
    KEY_RESTART KEY_RESUME KEY_SAVE KEY_SBEG KEY_SCANCEL KEY_SCOMMAND KEY_SCOPY KEY_SCREATE KEY_SDC KEY_SDL KEY_SELECT
    KEY_SEND KEY_SEOL KEY_SEXIT KEY_SFIND KEY_SHELP KEY_SHOME KEY_SIC KEY_SLEFT KEY_SMESSAGE KEY_SMOVE KEY_SNEXT
    KEY_SOPTIONS KEY_SPREVIOUS KEY_SPRINT KEY_SREDO KEY_SREPLACE KEY_SRIGHT KEY_SRSUME KEY_SSAVE KEY_SSUSPEND
    KEY_SUNDO KEY_SUSPEND KEY_UNDO KEY_MOUSE KEY_RESIZE(virtual)
}

/// Null-terminates a constant's name, and spells `KEY_F12` as the macro call `KEY_F(12)`.
const fn padded_name(name: &[u8]) -> [u8; LONGEST_NAME + 1] {
    let mut row = [0; LONGEST_NAME + 1];
    row.split_at_mut(name.len()).0.copy_from_slice(name);
    if let [b'K', b'E', b'Y', b'_', b'F', b'0'..=b'9', ..] = name {
        let (stem, digits) = name.split_at("KEY_F".len());
        row[stem.len()] = b'(';
        row.split_at_mut(stem.len() + 1).1.split_at_mut(digits.len()).0.copy_from_slice(digits);
        row[name.len() + 1] = b')';
    }
    row
}

/// Each byte as `M-^X`, `M-X`, `^X` or itself.
static BYTE_NOTATIONS: [[u8; 5]; 256] = byte_names(true);
/// The same, with the bytes above 127 left as they are.
static PLAIN_BYTE_NAMES: [[u8; 5]; 256] = byte_names(false);

const fn byte_names(meta: bool) -> [[u8; 5]; 256] {
    let mut names = [[0; 5]; 256];
    let mut code = 0;
    while code < names.len() {
        let byte = code as u8;
        let [a, b, c, d] = if meta || byte.is_ascii() { notation::spell(byte).padded() } else { [byte, 0, 0, 0] };
        names[code] = [a, b, c, d, 0];
        code += 1;
    }
    names
}

/// The name of a byte or a standard key. `meta` asks for the `M-X` notation above 127.
pub fn name(code: i32, meta: bool) -> Option<&'static CStr> {
    let row: &[u8] = match u8::try_from(code) {
        Ok(byte) if meta => &BYTE_NOTATIONS[usize::from(byte)],
        Ok(byte) => &PLAIN_BYTE_NAMES[usize::from(byte)],
        Err(_) => &STANDARD.get(usize::try_from(code.checked_sub(KEY_MIN)?).ok()?)?.name,
    };
    CStr::from_bytes_until_nul(row).ok()
}

/// Every key that an entry can describe, with its capability.
pub(super) fn capabilities() -> impl Iterator<Item = (i32, Text)> {
    (KEY_MIN..).zip(&STANDARD).filter_map(|(code, key)| Some((code, key.capability?)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn codes_are_those_of_the_binary_interface() {
        assert_eq!([KEY_DOWN, KEY_F0, KEY_DL, KEY_ENTER, KEY_MOUSE, KEY_RESIZE], [258, 264, 328, 343, 409, 410]);
    }

    #[test]
    fn names_cover_bytes_and_standard_keys() {
        let named = [(0, c"^@"), (127, c"^?"), (128, c"M-^@"), (200, c"M-H"), (KEY_F12, c"KEY_F(12)")];
        for (code, wanted) in named.into_iter().chain([(KEY_FIND, c"KEY_FIND")]) {
            assert_eq!(name(code, true), Some(wanted));
        }
        assert_eq!(name(200, false), Some(c"\xc8"));
        assert_eq!([i32::MIN, -2, 256, KEY_RESIZE + 1, i32::MAX].map(|code| name(code, true)), [None; 5]);
    }
}
