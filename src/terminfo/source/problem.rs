//! What can be wrong in a source. The words for it are the tools'.

use std::ops::Range;

use crate::terminfo::cap::Kind;

/// A mistake, and the bytes of the source that it is about.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub fault: Fault,
    pub span: Range<usize>,
}

/// The receiver of a source's problems.
pub type Report<'a> = &'a mut dyn FnMut(Problem);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    NullByte,
    /// Indented text comes before any terminal's names.
    NoNames,
    /// The names end in neither a comma nor a colon.
    UnendedNames,
    /// A terminal's first name cannot be that of a file.
    BadName,
    BadAlias,
    LongNames,
    /// An entry further on has this name too.
    RepeatedName(Vec<u8>),
    UnknownUse,
    /// The first names of the entries that lead back to the first of them.
    UseLoop(Vec<Vec<u8>>),
    DeepUse,
    TooLarge,
    NoCapabilityName,
    UnknownCapability,
    /// A vendor's name for the standard capability with this terminfo name.
    Synonym(&'static str),
    WrongKind(Kind),
    BadNumber,
    HugeNumber,
    UnknownEscape,
    NoSeparator(u8),
    /// A string runs on into a line that looks like another capability.
    RunOnString,
    UnknownTermcapCode,
}

impl Fault {
    /// Whether no entry can be made. The other faults are warnings.
    pub fn is_error(&self) -> bool {
        use Fault::*;
        matches!(self, NullByte | NoNames | UnendedNames | BadName | LongNames | TooLarge) || self.is_in_use()
    }

    /// Whether a `use=` or `tc=` cannot be followed.
    pub fn is_in_use(&self) -> bool {
        matches!(self, Self::UnknownUse | Self::UseLoop(_) | Self::DeepUse)
    }

    pub fn at(self, span: Range<usize>) -> Problem {
        Problem { fault: self, span }
    }
}
