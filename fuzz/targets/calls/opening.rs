//! States that random calls seldom reach on their own.

use crate::arguments::*;
use crate::table::{self, Call};

/// Sets up one of the states, and returns the calls that make the most of it.
pub fn play(script: &mut Script) -> Vec<Call> {
    let (opening, calls): (Call, [Call; 2]) = match script.byte() % 4 {
        0 => return Vec::new(),
        1 => (scrolling_screen, [add_text, show]),
        2 => (posted_menu, [drive_menu; 2]),
        _ => (posted_form, [drive_form; 2]),
    };
    opening(script);
    calls.repeat(8)
}

/// Defines functions whose bodies only call the library.
macro_rules! steps {
    ($(fn $name:ident($script:ident) $body:block)*) => {$(
        fn $name($script: &mut Script) {
            // SAFETY: each argument has the layout and meets the contract of its parameter.
            unsafe { $body }
        }
    )*};
}

steps! {
    fn scrolling_screen(script) {
        let stdscr = script.objects[WINDOW][0];
        table::scrollok(Object(stdscr), Switch(true));
        table::idlok(Object(stdscr), Switch(true));
        table::start_color();
    }

    fn add_text(script) {
        table::waddstr(Object::draw(script), Text::draw(script));
    }

    fn show(script) {
        table::wrefresh(Object::draw(script));
    }

    fn posted_menu(script) {
        for _ in 0..11 {
            table::new_item(Text::draw(script), Text::draw(script)).keep(script);
        }
        let Object(menu) = table::new_menu(List::of_newest(11, script));
        script.objects[MENU].push(menu);
        table::set_menu_opts(Object(menu), Options::draw(script));
        table::set_menu_format(Object(menu), Int::draw(script), Int::draw(script));
        table::post_menu(Object(menu));
    }

    fn drive_menu(script) {
        table::menu_driver(Object::draw(script), Request::draw(script));
    }

    fn posted_form(script) {
        for top in [0, 3, 6, 9] {
            let [rows, columns, hidden] = [3, 12, 3].map(|limit| i32::from(script.byte() % limit));
            let Object(field) = table::new_field(Side(rows + 1), Side(columns + 1), Int(top), Int(1), Side(hidden), Side(1));
            script.objects[FIELD].push(field);
            table::field_opts_off(Object(field), Options(i32::from(script.byte()) << 2));
            table::set_field_buffer(Object(field), Int(0), Text::draw(script));
        }
        let Object(form) = table::new_form(List::of_newest(4, script));
        script.objects[FORM].push(form);
        table::post_form(Object(form));
    }

    fn drive_form(script) {
        table::form_driver(Object::draw(script), Request::draw(script));
    }
}
