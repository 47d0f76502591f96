//! The runtime on pipes, with no C and no terminal.

use std::ffi::c_int;
use std::io::{BufRead, BufReader, PipeReader, PipeWriter, Write};
use std::os::fd::AsRawFd;
use std::ptr::null_mut;

use super::merging::Source;
use super::reading::{Ending, Typed};
use super::*;
use crate::input::Limit;
use crate::input::keys::KEY_RESIZE;
use crate::screen::Side;
use crate::sys::shared::{Permit, Shared};
use crate::terminfo::{Entry, cap};
use crate::window::{CopyMode, Place, Size};

fn variable<T>(value: T) -> &'static Shared<T> {
    Box::leak(Box::new(Shared::new(value)))
}

/// A call on a runtime of its own.
pub fn new_call() -> Call {
    extern "C" fn on_signal(_: c_int) {}
    extern "C" fn on_event() {}
    let [stdscr, curscr, newscr] = [(); 3].map(|()| variable(null_mut()));
    let [lines, columns, tab_size, colors, color_pairs, escape_delay] = [0; 6].map(variable);
    let variables = Variables {
        stdscr,
        curscr,
        newscr,
        lines,
        columns,
        tab_size,
        colors,
        color_pairs,
        escape_delay,
        terminal: variable(null_mut()),
        terminal_names: variable([0; 256]),
        pad_character: variable(0),
        speed: variable(0),
        keeps_extended_names: variable(true),
        publish_screen: |_, _| {},
        publish_lines: |_, _| {},
    };
    let hooks = Hooks {
        on_resize: on_signal,
        on_stop: on_signal,
        on_interrupt: on_signal,
        on_crash: on_signal,
        on_exit: on_event,
        before_fork: on_event,
        after_fork: on_event,
    };
    let mut call = Call::new(Box::leak(Box::new(Runtime::new(variables, hooks))), Permit::for_test());
    call.runtime.wishes.get_mut(&mut call.permit).use_env = false;
    call
}

/// A screen of 4 x 12 whose control sequences are words.
pub struct Rig {
    pub call: Call,
    pub screen: ScreenRef,
    pub stdscr: WindowRef,
    keyboard: PipeWriter,
    terminal: PipeReader,
    own_ends: (PipeReader, PipeWriter),
}

impl Rig {
    pub fn new() -> Self {
        Self::on(new_call())
    }

    fn on(mut call: Call) -> Self {
        let mut entry = Entry::empty(b"words");
        entry.set_number_at(cap::LINES as usize, 4);
        entry.set_number_at(cap::COLUMNS as usize, 12);
        let words = [(cap::ENTER_CA_MODE, "<enter>"), (cap::EXIT_CA_MODE, "<leave>"), (cap::CLEAR_SCREEN, "<clear>")];
        let keypad = [(cap::KEYPAD_XMIT, "<keypad>"), (cap::KEYPAD_LOCAL, "<local>")];
        for (text, word) in words.into_iter().chain(keypad).chain([(cap::CURSOR_ADDRESS, "<%p1%d,%p2%d>")]) {
            entry.set_string_at(text as usize, Some(word.as_bytes()));
        }
        let ((input, keyboard), (terminal, output)) = (std::io::pipe().unwrap(), std::io::pipe().unwrap());
        let screen = starting::build(&mut call, c"words", entry, input.as_raw_fd(), output.as_raw_fd()).unwrap().screen;
        let stdscr = screen.parts(&call.permit).stdscr.unwrap();
        Self { call, screen, stdscr, keyboard, terminal, own_ends: (input, output) }
    }

    /// What the terminal has been sent since the last look.
    pub fn sent(&mut self) -> String {
        self.own_ends.1.write_all(b"\0").unwrap();
        let mut bytes = Vec::new();
        BufReader::new(&self.terminal).read_until(0, &mut bytes).unwrap();
        bytes.pop();
        String::from_utf8(bytes).unwrap()
    }

    pub fn write(&mut self, window: WindowRef, text: &str) {
        let codes: Vec<u32> = text.chars().map(u32::from).collect();
        editing::edit(&mut self.call, window, |window| window.add_codes(&codes)).unwrap();
    }

    pub fn row(&mut self, window: WindowRef, y: i32) -> String {
        let codes =
            editing::view(&mut self.call, window, |window| window.move_to(y, 0).map(|()| window.read_codes(99)));
        codes.unwrap().unwrap().into_iter().filter_map(char::from_u32).collect::<String>().trim_end().to_owned()
    }

    fn refresh(&mut self) -> String {
        refreshing::refresh_window(&mut self.call, self.stdscr).unwrap();
        self.sent()
    }

    fn window(&mut self, rows: i32, cols: i32) -> WindowRef {
        windows::new_window(&mut self.call, self.screen, rows, cols, Place::default()).unwrap()
    }

    fn size_of(&self, window: WindowRef) -> (usize, usize) {
        window.state(&self.call.permit).map(|state| (state.rows(), state.cols())).unwrap()
    }
}

#[test]
fn a_screen_is_entered_by_its_first_frame_and_again_after_it_is_left() {
    let mut rig = Rig::new();
    rig.write(rig.stdscr, "ab");
    assert_eq!((rig.sent(), rig.refresh(), rig.refresh()), ("".into(), "<enter><clear>ab".into(), "".into()));
    screens::leave(&mut rig.call, rig.screen);
    assert!(rig.sent().starts_with("<3,0><leave>") && !rig.screen.summary.shows_picture());
    assert_eq!(rig.refresh(), "<enter><clear>ab");
}

#[test]
fn refreshing_curscr_draws_everything_anew() {
    let mut rig = Rig::new();
    rig.write(rig.stdscr, "ab");
    rig.refresh();
    let curscr = rig.screen.parts(&rig.call.permit).curscr.unwrap();
    refreshing::refresh_window(&mut rig.call, curscr).unwrap();
    assert!(rig.sent().ends_with("<clear>ab"));
}

#[test]
fn the_keypad_follows_the_drivers_modes_and_is_switched_off_at_the_end() {
    let mut rig = Rig::new();
    rig.refresh();
    switches::set_keypad(&mut rig.call, rig.screen, true);
    for which in [driver::Saved::Shell, driver::Saved::Program] {
        switches::restore_modes(&mut rig.call, which);
    }
    assert_eq!(rig.sent(), "<keypad><local><keypad>");
    screens::leave(&mut rig.call, rig.screen);
    assert!(rig.sent().contains("<local>"));
}

#[test]
fn a_ripped_off_line_is_taken_from_stdscr() {
    let mut call = new_call();
    starting::rip_off_line(&mut call, Side::Top, None).unwrap();
    let mut rig = Rig::on(call);
    rig.write(rig.stdscr, "x");
    assert_eq!(*rig.call.runtime.variables.lines.get(&rig.call.permit), 3);
    assert_eq!(rig.refresh(), "<enter><clear><1,0>x");
}

#[test]
fn a_parent_outlives_its_subwindows_and_a_deleted_window_is_refused() {
    let mut rig = Rig::new();
    let parent = rig.window(2, 4);
    let child = windows::derive(&mut rig.call, parent, 1, 2, Place { y: 1, x: 1 }).unwrap();
    rig.write(child, "c");
    assert_eq!(rig.row(parent, 1), " c");
    let deleted = [parent, child, child, parent].map(|window| windows::delete(&mut rig.call, window).is_ok());
    assert_eq!(deleted, [false, true, false, true]);
    assert!(editing::draw(&mut rig.call, parent, |_| ()).is_err() && !parent.move_cursor(&mut rig.call.permit, 0, 0));
}

#[test]
fn a_refused_resize_leaves_the_subwindows_on_their_cells() {
    let mut rig = Rig::new();
    let top = rig.window(2, 4);
    rig.write(top, "abcdefg");
    let middle = windows::derive(&mut rig.call, top, 1, 4, Place::default()).unwrap();
    let inner = windows::derive(&mut rig.call, middle, 1, 2, Place::default()).unwrap();
    windows::move_in_parent(&mut rig.call, middle, Place { y: 1, x: 0 }).unwrap();
    assert!(resizing::resize_window(&mut rig.call, middle, Size { rows: 3, cols: 4 }).is_err());
    assert_eq!(rig.row(inner, 0), "ab");
}

#[test]
fn clusters_keep_their_text_from_one_hierarchy_to_another() {
    let mut rig = Rig::new();
    let (first, second) = (rig.window(1, 4), rig.window(1, 4));
    rig.write(first, "a\u{300}");
    rig.write(second, " e\u{301}\u{302}");
    let places = [Place { y: 0, x: 1 }; 3];
    editing::copy_part(&mut rig.call, [second, first], CopyMode::Overwrite, places).unwrap();
    refreshing::merge(&mut rig.call, Source::Window(first)).unwrap();
    let (copy, wanted) = (windows::duplicate(&mut rig.call, first).unwrap(), rig.screen.parts(&rig.call.permit).newscr);
    for window in [first, copy, wanted.unwrap()] {
        assert_eq!(rig.row(window, 0), "a\u{300}e\u{301}\u{302}");
    }
}

#[test]
fn a_resize_fits_what_spanned_the_screen_and_is_read_once() {
    let mut rig = Rig::new();
    let (bar, small) = (rig.window(1, 12), rig.window(2, 2));
    for cols in [30, 20] {
        resizing::resize_screen(&mut rig.call, rig.screen, Size { rows: 6, cols }, true).unwrap();
    }
    assert_eq!([rig.stdscr, bar, small].map(|window| rig.size_of(window)), [(6, 20), (1, 20), (2, 2)]);
    rig.keyboard.write_all(b"k").unwrap();
    assert_eq!([(); 2].map(|()| reading::read_key(&mut rig.call, small)), [Some(KEY_RESIZE), Some(b'k'.into())]);
}

#[test]
fn a_resize_leaves_an_interrupted_call_its_grid_until_that_ends() {
    let mut rig = Rig::new();
    let window = rig.window(2, 2);
    let old = window.backing(&rig.call.permit).unwrap().sheet;
    let loan = old.lend();
    resizing::resize_window(&mut rig.call, window, Size { rows: 300, cols: 9 }).unwrap();
    hierarchy::drop_retired_sheets(&mut rig.call);
    assert_eq!((old.grid.get(&rig.call.permit).size(), rig.size_of(window)), (Size { rows: 2, cols: 2 }, (300, 9)));
    drop(loan);
    hierarchy::drop_retired_sheets(&mut rig.call);
    assert!(rig.call.runtime.sheets.find(old).is_none());
}

#[test]
fn rows_that_were_refreshed_under_an_interrupted_call_are_refreshed_again() {
    let mut rig = Rig::new();
    let sheet = rig.stdscr.backing(&rig.call.permit).unwrap().sheet;
    let loan = sheet.lend();
    rig.write(rig.stdscr, "a");
    rig.refresh();
    sheet.grid.get_mut(&mut rig.call.permit).row_mut(0)[1] = crate::cell::Cell::from_chtype(b'b'.into());
    drop(loan);
    assert!(refreshing::has_changed(&rig.call.permit, rig.stdscr) && rig.refresh().starts_with('b'));
}

#[test]
fn a_call_that_overtakes_a_light_frame_draws_everything_anew() {
    let mut rig = Rig::new();
    rig.write(rig.stdscr, "ab");
    rig.refresh();
    let (screen, mut sent) = (rig.screen, String::new());
    let light = screen.gate.lightly(|| {
        sent = rig.refresh();
        Some(())
    });
    assert!(light.is_none() && sent.ends_with("<clear>ab"), "{sent}");
    assert_eq!(rig.refresh(), "");
}

#[test]
fn a_key_is_echoed_and_a_line_is_edited() {
    let mut rig = Rig::new();
    rig.keyboard.write_all(b"xlong\r").unwrap();
    assert_eq!(reading::read_character(&mut rig.call, rig.stdscr), Some(Typed::Character('x'.into())));
    let (line, ending) = reading::read_line(&mut rig.call, rig.stdscr, Limit::Bytes(3)).unwrap();
    assert_eq!((line.characters().count(), ending, rig.row(rig.stdscr, 0)), (3, Ending::Enter, "xlon".into()));
}

#[test]
fn a_deleted_screen_takes_its_windows_and_terminal_with_it() {
    let mut rig = Rig::new();
    let window = rig.window(1, 1);
    screens::delete(&mut rig.call, rig.screen);
    assert!(rig.call.screen().is_none() && rig.call.terminal().is_none() && !window.is_live(&rig.call.permit));
    assert!(!rig.call.choose(rig.screen) && rig.call.runtime.windows.live().next().is_none());
}
