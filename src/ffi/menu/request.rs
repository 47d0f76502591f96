//! The codes and names of the driver's requests.

use std::ffi::{CStr, c_char, c_int};
use std::ptr::null;

use crate::ffi::arguments::Text;
use crate::ffi::eti::{E_BAD_ARGUMENT, E_NO_MATCH, report};
use crate::menu::Request;

/// Go to the item on the left.
pub const REQ_LEFT_ITEM: c_int = 512;
/// Go to the item on the right.
pub const REQ_RIGHT_ITEM: c_int = 513;
/// Go to the item above.
pub const REQ_UP_ITEM: c_int = 514;
/// Go to the item below.
pub const REQ_DOWN_ITEM: c_int = 515;
/// Scroll one row towards the start.
pub const REQ_SCR_ULINE: c_int = 516;
/// Scroll one row towards the end.
pub const REQ_SCR_DLINE: c_int = 517;
/// Scroll one page towards the end.
pub const REQ_SCR_DPAGE: c_int = 518;
/// Scroll one page towards the start.
pub const REQ_SCR_UPAGE: c_int = 519;
/// Go to the first item.
pub const REQ_FIRST_ITEM: c_int = 520;
/// Go to the last item.
pub const REQ_LAST_ITEM: c_int = 521;
/// Go to the next item.
pub const REQ_NEXT_ITEM: c_int = 522;
/// Go to the previous item.
pub const REQ_PREV_ITEM: c_int = 523;
/// Select the current item, or undo that.
pub const REQ_TOGGLE_ITEM: c_int = 524;
/// Empty the pattern.
pub const REQ_CLEAR_PATTERN: c_int = 525;
/// Take the last character off the pattern.
pub const REQ_BACK_PATTERN: c_int = 526;
/// Go to the next item that matches the pattern.
pub const REQ_NEXT_MATCH: c_int = 527;
/// Go to the previous item that matches the pattern.
pub const REQ_PREV_MATCH: c_int = 528;
/// The lowest code of a menu request.
pub const MIN_MENU_COMMAND: c_int = REQ_LEFT_ITEM;
/// The highest code of a menu request.
pub const MAX_MENU_COMMAND: c_int = REQ_PREV_MATCH;

/// The request with this code, and its name.
pub(super) fn decode(code: c_int) -> Option<(Request, &'static CStr)> {
    Request::numbered(usize::try_from(code.checked_sub(MIN_MENU_COMMAND)?).ok()?)
}

/// Returns the name of a menu request, without its REQ_.
pub fn menu_request_name(request: c_int) -> *const c_char {
    let Some((_, name)) = decode(request) else {
        report(E_BAD_ARGUMENT);
        return null();
    };
    name.as_ptr()
}

/// Returns the code of the menu request with this name, in either case, or E_NO_MATCH.
pub fn menu_request_by_name(name: Text) -> c_int {
    let number = name.bytes().ok().and_then(Request::number_of);
    number.map_or_else(|| report(E_NO_MATCH), |number| MIN_MENU_COMMAND + number as c_int)
}
