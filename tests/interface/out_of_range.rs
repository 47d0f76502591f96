//! Numbers that a function must refuse: each that ncurses refuses, with the same value, and those listed here.
//!
//! `bad_arguments.c` takes a call that succeeds and varies one number at a time. `wmove#1` is the row of `wmove`.

use std::collections::BTreeSet;

use crate::bad_arguments::{functions, report};
use crate::compiler::Headers;
use crate::support::Link;

/// ncurses lets these overflow or pass unchecked. Each row has a number and its result, in which -1 is also `NULL`.
#[rustfmt::skip]
const ALSO_REFUSED: [(&str, &str); 9] = [
    ("-1 = -1", "attr_set#1 wattr_set#2 chgat#2 wchgat#3 mvchgat#4 mvwchgat#5 vid_attr#1 vid_puts#1"),
    ("-1 = -1", "copywin#4 copywin#5 mvcur#2 mvcur#3 key_name#0 slk_init#0"),
    ("-1 = -8", "form_driver_w#2"),
    ("0 = -1", "has_key#0"),
    ("258 = -1", "assume_default_colors#0 assume_default_colors#1"),
    ("32768 = -1", "newwin#2 newwin#3 wresize#1 wresize#2 resizeterm#0 resizeterm#1 resize_term#0 resize_term#1 \
        is_term_resized#0 new_field#0 new_field#1 new_field#2 new_field#3 dup_field#1 link_field#2"),
    ("32768 = -2", "move_field#1 move_field#2"),
    ("2147483647 = -1", "derwin#3 derwin#4 subpad#3 subpad#4 mvwin#1 mvwin#2 mvderwin#1 mvderwin#2 move_panel#1 \
        move_panel#2 unget_wch#0"),
    ("-2147483648 = -1", "subwin#3 subwin#4"),
];

/// In range, though ncurses refuses them: a pair above all that it has used, and one row on a screen with soft labels.
fn is_in_range(refusal: &str) -> bool {
    let number = refusal.split(' ').nth(1).and_then(|number| number.parse().ok());
    matches!((function(refusal), number), ("free_pair", Some(1..=65_535)) | ("resize_term", Some(1)))
}

fn function(refusal: &str) -> &str {
    refusal.split('#').next().unwrap_or_default().trim_end_matches("_sp")
}

#[test]
fn each_gets_its_failure_value() {
    let system = functions(Headers::System);
    let mut prototypes = functions(Headers::Ours);
    prototypes.retain(|ours| ours.failure().is_some() && system.iter().any(|theirs| theirs.name == ours.name));
    let reports = [Link::System, Link::Shared].map(|link| report(&prototypes, link, "numbers"));
    let [mut expected, refused] = reports.map(|report| report.lines().map(str::to_owned).collect::<BTreeSet<_>>());
    for call in ["wmove#1 -1 = -1", "init_pair#1 258 = -1", "prefresh#5 32 = -1", "menu_driver#1 32767 = -8"] {
        assert!(expected.contains(call), "ncurses was not seen to refuse {call}");
    }

    expected.retain(|call| !is_in_range(call));
    let listed = ALSO_REFUSED.iter().flat_map(|(result, list)| list.split(' ').map(move |it| format!("{it} {result}")));
    let listed: Vec<_> = listed.collect();
    let is_listed = |call: &str| listed.iter().any(|each| function(each) == function(call));
    let needless: Vec<_> = refused.difference(&expected).filter(|call| !is_listed(call)).collect();
    let missed: Vec<_> = expected.iter().chain(&listed).filter(|&call| !refused.contains(call)).collect();
    assert!(missed.is_empty() && needless.is_empty(), "expected {missed:#?}, and not {needless:#?}");
}
