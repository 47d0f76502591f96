//! Any edits and then a refresh leave a terminal equal to the wanted screen, with no C in between.

use curses::cell::{Attributes, Cell, Rendition};
use curses::output::{Circumstances, Output, Surroundings};
use curses::refresh::{Frame, Refresher, merge_window};
use curses::terminfo::{Padding, Search};
use curses::window::{OwnedWindow, Size};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::{Attrs, Emulator, check_law};

const SIZE: Size = Size { rows: 6, cols: 24 };
const TERMINALS: [&str; 6] = ["xterm-256color", "alacritty", "screen", "linux", "ansi", "putty"];
const WORDS: [&str; 8] =
    ["a", "some words ", "=========", "        ", "日本語", "e\u{301}", "\n", "a longer line of text"];

#[derive(Clone, Debug)]
enum Edit {
    Move(i32, i32),
    Add(&'static str),
    Style(Attributes),
    Insert,
    Delete,
    Lines(i32),
    EraseLine,
    Clear,
}

fn edit() -> impl Strategy<Value = Edit> {
    prop_oneof![
        4 => (0..SIZE.rows as i32, 0..SIZE.cols as i32).prop_map(|(y, x)| Edit::Move(y, x)),
        8 => select(&WORDS[..]).prop_map(Edit::Add),
        2 => select(vec![Attributes::empty(), Attributes::BOLD, Attributes::REVERSE]).prop_map(Edit::Style),
        2 => (-2..=2).prop_map(Edit::Lines),
        4 => select(vec![Edit::Insert, Edit::Delete, Edit::Insert, Edit::Delete, Edit::EraseLine, Edit::Clear]),
    ]
}

struct Bench {
    window: OwnedWindow,
    wanted: OwnedWindow,
    shown: OwnedWindow,
    refresher: Refresher,
    output: Output,
    emulator: Emulator,
}

impl Bench {
    fn new(terminal: &str) -> Self {
        let entry =
            Search::with_environment(|search| search.find(terminal.as_bytes())).expect("an installed entry").entry;
        let [mut window, wanted, mut shown] = [(); 3].map(|()| OwnedWindow::new(SIZE.rows, SIZE.cols).unwrap());
        (window.state.scroll_ok, shown.state.clear_ok) = (true, true);
        let circumstances = Circumstances { size: SIZE, fills_terminal: true, ..Circumstances::default() };
        let output = Output::within(Surroundings::default(), &entry, Padding::new(&entry, 0), circumstances);
        let mut refresher = Refresher::default();
        refresher.permissions.edit_lines = true;
        Self { window, wanted, shown, refresher, output, emulator: Emulator::new(SIZE.rows, SIZE.cols) }
    }

    fn apply(&mut self, edit: &Edit) {
        let mut window = self.window.view();
        // The law holds for what a refused edit leaves too.
        match *edit {
            Edit::Move(y, x) => _ = window.move_to(y, x),
            Edit::Add(text) => _ = window.add_codes(&text.chars().map(u32::from).collect::<Vec<_>>()),
            Edit::Style(attributes) => window.set_rendition(Rendition::new(attributes, 0)),
            Edit::Insert => _ = window.insert_chtype(b'+'.into()),
            Edit::Delete => _ = window.delete_char(),
            Edit::Lines(count) => window.insert_lines(count),
            Edit::EraseLine => _ = window.erase_to_end_of_line(),
            Edit::Clear => window.clear_ok = true,
        }
    }

    fn refresh(&mut self) {
        let mut wanted = self.wanted.view();
        merge_window(&mut self.refresher, &mut self.window.view(), &mut wanted);
        let (shown, output) = (self.shown.view().surface, &mut self.output);
        self.refresher.update(&mut Frame { wanted: wanted.surface, shown, output, glyphs: wanted.glyphs });
        self.emulator.feed(&std::mem::take(&mut self.output.bytes));
    }

    /// The text of a cell of the window, and the attributes that can be seen on it.
    fn look(&self, cell: Cell) -> (String, Attrs) {
        let codes = self.window.glyphs.clusters.codes(cell.glyph());
        let text: String =
            codes.iter().filter(|_| !cell.is_right_half()).filter_map(|&code| char::from_u32(code)).collect();
        let attrs = match cell.rendition().attributes() {
            Attributes::REVERSE => Attrs::REVERSE,
            Attributes::BOLD if text != " " => Attrs::BOLD,
            _ => Attrs::empty(),
        };
        (text, attrs)
    }
}

#[test]
fn edits_and_a_refresh_leave_the_terminal_equal_to_the_window() {
    check_law(150, (select(&TERMINALS[..]), vec(vec(edit(), 0..8), 1..12)), |(terminal, frames)| {
        let mut bench = Bench::new(terminal);
        for edits in frames {
            edits.iter().for_each(|edit| bench.apply(edit));
            bench.refresh();
            let screen = bench.emulator.snapshot();
            for (y, row) in screen.cells.iter().enumerate() {
                let wanted: Vec<_> = bench.window.grid.row(y).iter().map(|&cell| bench.look(cell)).collect();
                prop_assert_eq!(row.iter().map(|cell| (cell.text.clone(), cell.attrs)).collect::<Vec<_>>(), wanted);
            }
            prop_assert_eq!(screen.cursor, bench.window.state.cursor());
        }
        Ok(())
    });
}
