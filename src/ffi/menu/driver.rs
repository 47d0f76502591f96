//! Feeding requests, characters and clicks to a posted menu.

use std::ffi::c_int;

use super::handle::act;
use super::layout::MENU;
use super::request::decode;
use crate::input::keys::KEY_MOUSE;
use crate::runtime::Call;
use crate::runtime::menus::driving::{self, Input};

/// Has a menu carry out a request, add a character to its pattern, or act on the click behind a KEY_MOUSE.
pub fn menu_driver(call: &mut Call, menu: *mut MENU, c: c_int) -> c_int {
    let input = match decode(c) {
        Some((request, _)) => Input::Request(request),
        None if c == KEY_MOUSE => Input::Mouse,
        None => u8::try_from(c).map_or(Input::Unknown, Input::Byte),
    };
    act(call, menu, |call, menu| driving::drive(call, menu, input))
}
