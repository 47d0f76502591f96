//! Terminfo or termcap source, and everything that `tic` makes of it.

#![no_main]

use curses::terminfo::source::{Dialect, Problem, Resolver, Source};
use curses::terminfo::{Description, Entry, Setting};
use curses::tools::{Form, Style, compile};

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    let choice = |bit: u32| file.len() >> bit & 1 == 1;
    let dialect = Dialect { extended: true, commented: choice(0), literal: choice(1), strict_bsd: choice(2) };
    let text = Source::decode(file);
    let report = &mut |problem: Problem| assert!(text.get(problem.span).is_some());
    let source = Source::new(&text, report);
    let mut resolver = Resolver::new(&source, dialect, &|_| None);
    for (index, outline) in source.entries.iter().enumerate() {
        let definition = source.definition(outline, dialect, report);
        let Some(entry) = resolver.resolve(index, definition, report) else { continue };
        if let Some(compiled) = compile(&entry, true) {
            let read_back = Description::from(&Entry::from_compiled(compiled).expect("tic's own output"));
            let has_value = |field: &&(_, Setting)| field.1.has_value();
            assert!(read_back.fields().iter().filter(has_value).eq(entry.fields().iter().filter(has_value)));
        }
        let style = Style::new([Form::Terminfo, Form::Long, Form::Termcap][(file.len() + index) % 3]);
        let style = Style { extended: true, indents_conditions: choice(3), splits_strings: choice(4), ..style };
        let listing = Style { strict_bsd: dialect.strict_bsd, ..style }.list(entry).expect("a listing");
        assert!(listing.iter().all(|byte| !byte.is_ascii_control() || b"\t\n".contains(byte)));
    }
});
