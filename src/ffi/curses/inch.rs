//! Reading characters with their renditions.

use std::ffi::c_int;

use crate::cell::abi;
use crate::ffi::arguments::{Out, WindowPointer};
use crate::ffi::arrays::{limit, room};
use crate::ffi::types::{ERR, OK, StoredChtype, cchar_t, chtype, status};
use crate::runtime::Call;

/// Returns the character at the cursor with its rendition.
///
/// Twins: inch mvinch mvwinch
pub fn winch(call: &mut Call, win: WindowPointer) -> chtype {
    win.view(call, |window| window.chtype(window.cell_at_cursor())).unwrap_or(ERR as chtype)
}

#[inline(always)]
pub(crate) fn quick_winch(call: &mut Call, win: WindowPointer) -> Option<chtype> {
    win.quickly(
        call,
        #[inline(always)]
        |window| window.glyphs.charset.plain_chtype(window.stored_at_cursor()?),
    )
}

/// Gives the complex character at the cursor.
///
/// Twins: in_wch mvin_wch mvwin_wch
pub fn win_wch(call: &mut Call, win: WindowPointer, wcval: Out<cchar_t>) -> c_int {
    status(win.view(call, |window| wcval.set(window.complex(window.cell_at_cursor()))) == Some(true))
}

#[inline(always)]
pub(crate) fn quick_win_wch(call: &mut Call, win: WindowPointer, wcval: Out<cchar_t>) -> Option<c_int> {
    win.quickly(
        call,
        #[inline(always)]
        |window| {
            let cell = window.stored_at_cursor().filter(|cell| cell.is_simple_chtype())?;
            wcval.set(cchar_t::of_simple_chtype(cell)).then_some(OK)
        },
    )
}

/// Gives at most n columns from the cursor to the end of its line and a 0, and returns how many.
///
/// Twins: inchnstr mvinchnstr mvwinchnstr
pub unsafe fn winchnstr(call: &mut Call, win: WindowPointer, chstr: *mut StoredChtype, n: c_int) -> c_int {
    let count = win.view(call, |window| {
        let (count, packed) = (limit(n).min(window.columns_left()), chstr.cast::<u32>());
        // SAFETY: there is room for `n` columns, or for the rest of the line if that is less, and a 0. Where a word is
        // longer than a column's 32 bits, they are spread from the last, so that each is read before it is overwritten.
        unsafe {
            window.read_chtypes(room(packed, count).ok()?);
            chstr.add(count).write(0);
            if abi::IS_LONG {
                (0..count).rev().for_each(|index| chstr.add(index).write(abi::store(packed.add(index).read())));
            }
        }
        Some(count as c_int)
    });
    count.flatten().unwrap_or(ERR)
}

/// Gives the columns from the cursor to the end of its line and a 0, and returns how many.
///
/// Twins: inchstr mvinchstr mvwinchstr
pub unsafe fn winchstr(call: &mut Call, win: WindowPointer, chstr: *mut StoredChtype) -> c_int {
    // SAFETY: with no count, there is room for the rest of the line and a 0.
    unsafe { winchnstr(call, win, chstr, -1) }
}

/// Gives the complex characters of at most n columns from the cursor, and a null one if there is room.
///
/// Twins: in_wchnstr mvin_wchnstr mvwin_wchnstr
pub unsafe fn win_wchnstr(call: &mut Call, win: WindowPointer, wchstr: *mut cchar_t, n: c_int) -> c_int {
    // SAFETY: there is room for `n`, or for the characters of the rest of the line and a null one if they are fewer.
    let read = win.view(call, |window| window.read_complex(limit(n), |length| unsafe { room(wchstr, length) }));
    status(read == Some(Ok(())))
}

/// Gives the complex characters from the cursor to the end of its line, and a null one.
///
/// Twins: in_wchstr mvin_wchstr mvwin_wchstr
pub unsafe fn win_wchstr(call: &mut Call, win: WindowPointer, wchstr: *mut cchar_t) -> c_int {
    // SAFETY: with no count, there is room for the rest of the line and a null character.
    unsafe { win_wchnstr(call, win, wchstr, -1) }
}
