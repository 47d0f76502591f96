//! A sequence of calls to the exported functions, on a screen that writes to /dev/null.

#![no_main]

extern crate curses;

mod arguments;
mod opening;
mod table;

use std::ffi::{CStr, c_char, c_void};
use std::sync::Once;

use arguments::{Object, Script, WINDOW};

/// With and without `bce`, `csr`, `xenl`, colour and cursor addressing.
const TERMINALS: [&CStr; 6] = [c"xterm-256color", c"tmux-256color", c"linux", c"vt100", c"ansi", c"dumb"];

unsafe extern "C" {
    static stdscr: *mut c_void;
    fn newterm(term: *const c_char, output: *mut libc::FILE, input: *mut libc::FILE) -> *mut c_void;
    fn delscreen(screen: *mut c_void);
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    static SET_UP: Once = Once::new();
    // SAFETY: the arguments are C strings, and no other thread reads the environment or the locale.
    SET_UP.call_once(|| unsafe {
        libc::setenv(c"OXCURSES".as_ptr(), c"abort-on-panic".as_ptr(), 1);
        libc::setenv(c"LINES".as_ptr(), c"12".as_ptr(), 1);
        libc::setenv(c"COLUMNS".as_ptr(), c"30".as_ptr(), 1);
        assert!(!libc::setlocale(libc::LC_ALL, c"C.UTF-8".as_ptr()).is_null());
    });
    let mut script = Script::new(data);
    // SAFETY: the calls are those of an ordinary program, and the file outlives the screen.
    unsafe {
        let nowhere = libc::fopen(c"/dev/null".as_ptr(), c"r+".as_ptr());
        let screen = newterm(script.pick(&TERMINALS).as_ptr(), nowhere, nowhere);
        if !screen.is_null() {
            script.objects[WINDOW].push(stdscr);
            let mut repertoire = opening::play(&mut script);
            // A few functions called often get further than all of them, which keep undoing each other's work.
            repertoire.extend((0..4 + script.byte() % 40).map(|_| script.pick(table::CALLS)));
            while !script.is_finished() {
                script.pick(&repertoire)(&mut script);
            }
            free_objects(&script);
            table::endwin();
            delscreen(screen);
        }
        libc::fclose(nowhere);
    }
});

/// Frees what `delscreen` does not. The library refuses whatever the script has freed already.
fn free_objects(script: &Script) {
    release_all(script, table::unpost_form);
    release_all(script, table::free_form);
    release_all(script, table::free_field);
    release_all(script, table::unpost_menu);
    release_all(script, table::free_menu);
    release_all(script, table::free_item);
    release_all(script, table::del_panel);
}

fn release_all<const KIND: usize>(script: &Script, release: unsafe extern "C" fn(Object<KIND>)) {
    for &object in &script.objects[KIND] {
        // SAFETY: the library made this object, and it is of this kind.
        unsafe { release(Object(object)) };
    }
}
