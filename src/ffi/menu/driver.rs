//! Feeding requests, characters and clicks to a posted menu.

use std::ffi::c_int;

use super::handle::{MENU, act, with_menu};
use super::hook::travel;
use super::request::decode;
use crate::eti::{Error, Result, require};
use crate::ffi::eti::report_result;
use crate::ffi::old::{MEVENT, getmouse, ungetmouse, wenclose};
use crate::ffi::old::{WINDOW, state_of};
use crate::ffi::types::OK;
use crate::input::keys::KEY_MOUSE;
use crate::menu::{Click, Options, Request, Spot};

/// Has a menu carry out a request, add a character to its pattern, or act on the click behind a KEY_MOUSE.
pub fn menu_driver(menu: *mut MENU, c: c_int) -> c_int {
    report_result(drive(menu, c))
}

fn drive(menu: *mut MENU, code: c_int) -> Result {
    with_menu(menu, |menu| menu.core.check_ready())?;
    if let Some((request, _)) = decode(code) {
        carry_out(menu, request)
    } else if code == KEY_MOUSE {
        follow_mouse(menu)
    } else {
        let byte = u8::try_from(code).map_err(|_| Error::UnknownCommand)?;
        travel(menu, with_menu(menu, |menu| menu.core.type_character(byte))?)
    }
}

fn carry_out(menu: *mut MENU, request: Request) -> Result {
    let place = with_menu(menu, |menu| {
        let place = menu.core.respond(request)?;
        if request == Request::Toggle {
            menu.draw_item(place.item);
            menu.show();
        }
        Ok(place)
    })?;
    travel(menu, place)
}

fn follow_mouse(menu: *mut MENU) -> Result {
    let (frame, window, options) = act(menu, |menu| (menu.frame(), menu.item_window(), menu.core.options()))?;
    let (click, event) = take_click(frame, options)?;
    // SAFETY: the program gave the menu a window.
    let window = unsafe { state_of(window) }.ok_or(Error::Denied)?;
    match Spot::locate(window, event.y, event.x)? {
        Spot::Above => carry_out(menu, click.above()),
        Spot::Below => carry_out(menu, click.below()),
        Spot::Inside { line, column } => {
            travel(menu, with_menu(menu, |menu| menu.core.clicked(click, line, column))?)?;
            if click != Click::Double {
                return Ok(());
            }
            // A double click is also the program's cue to act on the item, whether or not it could be toggled.
            carry_out(menu, Request::Toggle).ok();
            Err(Error::UnknownCommand)
        }
    }
}

/// The pending mouse event, if it is a click of the first button in `frame`.
fn take_click(frame: *mut WINDOW, options: Options) -> Result<(Click, MEVENT)> {
    let mut event = MEVENT { id: 0, x: 0, y: 0, z: 0, bstate: 0 };
    // SAFETY: the event is ours, and the program gave the menu a window.
    unsafe {
        require(getmouse(&mut event) == OK, Error::Denied)?;
        let click = Click::of_state(event.bstate).filter(|_| wenclose(frame, event.y, event.x));
        if click.is_none() && options.contains(Options::GIVE_BACK_MOUSE) {
            ungetmouse(&mut event);
        }
        click.map(|click| (click, event)).ok_or(Error::Denied)
    }
}
