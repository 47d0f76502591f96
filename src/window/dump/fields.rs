//! The fields of a window that a dump holds, by the names that it gives them.

use super::notation::{self, Reader};
use crate::cell::{ComplexChar, Rendition};
use crate::window::{Flags, Refused, Result, WindowState, require};

/// A field of a [`WindowState`].
pub(super) enum Field<'a> {
    Short(&'a mut i16),
    Int(&'a mut i32),
    /// Written as `flag=name`, and only if it is set.
    Switch(&'a mut bool),
    Flags(&'a mut Flags),
    /// The attributes and pair of a `chtype`. ncurses writes no pair here, yet it reads none from anywhere else.
    Attributes(&'a mut u32),
    /// A `chtype`. ncurses writes its character, shifted left by 8, in place of its pair.
    Narrow(&'a mut u32),
    Complex(&'a mut ComplexChar),
}

/// Every field, in the order in which ncurses writes them.
#[inline(never)]
pub(super) fn fields(state: &mut WindowState) -> [(&'static str, Field<'_>); 30] {
    [
        ("_cury", Field::Short(&mut state.cursor_y)),
        ("_curx", Field::Short(&mut state.cursor_x)),
        ("_maxy", Field::Short(&mut state.last_y)),
        ("_maxx", Field::Short(&mut state.last_x)),
        ("_begy", Field::Short(&mut state.begin_y)),
        ("_begx", Field::Short(&mut state.begin_x)),
        ("_flags", Field::Flags(&mut state.flags)),
        ("_attrs", Field::Attributes(&mut state.attributes)),
        ("_bkgd", Field::Narrow(&mut state.background_chtype)),
        ("_notimeout", Field::Switch(&mut state.no_timeout)),
        ("_clear", Field::Switch(&mut state.clear_ok)),
        ("_leaveok", Field::Switch(&mut state.leave_ok)),
        ("_scroll", Field::Switch(&mut state.scroll_ok)),
        ("_idlok", Field::Switch(&mut state.idl_ok)),
        ("_idcok", Field::Switch(&mut state.idc_ok)),
        ("_immed", Field::Switch(&mut state.immed_ok)),
        ("_sync", Field::Switch(&mut state.sync_ok)),
        ("_use_keypad", Field::Switch(&mut state.keypad)),
        ("_delay", Field::Int(&mut state.delay)),
        ("_regtop", Field::Short(&mut state.region_top)),
        ("_regbottom", Field::Short(&mut state.region_bottom)),
        ("_pad._pad_y", Field::Short(&mut state.viewport.pad_y)),
        ("_pad._pad_x", Field::Short(&mut state.viewport.pad_x)),
        ("_pad._pad_top", Field::Short(&mut state.viewport.top)),
        ("_pad._pad_left", Field::Short(&mut state.viewport.left)),
        ("_pad._pad_bottom", Field::Short(&mut state.viewport.bottom)),
        ("_pad._pad_right", Field::Short(&mut state.viewport.right)),
        ("_yoffset", Field::Short(&mut state.lines_above)),
        ("_bkgrnd", Field::Complex(&mut state.background_complex)),
        ("_color", Field::Int(&mut state.extended_pair)),
    ]
}

impl Field<'_> {
    /// Gives the field the value that it has when a dump leaves it out.
    pub(super) fn reset(self) {
        match self {
            Self::Short(value) => *value = 0,
            Self::Int(value) => *value = 0,
            Self::Switch(value) => *value = false,
            Self::Flags(value) => *value = Flags::empty(),
            Self::Attributes(value) | Self::Narrow(value) => *value = 0,
            Self::Complex(value) => *value = ComplexChar::NULL,
        }
    }

    /// Appends the field's line, unless it can be left out.
    pub(super) fn write(self, name: &str, out: &mut Vec<u8>) {
        let number = |number: i32| (number != 0).then(|| number.to_string().into_bytes());
        let attributes = |chtype: u32| Rendition::from_chtype(chtype).attributes();
        let value = match self {
            Self::Short(value) => number((*value).into()),
            Self::Int(value) => number(*value),
            Self::Flags(value) => number(value.bits().into()),
            Self::Switch(&mut true) => return out.extend_from_slice(format!("flag={name}\n").as_bytes()),
            Self::Switch(_) | Self::Attributes(&mut 0) | Self::Narrow(&mut 0) => None,
            Self::Attributes(value) => {
                let pair = Some(Rendition::from_chtype(*value).pair()).filter(|&pair| pair != 0);
                Some(notation::marker(attributes(*value), false, pair))
            }
            Self::Narrow(value) => Some(notation::marker(attributes(*value), false, Some((*value as u16) << 8))),
            Self::Complex(value) => {
                let (mut text, mut plain) = (Vec::new(), Rendition::NORMAL);
                notation::write_character(value, &mut plain, &mut text);
                Some(text)
            }
        };
        if let Some(value) = value {
            out.extend_from_slice(&[name.as_bytes(), b"=", &value, b"\n"].concat());
        }
    }

    /// Sets the field from what follows the `=` on its line.
    pub(super) fn read(self, text: &[u8]) -> Result {
        let number = || str::from_utf8(text).ok().and_then(|digits| digits.parse::<i32>().ok()).ok_or(Refused);
        let short = || i16::try_from(number()?).map_err(|_| Refused);
        let mut reader = Reader::new(text, Rendition::NORMAL);
        match self {
            Self::Short(value) => *value = short()?,
            Self::Int(value) => *value = number()?,
            Self::Flags(value) => *value = Flags::from_bits_truncate(short()?),
            Self::Switch(value) => *value = require(text.is_empty()).map(|()| true)?,
            Self::Attributes(value) => *value = reader.character().map(|_| reader.rendition.to_chtype())?,
            Self::Narrow(value) => {
                *value = match reader.character()? {
                    Some(character) => character.rendition().to_chtype() | character.base() & 0xff,
                    None => reader.rendition.attributes().bits() | u32::from(reader.rendition.pair() >> 8),
                }
            }
            Self::Complex(value) => *value = reader.character()?.unwrap_or_default(),
        }
        Ok(())
    }
}
