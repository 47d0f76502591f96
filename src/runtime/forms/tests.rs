use std::cell::RefCell;
use std::ffi::c_void;

use super::*;
use crate::cell::Charset;
use crate::eti::{Error, Result};
use crate::form::types::{Arguments, FieldType, Predefined, Rule};
use crate::form::{Event, FieldRef, FormRef, Input, Point, Request, Shape, Size, Text};
use crate::runtime::tests::Rig;

/// A field of one row and four columns.
fn field(rig: &mut Rig, row: i32, hidden_rows: i32) -> FieldRef {
    let size = Size { rows: 1, columns: 4 };
    lives::new_field(&mut rig.call, Shape { size, corner: Point::new(row, 0), hidden_rows, extra_buffers: 0 }).unwrap()
}

fn post(rig: &mut Rig, fields: &[FieldRef]) -> FormRef {
    let form = lives::new_form(&mut rig.call, Ok(fields.to_vec()), fields.as_ptr().cast()).unwrap();
    hosted(&mut rig.call, form, |form| form.post()).map(|()| form).unwrap()
}

fn ask(rig: &mut Rig, form: FormRef, name: &str) -> Result {
    let index = Request::names().position(|known| known.to_bytes() == name.as_bytes()).unwrap();
    hosted(&mut rig.call, form, |form| form.drive(Input::Request(Request::ALL[index])))
}

fn set_text(rig: &mut Rig, field: FieldRef, text: &str) {
    let text = Text::decode(text.as_bytes(), &mut Charset::utf8(), 8);
    hosted(&mut rig.call, field, |field| field.set_buffer(0, &text)).unwrap();
}

#[test]
fn typing_fills_one_field_and_goes_on_in_the_next() {
    let rig = &mut Rig::new();
    let fields = [field(rig, 0, 0), field(rig, 1, 0)];
    let form = post(rig, &fields);
    hosted(&mut rig.call, form, |form| b"abcdef".iter().try_for_each(|&byte| form.drive(Input::Byte(byte)))).unwrap();
    assert_eq!([0, 1].map(|y| rig.row(rig.stdscr, y)), ["abcd", "ef"]);
}

#[test]
fn marks_keep_their_meaning_between_a_fields_pad_and_the_window() {
    let rig = &mut Rig::new();
    rig.write(rig.stdscr, "o\u{308}");
    let scrolling = field(rig, 0, 1);
    post(rig, &[scrolling]);
    set_text(rig, scrolling, "e\u{301}\u{323}x");
    assert_eq!(rig.row(rig.stdscr, 0), "e\u{301}\u{323}x");
}

#[test]
fn linked_fields_keep_their_text_whichever_is_freed() {
    for freed in 0..3 {
        let rig = &mut Rig::new();
        let mut fields = vec![field(rig, 0, 0)];
        (1..3).for_each(|row| fields.push(lives::link_field(&mut rig.call, fields[0], Point::new(row, 0)).unwrap()));
        set_text(rig, fields[1], "old");
        lives::free_field(&mut rig.call, fields.remove(freed)).unwrap();
        post(rig, &fields);
        let shown = |rig: &mut Rig| Vec::from_iter(fields.iter().map(|it| rig.row(rig.stdscr, it.shape().corner.row)));
        assert_eq!(shown(rig), ["old"; 2]);
        set_text(rig, fields[1], "new");
        assert_eq!(shown(rig), ["new"; 2]);
    }
}

#[test]
fn hooks_leave_from_the_inside_and_enter_from_the_outside() {
    thread_local!(static HEARD: RefCell<String> = RefCell::default());
    extern "C" fn hook<const NAME: char>(_: FormRef) {
        HEARD.with_borrow_mut(|heard| heard.push(NAME));
    }
    let rig = &mut Rig::new();
    let defaults = rig.call.runtime.forms.forms.defaults.get(&rig.call.permit);
    defaults.set_hook(Event::PageEntered, Some(hook::<'P'>));
    defaults.set_hook(Event::PageLeft, Some(hook::<'p'>));
    defaults.set_hook(Event::FieldEntered, Some(hook::<'F'>));
    defaults.set_hook(Event::FieldLeft, Some(hook::<'f'>));
    let only = field(rig, 0, 0);
    let form = post(rig, &[only]);
    ask(rig, form, "NEXT_PAGE").unwrap();
    assert_eq!(HEARD.take(), "PFfpPF");
}

#[test]
fn a_type_judges_its_field_and_is_kept_while_in_use() {
    struct AnyWidth;
    impl Arguments for AnyWidth {
        fn rule(&mut self, _: Predefined) -> Option<Rule> {
            Some(Rule::Alphabetic { least_width: 0 })
        }
        fn list(&mut self) -> *mut c_void {
            std::ptr::null_mut()
        }
    }
    let rig = &mut Rig::new();
    let (word, only) = (&*Box::leak(Box::new(FieldType::new(Some(Predefined::Alphabetic)))), field(rig, 0, 0));
    let either = lives::link_types(&mut rig.call, [word; 2]).unwrap();
    lives::set_type(&mut rig.call, only, Some(either), &mut AnyWidth).unwrap();
    let form = post(rig, &[only]);
    hosted(&mut rig.call, form, |form| form.drive(Input::Byte(b'a'))).unwrap();
    assert_eq!(hosted(&mut rig.call, form, |form| form.drive(Input::Byte(b'1'))), Err(Error::UnknownCommand));
    assert_eq!(lives::free_type(&mut rig.call, either), Err(Error::Connected));
    assert_eq!(lives::free_field(&mut rig.call, only), Err(Error::Connected));

    hosted(&mut rig.call, form, |form| form.unpost()).unwrap();
    let call = &mut rig.call;
    lives::free_form(call, form).and(lives::free_field(call, only)).and(lives::free_type(call, either)).unwrap();
    assert!(call.runtime.forms.fields.find(&call.permit, only).is_err());
}
