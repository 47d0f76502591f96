//! The names of the standard capabilities, as arrays that end with a null pointer.

use std::ffi::c_char;
use std::mem::offset_of;

use crate::sys::shared::Shared;
use crate::terminfo::Kind;
use crate::terminfo::cap::Names;

const TERMINFO: usize = offset_of!(Names, terminfo);
const TERMCAP: usize = offset_of!(Names, termcap);
const LONG: usize = offset_of!(Names, long);

/// The terminfo names of the boolean capabilities.
#[unsafe(no_mangle)]
pub static boolnames: Shared<[*const c_char; 45]> = Shared::new(column(Kind::Flag, TERMINFO));

/// The termcap names of the boolean capabilities.
#[unsafe(no_mangle)]
pub static boolcodes: Shared<[*const c_char; 45]> = Shared::new(column(Kind::Flag, TERMCAP));

/// The long names of the boolean capabilities.
#[unsafe(no_mangle)]
pub static boolfnames: Shared<[*const c_char; 45]> = Shared::new(column(Kind::Flag, LONG));

/// The terminfo names of the numeric capabilities.
#[unsafe(no_mangle)]
pub static numnames: Shared<[*const c_char; 40]> = Shared::new(column(Kind::Number, TERMINFO));

/// The termcap names of the numeric capabilities.
#[unsafe(no_mangle)]
pub static numcodes: Shared<[*const c_char; 40]> = Shared::new(column(Kind::Number, TERMCAP));

/// The long names of the numeric capabilities.
#[unsafe(no_mangle)]
pub static numfnames: Shared<[*const c_char; 40]> = Shared::new(column(Kind::Number, LONG));

/// The terminfo names of the string capabilities.
#[unsafe(no_mangle)]
pub static strnames: Shared<[*const c_char; 415]> = Shared::new(column(Kind::Text, TERMINFO));

/// The termcap names of the string capabilities.
#[unsafe(no_mangle)]
pub static strcodes: Shared<[*const c_char; 415]> = Shared::new(column(Kind::Text, TERMCAP));

/// The long names of the string capabilities.
#[unsafe(no_mangle)]
pub static strfnames: Shared<[*const c_char; 415]> = Shared::new(column(Kind::Text, LONG));

/// Pointers to the name at `offset` in each row of a table.
const fn column<const SIZE: usize>(kind: Kind, offset: usize) -> [*const c_char; SIZE] {
    let rows = kind.names();
    assert!(SIZE == rows.len() + 1);
    let mut pointers = [std::ptr::null(); SIZE];
    let mut index = 0;
    while index < rows.len() {
        pointers[index] = std::ptr::from_ref(&rows[index]).cast::<c_char>().wrapping_add(offset);
        index += 1;
    }
    pointers
}
