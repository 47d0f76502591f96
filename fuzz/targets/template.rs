//! A parameterized string with its padding.

#![no_main]

use curses::terminfo::{Entry, Expander, MAX_EXPANSION, Padding, Signature, Value};

const NUMBERS: [i32; 9] = [i32::MIN, -1, 0, 1, 24, 255, 256, 10_000, i32::MAX];

libfuzzer_sys::fuzz_target!(|template: &[u8]| {
    let signature = Signature::of(template);
    let mut expander = Expander::new();
    let padding = Padding::new(&Entry::empty(b"padded"), 1200);
    for shift in [0, 4] {
        let params: [_; 9] = std::array::from_fn(|index| match signature.is_string(index) {
            true => Value::String(b"text"),
            false => Value::Number(NUMBERS[(index + shift) % 9]),
        });
        let mut expansion = Vec::new();
        let succeeded = expander.expand(template, &params, &mut expansion).is_ok();
        assert!(expansion.len() <= if succeeded { MAX_EXPANSION } else { 0 });
        padding.apply(&expansion, NUMBERS[8 - shift], &mut Vec::new());
    }
});
