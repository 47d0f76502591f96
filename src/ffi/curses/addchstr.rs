//! Copying arrays of characters with their renditions to a line.

use std::ffi::c_int;
use std::ptr::NonNull;

use crate::cell::abi;
use crate::ffi::arguments::WindowPointer;
use crate::ffi::arrays::{limit, until};
use crate::ffi::types::{StoredChtype, cchar_t};
use crate::runtime::Call;
use crate::window::Refused;

/// Copies at most n characters as they are to the cursor's line, without wrapping or moving the cursor.
///
/// Twins: addchnstr mvaddchnstr mvwaddchnstr
pub unsafe fn waddchnstr(call: &mut Call, win: WindowPointer, chstr: *const StoredChtype, n: c_int) -> c_int {
    win.edit(call, |window| {
        // SAFETY: the array ends with a null character, or is as long as `n` or as the rest of the line.
        let chtypes = unsafe { until(chstr, limit(n).min(window.columns_left()), |&ch| ch as u8 == 0) };
        chtypes.map(|chtypes| window.overwrite_with_chtypes(&abi::load_all(chtypes)))
    })
}

/// Copies characters as they are to the cursor's line, without wrapping or moving the cursor.
///
/// Twins: addchstr mvaddchstr mvwaddchstr
pub unsafe fn waddchstr(call: &mut Call, win: WindowPointer, chstr: *const StoredChtype) -> c_int {
    // SAFETY: an array that has no count has a null character, or fills the line.
    unsafe { waddchnstr(call, win, chstr, -1) }
}

/// Copies at most n complex characters to the cursor's line, without wrapping or moving the cursor.
///
/// Twins: add_wchnstr mvadd_wchnstr mvwadd_wchnstr
pub unsafe fn wadd_wchnstr(call: &mut Call, win: WindowPointer, wchstr: *const cchar_t, n: c_int) -> c_int {
    win.edit(call, |window| {
        let first = NonNull::new(wchstr.cast_mut()).ok_or(Refused)?;
        // SAFETY: no character is asked for after a null one, the `n`th, or the end of the line.
        window.overwrite_with_complex(limit(n), move |index| unsafe { first.add(index).as_ref() });
        Ok(())
    })
}

/// Copies complex characters to the cursor's line, without wrapping or moving the cursor.
///
/// Twins: add_wchstr mvadd_wchstr mvwadd_wchstr
pub unsafe fn wadd_wchstr(call: &mut Call, win: WindowPointer, wchstr: *const cchar_t) -> c_int {
    // SAFETY: an array that has no count has a null complex character, or fills the line.
    unsafe { wadd_wchnstr(call, win, wchstr, -1) }
}
