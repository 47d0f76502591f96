//! The bytes so far, and the state that they leave the terminal in.

use super::capability::Compiler;
use super::family::Surroundings;
use super::palette::{Color, Palette};
use super::pen::Pen;
use super::repertoire::{Alphabet, Editing, Printing, Scrolling};
use super::routes::{Cursor, Motion};
use super::style::Styles;
use super::transitions::Transitions;
use crate::cell::{Attributes, Cell, Glyph, Rendition};
use crate::terminfo::{Entry, Expander, Padding, Text, Value, cap, expand_numbers};
use crate::window::Size;

/// A frame with this many bytes or changed rows could be seen half drawn.
const LARGE_FRAME_BYTES: usize = 512;
const LARGE_FRAME_ROWS: usize = 8;
/// No entry has a longer string with both parameters and a delay.
const LONGEST_PADDED: usize = 256;

/// What is known of the terminal and its driver beyond the entry.
#[derive(Clone, Copy, Debug, Default)]
pub struct Circumstances {
    pub size: Size,
    /// The terminal has more columns than curses uses, so text pushed off the right edge would stay in sight.
    pub has_spare_columns: bool,
    /// The terminal is known to have just the size that curses uses.
    pub fills_terminal: bool,
    /// Nothing beyond the entry is to be assumed.
    pub strict: bool,
}

/// One terminal's abilities, the state that the bytes so far leave it in, and those bytes.
#[derive(Clone)]
pub struct Output {
    pub bytes: Vec<u8>,
    pub circumstances: Circumstances,
    pub(super) palette: Palette,
    padding: Padding,
    pub(super) cursor: Cursor,
    pub(super) pen: Option<Pen>,
    /// A rendition that is known to come to `pen`, which spares working that out for each cell.
    pub(super) rendition: Option<Rendition>,
    transitions: Transitions,
    pub(super) styles: Styles,
    pub(super) motion: Motion,
    pub(super) printing: Printing,
    pub(super) alphabet: Alphabet,
    pub(super) editing: Editing,
    pub(super) scrolling: Scrolling,
    pub(super) has_written_sequences: bool,
    synchronize: Option<Box<[u8]>>,
}

impl Output {
    pub fn new(entry: &Entry, padding: Padding, circumstances: Circumstances) -> Self {
        Self::within(Surroundings::from_env(), entry, padding, circumstances)
    }

    pub fn within(surroundings: Surroundings, entry: &Entry, padding: Padding, circumstances: Circumstances) -> Self {
        let compiler = Compiler::new(entry, padding, surroundings, circumstances.strict);
        Self {
            bytes: Vec::new(),
            circumstances,
            palette: Palette::default(),
            padding: compiler.padding,
            cursor: Cursor::UNKNOWN,
            pen: None,
            rendition: None,
            transitions: Transitions::default(),
            styles: Styles::compile(&compiler),
            motion: Motion::compile(&compiler),
            printing: Printing::compile(&compiler),
            alphabet: Alphabet::compile(&compiler),
            editing: Editing::compile(&compiler),
            scrolling: Scrolling::compile(&compiler),
            has_written_sequences: false,
            synchronize: entry.extended_string("Sync").map(Box::from),
        }
    }

    pub fn size(&self) -> Size {
        self.circumstances.size
    }

    pub fn styles(&self) -> &Styles {
        &self.styles
    }

    pub fn palette(&self) -> &Palette {
        &self.palette
    }

    pub fn palette_mut(&mut self) -> &mut Palette {
        self.rendition = None;
        self.styles.expect_colors();
        self.transitions.reset();
        &mut self.palette
    }

    /// Appends one of the entry's strings, if it has it.
    pub fn send(&mut self, entry: &Entry, text: Text) -> bool {
        entry.string(text).map(|string| self.send_padded(string)).is_some()
    }

    pub fn send_with(&mut self, entry: &Entry, text: Text, parameters: &[i32]) -> bool {
        let Some(template) = entry.string(text) else { return false };
        // The expansion is padded from a copy on the stack, since a signal handler may not allocate.
        let (start, mut marked) = (self.bytes.len(), [0; LONGEST_PADDED]);
        expand_numbers(template, parameters, &mut self.bytes);
        if let Some(marked) = marked.get_mut(..self.bytes.len() - start) {
            marked.copy_from_slice(&self.bytes[start..]);
            self.bytes.truncate(start);
            self.send_padded(marked);
        }
        true
    }

    /// Appends a string that takes a number and a text.
    pub fn send_with_text(&mut self, entry: &Entry, text: Text, number: i32, string: &[u8]) {
        let mut expanded = Vec::new();
        let parameters = [Value::Number(number), Value::String(string)];
        if entry
            .string(text)
            .is_some_and(|template| Expander::new().expand(template, &parameters, &mut expanded).is_ok())
        {
            self.send_padded(&expanded);
        }
    }

    pub fn send_padded(&mut self, string: &[u8]) {
        self.padding.apply(string, 1, &mut self.bytes);
    }

    /// Makes the next move an absolute one, after something else may have moved the cursor.
    pub fn forget_cursor(&mut self) {
        self.cursor = Cursor::UNKNOWN;
    }

    /// Makes the next change of rendition a complete one.
    pub fn forget_pen(&mut self) {
        (self.pen, self.rendition) = (None, None);
    }

    /// Makes what is written next look like `rendition`.
    #[inline]
    pub fn set_rendition(&mut self, rendition: Rendition) {
        if self.rendition != Some(rendition) {
            match self.rendition.and_then(|from| self.transitions.replay([from, rendition], &mut self.bytes)) {
                Some(pen) => self.pen = Some(pen),
                None => self.change_rendition(rendition),
            }
            self.rendition = Some(rendition);
        }
    }

    #[inline(never)]
    fn change_rendition(&mut self, to: Rendition) {
        let (from, start, pen) = (self.rendition, self.bytes.len(), self.styles.pen(to, &self.palette));
        // As on ncurses, a pair that the terminal lacks leaves the colours as they are.
        let kept = self.pen.filter(|_| !self.palette.has_pair(to.pair()));
        self.set_pen(Pen { attributes: pen.attributes, ..kept.unwrap_or(pen) });
        if let Some(from) = from.filter(|from| self.palette.has_pair(from.pair().max(to.pair()))) {
            self.transitions.record([from, to], pen, &self.bytes[start..]);
        }
    }

    /// No attributes and the terminal's own colours.
    pub fn reset_pen(&mut self) {
        self.set_pen(Pen::PLAIN);
    }

    #[inline]
    pub(super) fn set_pen(&mut self, pen: Pen) {
        if self.pen != Some(pen) {
            self.styles.change(self.pen, pen, &mut self.bytes);
            self.pen = Some(pen);
        }
        self.rendition = None;
    }

    /// Whether erasing, with the pen set to this cell's rendition, leaves something that looks like the cell.
    #[inline]
    pub fn can_erase_to(&self, cell: Cell) -> bool {
        // Not italics, which GNU screen shows as standout.
        let unseen_on_blanks = Attributes::BOLD | Attributes::DIM | Attributes::BLINK;
        cell.glyph() == Glyph::SPACE
            && unseen_on_blanks.contains(cell.rendition().attributes())
            && (self.editing.erases_in_color || {
                let pen = self.styles.pen(cell.rendition(), &self.palette);
                pen.background == Color::DEFAULT
            })
    }

    /// Asks the terminal to show the bytes from `start` on all at once, if they are many and it knows how.
    pub fn synchronize_from(&mut self, start: usize, changed_rows: usize) {
        let is_large = self.bytes.len() - start >= LARGE_FRAME_BYTES || changed_rows >= LARGE_FRAME_ROWS;
        if let Some(template) = self.synchronize.as_deref().filter(|_| is_large && self.bytes.len() > start) {
            let frame_end = self.bytes.len();
            expand_numbers(template, &[1], &mut self.bytes);
            let opening = self.bytes.len() - frame_end;
            self.bytes[start..].rotate_right(opening);
            expand_numbers(template, &[2], &mut self.bytes);
        }
    }

    /// Lets all of `rows` scroll.
    pub fn reset_scrolling_region(&mut self, entry: &Entry, rows: usize) {
        if self.send_with(entry, cap::CHANGE_SCROLL_REGION, &[0, rows as i32 - 1]) {
            self.forget_cursor();
        }
    }
}
