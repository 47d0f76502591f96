//! An entry laid out as the macros of term.h index it.

use std::ffi::{c_char, c_short, c_ushort};
use std::ptr::null_mut;

use super::c_string;
use crate::terminfo::{Entry, Flag, Number, Text};

/// The capabilities of a terminal: in each array the standard ones, then the extended ones.
#[repr(C)]
#[allow(non_snake_case)]
pub struct TERMTYPE {
    pub term_names: *mut c_char,
    pub str_table: *mut c_char,
    pub Booleans: *mut c_char,
    pub Numbers: *mut c_short,
    pub Strings: *mut *mut c_char,
    pub ext_str_table: *mut c_char,
    pub ext_Names: *mut *mut c_char,
    pub num_Booleans: c_ushort,
    pub num_Numbers: c_ushort,
    pub num_Strings: c_ushort,
    pub ext_Booleans: c_ushort,
    pub ext_Numbers: c_ushort,
    pub ext_Strings: c_ushort,
}

/// The arrays behind a `TERMTYPE`. Programs may assign to their elements; the strings point into the entry.
pub(super) struct Arrays {
    flags: Vec<c_char>,
    numbers: Vec<c_short>,
    strings: Vec<*mut c_char>,
    extended_names: Vec<*mut c_char>,
}

impl Arrays {
    pub(super) fn new(entry: &Entry) -> Self {
        Self {
            flags: entry.flags().iter().map(|&flag| flag.into()).collect(),
            numbers: entry.numbers().iter().map(|&number| to_short(number)).collect(),
            strings: entry.string_offsets().map(|offset| pointer(entry, offset)).collect(),
            extended_names: entry.extended_name_offsets().map(|offset| pointer(entry, Some(offset))).collect(),
        }
    }

    pub(super) fn header(&mut self, entry: &Entry) -> TERMTYPE {
        let text = pointer(entry, Some(0));
        TERMTYPE {
            term_names: pointer(entry, Some(entry.names_offset())),
            str_table: text,
            Booleans: self.flags.as_mut_ptr(),
            Numbers: self.numbers.as_mut_ptr(),
            Strings: self.strings.as_mut_ptr(),
            ext_str_table: text,
            ext_Names: self.extended_names.as_mut_ptr(),
            num_Booleans: self.flags.len() as c_ushort,
            num_Numbers: self.numbers.len() as c_ushort,
            num_Strings: self.strings.len() as c_ushort,
            ext_Booleans: (self.flags.len() - Flag::COUNT) as c_ushort,
            ext_Numbers: (self.numbers.len() - Number::COUNT) as c_ushort,
            ext_Strings: (self.strings.len() - Text::COUNT) as c_ushort,
        }
    }

    pub(super) fn set_number(&mut self, number: Number, value: i32) {
        self.numbers[number as usize] = to_short(value);
    }

    pub(super) fn string(&self, index: usize) -> Option<&[u8]> {
        // SAFETY: the pointer is into the entry, or the program assigned it a string of its own.
        unsafe { c_string(self.strings[index]) }.map(|string| string.to_bytes())
    }

    /// A copy of `entry`, which these arrays were made from, with what the program has since assigned to them.
    pub(super) fn with_edits(&self, entry: &Entry) -> Entry {
        let mut edited = entry.clone();
        for (index, &flag) in self.flags.iter().enumerate() {
            edited.set_flag_at(index, flag != 0);
        }
        for (index, (&number, &original)) in self.numbers.iter().zip(entry.numbers()).enumerate() {
            if number != to_short(original) {
                edited.set_number_at(index, number.into());
            }
        }
        for (index, (&string, offset)) in self.strings.iter().zip(entry.string_offsets()).enumerate() {
            if string != pointer(entry, offset) {
                edited.set_string_at(index, self.string(index));
            }
        }
        edited
    }
}

/// One of an entry's strings as C sees it.
pub(super) fn string_pointer(entry: &Entry, index: usize) -> *mut c_char {
    entry.string_at(index).map_or(null_mut(), |string| string.as_ptr().cast_mut().cast())
}

fn pointer(entry: &Entry, offset: Option<usize>) -> *mut c_char {
    offset.map_or(null_mut(), |offset| entry.text().as_ptr().wrapping_add(offset).cast_mut().cast())
}

fn to_short(number: i32) -> c_short {
    c_short::try_from(number).unwrap_or(c_short::MAX)
}
