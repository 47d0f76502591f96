use std::cell::RefCell;
use std::ptr::{null, null_mut};

use super::driving::{self, Input};
use super::*;
use crate::eti::Error;
use crate::menu::{ItemRef, Look, Request};
use crate::runtime::tests::Rig;
use crate::sys::foreign::LentText;
use crate::sys::shared::Permit;

/// A menu that shows two of its three items.
fn three_items(rig: &mut Rig) -> (MenuRef, [ItemRef; 3]) {
    let create = |name| items::create(&mut rig.call, LentText::for_test(name), LentText::NONE).unwrap();
    let list = [c"one", c"two", c"three"].map(create);
    let menu = lives::create(&mut rig.call, list.to_vec(), null_mut()).unwrap();
    settings::set_format(&mut rig.call, menu, 2, 1).unwrap();
    (menu, list)
}

#[test]
fn a_posted_menu_scrolls_to_what_is_typed() {
    let rig = &mut Rig::new();
    let (menu, [one, _, three]) = three_items(rig);
    driving::post(&mut rig.call, menu).unwrap();
    assert_eq!([0, 1].map(|y| rig.row(rig.stdscr, y)), ["-one", " two"]);
    b"th".iter().for_each(|&byte| driving::drive(&mut rig.call, menu, Input::Byte(byte)).unwrap());
    assert_eq!([0, 1].map(|y| rig.row(rig.stdscr, y)), [" two", "-three"]);
    assert_eq!([one, three].map(|item| items::is_visible(&rig.call, item)), [false, true]);
    driving::unpost(&mut rig.call, menu).unwrap();
    assert_eq!(rig.row(rig.stdscr, 1), "");
}

#[test]
fn hooks_leave_from_the_inside_and_enter_from_the_outside() {
    thread_local!(static HEARD: RefCell<Vec<(char, usize)>> = RefCell::default());
    extern "C" fn hook<const NAME: char>(menu: MenuRef) {
        let current = menu.face.get(&Permit::for_test()).current().and_then(|item| item.number());
        HEARD.with_borrow_mut(|heard| heard.extend(current.map(|current| (NAME, current))));
    }
    let rig = &mut Rig::new();
    let (menu, _) = three_items(rig);
    menu.face.get_mut(&mut rig.call.permit).hooks = [hook::<'R'>, hook::<'r'>, hook::<'I'>, hook::<'i'>].map(Some);
    driving::post(&mut rig.call, menu).unwrap();
    driving::drive(&mut rig.call, menu, Input::Request(Request::Last)).unwrap();
    assert_eq!(HEARD.take(), [('R', 0), ('I', 0), ('i', 0), ('r', 0), ('R', 2), ('I', 2)]);
}

#[test]
fn only_what_is_not_in_use_is_freed_and_then_it_is_refused() {
    let rig = &mut Rig::new();
    let ((menu, [one, ..]), menus) = (three_items(rig), &rig.call.runtime.menus);
    driving::post(&mut rig.call, menu).unwrap();
    assert_eq!(items::free(&mut rig.call, one), Err(Error::Connected));
    assert_eq!(lives::free(&mut rig.call, menu), Err(Error::Posted));
    driving::unpost(&mut rig.call, menu).unwrap();
    assert_eq!((lives::free(&mut rig.call, menu), items::free(&mut rig.call, one)), (Ok(()), Ok(())));
    assert!(menus.menu(menu).is_err() && menus.item(&rig.call.permit, one).is_err());
}

#[test]
fn a_new_menu_starts_from_the_defaults() {
    let rig = &mut Rig::new();
    let defaults = rig.call.runtime.menus.menu_or_default(null::<()>()).unwrap();
    settings::set_look(&mut rig.call, defaults, Look::Grey, 0x100).unwrap();
    assert_eq!(three_items(rig).0.core(&rig.call.permit).style().attributes(Look::Grey), 0x100);
}
