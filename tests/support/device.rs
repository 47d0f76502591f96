//! Alacritty's terminal, corrected where it differs from the xterm and VT100 that terminfo describes.

use alacritty_terminal::Term;
use alacritty_terminal::event::VoidListener;
use alacritty_terminal::grid::Dimensions;
use alacritty_terminal::index::Column;
use alacritty_terminal::term::cell::Flags;
use alacritty_terminal::vte::ansi::{
    Attr, CharsetIndex, ClearMode, Handler, LineClearMode, Mode, PrivateMode, Rgb, StandardCharset, TabulationClearMode,
};

/// Alacritty does not record blinking, so it is kept in a flag that curses has no use for.
pub const BLINK: Flags = Flags::STRIKEOUT;

pub struct Device {
    pub term: Term<VoidListener>,
    pub bells: usize,
    charset: CharsetIndex,
}

impl Device {
    pub fn new(term: Term<VoidListener>) -> Self {
        Self { term, bells: 0, charset: CharsetIndex::G0 }
    }
}

/// The characters of the alternate set that curses names differently from the VT100, or that the VT100 lacks.
fn curses_graphic(letter: char) -> char {
    match letter {
        '+' => '→',
        ',' => '←',
        '-' => '↑',
        '.' => '↓',
        '0' => '▮',
        'h' => '▒',
        'i' => '☃',
        other => other,
    }
}

macro_rules! forward {
    ($($method:ident($($name:ident: $kind:ty),*);)*) => {
        $(fn $method(&mut self, $($name: $kind),*) { self.term.$method($($name),*) })*
    };
}

impl Handler for Device {
    fn input(&mut self, character: char) {
        let graphic = self.term.grid().cursor.charsets[self.charset] != StandardCharset::Ascii;
        self.term.input(if graphic { curses_graphic(character) } else { character });
    }

    fn set_active_charset(&mut self, index: CharsetIndex) {
        self.charset = index;
        self.term.set_active_charset(index);
    }

    fn reset_state(&mut self) {
        self.charset = CharsetIndex::G0;
        self.term.reset_state();
    }

    fn bell(&mut self) {
        self.bells += 1;
    }

    /// A tab only moves: Alacritty's would also wrap, and mark the cell that it leaves.
    fn put_tab(&mut self, count: u16) {
        self.term.move_forward_tabs(count);
    }

    /// Alacritty would erase to the left of the cursor when the count passes the margin.
    fn delete_chars(&mut self, count: usize) {
        let Column(column) = self.term.grid().cursor.point.column;
        self.term.delete_chars(count.min(self.term.columns() - column));
    }

    fn terminal_attribute(&mut self, attribute: Attr) {
        match attribute {
            Attr::BlinkSlow | Attr::BlinkFast => self.term.grid_mut().cursor.template.flags.insert(BLINK),
            Attr::CancelBlink => self.term.grid_mut().cursor.template.flags.remove(BLINK),
            Attr::Strike | Attr::CancelStrike => {}
            other => self.term.terminal_attribute(other),
        }
    }

    forward! {
        goto(line: i32, column: usize);
        goto_line(line: i32);
        goto_col(column: usize);
        move_up(count: usize);
        move_down(count: usize);
        move_forward(count: usize);
        move_backward(count: usize);
        move_down_and_cr(count: usize);
        move_up_and_cr(count: usize);
        move_forward_tabs(count: u16);
        move_backward_tabs(count: u16);
        backspace();
        carriage_return();
        linefeed();
        newline();
        reverse_index();
        save_cursor_position();
        restore_cursor_position();
        set_horizontal_tabstop();
        clear_tabs(mode: TabulationClearMode);
        scroll_up(count: usize);
        scroll_down(count: usize);
        set_scrolling_region(top: usize, bottom: Option<usize>);
        insert_blank(count: usize);
        insert_blank_lines(count: usize);
        delete_lines(count: usize);
        erase_chars(count: usize);
        clear_line(mode: LineClearMode);
        clear_screen(mode: ClearMode);
        set_mode(mode: Mode);
        unset_mode(mode: Mode);
        set_private_mode(mode: PrivateMode);
        unset_private_mode(mode: PrivateMode);
        set_keypad_application_mode();
        unset_keypad_application_mode();
        configure_charset(index: CharsetIndex, charset: StandardCharset);
        set_color(index: usize, color: Rgb);
        reset_color(index: usize);
    }
}
