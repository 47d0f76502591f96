//! The buffers of the functions that return text which a later call overwrites.

use crate::cell::MAX_MARKS;
use crate::output::Pen;
use crate::sys::locale::MAX_CHAR_BYTES;
use crate::sys::shared::Shared;
use crate::terminfo::Expander;

pub(super) struct Replies {
    /// A place for each byte's spelling, so that a result of `unctrl` stays good while others are asked for.
    pub spellings: Shared<[[u8; 4]; 256]>,
    pub wide_spelling: Shared<[u32; MAX_MARKS + 2]>,
    pub character_name: Shared<[u8; MAX_CHAR_BYTES + 1]>,
    /// The latest result of `tparm`, and a buffer for the next: a result may be an argument of the next call.
    pub expansion: Shared<Vec<u8>>,
    pub spare_expansion: Shared<Vec<u8>>,
    /// The static variables of `tparm` while there is no terminal to hold them.
    pub expander: Shared<Expander>,
    /// What the last `vidattr` asked for, so that the next knows which colours to undo.
    pub last_pen: Shared<Pen>,
}

pub(super) static REPLIES: Replies = Replies {
    spellings: Shared::new([[0; 4]; 256]),
    wide_spelling: Shared::new([0; MAX_MARKS + 2]),
    character_name: Shared::new([0; MAX_CHAR_BYTES + 1]),
    expansion: Shared::new(Vec::new()),
    spare_expansion: Shared::new(Vec::new()),
    expander: Shared::new(Expander::new()),
    last_pen: Shared::new(Pen::PLAIN),
};
