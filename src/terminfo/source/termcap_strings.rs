//! Termcap's strings in terminfo's notation: a delay in front, and `%` codes that each use up the next parameter.

use crate::terminfo::cap::*;
use crate::terminfo::description::{Capability, Id};

/// The standard strings in which termcap's `%` starts a code. ncurses counts the four keys whose names start with `#`.
#[rustfmt::skip]
const WITH_PARAMETERS: [Text; 76] = [
    CHANGE_SCROLL_REGION, COLUMN_ADDRESS, CURSOR_ADDRESS, CURSOR_MEM_ADDRESS, ERASE_CHARS, PARM_DCH, PARM_DELETE_LINE,
    PARM_DOWN_CURSOR, PARM_ICH, PARM_INDEX, PARM_INSERT_LINE, PARM_LEFT_CURSOR, PARM_RIGHT_CURSOR, PARM_RINDEX,
    PARM_UP_CURSOR, PKEY_KEY, PKEY_LOCAL, PKEY_XMIT, REPEAT_CHAR, ROW_ADDRESS, SET_ATTRIBUTES, SET_WINDOW,
    TO_STATUS_LINE, PRTR_NON, PLAB_NORM, KEY_SHELP, KEY_SHOME, KEY_SIC, KEY_SLEFT, SET_CLOCK, CREATE_WINDOW,
    GOTO_WINDOW, DIAL_PHONE, QUICK_DIAL, USER0, USER1, USER2, USER3, USER4, USER5, USER6, USER7, USER8, USER9,
    INITIALIZE_COLOR, INITIALIZE_PAIR, SET_COLOR_PAIR, SET_FOREGROUND, SET_BACKGROUND, CHANGE_CHAR_PITCH,
    CHANGE_LINE_PITCH, CHANGE_RES_HORZ, CHANGE_RES_VERT, DEFINE_CHAR, MICRO_ROW_ADDRESS, SELECT_CHAR_SET,
    SET_BOTTOM_MARGIN_PARM, SET_LEFT_MARGIN_PARM, SET_RIGHT_MARGIN_PARM, SET_TOP_MARGIN_PARM, START_CHAR_SET_DEF,
    STOP_CHAR_SET_DEF, CHAR_SET_NAMES, GET_MOUSE, SET_A_FOREGROUND, SET_A_BACKGROUND, PKEY_PLAB, SET_LR_MARGIN,
    SET_TB_MARGIN, BIT_IMAGE_REPEAT, COLOR_NAMES, SET_COLOR_BAND, SET_PAGE_LENGTH, DISPLAY_PC_CHAR, SET_A_ATTRIBUTES,
    SET_PGLEN_INCH,
];

/// Whether this is a standard string whose `%` codes are translated between termcap and terminfo.
pub fn takes_parameters(capability: &Capability) -> bool {
    capability.kind == Kind::Text && WITH_PARAMETERS.iter().any(|&text| capability.id == Id::Standard(text as usize))
}

/// `warn` is called for each code that has no translation, and so is kept as it is.
pub(super) fn to_terminfo(capability: &Capability, text: &[u8], warn: &mut dyn FnMut()) -> Vec<u8> {
    let has_delay =
        text.first().is_some_and(u8::is_ascii_digit) && ![ACS_CHARS.into(), LABEL_FORMAT.into()].contains(capability);
    let in_delay = |byte: &&u8| has_delay && matches!(byte, b'0'..=b'9' | b'*' | b'.');
    let (delay, mut rest) = text.split_at(text.iter().take_while(in_delay).count());
    let mut translation = Translation { next: 1, ..Translation::default() };
    let has_codes = takes_parameters(capability);
    while let Some(&byte) = rest.split_off_first() {
        if byte != b'%' || !has_codes {
            translation.out.push(byte);
        } else if let Some(after) = translation.code(rest) {
            rest = after;
        } else {
            translation.out.push(byte);
            warn();
        }
    }
    if has_delay {
        translation.out.extend([b"$<", delay, b"/>"].concat());
    }
    translation.out
}

#[derive(Default)]
struct Translation {
    out: Vec<u8>,
    /// The parameter that the next code uses, counted from 1.
    next: i32,
    /// That parameter is on the stack already, as earlier codes have changed it.
    is_pushed: bool,
    /// `%r`: the first two parameters change places.
    reversed: bool,
    /// `%n` and `%m`: the bits to flip in the first two.
    flipped: u8,
}

impl Translation {
    /// Translates the code after a `%`, and returns what follows it.
    fn code<'a>(&mut self, text: &'a [u8]) -> Option<&'a [u8]> {
        let (&letter, mut rest) = text.split_first()?;
        match (letter, rest) {
            (b'%' | b'i' | b'\\', _) => self.out.extend([b'%', letter]),
            (b'r', _) => self.reversed = true,
            (b'n', _) => self.flipped ^= 0o140,
            (b'm', _) => self.flipped ^= 0o177,
            (b'f', _) => self.skip(1),
            (b'b', _) => self.skip(-1),
            (b'd', _) => self.print("%d"),
            (b'2', _) => self.print("%2d"),
            (b'3', _) => self.print("%3d"),
            (b'.', _) => self.print("%c"),
            (b's', _) => self.print("%s"),
            (b'0', [width @ (b'2' | b'3'), after @ ..]) => {
                self.print(if *width == b'2' { "%2d" } else { "%3d" });
                rest = after;
            }
            (b'+', [offset, after @ ..]) => {
                self.operate(*offset, b'+');
                self.print("%c");
                rest = after;
            }
            (b'-', [from, after @ ..]) => {
                self.constant(*from);
                self.print("%-%c");
                rest = after;
            }
            (b'>', [limit, offset, after @ ..]) => {
                self.push_twice();
                self.write("%?");
                self.constant(*limit);
                self.write("%>%t");
                self.operate(*offset, b'+');
                self.write("%;");
                rest = after;
            }
            (b'B' | b'6', _) => {
                let is_changed = self.is_pushed;
                if is_changed {
                    self.write("%Pa%ga")
                } else {
                    self.push()
                }
                self.write("%{10}%/%{16}%*");
                if is_changed {
                    self.write("%ga")
                } else {
                    self.fetch(self.next)
                }
                self.write("%{10}%m%+");
            }
            (b'D' | b'8', _) => {
                self.push_twice();
                self.write("%{16}%m%{2}%*%-");
            }
            (b'a', _) => rest = self.arithmetic(rest)?,
            _ => return None,
        }
        Some(rest)
    }

    /// GNU's `%a`: an operator, then `c` and a constant or `p` and a parameter counted from `@`.
    fn arithmetic<'a>(&mut self, text: &'a [u8]) -> Option<&'a [u8]> {
        let [operator @ (b'=' | b'+' | b'-' | b'*' | b'/'), kind @ (b'c' | b'p'), operand, rest @ ..] = text else {
            let (&offset, rest) = text.split_first()?;
            self.operate(offset, b'+');
            return Some(rest);
        };
        if *operator != b'=' {
            self.push();
        }
        if *kind == b'c' {
            self.constant(*operand)
        } else {
            self.fetch(self.next + i32::from(*operand) - i32::from(b'@'))
        }
        if *operator != b'=' {
            self.out.extend([b'%', *operator]);
        }
        self.is_pushed = true;
        Some(rest)
    }

    fn operate(&mut self, operand: u8, operator: u8) {
        self.push();
        self.constant(operand);
        self.out.extend([b'%', operator]);
    }

    fn print(&mut self, conversion: &str) {
        self.push();
        self.write(conversion);
        self.skip(1);
    }

    fn skip(&mut self, parameters: i32) {
        self.next += parameters;
        self.is_pushed = false;
    }

    fn push(&mut self) {
        if !std::mem::replace(&mut self.is_pushed, true) {
            self.fetch(self.next);
        }
    }

    fn push_twice(&mut self) {
        if self.is_pushed {
            self.write("%Pa%ga%ga");
        } else {
            self.push();
            self.fetch(self.next);
        }
    }

    fn fetch(&mut self, parameter: i32) {
        let is_coordinate = matches!(parameter, 1 | 2);
        let parameter = if self.reversed && is_coordinate { 3 - parameter } else { parameter };
        self.out.extend([b'%', b'p', b'0' + parameter.clamp(0, 9) as u8]);
        if is_coordinate && self.flipped != 0 {
            self.write(&format!("%{{{}}}%^", self.flipped));
        }
    }

    fn constant(&mut self, value: u8) {
        if value.is_ascii_graphic() && !b",'\\:".contains(&value) {
            self.out.extend([b'%', b'\'', value, b'\'']);
        } else {
            self.write(&format!("%{{{value}}}"));
        }
    }

    #[inline(never)]
    fn write(&mut self, text: &str) {
        self.out.extend_from_slice(text.as_bytes());
    }
}
