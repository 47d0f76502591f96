//! A compiled terminfo file, and everything that is derived from one.

#![no_main]

use curses::input::KeyTable;
use curses::terminfo::{Entry, Kind, Padding, expand_numbers};

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    let Ok(mut entry) = Entry::from_compiled(file.to_vec()) else { return };
    assert!(!entry.names().contains(&0));
    for offset in entry.string_offsets().flatten().chain(entry.extended_name_offsets()) {
        assert!(entry.text()[offset..].contains(&0), "C would read past the end of the entry");
    }
    let padding = Padding::new(&entry, 300);
    for value in (0..entry.string_offsets().len()).filter_map(|index| entry.string_at(index)) {
        let mut expansion = Vec::new();
        expand_numbers(value, &[3, 200, 1], &mut expansion);
        padding.apply(&expansion, 24, &mut Vec::new());
    }
    for (name, _) in entry.extended_strings() {
        assert!(entry.index(Kind::Text, name).is_some());
    }
    KeyTable::new(&entry, true);
    entry.derive_termcap();
    entry.termcap_attributes_off();
});
