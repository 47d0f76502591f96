//! What an entry offers for printing, erasing and scrolling, less what cannot be trusted.

use super::capability::{Compiler, Counted, Fixed, Repeatable, Template};
use super::family::Traits;
use crate::terminfo::cap;

#[derive(Clone)]
pub struct Alphabet {
    /// The terminal's byte for each line-drawing key, or 0.
    pub alternate: [u8; 128],
    /// The alternate character set does not work along with UTF-8.
    pub needs_unicode_lines: bool,
    pub cannot_show_tilde: bool,
}

impl Alphabet {
    pub fn compile(compiler: &Compiler) -> Self {
        let (entry, mut alternate) = (compiler.entry, [0; 128]);
        let switch_takes_room = entry.number(cap::MAGIC_COOKIE_GLITCH) > Some(0);
        for &[key, byte] in
            entry.string(cap::ACS_CHARS).filter(|_| !switch_takes_room).unwrap_or_default().as_chunks().0
        {
            alternate[usize::from(key & 0x7f)] = byte;
        }
        let by_entry = || entry.extended_number("U8").map_or(entry.names().starts_with(b"linux"), |value| value > 0);
        Self {
            alternate,
            needs_unicode_lines: compiler.surroundings.needs_unicode_lines.unwrap_or_else(by_entry),
            cannot_show_tilde: entry.flag(cap::TILDE_GLITCH),
        }
    }
}

#[derive(Clone)]
pub struct Printing {
    pub repeat: Option<Template>,
    /// The entry's name proves that `repeat` works.
    pub trusts_repeat: bool,
    pub wraps: bool,
    /// The cursor waits in the last column until more is written.
    pub wraps_late: bool,
    pub enter_wrap_mode: Fixed,
    pub exit_wrap_mode: Fixed,
}

impl Printing {
    pub fn compile(compiler: &Compiler) -> Self {
        let entry = compiler.entry;
        let is_vt100 = compiler.fixed(cap::CURSOR_ADDRESS).bytes().starts_with(b"\x1b[");
        Self {
            repeat: compiler.template(cap::REPEAT_CHAR).filter(|_| !compiler.surroundings.contradicts(entry)),
            trusts_repeat: compiler.traits.contains(Traits::REPEAT),
            wraps: entry.flag(cap::AUTO_RIGHT_MARGIN),
            // On other terminals the same flag means that a newline is ignored after wrapping at once.
            wraps_late: entry.flag(cap::EAT_NEWLINE_GLITCH) && is_vt100,
            enter_wrap_mode: compiler.fixed(cap::ENTER_AM_MODE),
            exit_wrap_mode: compiler.fixed(cap::EXIT_AM_MODE),
        }
    }

    pub fn can_stop_wrapping(&self) -> bool {
        self.enter_wrap_mode.exists() && self.exit_wrap_mode.exists()
    }
}

#[derive(Clone)]
pub struct Editing {
    pub erases_in_color: bool,
    /// Writing over text leaves its attributes, which only erasing the line removes.
    pub has_sticky_attributes: bool,
    /// Inserting or deleting moves all of the rest of the line, and nothing else.
    pub shifts_plainly: bool,
    pub clear: Fixed,
    pub erase_below: Option<Template>,
    pub erase_line: Fixed,
    pub erase_start: Fixed,
    pub erase_characters: Counted,
    pub insert: Repeatable,
    pub enter_insert_mode: Fixed,
    pub after_inserted: Fixed,
    pub exit_insert_mode: Fixed,
    pub delete: Repeatable,
    pub enter_delete_mode: Fixed,
    pub exit_delete_mode: Fixed,
}

impl Editing {
    pub fn compile(compiler: &Compiler) -> Self {
        let (entry, after_inserted) = (compiler.entry, compiler.fixed(cap::INSERT_PADDING));
        let has_sticky_attributes = entry.flag(cap::CEOL_STANDOUT_GLITCH) && entry.string(cap::CLR_EOL).is_some();
        let insert_one = compiler.fixed(cap::INSERT_CHARACTER).followed_by(&after_inserted);
        Self {
            erases_in_color: entry.flag(cap::BACK_COLOR_ERASE) && !compiler.surroundings.contradicts(entry),
            has_sticky_attributes,
            shifts_plainly: !has_sticky_attributes && !entry.flag(cap::INSERT_NULL_GLITCH),
            clear: compiler.fixed(cap::CLEAR_SCREEN),
            erase_below: compiler.template(cap::CLR_EOS),
            erase_line: compiler.fixed(cap::CLR_EOL),
            erase_start: compiler.fixed(cap::CLR_BOL),
            erase_characters: compiler.counted(cap::ERASE_CHARS),
            insert: Repeatable { once: insert_one, counted: compiler.counted(cap::PARM_ICH) },
            enter_insert_mode: compiler.fixed(cap::ENTER_INSERT_MODE),
            after_inserted,
            exit_insert_mode: compiler.fixed(cap::EXIT_INSERT_MODE),
            delete: compiler.repeatable(cap::DELETE_CHARACTER, cap::PARM_DCH),
            enter_delete_mode: compiler.fixed(cap::ENTER_DELETE_MODE),
            exit_delete_mode: compiler.fixed(cap::EXIT_DELETE_MODE),
        }
    }

    pub fn insert_mode_cost(&self, count: usize) -> usize {
        self.enter_insert_mode.cost() + count * (1 + self.after_inserted.bytes().len()) + self.exit_insert_mode.cost()
    }
}

#[derive(Clone)]
pub struct Scrolling {
    pub set_region: Option<Template>,
    forward: Repeatable,
    reverse: Repeatable,
    pub delete_then_insert: [Repeatable; 2],
    /// Rows that enter may hold old text.
    pub has_memory: bool,
}

impl Scrolling {
    pub fn compile(compiler: &Compiler) -> Self {
        let memories = [cap::MEMORY_ABOVE, cap::MEMORY_BELOW, cap::NON_DEST_SCROLL_REGION];
        Self {
            set_region: compiler.template(cap::CHANGE_SCROLL_REGION),
            forward: compiler.repeatable(cap::SCROLL_FORWARD, cap::PARM_INDEX),
            reverse: compiler.repeatable(cap::SCROLL_REVERSE, cap::PARM_RINDEX),
            delete_then_insert: [
                compiler.repeatable(cap::DELETE_LINE, cap::PARM_DELETE_LINE),
                compiler.repeatable(cap::INSERT_LINE, cap::PARM_INSERT_LINE),
            ],
            has_memory: memories.into_iter().any(|flag| compiler.entry.flag(flag)),
        }
    }

    pub fn index(&self, up: isize) -> &Repeatable {
        if up > 0 { &self.forward } else { &self.reverse }
    }
}
