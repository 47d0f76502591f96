//! A window dump. Whatever is read must be written as a dump that reads back the same.

#![no_main]

use curses::window::{Dump, OwnedWindow};

fn rewritten(dump: &[u8]) -> Option<Vec<u8>> {
    let mut glyphs = OwnedWindow::new(1, 1).unwrap().glyphs;
    let (state, grid) = Dump::read(&mut dump.iter().copied()).ok()?.into_window(&mut glyphs).ok()?;
    let mut window = OwnedWindow { state, grid, glyphs };
    let text = window.view().dump().unwrap();
    // Every field that came from the file is put to use. Reaching the last line is no fault.
    let _ = window.view().add_bytes("a\t日\u{301}\u{20d0}\n\x08b\n".as_bytes());
    Some(text)
}

libfuzzer_sys::fuzz_target!(|dump: &[u8]| {
    if let Some(text) = rewritten(dump) {
        assert_eq!(rewritten(&text), Some(text));
    }
});
