use super::samples::{self, SIZE, glyphs, output, output_within, row, sent};
use super::*;
use crate::cell::{Attributes, Cell, Charset, Rendition};

const IN_GNU_SCREEN: Surroundings = Surroundings {
    is_in_gnu_screen: true,
    is_in_tmux: false,
    announces_true_color: false,
    needs_no_padding: false,
    needs_unicode_lines: None,
};

fn written(mut output: Output, charset: Charset, text: &str) -> String {
    output.write(0, &row(text), 0..text.chars().count(), &glyphs(charset));
    sent(&mut output)
}

/// What it takes to get from one set of attributes to another, in red.
fn restyled(terminal: &str, from: Attributes, to: Attributes) -> String {
    let mut output = output(terminal);
    output.palette_mut().start(2, [Color::DEFAULT; 2]);
    output.palette_mut().set_pair(1, [Color::numbered(1), Color::DEFAULT]);
    output.set_rendition(Rendition::new(from, 1));
    sent(&mut output);
    output.set_rendition(Rendition::new(to, 1));
    sent(&mut output)
}

#[test]
fn rep_goes_only_where_ncurses_sends_it_or_the_name_proves_it() {
    let billion = "1000000000";
    assert_eq!(written(output("xterm"), Charset::utf8(), billion), billion);
    assert_eq!(written(output("xterm"), Charset::UNSET, billion), r"10\E[8b");
    assert_eq!(written(output("xterm"), Charset::UNSET, "1000000"), "1000000");
    assert_eq!(written(output("foot"), Charset::utf8(), billion), r"10\E[8b");
    assert_eq!(written(output_within(IN_GNU_SCREEN, "foot"), Charset::UNSET, billion), billion);
}

#[test]
fn a_rendition_is_ended_only_by_a_code_that_is_listed_or_known() {
    let (bold, underline, italic) = (Attributes::BOLD, Attributes::UNDERLINE, Attributes::ITALIC);
    assert_eq!(restyled("xterm", bold | underline, underline), r"\E[22m");
    assert_eq!(restyled("xterm", bold | italic, italic), r"\E[0;3;31m");
    assert_eq!(restyled("screen", bold | underline, underline), r"\E[0;4;31m");
    assert_eq!(restyled("screen", bold | underline, bold), r"\E[24m");
    assert_eq!(restyled("lookalike", bold | underline, underline), r"\E[m\E[4m\E[31m");
}

#[test]
fn attributes_that_leave_cookies_are_neither_offered_nor_sent() {
    assert_eq!(Styles::attributes_of(&samples::entry("padded")), Attributes::STANDOUT);
    for terminal in ["padded xmc#0", "padded xmc#1"] {
        assert_eq!(Styles::attributes_of(&samples::entry(terminal)), Attributes::empty());
        assert_eq!(restyled(terminal, Attributes::empty(), Attributes::STANDOUT), "");
    }
}

#[test]
fn colour_is_not_erased_in_gnu_screen_under_a_borrowed_name() {
    let can_erase_blue = |mut output: Output| {
        output.palette_mut().start(1, [Color::DEFAULT, Color::numbered(4)]);
        output.can_erase_to(Cell::BLANK)
    };
    assert!(can_erase_blue(output("xterm bce")) && can_erase_blue(output_within(IN_GNU_SCREEN, "screen-bce bce")));
    assert!(!can_erase_blue(output("xterm")) && !can_erase_blue(output_within(IN_GNU_SCREEN, "xterm bce")));
}

#[test]
fn a_counted_scroll_starts_from_the_edge() {
    let mut output = output("xterm");
    output.scroll(output.plan_scroll(2..7, -4, false).unwrap(), Cell::BLANK);
    assert_eq!(sent(&mut output), r"\E[3;7r\E[3H\E[4T\E[1;8r");
}

#[test]
fn padding_follows_each_inserted_character_unless_the_user_declines_it() {
    let gap = |surroundings| {
        let mut output = output_within(surroundings, "padded ip=$<2>");
        output.insert_gap(2);
        assert_eq!(output.bytes.len(), output.insert_cost(2));
        sent(&mut output)
    };
    assert_eq!(gap(Surroundings::default()), r"\Eq __ __\Er");
    assert_eq!(gap(Surroundings { needs_no_padding: true, ..Surroundings::default() }), r"\Eq  \Er");
}

#[test]
fn padding_grows_with_the_lines_affected() {
    let mut output = output(r"xterm indn=\E[%p1%dS$<1*> ind=\n$<9>");
    output.scroll(output.plan_scroll(0..SIZE.rows, 3, false).unwrap(), Cell::BLANK);
    assert_eq!(sent(&mut output), r"\E[8H\E[3S___");
}

#[test]
fn nothing_is_assumed_of_the_cursor_after_the_last_column() {
    let (mut output, glyphs) = (output("xterm"), glyphs(Charset::utf8()));
    output.write(0, &row(&"ab".repeat(20)), 39..40, &glyphs);
    output.move_to(1, 0);
    assert_eq!(sent(&mut output), r"\E[39Cb\E[2H");
}

#[test]
fn the_last_cell_is_written_without_wrapping_where_that_can_be_switched() {
    let mut output = output(r"xterm smam=\E[?7h rmam=\E[?7l");
    output.write(7, &row(&"ab".repeat(20)), 39..40, &glyphs(Charset::utf8()));
    assert_eq!(sent(&mut output), r"\E[8;40H\E[?7lb\E[?7h");
}

#[test]
fn the_cursor_is_placed_anew_after_a_spacing_mark() {
    assert!(written(output("xterm"), Charset::utf8(), "கால|").ends_with(r"கா\E[1;3Hல|"));
    assert_eq!(written(output("xterm"), Charset::utf8(), "கல|"), "கல|");
}

#[test]
fn a_control_in_a_cell_is_sent_as_a_blank() {
    assert_eq!(written(output("xterm"), Charset::utf8(), "a\x1b\u{9b}\x7fb"), "a   b");
}

#[test]
fn one_colour_goes_back_to_the_default_by_itself() {
    let (mut output, attributes) = (output("xterm"), Attributes::BOLD | Attributes::UNDERLINE);
    output.palette_mut().start(2, [Color::DEFAULT; 2]);
    output.palette_mut().set_pair(1, [Color::numbered(1), Color::DEFAULT]);
    [1, 0].into_iter().for_each(|pair| output.set_rendition(Rendition::new(attributes, pair)));
    assert_eq!(sent(&mut output), r"\E[1;4;31m\E[39m");
}
