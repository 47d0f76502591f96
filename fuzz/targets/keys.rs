//! Bytes from a terminal: keys, mouse reports and multibyte text. The first byte chooses how they are read.

#![no_main]

use std::sync::LazyLock;
use std::time::{Duration, Instant};

use curses::cell::Charset;
use curses::input::{Input, Reading, Step, Stroke, Wait};
use curses::sys::env::Options;
use curses::terminfo::Entry;

/// After this byte the terminal is silent until any wait has run out.
const PAUSE: u8 = 0xff;

static ENTRIES: LazyLock<[Entry; 4]> =
    LazyLock::new(|| ["xterm", "screen", "linux", "vt100"].map(|name| Entry::built_in(name).unwrap()));

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&choices, typed)) = data.split_first() else { return };
    let chosen = |bit: u8| choices & 1 << bit != 0;
    let entry = &ENTRIES[usize::from(choices & 3)];
    let escape_delay = Some(Duration::from_millis(50));
    let reading =
        Reading { keypad: !chosen(2), escape_delay, is_delay_chosen: chosen(4), knows_modified_keys: chosen(5) };
    let mut input = Input::new(Options { strict: chosen(3), ..Options::default() });
    input.set_mouse_mask(entry, [u32::MAX, 0, 0x4, 0x1f][usize::from(choices >> 6)]);

    let (charset, now) = (Charset::utf8(), Instant::now());
    let mut text = Vec::new();
    for &byte in typed.iter().chain(&[PAUSE]) {
        input.feed(byte, now);
        let mut timed_out = false;
        loop {
            match input.step_stroke(entry, &charset, reading, std::mem::take(&mut timed_out)) {
                Step::Deliver(Stroke::Text { character, .. }) => text.extend_from_slice(character.bytes()),
                Step::Deliver(Stroke::Function(_)) => drop(input.mouse.fetch()),
                Step::Wait(Wait::Unfinished(_)) if byte == PAUSE => timed_out = true,
                Step::Wait(_) => break,
            }
        }
    }

    text.pop_if(|byte| *byte == PAUSE);
    let mut remaining = typed.iter();
    // The keypad's `ESC O j` to `ESC O y` type the characters that are 0x40 lower.
    let gives = |typed: u8, byte: u8| typed == byte || (matches!(typed, b'j'..=b'y') && typed - 0x40 == byte);
    assert!(text.iter().all(|&byte| remaining.any(|&typed| gives(typed, byte))), "text was invented or reordered");
    assert!(reading.keypad || text == typed, "text was lost");
});
