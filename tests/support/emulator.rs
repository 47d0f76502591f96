//! Bytes in, screens out.

use std::time::Duration;

use alacritty_terminal::Term;
use alacritty_terminal::event::VoidListener;
use alacritty_terminal::grid::Dimensions;
use alacritty_terminal::index::{Column, Line};
use alacritty_terminal::term::cell::{self, Flags};
use alacritty_terminal::term::test::TermSize;
use alacritty_terminal::term::{Config, TermMode};
use alacritty_terminal::vte::ansi::{self, Processor, Timeout};

use super::device::{BLINK, Device};
use super::{Attrs, Cell, Color, Locale, Snapshot, os};

/// Shows a synchronized update as it arrives, so that no screen depends on the clock.
#[derive(Default)]
struct Unbuffered;

impl Timeout for Unbuffered {
    fn set_timeout(&mut self, _: Duration) {}

    fn clear_timeout(&mut self) {}

    fn pending_timeout(&self) -> bool {
        false
    }
}

pub struct Emulator {
    device: Device,
    parser: Processor<Unbuffered>,
    locale: Locale,
    unconverted: Vec<u8>,
}

impl Emulator {
    pub fn new(rows: usize, columns: usize) -> Self {
        let config = Config { scrolling_history: 0, ..Config::default() };
        let device = Device::new(Term::new(config, &TermSize::new(columns, rows), VoidListener));
        Self { device, parser: Processor::new(), locale: Locale::Utf8, unconverted: Vec::new() }
    }

    /// Reads text in the locale's encoding.
    pub fn with_locale(self, locale: Locale) -> Self {
        Self { locale, ..self }
    }

    pub fn feed(&mut self, bytes: &[u8]) {
        match self.locale.legacy_encoding() {
            Some(encoding) if !bytes.is_empty() => {
                self.unconverted.extend(bytes);
                self.parser.advance(&mut self.device, &os::take_as_utf8(&mut self.unconverted, encoding));
            }
            _ => {
                // The parser drops what follows the end of a split character, unless it gets that end on its own.
                let (end, rest) = bytes.split_at(bytes.iter().take_while(|&&byte| byte & 0xc0 == 0x80).count());
                [end, rest].into_iter().for_each(|part| self.parser.advance(&mut self.device, part));
            }
        }
    }

    pub fn resize(&mut self, rows: usize, columns: usize) {
        self.device.term.resize(TermSize::new(columns, rows));
    }

    /// How often the bell has rung.
    pub fn bells(&self) -> usize {
        self.device.bells
    }

    /// What a palette entry has been redefined as.
    pub fn palette(&self, index: u8) -> Option<Color> {
        self.device.term.colors()[usize::from(index)].map(|rgb| Color::Rgb(rgb.r, rgb.g, rgb.b))
    }

    /// A blank in the rendition that the next character would get.
    pub fn pen(&self) -> Cell {
        convert(&self.device.term.grid().cursor.template)
    }

    pub fn snapshot(&self) -> Snapshot {
        let term = &self.device.term;
        let grid = term.grid();
        let row = |line| visible_row(&grid[Line(line as i32)][..Column(grid.columns())]);
        Snapshot {
            cells: (0..grid.screen_lines()).map(row).collect(),
            cursor: (grid.cursor.point.line.0 as usize, grid.cursor.point.column.0),
            cursor_visible: term.mode().contains(TermMode::SHOW_CURSOR),
            modes: *term.mode() - TermMode::SHOW_CURSOR - TermMode::ALTERNATE_SCROLL - TermMode::URGENCY_HINTS,
        }
    }
}

fn visible_row(row: &[cell::Cell]) -> Vec<Cell> {
    let mut cells: Vec<Cell> = Vec::with_capacity(row.len());
    for (column, source) in row.iter().enumerate() {
        let is_right_half = source.flags.contains(Flags::WIDE_CHAR_SPACER)
            && column.checked_sub(1).is_some_and(|left| row[left].flags.contains(Flags::WIDE_CHAR));
        let cell = match cells.last() {
            Some(left) if is_right_half => Cell { text: String::new(), ..*left },
            _ => convert(source).without_the_invisible(),
        };
        cells.push(cell);
    }
    cells
}

fn convert(source: &cell::Cell) -> Cell {
    const ATTRS: [(Flags, Attrs); 7] = [
        (Flags::BOLD, Attrs::BOLD),
        (Flags::DIM, Attrs::DIM),
        (Flags::ITALIC, Attrs::ITALIC),
        (Flags::ALL_UNDERLINES, Attrs::UNDERLINE),
        (BLINK, Attrs::BLINK),
        (Flags::INVERSE, Attrs::REVERSE),
        (Flags::HIDDEN, Attrs::INVISIBLE),
    ];
    Cell {
        text: [source.c].iter().chain(source.zerowidth().unwrap_or_default()).collect(),
        attrs: ATTRS.iter().filter(|(flag, _)| source.flags.intersects(*flag)).map(|(_, attr)| *attr).collect(),
        fg: color(source.fg),
        bg: color(source.bg),
    }
}

fn color(color: ansi::Color) -> Color {
    match color {
        ansi::Color::Named(name) => u8::try_from(name as usize).map_or(Color::Default, Color::Indexed),
        ansi::Color::Indexed(index) => Color::Indexed(index),
        ansi::Color::Spec(rgb) => Color::Rgb(rgb.r, rgb.g, rgb.b),
    }
}
