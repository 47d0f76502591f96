//! Every entry of the system's database reads and expands as on ncurses.

use curses::terminfo::{Capability, Description, Kind, Setting, read_entry};
use curses::tools::Form;
use terminfo::{Database, Value};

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

#[test]
fn every_entry_is_as_the_terminfo_crate_reads_it() {
    let files = [entry_files("/lib/terminfo"), entry_files("/usr/share/terminfo")].concat();
    assert!(files.len() > 1500, "is ncurses-term installed?");
    for file in files {
        let (ours, theirs) = (Description::from(&read_entry(&file).unwrap()), Database::from_path(&file).unwrap());
        let standard = Kind::ALL
            .into_iter()
            .flat_map(|kind| (0..kind.names().len()).map(move |index| Capability::standard(kind, index)));
        let extended = ours.fields().iter().map(|field| field.0.clone()).filter(Capability::is_extended);
        for capability in standard.chain(extended) {
            let expected = match theirs.raw(str::from_utf8(Form::Long.name(&capability)).unwrap()) {
                None => Setting::Absent,
                Some(Value::True) => Setting::True,
                Some(Value::Number(number)) => Setting::Number(*number),
                Some(Value::String(text)) => Setting::Text(text[..].into()),
            };
            let setting = Some(ours.setting(&capability)).filter(|setting| setting.has_value());
            assert_eq!(
                setting.unwrap_or(&Setting::Absent),
                &expected,
                "{} in {file:?}",
                capability.name().escape_ascii()
            );
        }
    }
}
