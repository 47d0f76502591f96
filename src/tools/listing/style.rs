//! The choices that `tic` and `infocmp` offer for a listing.

use std::cmp::Ordering;

use super::spelling::Constants;
use super::subset::Subset;
use crate::terminfo::{Capability, Id};
use crate::tools::options::integer;
use crate::tools::outcome::{Failure, Outcome, shown};

/// Which of their names the capabilities go by. Termcap's bring its syntax with them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Terminfo,
    Long,
    Termcap,
}

#[derive(Clone, Copy, Debug)]
pub struct Style {
    pub form: Form,
    /// The names to sort by. `None` is the order of a compiled entry.
    pub order: Option<Form>,
    pub subset: Subset,
    /// 0 puts each capability on a line of its own.
    pub width: usize,
    pub one_line: bool,
    /// Extended capabilities are listed, and termcap's obsolete ones.
    pub extended: bool,
    /// The obsolete ones are listed in any case.
    pub obsolete: bool,
    pub constants: Constants,
    /// Termcap is cut down to what old libraries have room for.
    pub limited: bool,
    /// What termcap cannot say is commented out, and not left out.
    pub keeps_untranslatable: bool,
    pub strict_bsd: bool,
    /// Conditions in strings get lines of their own.
    pub indents_conditions: bool,
    /// A string that is longer than a line is split.
    pub splits_strings: bool,
    /// The compiled entry is spelled out instead: bit 0 asks for hexadecimal and bit 1 for base 64.
    pub encodings: usize,
}

impl Form {
    pub fn name(self, capability: &Capability) -> &[u8] {
        match (self, &capability.id) {
            (Self::Long, &Id::Standard(index)) => capability.kind.names()[index].long(),
            (Self::Termcap, &Id::Standard(index)) => capability.kind.names()[index].termcap(),
            _ => capability.name(),
        }
    }
}

impl Style {
    pub fn new(form: Form) -> Self {
        Self {
            form,
            order: Some(form),
            subset: Subset::All,
            width: 60,
            one_line: false,
            extended: false,
            obsolete: false,
            constants: Constants::AsWritten,
            limited: true,
            keeps_untranslatable: true,
            strict_bsd: false,
            indents_conditions: false,
            splits_strings: false,
            encodings: 0,
        }
    }

    /// Applies a flag, if it is one of those that bear on a listing.
    pub fn apply(&mut self, letter: char, value: &[u8]) -> Outcome {
        let number = || {
            let number = integer(value).and_then(|number| usize::try_from(number).ok());
            number.ok_or_else(|| Failure::new(format!("option -{letter} needs a number, not '{}'", shown(value))))
        };
        match letter {
            '0' => (self.width, self.one_line) = (u16::MAX.into(), true),
            '1' => self.width = 0,
            'w' => self.width = number()?,
            'C' => (self.form, self.order) = (Form::Termcap, Some(Form::Termcap)),
            'I' => (self.form, self.order) = (Form::Terminfo, Some(Form::Terminfo)),
            'L' => (self.form, self.order) = (Form::Long, Some(Form::Long)),
            'K' => self.strict_bsd = true,
            // ncurses's manual has these two the other way round from its tools.
            'g' => self.constants = Constants::Decimal,
            'N' => self.obsolete = true,
            'G' => self.constants = Constants::Quoted,
            'Q' => self.encodings = number()?,
            'R' => self.subset = Subset::named(value),
            'T' => self.limited = false,
            'W' => self.splits_strings = true,
            'f' => self.indents_conditions = true,
            't' => self.keeps_untranslatable = false,
            'a' | 'x' => self.extended = true,
            _ => {}
        }
        Ok(())
    }

    /// Within a kind, the extended capabilities come last.
    pub fn compare(&self, first: &Capability, second: &Capability) -> Ordering {
        let by_name = || self.order.map_or(Ordering::Equal, |form| form.name(first).cmp(form.name(second)));
        (first.kind, first.is_extended())
            .cmp(&(second.kind, second.is_extended()))
            .then_with(by_name)
            .then_with(|| first.cmp(second))
    }

    /// The terminfo names of termcap's obsolete capabilities start with `OT`.
    pub fn hides(&self, capability: &Capability) -> bool {
        let is_obsolete = !self.obsolete && self.form == Form::Terminfo && capability.name().starts_with(b"OT");
        !self.extended && (capability.is_extended() || is_obsolete)
    }
}
