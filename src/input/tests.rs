use std::time::{Duration, Instant};

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::keys::*;
use super::*;
use crate::cell::Charset;
use crate::sys::env::Options;
use crate::terminfo::{Entry, cap};
use crate::window::OwnedWindow;

const DELAY: Duration = Duration::from_millis(50);
const KEYPAD: Reading =
    Reading { keypad: true, escape_delay: Some(DELAY), is_delay_chosen: false, knows_modified_keys: false };

fn terminal() -> Entry {
    let mut entry = Entry::empty(b"xterm-test");
    for (capability, value) in [
        (cap::CURSOR_ADDRESS, b"\x1b[%i%p1%d;%p2%dH".as_slice()),
        (cap::KEY_UP, b"\x1bOA"),
        (cap::KEY_F1, b"\x80;"),
        (cap::KEY_MOUSE, b"\x1b[<"),
    ] {
        entry.set_string_at(capability as usize, Some(value));
    }
    entry
}

/// Reads as `wgetch` does, from a keyboard that falls silent after these bytes.
fn read_all(input: &mut Input, bytes: &[u8]) -> Vec<i32> {
    let (entry, mut bytes, mut codes, mut timed_out) = (terminal(), bytes.iter(), Vec::new(), false);
    loop {
        match input.step(&entry, KEYPAD, std::mem::take(&mut timed_out)) {
            Step::Deliver(key) => codes.push(key.code),
            Step::Wait(wait) => match bytes.next() {
                Some(&byte) => input.feed(byte, Instant::now()),
                None if wait == Wait::Idle => return codes,
                None => timed_out = true,
            },
        }
    }
}

/// Bytes, most of them from the alphabet of escape sequences.
fn noise() -> impl Strategy<Value = Vec<u8>> {
    const PIECES: [&[u8]; 14] = [
        b"\x1b",
        b"\x1b[",
        b"\x1b[<",
        b"\x1b[M",
        b"0;",
        b"1",
        b"M",
        b"m",
        b"~",
        b"OA",
        b"-",
        b"\xff",
        b"\x1b[1;5D",
        b"\x1b[<0;3;4M",
    ];
    vec(select(&PIECES[..]), 0..60).prop_map(|pieces| pieces.concat())
}

#[test]
fn a_lone_escape_waits_briefly_and_a_begun_sequence_longer() {
    let (entry, mut input, now) = (terminal(), Input::new(Options::default()), Instant::now());
    input.feed(0x1b, now);
    assert_eq!(input.step(&entry, KEYPAD, false), Step::Wait(Wait::Unfinished(Some(now + DELAY))));
    input.feed(b'O', now);
    let longer = now + DELAY + Duration::from_millis(500);
    assert_eq!(input.step(&entry, KEYPAD, false), Step::Wait(Wait::Unfinished(Some(longer))));
    let untimed = Reading { escape_delay: None, ..KEYPAD };
    assert_eq!(input.step(&entry, untimed, false), Step::Wait(Wait::Unfinished(None)));
    assert_eq!(read_all(&mut input, b""), [0x1b, b'O'.into()]);
}

#[test]
fn an_entry_can_bind_a_null_byte() {
    assert_eq!(read_all(&mut Input::new(Options::default()), b"\0;\0a"), [KEY_F1, 0, b'a'.into()]);
}

#[test]
fn resizes_coalesce_and_leave_a_begun_key_whole() {
    let mut input = Input::new(Options::default());
    input.feed(0x1b, Instant::now());
    input.push_resize();
    input.push_resize();
    assert_eq!(read_all(&mut input, b"OA"), [KEY_RESIZE, KEY_UP]);
}

#[test]
fn a_resize_finds_room_in_a_full_queue() {
    let mut input = Input::new(Options::default());
    assert!(input.push_back(std::iter::repeat_n(0, MAX_PUSHED_BACK)) && !input.push_back([0].into_iter()));
    input.push_resize();
    assert_eq!(read_all(&mut input, b"").len(), MAX_PUSHED_BACK + 1);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(0), failure_persistence: None, ..Default::default() })]

    #[test]
    fn decoding_loses_and_reorders_nothing(bytes in noise()) {
        let mut input = Input::new(Options { strict: true, ..Options::default() });
        let codes = read_all(&mut input, &bytes);
        let table = input.keys(&terminal());
        let spell = |&code: &i32| table.sequences(code).next().map_or(vec![code as u8], <[u8]>::to_vec);
        prop_assert_eq!(codes.iter().flat_map(spell).collect::<Vec<_>>(), bytes);
    }

    #[test]
    fn noise_gives_only_wanted_mouse_events(bytes in noise(), mask: u32) {
        let mut input = Input::new(Options::default());
        input.set_mouse_mask(&terminal(), mask | 1);
        let announced = read_all(&mut input, &bytes).iter().filter(|&&code| code == KEY_MOUSE).count();
        prop_assert_eq!(std::iter::from_fn(|| input.mouse.fetch()).count(), announced);
    }

    #[test]
    fn a_key_split_at_any_byte_decodes_the_same(bytes in noise(), split: Index) {
        let [mut whole, mut parted] = [(); 2].map(|()| Input::new(Options::default()));
        [&mut whole, &mut parted].into_iter().for_each(|input| input.set_mouse_mask(&terminal(), 3));
        bytes.iter().for_each(|&byte| whole.feed(byte, Instant::now()));
        let (first, rest) = bytes.split_at(split.index(bytes.len() + 1));
        first.iter().for_each(|&byte| parted.feed(byte, Instant::now()));
        let mut codes = Vec::new();
        while let Step::Deliver(key) = parted.step(&terminal(), KEYPAD, false) {
            codes.push(key.code);
        }
        codes.extend(read_all(&mut parted, rest));
        prop_assert_eq!(codes, read_all(&mut whole, b""));
    }
}

#[test]
fn a_program_that_looks_for_modified_keys_itself_gets_their_bytes() {
    let mut input = Input::new(Options::default());
    assert_eq!(read_all(&mut input, b"\x1b[1;5D").len(), 1);
    assert!(names_modified_key(b"kLFT5") && !names_modified_key(b"kLFT") && !names_modified_key(b"kf5"));
    b"\x1b[1;5D".iter().for_each(|&byte| input.feed(byte, Instant::now()));
    let step = input.step(&terminal(), Reading { knows_modified_keys: true, ..KEYPAD }, false);
    assert_eq!(step, Step::Deliver(Key { code: 0x1b, origin: Origin::Keyboard }));
}

#[test]
fn a_chosen_delay_is_the_whole_delay() {
    let (mut input, now) = (Input::new(Options::default()), Instant::now());
    b"\x1b[".iter().for_each(|&byte| input.feed(byte, now));
    let step = input.step(&terminal(), Reading { is_delay_chosen: true, ..KEYPAD }, false);
    assert_eq!(step, Step::Wait(Wait::Unfinished(Some(now + DELAY))));
}

#[test]
fn the_mouse_is_switched_only_while_events_are_wanted() {
    let (entry, mut input) = (terminal(), Input::new(Options::default()));
    assert_eq!(input.mouse_switches(&entry), MouseSwitches::default());
    input.set_mouse_mask(&entry, 4);
    let switches = input.mouse_switches(&entry);
    assert_eq!((&*switches.off, &*switches.come_back), (&b"\x1b[?1006l\x1b[?1000l"[..], &b""[..]));
    input.set_mouse_mask(&entry, 0);
    let leave = b"\x1b[?1003l\x1b[?1002l".into();
    assert_eq!(input.mouse_switches(&entry), MouseSwitches { leave, ..MouseSwitches::default() });
}

#[test]
fn reports_show_which_motion_mode_to_come_back_to() {
    let (entry, mut input) = (terminal(), Input::new(Options::default()));
    input.set_mouse_mask(&entry, u32::MAX);
    for (button, is_news, mode) in [(0, false, "1002;"), (32, true, "1002h"), (35, true, "1003h"), (32, false, "1003h")]
    {
        read_all(&mut input, format!("\x1b[<{button};2;2M").as_bytes());
        assert_eq!(input.mouse.take_news(), is_news);
        assert!(input.mouse_switches(&entry).come_back[3..].starts_with(mode.as_bytes()), "{button}");
    }
}

#[test]
fn a_character_is_delivered_once_it_is_whole() {
    let (entry, charset, mut input) = (terminal(), Charset::utf8(), Input::new(Options::default()));
    for byte in "語".bytes() {
        assert_eq!(input.step_stroke(&entry, &charset, KEYPAD, false), Step::Wait(Wait::Idle));
        input.feed(byte, Instant::now());
    }
    let Step::Deliver(Stroke::Text { character, .. }) = input.step_stroke(&entry, &charset, KEYPAD, false) else {
        panic!("no character");
    };
    assert_eq!((character.code, character.bytes()), (Some(0x8a9e), "語".as_bytes()));
}

/// Types into a one-row window, and returns the line, the row and the cursor's column.
fn edit(typed: &str, limit: Limit) -> (String, String, usize) {
    let (entry, mut input) = (terminal(), Input::new(Options::default()));
    let mut owned = OwnedWindow::new(1, 8).unwrap();
    let mut window = owned.view();
    let editing = Editing { erase: Some(0x7f), kill: Some(0x15), limit, echo: true, is_cooked: false };
    typed.bytes().for_each(|byte| input.feed(byte, Instant::now()));
    while let Step::Deliver(stroke) = input.step_stroke(&entry, &Charset::utf8(), KEYPAD, false) {
        input.edit_line(stroke, editing, &mut window);
    }
    let column = window.cursor().1;
    window.move_to(0, 0).unwrap();
    let text = |bytes: Vec<u8>| String::from_utf8(bytes).unwrap().trim_end().to_owned();
    (text(input.line.characters().flat_map(Character::bytes).copied().collect()), text(window.read_bytes(99)), column)
}

#[test]
fn erasing_takes_back_a_character_and_its_echo() {
    for (typed, line, row, column) in [
        ("a\x01", "a\x01", "a^A", 3),
        ("a\x01\x7f", "a", "a", 1),
        ("a語\x7fb", "ab", "ab", 2),
        ("語\u{301}\u{302}\x7f", "語\u{301}", "語\u{301}", 2),
        ("ab\x15\x7fc", "c", "c", 1),
        ("abcdefghi", "abcdefg", "abcdefg", 7),
    ] {
        assert_eq!(edit(typed, Limit::Bytes(99)), (line.into(), row.into(), column), "{typed:?}");
    }
}

#[test]
fn a_limit_never_splits_a_character() {
    assert_eq!(edit("éé!", Limit::Bytes(3)).0, "é!");
    assert_eq!(edit("éé!", Limit::Characters(2)).0, "éé");
}

#[test]
fn a_report_needs_all_its_numbers() {
    assert!(report::parse(b"\x1b[<", b"0;1;1M").is_ok());
    assert_eq!(report::parse(b"\x1b[<", b"0;;1M"), Err(report::NoReport::Malformed));
}
