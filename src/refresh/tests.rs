use super::*;
use crate::cell::{Attributes, Rendition};
use crate::output::Output;
use crate::output::samples::{self, SIZE};
use crate::window::OwnedWindow;

const VERSE: [&str; 9] = [
    "the first line of some length",
    "another, which is not like it",
    "a third comes after those two",
    "and then there is the fourth",
    "five is about halfway through",
    "six brings us nearer the end",
    "seventh, and still they come",
    "eight fills the little screen",
    "nine",
];

struct Terminal {
    wanted: OwnedWindow,
    shown: OwnedWindow,
    output: Output,
    refresher: Refresher,
}

impl Terminal {
    fn showing(description: &str, rows: &[&str]) -> Self {
        let [wanted, shown] = [(); 2].map(|()| OwnedWindow::new(SIZE.rows, SIZE.cols).unwrap());
        let mut terminal =
            Self { wanted, shown, output: samples::output(description), refresher: Refresher::default() };
        terminal.show(rows);
        terminal
    }

    fn show(&mut self, rows: &[&str]) -> String {
        for y in 0..SIZE.rows {
            self.wanted.grid.row_mut(y).copy_from_slice(&samples::row(rows.get(y).unwrap_or(&"")));
        }
        self.update()
    }

    fn update(&mut self) -> String {
        self.wanted.state.touch();
        self.wanted.state.leave_ok = true;
        let (wanted, shown) = (self.wanted.view(), self.shown.view().surface);
        let mut frame = Frame { wanted: wanted.surface, shown, output: &mut self.output, glyphs: wanted.glyphs };
        self.refresher.update(&mut frame);
        assert!((0..SIZE.rows).all(|y| frame.wanted.row(y) == frame.shown.row(y)));
        samples::sent(&mut self.output)
    }
}

#[test]
fn what_is_shown_already_is_not_sent() {
    assert_eq!(Terminal::showing("xterm", &VERSE).show(&VERSE), "");
}

#[test]
fn rows_that_have_moved_are_scrolled() {
    assert_eq!(Terminal::showing("xterm", &VERSE).show(&VERSE[1..]), "\r\nnine");
}

#[test]
fn text_that_has_moved_sideways_is_shifted() {
    let typed = Terminal::showing("xterm", &VERSE[..1]).show(&["the! first line of some length"]);
    assert_eq!(typed, r"\E[4G\E[@!");
    assert!(Terminal::showing("xterm in", &VERSE[..1]).show(&["the! first line of some length"]).ends_with("length"));
}

#[test]
fn words_are_erased_along_with_the_gaps_between_them() {
    let erased = Terminal::showing("xterm", &["several  words  with  gaps   |"]).show(&[&format!("{:29}|", "")]);
    assert_eq!(erased, "\r\\E[26X");
}

#[test]
fn blanks_at_the_start_of_a_row_are_erased_up_to_the_last_that_is_new() {
    let (old, new) = (["  several words of text    |"], ["                           |"]);
    assert_eq!(Terminal::showing(r"xterm el1=\E[1K", &old).show(&new), r"\E[6D\E[1K");
    assert_eq!(Terminal::showing(r"xterm el1=\E[1K", &["  few        |"]).show(&["             |"]), r"\E[3G   ");
}

#[test]
fn a_pane_in_a_box_is_scrolled_only_where_the_one_beside_it_is_blank() {
    let beside = |y: usize| if y < 3 { y.to_string().repeat(22) } else { String::new() };
    let rows =
        |first: usize| (0..8).map(|y| format!("{:22}|{:16.16}|", beside(y), VERSE[first + y])).collect::<Vec<_>>();
    let [old, new] = [rows(0), rows(1)];
    let sent = Terminal::showing("xterm", &Vec::from_iter(old.iter().map(String::as_str)))
        .show(&Vec::from_iter(new.iter().map(String::as_str)));
    assert!(
        sent.starts_with(r"\E[4;8r") && sent.contains("nine") && !sent.contains("seven") && !sent.contains("111"),
        "{sent}"
    );
}

#[test]
fn a_program_clears_in_place_and_a_spoilt_terminal_is_really_cleared() {
    let mut terminal = Terminal::showing("xterm", &["one", "", "three"]);
    terminal.wanted.state.clear_ok = true;
    assert_eq!(terminal.update(), "\r\n\\E[J\\E[Hone\\E[K\r\n\\E[K\nthree\\E[K");
    terminal.shown.state.clear_ok = true;
    assert_eq!(terminal.update(), "\\E[H\\E[2Jone\r\n\nthree");
    (terminal.wanted.state.clear_ok, terminal.output.circumstances.strict) = (true, true);
    assert!(terminal.update().starts_with(r"\E[H\E[2J"));
}

#[test]
fn where_attributes_cling_the_line_is_erased_to_change_them() {
    let mut terminal = Terminal::showing("padded xhp", &["a bc"]);
    assert_eq!(terminal.show(&["a bd"]), "\x08d");
    let cell = &mut terminal.wanted.grid.row_mut(0)[2];
    *cell = cell.with_rendition(Rendition::new(Attributes::STANDOUT, 0));
    assert_eq!(terminal.update(), "\r\\ETa \\EG4b\\EG0d");
}

#[test]
fn a_difference_takes_in_both_halves_of_a_wide_character() {
    let (mut wanted, mut shown, mut output) = (samples::row("a日日b"), samples::row("a  b"), samples::output("xterm"));
    (wanted[1], wanted[2]) = (wanted[1].left_half(), wanted[2].right_half());
    let glyphs = samples::glyphs(crate::cell::Charset::utf8());
    let line = line::Line { y: 0, wanted: &wanted, shown: &mut shown, output: &mut output, glyphs: &glyphs };
    assert_eq!([line.difference(0..2), line.difference(2..4)], [1..3, 1..3]);
    // Columns past the end, as a screen that a handler has narrowed may have marked, are left out.
    assert_eq!([line.difference(2..80), line.difference(70..80)], [1..3, 0..0]);
}

#[test]
fn rows_that_are_drawn_again_further_up_keep_their_stamps() {
    let (mut terminal, mut window) = (Terminal::showing("xterm", &[]), OwnedWindow::new(SIZE.rows, SIZE.cols).unwrap());
    let mut draw = |rows: &[&str]| {
        (0..SIZE.rows).for_each(|y| window.grid.row_mut(y).copy_from_slice(&samples::row(rows[y])));
        window.state.touch();
        merge_window(&mut terminal.refresher, &mut window.view(), &mut terminal.wanted.view());
        assert!((0..SIZE.rows).all(|y| terminal.wanted.grid.row(y) == window.grid.row(y)));
        (terminal.update(), Vec::from_iter(terminal.wanted.grid.memos(0..SIZE.rows).map(|memo| memo.stamp)))
    };
    let [(_, before), (sent, after)] = [draw(&VERSE), draw(&VERSE[1..])];
    assert_eq!((&*sent, &after[..SIZE.rows - 1]), ("\r\nnine", &before[1..]));
    assert!(!before.contains(&after[SIZE.rows - 1]));
}

#[test]
fn a_pad_gives_the_screen_its_cursor_only_from_the_part_that_is_shown() {
    for (row, expected) in [(1, (5, 3)), (2, (0, 0))] {
        let [mut pad, mut wanted] = [(); 2].map(|()| OwnedWindow::new(SIZE.rows, SIZE.cols).unwrap());
        pad.state.move_to(row, 3).unwrap();
        let places = [(0, 0), (4, 0), (5, 9)].map(|(y, x)| crate::window::Place { y, x });
        merge_pad(&mut Refresher::default(), &mut pad.view(), &mut wanted.view(), places).unwrap();
        assert_eq!(wanted.state.cursor(), expected);
    }
}
