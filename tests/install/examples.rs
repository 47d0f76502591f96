//! The programs of examples/ do what they say.

use crate::support::{CProgram, Color, Launch, Link, Locale, keys};

fn example(name: &str) -> Launch {
    Launch::new(CProgram::file(format!("examples/{name}.c")).build(Link::Shared))
}

#[test]
fn hello_names_keys() {
    let mut session = example("hello").spawn();
    session.press(keys::UP).wait_for_text("That was KEY_UP, on a screen of 24 x 80.");
    assert!(session.press("q").wait_exit().success());
}

#[test]
fn the_popup_leaves_no_trace() {
    let mut session = example("popup").spawn();
    assert_eq!(session.screen().row(3), "いろは │ こんにちは!   │  わかよたれそ つねならむ");
    session.press(keys::RIGHT).press(keys::DOWN).press(" ");
    let screen = session.screen();
    assert_eq!(screen.row(0), "いろはにほへと ちりぬるを わかよたれそ つねならむ");
    assert!((3..9).all(|row| screen.row(row) == screen.row(row - 3)), "{screen:?}");
    assert!(session.press("q").wait_exit().success());
}

#[test]
fn an_order_needs_a_valid_number() {
    let mut session = example("order").spawn();
    session.press(keys::DOWN).press(keys::ENTER).wait_for_text("Coffee it is.");
    session.press("Ann\t40\r");
    assert_eq!(session.emulator().bells(), 1);
    assert!(session.press(keys::BACKSPACE).press(keys::ENTER).wait_exit().success());
    assert!(session.screen().contains("4 x Coffee for Ann"));
}

#[test]
fn the_demo_travels_and_follows_a_resize() {
    let mut session = example("demo").spawn();
    let screen = session.wait_for_text("> The whole set").screen();
    assert!(screen.contains("こんにちは、世界") && screen.contains("▀"));
    assert_eq!(screen.cell(12, 60).bg, Color::Indexed(16), "the inside of the set is black");
    session.send(keys::DOWN).wait_for_text("-0.746300 +0.110200i   zoom 275x");
    session.settle().resize(30, 100).wait_for("the help on the last row", |screen| screen.row(29).contains("q: quit"));
    assert!(session.press("q").wait_exit().success());
}

#[test]
fn the_demo_copes_with_no_colour_and_no_unicode() {
    let mut session = example("demo").term("vt100").locale(Locale::C).spawn();
    session.wait_for_text("> The whole set").wait_for_text("+++");
    assert!(session.press("q").wait_exit().success());
}
