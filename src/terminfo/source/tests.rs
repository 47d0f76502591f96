use super::*;
use crate::terminfo::cap::*;
use crate::terminfo::{Description, Entry, Setting, expand_numbers};

const EXTENDED: Dialect = Dialect { extended: true, commented: false, literal: false, strict_bsd: false };

/// The first entry of a source, and each fault with the text that it is about.
fn read(text: &str) -> (Option<Description>, Vec<(Fault, String)>) {
    let mut faults = Vec::new();
    let mut report = |problem: Problem| faults.push((problem.fault, text[problem.span].to_string()));
    let source = Source::new(text.as_bytes(), &mut report);
    let first = source.entries.first().map(|outline| source.definition(outline, EXTENDED, &mut report));
    (first.and_then(|first| Resolver::new(&source, EXTENDED, &installed).resolve(0, first, &mut report)), faults)
}

fn clean(text: &str) -> Description {
    let (description, faults) = read(text);
    assert_eq!(faults, []);
    description.unwrap()
}

fn installed(name: &[u8]) -> Option<Entry> {
    Entry::built_in(str::from_utf8(name).ok()?)
}

#[test]
fn numbers_have_three_bases() {
    let entry = clean("t,\n cols#80, lines#030, it#0x1F,");
    assert_eq!([COLUMNS, LINES, INIT_TABS].map(|number| entry.number(number)), [Some(80), Some(24), Some(31)]);
}

#[test]
fn every_escape_is_read() {
    let entry = clean("t,\n bel=\\E\\e\\n\\l\\r\\t\\b\\f\\s\\a\\^\\\\\\,\\:\\0\\101^A^?^@%^\n\tmore,");
    assert_eq!(entry.string(BELL).unwrap(), b"\x1b\x1b\n\n\r\t\x08\x0c \x07^\\,:\x80A\x01\x7f\x80%^more");
}

#[test]
fn files_as_people_save_them_read_alike() {
    for tidy in ["# note\nt|a, b,\n\tam,\n\tbel=a\n\tb,\n", "# note\nt|a b:\\\n\t:am:\\\n\t:bl=a\\\n\tb:\n"] {
        let expected = Description::from(&Entry::from(&clean(tidy)));
        let utf16 = "\u{feff}".encode_utf16().chain(tidy.encode_utf16()).flat_map(u16::to_le_bytes).collect();
        let endings = ["\r\n", "\r", " \t\n", "\n\n", "\n# note\n"].map(|ending| tidy.replace('\n', ending));
        let others = [format!("\u{feff}{tidy}"), tidy.replace('\t', "    "), tidy.trim_end().into()];
        for file in endings.into_iter().chain(others).map(String::into_bytes).chain([utf16]) {
            assert_eq!(Description::from(&find(&file, b"t", &|_| None).unwrap()), expected, "{}", file.escape_ascii());
        }
    }
}

#[test]
fn own_fields_win_and_then_the_earlier_use() {
    let entry = clean("t,\n use=a, use=b, cols#1, it@,\na,\n cols#2, lines#2, pb@,\nb,\n lines#3, it#3, pb#3, vt#3,");
    assert_eq!([COLUMNS, LINES, VIRTUAL_TERMINAL].map(|number| entry.number(number)), [Some(1), Some(2), Some(3)]);
    assert_eq!([entry.get(INIT_TABS), entry.get(PADDING_BAUD_RATE)], [&Setting::Cancelled, &Setting::Absent]);
}

#[test]
fn a_cancel_reaches_an_extended_capability_of_any_kind() {
    let entry = Entry::from(&clean("t,\n Fl@, Nu@, use=a,\na,\n Fl, Nu#1, Kept,"));
    assert_eq!(
        (entry.extended_flag("Fl"), entry.extended_number("Nu"), entry.extended_flag("Kept")),
        (false, None, true)
    );
}

#[test]
fn an_entry_may_add_to_the_installed_one_of_its_name() {
    assert_eq!(clean("vt100,\n lines#25, use=vt100,").number(COLUMNS), Some(80));
}

#[test]
fn mistakes_are_placed() {
    let cases = [
        ("t,\n cols#8x,", Fault::BadNumber, "8x"),
        ("t,\n cols#4294967296,", Fault::HugeNumber, "4294967296"),
        ("t,\n am#1,", Fault::WrongKind(Kind::Flag), "am"),
        ("t,\n bel=a\\q,", Fault::UnknownEscape, "\\q"),
        ("t,\n am bw,", Fault::NoSeparator(b','), ""),
        ("t,\n bel=a\n cr=b,", Fault::RunOnString, ""),
        ("t,\n $x,", Fault::NoCapabilityName, "$x"),
        ("t,\n use=nowhere,", Fault::UnknownUse, "nowhere"),
        ("t,\n use=a,\na,\n use=t,", Fault::UseLoop(vec![b"t".into(), b"a".into()]), "t"),
        ("../t|a b,\n am,", Fault::BadName, "../t"),
        ("t|..|a b,\n am,", Fault::BadAlias, ".."),
        ("t|a b\n am,", Fault::UnendedNames, ""),
        (" am,", Fault::NoNames, "am"),
        ("t:cm=%z:", Fault::UnknownTermcapCode, "cm"),
    ];
    for (text, fault, about) in cases {
        assert_eq!(read(text).1, [(fault, about.to_string())], "{text}");
    }
}

#[test]
fn a_chain_may_be_a_hundred_long() {
    let chain = |length| {
        (0..length).map(|n| format!("t{n},\n use=t{0}, use=t{0},\n", n + 1)).collect::<String>()
            + &format!("t{length},\n am,")
    };
    assert!(clean(&chain(MAX_USE_DEPTH)).flag(AUTO_RIGHT_MARGIN));
    assert_eq!(read(&chain(MAX_USE_DEPTH + 1)).1, [(Fault::DeepUse, "t101".to_string())]);
    // Here the lower half is resolved first, so the resolver is never a hundred deep.
    let in_two_halves = chain(MAX_USE_DEPTH + 1).replacen("use=t1,", "use=t50,", 1);
    assert_eq!(read(&in_two_halves).1, [(Fault::DeepUse, "t1".to_string())]);
}

#[test]
fn termcap_codes_move_the_cursor_as_termcap_does() {
    let cases: [(&str, &[u8]); 7] = [
        ("%i%d;%d", b"13;41"),
        ("%r%2,%03", b"40, 12"),
        ("5*%+ %+ ", b",H$<5*/>"),
        ("%>^J^A%d %>z^A%d", b"13 40"),
        ("%B%d %B%d", b"18 64"),
        ("%n%.%.", b"lH"),
        ("%a*c^B%d %D%d", b"24 24"),
    ];
    for (code, expected) in cases {
        let mut sent = Vec::new();
        expand_numbers(clean(&format!("t:cm={code}:")).string(CURSOR_ADDRESS).unwrap(), &[12, 40], &mut sent);
        assert_eq!(sent, expected, "{code}");
    }
}

#[test]
fn termcap_implies_the_ascii_controls() {
    let entry = clean("t:bs:dC#9:pt:ho=2\\EH:ko=ho,:");
    let strings = [CURSOR_LEFT, CARRIAGE_RETURN, NEWLINE, KEY_HOME].map(|text| entry.string(text).unwrap());
    assert_eq!(strings, [&b"\x08"[..], b"\r$<9>", b"\r$<9>\n", b"\x1bH"]);
    assert_eq!(entry.number(INIT_TABS), Some(8));
}

#[test]
fn a_termcap_entry_is_found_by_each_of_its_names() {
    for name in ["d0", "old", "last"] {
        assert_eq!(find(b"d0|old|last:co#3:", name.as_bytes(), &|_| None).unwrap().number(COLUMNS), Some(3));
    }
}

#[test]
fn the_key_for_insert_mode_is_shifted_only_beside_that_for_a_character() {
    let keys = |listed| {
        let entry = clean(&format!("t:im=mode:ic=one:ko={listed}:"));
        [KEY_IC, KEY_SIC].map(|key| entry.string(key).unwrap_or_default().escape_ascii().to_string())
    };
    assert_eq!([keys("im,"), keys("im,ic,")], [["mode", ""], ["one", "mode"]]);
}
