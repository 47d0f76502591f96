//! A terminal as programs point to it: its description, laid out as the macros of term.h index it, and its device.

use std::ffi::{CString, c_char, c_int, c_short, c_ushort};
use std::ptr::null_mut;

use crate::sys::shared::{Permit, Shared};
use crate::sys::tty::SavedModes;
use crate::terminfo::{Entry, Expander, Flag, Number, Text, cap};

/// ncurses's `TERMTYPE`. In each array the extended capabilities follow the standard ones.
#[derive(Default)]
#[repr(C)]
struct Header {
    names: *mut c_char,
    text: *mut c_char,
    flags: *mut c_char,
    numbers: *mut c_short,
    strings: *mut *mut c_char,
    extended_text: *mut c_char,
    extended_names: *mut *mut c_char,
    counts: [c_ushort; 3],
    extended_counts: [c_ushort; 3],
}

#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Device {
    pub fd: c_int,
    pub modes: SavedModes,
}

/// It starts with ncurses's `TERMINAL`.
#[derive(Default)]
#[repr(C)]
pub struct TerminalNode {
    header: Shared<Header>,
    pub device: Shared<Device>,
    description: Shared<Option<Box<Description>>>,
    pub expander: Shared<Expander>,
}

/// A terminal, which may have been deleted: its memory stays a terminal's for good.
pub type TerminalRef = &'static TerminalNode;

pub struct Description {
    /// The name that it was asked for by.
    pub name: CString,
    pub has_screen: bool,
    /// The address of the buffer given to the `tgetent` that loaded it. The next to name that frees it.
    pub termcap_buffer: Option<usize>,
    /// The value of `me`, where that is not `sgr0`.
    pub attributes_off: Option<CString>,
    /// As it was loaded. Programs hold pointers into it, so it gets no new strings.
    entry: Entry,
    arrays: Arrays,
}

/// What the header points to. Programs may assign to the elements.
#[derive(Default)]
struct Arrays {
    flags: Vec<c_char>,
    numbers: Vec<c_short>,
    strings: Vec<*mut c_char>,
    extended_names: Vec<*mut c_char>,
}

impl TerminalNode {
    #[inline]
    pub fn description<'a>(&'a self, permit: &'a Permit) -> Option<&'a Description> {
        self.description.get(permit).as_deref()
    }

    pub(super) fn description_mut<'a>(&'a self, permit: &'a mut Permit) -> Option<&'a mut Description> {
        self.description.get_mut(permit).as_deref_mut()
    }

    pub fn as_ptr(&self) -> *mut Self {
        std::ptr::from_ref(self).cast_mut()
    }

    pub(super) fn describe(&self, permit: &mut Permit, name: CString, entry: Entry) {
        let (termcap_buffer, attributes_off, arrays) = (None, None, Arrays::default());
        let description = Description { name, has_screen: false, termcap_buffer, attributes_off, entry, arrays };
        self.description.set(permit, Some(Box::new(description)));
        self.expander.set(permit, Expander::new());
        self.lay_out(permit);
    }

    pub(super) fn forget(&self, permit: &mut Permit) {
        self.header.set(permit, Header::default());
        self.description.set(permit, None);
    }

    /// Adds what only termcap has to the entry.
    pub(super) fn derive_termcap(&self, permit: &mut Permit) {
        let Some(description) = self.description_mut(permit) else { return };
        description.entry.derive_termcap();
        if description.attributes_off.is_none() {
            description.attributes_off =
                description.entry.termcap_attributes_off().and_then(|me| CString::new(me).ok());
        }
        self.lay_out(permit);
    }

    /// Sets the `lines` and `columns` capabilities.
    pub(super) fn set_size(&self, permit: &mut Permit, lines: c_int, columns: c_int) {
        let Some(description) = self.description_mut(permit) else { return };
        for (number, value) in [(cap::LINES, lines), (cap::COLUMNS, columns)] {
            description.entry.set_number_at(number as usize, value);
            description.arrays.numbers[number as usize] = to_short(value);
        }
    }

    fn lay_out(&self, permit: &mut Permit) {
        let (header, Some(description)) = permit.lend((&self.header, &self.description)) else { return };
        let Description { entry, arrays, .. } = &mut **description;
        *arrays = Arrays {
            flags: entry.flags().iter().map(|&flag| flag.into()).collect(),
            numbers: entry.numbers().iter().map(|&number| to_short(number)).collect(),
            strings: entry.string_offsets().map(|offset| pointer(entry, offset)).collect(),
            extended_names: entry.extended_name_offsets().map(|offset| pointer(entry, Some(offset))).collect(),
        };
        let counts = [arrays.flags.len(), arrays.numbers.len(), arrays.strings.len()];
        let standard = [Flag::COUNT, Number::COUNT, Text::COUNT];
        *header = Header {
            names: pointer(entry, Some(entry.names_offset())),
            text: pointer(entry, Some(0)),
            flags: arrays.flags.as_mut_ptr(),
            numbers: arrays.numbers.as_mut_ptr(),
            strings: arrays.strings.as_mut_ptr(),
            extended_text: pointer(entry, Some(0)),
            extended_names: arrays.extended_names.as_mut_ptr(),
            counts: counts.map(|count| count as c_ushort),
            extended_counts: [0, 1, 2].map(|kind| (counts[kind] - standard[kind]) as c_ushort),
        };
    }
}

impl Description {
    /// The entry as it was loaded.
    #[inline]
    pub fn entry(&self) -> &Entry {
        &self.entry
    }

    /// One of the entry's strings as C sees it.
    #[inline]
    pub fn string_pointer(&self, index: usize) -> *mut c_char {
        pointer(&self.entry, self.entry.string_offset(index))
    }

    /// What a string's macro in term.h has now: null, a string of the entry, or what the program assigned.
    pub fn assigned_string(&self, index: usize) -> *mut c_char {
        self.arrays.strings[index]
    }

    /// A copy of the entry with what the program has assigned through the macros. `read` gives a string by its index.
    pub fn edited_entry<'a>(&self, read: impl Fn(usize) -> Option<&'a [u8]>) -> Entry {
        let (entry, arrays, mut edited) = (&self.entry, &self.arrays, self.entry.clone());
        for (index, &flag) in arrays.flags.iter().enumerate() {
            edited.set_flag_at(index, flag != 0);
        }
        for (index, (&number, &original)) in arrays.numbers.iter().zip(entry.numbers()).enumerate() {
            if number != to_short(original) {
                edited.set_number_at(index, number.into());
            }
        }
        for (index, (&string, offset)) in arrays.strings.iter().zip(entry.string_offsets()).enumerate() {
            if string != pointer(entry, offset) {
                edited.set_string_at(index, read(index));
            }
        }
        edited
    }
}

#[inline]
fn pointer(entry: &Entry, offset: Option<usize>) -> *mut c_char {
    offset.map_or(null_mut(), |offset| entry.text().as_ptr().wrapping_add(offset).cast_mut().cast())
}

fn to_short(number: i32) -> c_short {
    c_short::try_from(number).unwrap_or(c_short::MAX)
}
