//! Every entry of the system's database reads and expands as on ncurses.

use crate::support::{Launch, Link};
use crate::{assert_as_on_ncurses, entry_files, program};

#[test]
fn every_entry_is_as_on_ncurses() {
    let files = [entry_files("/lib/terminfo"), entry_files("/usr/share/terminfo")].concat();
    let names = files.iter().filter_map(|file| file.file_name());
    let survey = assert_as_on_ncurses(&Launch::new(program("survey", Link::System)).args(names));
    let loaded = survey.lines().filter(|line| *line == "tgetent 1").count();
    assert!(loaded > 1500, "only {loaded} entries were compared; is ncurses-term installed?");
}
