//! On single-column text, every result, cursor, cell and changed line is as on ncurses.

use crate::support::{Launch, Library, Link};
use crate::{driver, seeds};

/// The seeds below 1,000 that lead to a state which oxcurses does not imitate.
const UNLIKE: [(u64, &str); 7] = [
    (80, "ncurses aborts"),
    (737, "ncurses aborts"),
    (97, "after mvderwin, a resize of the screen leaves ncurses's nested subwindow on its old cells"),
    (168, "the same"),
    (203, "wsyncup of a subwindow that was cut to fit touches cells beyond its edge on ncurses"),
    (761, "the same"),
    (227, "a subwindow that is narrowed with the screen is left untouched on ncurses"),
];

#[test]
fn random_calls_do_what_they_do_on_ncurses() {
    let program = driver("trace", Link::System);
    for seed in seeds(60).filter(|seed| UNLIKE.iter().all(|(unlike, _)| unlike != seed)) {
        let [theirs, ours] = [Library::System, Library::Preloaded].map(|library| {
            let launch = Launch::new(&program).args([seed.to_string(), "300".into()]).library(library);
            let output = launch.env("LINES", "8").env("COLUMNS", "20").output();
            assert!(output.status.success(), "seed {seed}: {}", output.status);
            String::from_utf8(output.stdout).unwrap()
        });
        assert_eq!(ours.matches("window ").count(), 300);
        for (call, (theirs, ours)) in theirs.split("window ").zip(ours.split("window ")).enumerate() {
            assert!(theirs == ours, "seed {seed}, call {call}\nncurses: window {theirs}\nours: window {ours}");
        }
    }
}
