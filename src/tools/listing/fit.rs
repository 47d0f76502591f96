//! Cutting a termcap entry down to the buffer of old libraries, least useful parts first.

use super::fields::lay_out;
use super::page::Page;
use super::style::{Form, Style};
use super::subset::Subset;
use crate::terminfo::cap::*;
use crate::terminfo::{Capability, Description, Entry, Setting};

const MAX_LENGTH: usize = 1023;

/// The keys of `acsc` that draw boxes.
const BOX_PIECES: &[u8] = b"lmkjtuvwqxn";

/// An entry on its way to a listing, with a comment for each thing that it has lost.
pub(super) struct Fitting<'a> {
    pub entry: Description,
    /// What is left out, as the entries that it uses give it.
    pub inherited: Option<&'a Description>,
    /// `sgr` as it was, since `me` is derived from it even when it has been dropped.
    pub sgr: Setting,
    pub style: Style,
    pub comments: String,
}

impl Fitting<'_> {
    /// The listing as it now stands.
    pub(super) fn page(&self) -> Page<'_> {
        let mut listed =
            self.inherited.map_or_else(|| self.entry.clone(), |inherited| difference(&self.entry, inherited));
        if self.style.form == Form::Termcap {
            let mut whole = self.entry.clone();
            whole.set(SET_ATTRIBUTES, self.sgr.clone());
            if let Some(me) =
                listed.string(EXIT_ATTRIBUTE_MODE).and_then(|_| Entry::from(&whole).termcap_attributes_off())
            {
                listed.set_string(EXIT_ATTRIBUTE_MODE, &me);
            }
            // Old versions of vi only insert characters on a terminal that has an insert mode, if only an empty one.
            let inserts = whole.string(INSERT_CHARACTER).or(whole.string(PARM_ICH)).is_some();
            for text in [ENTER_INSERT_MODE, EXIT_INSERT_MODE].into_iter().filter(|&text| inserts && whole.lacks(text)) {
                listed.set_string(text, b"");
            }
        }
        lay_out(&listed, &self.style)
    }

    pub(super) fn is_too_long(&self) -> bool {
        self.excess() > 0
    }

    pub(super) fn cut_down(&mut self) {
        if std::mem::replace(&mut self.style.keeps_untranslatable, false) {
            self.note("untranslatable capabilities removed");
        }
        if !self.is_too_long() {
            return;
        }
        // ncurses drops `sgr` without a word from an entry that has extended strings, and notes those but keeps them.
        let is_extended_string =
            |field: &&(Capability, Setting)| field.0.is_extended() && matches!(field.1, Setting::Text(_));
        let extended: Vec<_> =
            self.entry.fields().iter().filter(is_extended_string).map(|field| field.0.clone()).collect();
        let had_sgr = self.remove(SET_ATTRIBUTES);
        if !extended.is_empty() {
            self.entry.set(SET_ATTRIBUTES, Setting::Absent);
        }
        let still_too_long = self.is_too_long();
        for capability in
            extended.iter().take(if still_too_long { usize::MAX } else { 1 }).filter(|it| it.name().len() <= 2)
        {
            self.note(&format!("{} removed", capability.name().escape_ascii()));
        }
        if had_sgr && extended.is_empty() {
            self.note("sgr removed");
        }
        if still_too_long && self.drop_switches_without_map() {
            self.remove(ACS_CHARS);
            self.note("acsc removed");
        }
        if self.is_too_long() {
            self.keep_to_bsd();
        }
    }

    /// Without its map, the alternate character set is only of use if it is the VT100's. False if there is no map.
    pub(super) fn drop_switches_without_map(&mut self) -> bool {
        let Some(map) = self.entry.string(ACS_CHARS) else { return false };
        if map.as_chunks().0.iter().any(|[piece, byte]| BOX_PIECES.contains(piece) && piece != byte) {
            self.entry.set(ENTER_ALT_CHARSET_MODE, Setting::Absent);
            self.entry.set(EXIT_ALT_CHARSET_MODE, Setting::Absent);
            self.comments += "# (rmacs/smacs removed for consistency)\n";
        }
        true
    }

    fn keep_to_bsd(&mut self) {
        self.style.subset = Subset::Bsd;
        self.note("terminfo-only capabilities suppressed");
        let mut excess = self.excess();
        let mut has_lost_keys = false;
        for key in [KEY_F9, KEY_F8, KEY_F7, KEY_F6, KEY_F5, KEY_F4, KEY_F3, KEY_F2, KEY_F1, KEY_F0] {
            if let Some(text) = self.entry.string(key).filter(|_| excess > 0 || excess == 0 && has_lost_keys) {
                excess -= (text.len() + ":k0=\\".len()) as isize;
                has_lost_keys |= self.remove(key);
            }
        }
        if has_lost_keys {
            self.note("some function-key capabilities suppressed");
        }
        if self.is_too_long() {
            let length = MAX_LENGTH as isize + self.excess();
            self.comments +=
                &format!("# WARNING: this entry, {length} bytes long, may core-dump older termcap libraries!\n");
        }
    }

    fn excess(&self) -> isize {
        self.page().text.len() as isize - MAX_LENGTH as isize
    }

    /// Whether it had a value.
    fn remove(&mut self, text: Text) -> bool {
        let had_value = self.entry.string(text).is_some();
        if had_value {
            self.entry.set(text, Setting::Absent);
        }
        had_value
    }

    fn note(&mut self, what: &str) {
        self.comments += &format!("# ({what} to fit entry within {MAX_LENGTH} bytes)\n");
    }
}

/// The fields that make `entry` out of `inherited`. As in ncurses, no flag is cancelled.
fn difference(entry: &Description, inherited: &Description) -> Description {
    let is_unwanted = |(it, setting): &&(Capability, Setting)| {
        it.kind != Kind::Flag && *setting != Setting::Absent && *entry.setting(it) == Setting::Absent
    };
    let cancels =
        inherited.fields().iter().filter(is_unwanted).map(|(capability, _)| (capability.clone(), Setting::Cancelled));
    let own =
        entry.fields().iter().filter(|(it, setting)| *setting != Setting::Absent && inherited.setting(it) != setting);
    Description::new(entry.names.clone(), cancels.chain(own.cloned()).collect())
}
