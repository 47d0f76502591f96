//! The codes and names of the driver's requests.

use std::ffi::{c_char, c_int};

use crate::ffi::arguments::Text;
use crate::ffi::eti::{E_BAD_ARGUMENT, E_NO_MATCH, report};
use crate::form::Request;

/// Go to the next page.
pub const REQ_NEXT_PAGE: c_int = 512;
/// Go to the previous page.
pub const REQ_PREV_PAGE: c_int = 513;
/// Go to the first page.
pub const REQ_FIRST_PAGE: c_int = 514;
/// Go to the last page.
pub const REQ_LAST_PAGE: c_int = 515;
/// Go to the next field.
pub const REQ_NEXT_FIELD: c_int = 516;
/// Go to the previous field.
pub const REQ_PREV_FIELD: c_int = 517;
/// Go to the first field.
pub const REQ_FIRST_FIELD: c_int = 518;
/// Go to the last field.
pub const REQ_LAST_FIELD: c_int = 519;
/// Go to the next field in reading order.
pub const REQ_SNEXT_FIELD: c_int = 520;
/// Go to the previous field in reading order.
pub const REQ_SPREV_FIELD: c_int = 521;
/// Go to the first field in reading order.
pub const REQ_SFIRST_FIELD: c_int = 522;
/// Go to the last field in reading order.
pub const REQ_SLAST_FIELD: c_int = 523;
/// Go to the field on the left.
pub const REQ_LEFT_FIELD: c_int = 524;
/// Go to the field on the right.
pub const REQ_RIGHT_FIELD: c_int = 525;
/// Go to the field above.
pub const REQ_UP_FIELD: c_int = 526;
/// Go to the field below.
pub const REQ_DOWN_FIELD: c_int = 527;
/// Go one character on.
pub const REQ_NEXT_CHAR: c_int = 528;
/// Go one character back.
pub const REQ_PREV_CHAR: c_int = 529;
/// Go to the start of the next line.
pub const REQ_NEXT_LINE: c_int = 530;
/// Go to the start of the previous line.
pub const REQ_PREV_LINE: c_int = 531;
/// Go to the next word.
pub const REQ_NEXT_WORD: c_int = 532;
/// Go to the previous word.
pub const REQ_PREV_WORD: c_int = 533;
/// Go to where the field's text starts.
pub const REQ_BEG_FIELD: c_int = 534;
/// Go to where the field's text ends.
pub const REQ_END_FIELD: c_int = 535;
/// Go to where the line's text starts.
pub const REQ_BEG_LINE: c_int = 536;
/// Go to where the line's text ends.
pub const REQ_END_LINE: c_int = 537;
/// Go left within the line.
pub const REQ_LEFT_CHAR: c_int = 538;
/// Go right within the line.
pub const REQ_RIGHT_CHAR: c_int = 539;
/// Go up within the field.
pub const REQ_UP_CHAR: c_int = 540;
/// Go down within the field.
pub const REQ_DOWN_CHAR: c_int = 541;
/// Break the line, or go on to the next field.
pub const REQ_NEW_LINE: c_int = 542;
/// Open a space under the cursor.
pub const REQ_INS_CHAR: c_int = 543;
/// Open a line above the cursor's.
pub const REQ_INS_LINE: c_int = 544;
/// Remove the character under the cursor.
pub const REQ_DEL_CHAR: c_int = 545;
/// Remove the character to the left, or go back to the previous field.
pub const REQ_DEL_PREV: c_int = 546;
/// Remove the cursor's line.
pub const REQ_DEL_LINE: c_int = 547;
/// Remove the word under the cursor.
pub const REQ_DEL_WORD: c_int = 548;
/// Blank the rest of the line.
pub const REQ_CLR_EOL: c_int = 549;
/// Blank the rest of the field.
pub const REQ_CLR_EOF: c_int = 550;
/// Blank the whole field.
pub const REQ_CLR_FIELD: c_int = 551;
/// Let typing replace text.
pub const REQ_OVL_MODE: c_int = 552;
/// Let typing push text aside.
pub const REQ_INS_MODE: c_int = 553;
/// Scroll one line on.
pub const REQ_SCR_FLINE: c_int = 554;
/// Scroll one line back.
pub const REQ_SCR_BLINE: c_int = 555;
/// Scroll on by the field's height.
pub const REQ_SCR_FPAGE: c_int = 556;
/// Scroll back by the field's height.
pub const REQ_SCR_BPAGE: c_int = 557;
/// Scroll on by half the field's height.
pub const REQ_SCR_FHPAGE: c_int = 558;
/// Scroll back by half the field's height.
pub const REQ_SCR_BHPAGE: c_int = 559;
/// Scroll one column on.
pub const REQ_SCR_FCHAR: c_int = 560;
/// Scroll one column back.
pub const REQ_SCR_BCHAR: c_int = 561;
/// Scroll on by the field's width.
pub const REQ_SCR_HFLINE: c_int = 562;
/// Scroll back by the field's width.
pub const REQ_SCR_HBLINE: c_int = 563;
/// Scroll on by half the field's width.
pub const REQ_SCR_HFHALF: c_int = 564;
/// Scroll back by half the field's width.
pub const REQ_SCR_HBHALF: c_int = 565;
/// Check the field and bring its buffer up to date.
pub const REQ_VALIDATION: c_int = 566;
/// Show the next value of the field's type.
pub const REQ_NEXT_CHOICE: c_int = 567;
/// Show the previous value of the field's type.
pub const REQ_PREV_CHOICE: c_int = 568;
/// The lowest code of a request.
pub const MIN_FORM_COMMAND: c_int = REQ_NEXT_PAGE;
/// The highest code of a request.
pub const MAX_FORM_COMMAND: c_int = REQ_PREV_CHOICE;

fn index_of(code: c_int) -> Option<usize> {
    (MIN_FORM_COMMAND..=MAX_FORM_COMMAND).contains(&code).then(|| (code - MIN_FORM_COMMAND) as usize)
}

pub(super) fn request_with_code(code: c_int) -> Option<Request> {
    index_of(code).map(|index| Request::ALL[index])
}

/// Returns the name of a request, without its `REQ_`.
pub fn form_request_name(request: c_int) -> *const c_char {
    let Some(name) = index_of(request).and_then(|index| Request::names().nth(index)) else {
        report(E_BAD_ARGUMENT);
        return std::ptr::null();
    };
    name.as_ptr()
}

/// Returns the request with a name, in either case, or `E_NO_MATCH`.
pub fn form_request_by_name(name: Text) -> c_int {
    let name = name.bytes().unwrap_or_default();
    let index = Request::names().position(|known| known.to_bytes().eq_ignore_ascii_case(name));
    index.map_or_else(|| report(E_NO_MATCH), |index| MIN_FORM_COMMAND + index as c_int)
}
