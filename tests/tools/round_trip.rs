//! Any entry survives being compiled, and being listed.

use curses::terminfo::source::{Dialect, Source};
use curses::terminfo::{Capability, Description, Entry, Id, Kind, Setting, cap};
use curses::tools::{Form, Style, compile};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// A cancel is left to the kinds whose compiled form, and whose source, can tell it.
fn field(kind: Kind, value: impl Strategy<Value = Setting>) -> impl Strategy<Value = (Capability, Setting)> {
    let standard = (0..kind.names().len()).prop_map(Id::Standard);
    let extended = (0..20).prop_map(move |number| Id::Extended(format!("X{kind:?}{number}").into_bytes().into()));
    (prop_oneof![standard, extended], value, 0..8).prop_map(move |(id, value, chance)| {
        let can_cancel = kind == Kind::Text || kind == Kind::Number && matches!(id, Id::Standard(_));
        (Capability { kind, id }, if can_cancel && chance == 0 { Setting::Cancelled } else { value })
    })
}

fn entries() -> impl Strategy<Value = Description> {
    let byte = prop_oneof![1..=u8::MAX, proptest::sample::select(&b" %^\\,:01$<>\x01\x1b"[..])];
    let fields = prop_oneof![
        field(Kind::Flag, Just(Setting::True)),
        field(Kind::Number, prop_oneof![0..300, 32_760..32_775, 0..=i32::MAX].prop_map(Setting::Number)),
        field(Kind::Text, vec(byte, 0..12).prop_map(|bytes| Setting::Text(bytes.into()))),
    ];
    vec(fields, 0..30).prop_map(|fields| Description::new(b"t|alias|any entry".into(), fields))
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn an_entry_survives_compiling(entry in entries()) {
        let read_back = Entry::from_compiled(compile(&entry, true).unwrap()).unwrap();
        prop_assert_eq!(Description::from(&read_back), entry);
    }

    #[test]
    fn an_entry_survives_listing(mut entry in entries(), width in 0..80_usize, splits_strings: bool) {
        // A listing sorts this string.
        entry.retain(|capability, _| *capability != cap::ACS_CHARS.into());
        let text = Style { extended: true, width, splits_strings, ..Style::new(Form::Terminfo) }.list(entry.clone()).unwrap();
        let source = Source::new(&text, &mut |problem| panic!("{problem:?}"));
        let dialect = Dialect { extended: true, literal: true, ..Dialect::default() };
        let read_back = source.definition(&source.entries[0], dialect, &mut |_| {}).description;
        prop_assert!(read_back == entry, "{}", text.escape_ascii());
    }
}
