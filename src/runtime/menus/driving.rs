//! Posting a menu and moving through it, with the hooks that this brings.

use super::node::{MenuRef, Moment, Role};
use crate::eti::{Error, Result, require};
use crate::input::Event;
use crate::menu::{Click, ItemRef, Menu, Options, Place, Request, Spot};
use crate::runtime::state::Call;
use crate::runtime::{clicks, reading};

#[derive(Clone, Copy, Debug)]
pub enum Input {
    Request(Request),
    /// A character for the pattern.
    Byte(u8),
    /// The mouse event that is waiting.
    Mouse,
    Unknown,
}

pub fn post(call: &mut Call, menu: MenuRef) -> Result {
    menu.core(&call.permit).check_postable()?;
    menu.open_canvas(call)?;
    menu.change(&mut call.permit, Menu::post);
    menu.draw(call, Menu::draw);
    announce(call, menu, Moment::RowsEntered);
    announce(call, menu, Moment::ItemEntered);
    menu.show(call);
    Ok(())
}

pub fn unpost(call: &mut Call, menu: MenuRef) -> Result {
    menu.core(&call.permit).check_ready()?;
    announce(call, menu, Moment::ItemLeft);
    announce(call, menu, Moment::RowsLeft);
    menu.close_canvas(call);
    menu.change(&mut call.permit, Menu::unpost);
    Ok(())
}

/// Puts the cursor back on the current item.
pub fn place_cursor(call: &mut Call, menu: MenuRef) -> Result {
    require(menu.core(&call.permit).is_posted(), Error::NotPosted).map(|()| menu.place_cursor(call))
}

pub fn drive(call: &mut Call, menu: MenuRef, input: Input) -> Result {
    menu.core(&call.permit).check_ready()?;
    match input {
        Input::Request(request) => carry_out(call, menu, request),
        Input::Byte(byte) => go(call, menu, |menu| menu.type_character(byte).map(Some)),
        Input::Mouse => follow_mouse(call, menu),
        Input::Unknown => Err(Error::UnknownCommand),
    }
}

pub fn choose_item(call: &mut Call, menu: MenuRef, item: ItemRef) -> Result {
    let number = item.number().filter(|_| item.menu.get() == menu.address()).ok_or(Error::BadArgument)?;
    go(call, menu, |menu| menu.choose_item(number))
}

pub fn choose_top_row(call: &mut Call, menu: MenuRef, row: usize) -> Result {
    go(call, menu, |menu| menu.choose_top_row(row))
}

/// Sets the pattern, and goes to the next item whose name begins with it.
pub fn set_pattern(call: &mut Call, menu: MenuRef, pattern: &[u8]) -> Result {
    let found = menu.change(&mut call.permit, |menu| menu.set_pattern(pattern));
    match found {
        Ok(Some(place)) => travel(call, menu, place),
        Ok(None) | Err(Error::NoMatch) => menu.place_cursor(call),
        Err(_) => {}
    }
    found.map(drop)
}

/// Runs one of a menu's hooks, if it has it. The menu is posted and refuses to be unposted, so it cannot be freed.
fn announce(call: &mut Call, menu: MenuRef, moment: Moment) {
    if let Some(hook) = menu.face.get(&call.permit).hooks[moment as usize] {
        menu.change(&mut call.permit, |menu| menu.in_hook = true);
        hook(menu);
        menu.change(&mut call.permit, |menu| menu.in_hook = false);
    }
}

/// Takes a menu to the place that `choose` gives, if any.
fn go(call: &mut Call, menu: MenuRef, choose: impl FnOnce(&mut Menu) -> Result<Option<Place>>) -> Result {
    menu.change(&mut call.permit, choose).map(|place| place.into_iter().for_each(|place| travel(call, menu, place)))
}

/// Takes a menu to another place. If it is posted, it is shown there, and the hooks for what changes are run.
fn travel(call: &mut Call, menu: MenuRef, to: Place) {
    let (from, is_posted) = (menu.core(&call.permit).place(), menu.core(&call.permit).is_posted());
    let (changes_item, scrolls) = (is_posted && to.item != from.item, is_posted && to.top_row != from.top_row);
    if changes_item {
        announce(call, menu, Moment::ItemLeft);
    }
    if scrolls {
        announce(call, menu, Moment::RowsLeft);
    }
    menu.change(&mut call.permit, |menu| menu.move_to(to));
    if scrolls {
        announce(call, menu, Moment::RowsEntered);
    }
    if changes_item {
        menu.draw(call, |menu, canvas| [from.item, to.item].into_iter().for_each(|item| menu.draw_item(canvas, item)));
        announce(call, menu, Moment::ItemEntered);
    }
    if changes_item || scrolls { menu.show(call) } else { menu.place_cursor(call) }
}

fn carry_out(call: &mut Call, menu: MenuRef, request: Request) -> Result {
    let place = menu.change(&mut call.permit, |menu| menu.respond(request))?;
    if request == Request::Toggle {
        menu.repaint_item(call, place.item);
    }
    travel(call, menu, place);
    Ok(())
}

fn follow_mouse(call: &mut Call, menu: MenuRef) -> Result {
    let (click, event) = take_click(call, menu).ok_or(Error::Denied)?;
    let window = menu.window(call, Role::Items).and_then(|it| it.state(&call.permit)).ok_or(Error::Denied)?;
    match Spot::locate(window, event.y, event.x)? {
        Spot::Above => carry_out(call, menu, click.above()),
        Spot::Below => carry_out(call, menu, click.below()),
        Spot::Inside { line, column } => {
            go(call, menu, |menu| menu.clicked(click, line, column).map(Some))?;
            if click != Click::Double {
                return Ok(());
            }
            // A double click is also the program's cue to act on the item, whether or not it could be toggled.
            carry_out(call, menu, Request::Toggle).ok();
            Err(Error::UnknownCommand)
        }
    }
}

/// The pending mouse event, if it is a click of the first button in the menu's frame.
fn take_click(call: &mut Call, menu: MenuRef) -> Option<(Click, Event)> {
    let event = clicks::fetch(call)?;
    let click = Click::of_state(event.state).filter(|_| clicks::is_in(call, event, menu.window(call, Role::Frame)));
    if click.is_none() && menu.core(&call.permit).options().contains(Options::GIVE_BACK_MOUSE) {
        reading::push_back(call, |input| input.push_mouse(event)).ok();
    }
    click.map(|click| (click, event))
}
