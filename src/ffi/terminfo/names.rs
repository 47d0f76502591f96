//! The names of the standard capabilities, as arrays that end with a null pointer.

use std::ffi::c_char;
use std::mem::offset_of;

use crate::terminfo::Kind;
use crate::terminfo::cap::Names;

const TERMINFO: usize = offset_of!(Names, terminfo);
const TERMCAP: usize = offset_of!(Names, termcap);
const LONG: usize = offset_of!(Names, long);

/// The terminfo names of the boolean capabilities.
#[unsafe(no_mangle)]
pub static mut boolnames: [*const c_char; 45] = column(Kind::Flag, TERMINFO);

/// The termcap names of the boolean capabilities.
#[unsafe(no_mangle)]
pub static mut boolcodes: [*const c_char; 45] = column(Kind::Flag, TERMCAP);

/// The long names of the boolean capabilities.
#[unsafe(no_mangle)]
pub static mut boolfnames: [*const c_char; 45] = column(Kind::Flag, LONG);

/// The terminfo names of the numeric capabilities.
#[unsafe(no_mangle)]
pub static mut numnames: [*const c_char; 40] = column(Kind::Number, TERMINFO);

/// The termcap names of the numeric capabilities.
#[unsafe(no_mangle)]
pub static mut numcodes: [*const c_char; 40] = column(Kind::Number, TERMCAP);

/// The long names of the numeric capabilities.
#[unsafe(no_mangle)]
pub static mut numfnames: [*const c_char; 40] = column(Kind::Number, LONG);

/// The terminfo names of the string capabilities.
#[unsafe(no_mangle)]
pub static mut strnames: [*const c_char; 415] = column(Kind::Text, TERMINFO);

/// The termcap names of the string capabilities.
#[unsafe(no_mangle)]
pub static mut strcodes: [*const c_char; 415] = column(Kind::Text, TERMCAP);

/// The long names of the string capabilities.
#[unsafe(no_mangle)]
pub static mut strfnames: [*const c_char; 415] = column(Kind::Text, LONG);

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
