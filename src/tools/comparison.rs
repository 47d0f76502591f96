//! `infocmp`'s reports on two or more entries.

use super::listing::{Form, Style, spell};
use super::outcome::shown;
use crate::terminfo::cap::ACS_CHARS;
use crate::terminfo::{Capability, Description, Kind, Setting, without_delays};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wanted {
    Different,
    Common,
    InNeither,
}

pub struct Comparison<'a> {
    pub entries: &'a [Description],
    pub wanted: Wanted,
    pub style: &'a Style,
    /// No headings, and a cancelled capability is told from an absent one.
    pub terse: bool,
    pub ignores_delays: bool,
}

impl Comparison<'_> {
    pub fn report(&self) -> String {
        let mut report = String::new();
        for (kind, heading) in Kind::ALL.into_iter().zip(["booleans", "numbers", "strings"]) {
            if !self.terse {
                report += &format!("    comparing {heading}.\n");
            }
            report.extend(self.capabilities(kind).iter().filter_map(|capability| self.line(capability)));
        }
        if self.wanted == Wanted::InNeither {
            report += "\t!use.\n";
        }
        report
    }

    fn capabilities(&self, kind: Kind) -> Vec<Capability> {
        // Without -x, ncurses stops one past the capabilities of X/Open.
        let count = if self.style.extended { kind.names().len() } else { kind.portable_count() + 1 };
        let standard = (0..count).map(|index| Capability::standard(kind, index));
        let mentioned = self.entries.iter().flat_map(Description::fields).map(|field| &field.0);
        let mut all: Vec<_> =
            standard.chain(mentioned.filter(|it| it.kind == kind && it.is_extended()).cloned()).collect();
        all.retain(|capability| !self.style.hides(capability));
        all.sort_by(|first, second| self.style.compare(first, second));
        all.dedup();
        all
    }

    fn line(&self, capability: &Capability) -> Option<String> {
        let name = shown(self.style.form.name(capability));
        let settings: Vec<_> = self.entries.iter().map(|entry| entry.setting(capability)).collect();
        let all_alike = settings.iter().all(|other| self.are_alike(capability, settings[0], other));
        let is_absent = *settings[0] == Setting::Absent && capability.kind != Kind::Flag;
        let value = |index: usize| self.value(capability.kind, settings[index]);
        match self.wanted {
            Wanted::Different if !all_alike && value(0) != value(1) => {
                let separator = if capability.kind == Kind::Flag && !self.terse { ":" } else { ", " };
                Some(format!("\t{name}: {}{separator}{}.\n", value(0), value(1)))
            }
            Wanted::Common if all_alike && capability.kind == Kind::Text && *settings[0] == Setting::Cancelled => {
                Some(format!("\t{name}= ''.\n"))
            }
            Wanted::Common if all_alike && !is_absent => Some(format!("\t{name}= {}.\n", value(0))),
            Wanted::InNeither if all_alike && is_absent => Some(format!("\t!{name}.\n")),
            _ => None,
        }
    }

    fn are_alike(&self, capability: &Capability, first: &Setting, second: &Setting) -> bool {
        match (first, second) {
            (Setting::Text(first), Setting::Text(second)) if self.ignores_delays && *capability != ACS_CHARS.into() => {
                without_delays(first) == without_delays(second)
            }
            _ => first == second,
        }
    }

    fn value(&self, kind: Kind, setting: &Setting) -> String {
        match setting {
            Setting::True => "T".into(),
            _ if kind == Kind::Flag => "F".into(),
            Setting::Number(value) => value.to_string(),
            Setting::Text(text) => {
                let in_terminfo = self.style.form == Form::Terminfo;
                format!("'{}'", shown(&spell(text, in_terminfo, self.style.constants)))
            }
            _ if !self.terse => "NULL".into(),
            Setting::Absent => "-".into(),
            Setting::Cancelled => "@".into(),
        }
    }
}
