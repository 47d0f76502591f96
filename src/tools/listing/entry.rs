//! The listing of one entry.

use super::encoded::spell_out;
use super::fit::Fitting;
use super::style::{Form, Style};
use crate::terminfo::cap::*;
use crate::terminfo::{Description, Setting};
use crate::tools::compile::compile;
use crate::tools::outcome::harmless;

pub struct Listing<'a> {
    pub entry: Description,
    /// The entries to name in `use=` fields.
    pub uses: &'a [&'a [u8]],
    /// What those give, if that is to be left out of the listing.
    pub inherited: Option<&'a Description>,
}

impl Listing<'_> {
    /// `None` if the compiled form is asked for, and the entry is too large for it.
    pub fn text(mut self, style: &Style) -> Option<Vec<u8>> {
        sort_character_map(&mut self.entry);
        if style.encodings != 0 {
            return Some(spell_out(&compile(&self.entry, style.extended)?, style.encodings, style.width));
        }
        if style.form == Form::Termcap {
            adapt_to_termcap(&mut self.entry);
        }
        let sgr = self.entry.get(SET_ATTRIBUTES).clone();
        let mut fitting =
            Fitting { entry: self.entry, inherited: self.inherited, sgr, style: *style, comments: String::new() };
        if style.form == Form::Termcap && style.limited && fitting.is_too_long() {
            fitting.cut_down();
        } else if !style.subset.has(&ACS_CHARS.into()) {
            fitting.drop_switches_without_map();
        }
        let mut page = fitting.page();
        page.resume_fields();
        for name in self.uses {
            page.add(&[if style.form == Form::Termcap { &b"tc="[..] } else { b"use=" }, &harmless(name)].concat());
        }
        Some([fitting.comments.as_bytes(), &page.finish()].concat())
    }
}

impl Style {
    /// The source text of an entry that uses no other.
    pub fn list(&self, entry: Description) -> Option<Vec<u8>> {
        Listing { entry, uses: &[], inherited: None }.text(self)
    }
}

/// Puts the pairs of `acsc` in order, with the last of any that repeat.
pub fn sort_character_map(entry: &mut Description) {
    let Some((pairs, odd_byte)) = entry.string(ACS_CHARS).map(<[u8]>::as_chunks::<2>) else { return };
    let sorted: std::collections::BTreeMap<_, _> = pairs.iter().map(|&[piece, byte]| (piece, byte)).collect();
    let map: Vec<_> = sorted.into_iter().flat_map(<[u8; 2]>::from).chain(odd_byte.iter().copied()).collect();
    entry.set_string(ACS_CHARS, &map);
}

/// Fills in what termcap has under other names.
fn adapt_to_termcap(entry: &mut Description) {
    if entry.string(TERMCAP_INIT2).is_none() {
        rename(entry, INIT_3STRING, TERMCAP_INIT2);
    }
    if [TERMCAP_RESET, RESET_1STRING, RESET_3STRING].iter().all(|&text| entry.string(text).is_none()) {
        rename(entry, RESET_2STRING, TERMCAP_RESET);
    }
    for text in [INIT_3STRING, RESET_2STRING] {
        if entry.string(text).is_some() && entry.get(text) == entry.get(TERMCAP_RESET) {
            entry.set(text, Setting::Absent);
        }
    }
    if entry.lacks(MAGIC_COOKIE_GLITCH_UL) && entry.string(ENTER_UNDERLINE_MODE).is_some() {
        entry.set(MAGIC_COOKIE_GLITCH_UL, entry.get(MAGIC_COOKIE_GLITCH).clone());
    }
    entry.set(LINEFEED_IS_NEWLINE, if entry.string(NEWLINE) == Some(b"\n") { Setting::True } else { Setting::Absent });
}

fn rename(entry: &mut Description, from: Text, to: Text) {
    if entry.string(from).is_some() {
        entry.set(to, entry.get(from).clone());
        entry.set(from, Setting::Absent);
    }
}
