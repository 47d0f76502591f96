//! Output that goes beyond the terminfo entry, and `OXCURSES=strict`, which turns it off.

use std::process::Command;

use crate::contains;
use crate::support::{Color, Launch, Locale, Scratch, Session, keys};

const BEGIN_UPDATE: &str = "\x1b[?2026h";
const END_UPDATE: &str = "\x1b[?2026l";

fn scenario(name: &str) -> Launch {
    crate::scenario("terminals", name)
}

#[test]
fn lines_are_unicode_in_a_utf8_locale() {
    let draws_unicode = |launch: Launch| {
        let session = launch.size(3, 4).spawn();
        assert_eq!(session.screen().text(), "┌──┐\n│  │\n└──┘");
        assert_ne!(contains(session.output(), "┌"), contains(session.output(), "\x1b(0"));
        contains(session.output(), "┌")
    };
    assert!(draws_unicode(scenario("draw_box")));
    assert!(!draws_unicode(scenario("draw_box").options("strict")));
    assert!(!draws_unicode(scenario("draw_box").locale(Locale::C)));
}

#[test]
fn a_large_frame_is_synchronized_where_the_entry_says_how() {
    let scratch = Scratch::new();
    let entry = "synced|xterm with Sync,\n\tSync=\\E[?2026%?%p1%{1}%-%tl%eh%;, use=xterm-256color,\n";
    let compiled = Command::new("tic").arg("-xo").arg(scratch.path()).arg(scratch.write("synced.ti", entry)).status();
    assert!(compiled.expect("run tic").success());
    let next_frame = |session: &mut Session| {
        session.take_output();
        session.press("x").take_output()
    };

    let launch = scenario("draw_large_then_small_frame");
    let mut session = launch.clone().env("TERMINFO", scratch.path()).term("synced").spawn();
    let large = next_frame(&mut session);
    assert!(large.starts_with(BEGIN_UPDATE.as_bytes()) && large.ends_with(END_UPDATE.as_bytes()));
    assert!(!contains(&next_frame(&mut session), BEGIN_UPDATE));
    assert!(!contains(&next_frame(&mut launch.spawn()), BEGIN_UPDATE));
}

#[test]
fn a_variation_selector_is_inserted_as_it_is_added() {
    let screen = scenario("insert_and_add_heart").spawn().screen();
    assert_eq!(screen.text(), "\u{2764}\u{fe0f}x\n\u{2764}\u{fe0f}x\n3 3\nx");
}

/// Replays the output on a terminal that gives each cluster a width of its own.
#[test]
fn text_after_a_disputed_cluster_is_placed_anew() {
    let output = scenario("draw_disputed_clusters").spawn().take_output();
    let output = String::from_utf8(output).expect("UTF-8");
    for heart in ["", "H", "HH"] {
        let mut terminal = crate::support::Emulator::new(24, 80);
        let narrowed = output.replace("\u{2764}\u{fe0f}", heart).replace("\u{1f469}\u{200d}", "");
        terminal.feed(narrowed.as_bytes());
        let screen = terminal.snapshot();
        assert_eq!([screen.find("<1>"), screen.find("<4>")], [Some((0, 1)), Some((1, 4))], "{screen}");
    }
}

#[test]
fn a_character_newer_than_libc_has_its_width() {
    assert_eq!(scenario("draw_disputed_clusters").spawn().screen().find("<2>"), Some((2, 2)));
}

#[test]
fn a_redefined_color_is_sent_as_24_bits_and_repainted() {
    let tmux = scenario("redefine_color").term("tmux-256color");
    let mut session = tmux.clone().env("COLORTERM", "truecolor").spawn();
    assert_eq!((session.screen().row(1), session.screen().cell(0, 0).fg), ("1 0".into(), Color::Rgb(255, 0, 0)));
    let screen = session.press("x").screen();
    assert_eq!((screen.cell(0, 0).fg, screen.cell(0, 0).bg), (Color::Rgb(0, 255, 0), Color::Indexed(4)));

    for launch in [tmux.clone(), tmux.env("COLORTERM", "truecolor").options("strict")] {
        let screen = launch.spawn().screen();
        assert_eq!((screen.row(1), screen.cell(0, 0).fg), ("0 -1".into(), Color::Indexed(20)));
    }
}

#[test]
fn lines_and_columns_set_the_first_size_and_a_resize_wins() {
    let mut session = scenario("show_size").env("LINES", "10").env("COLUMNS", "40").spawn();
    assert_eq!(session.screen().row(0), "10 x 40.");
    session.resize(30, 90).wait_for_text("30 x 90.");
}

#[test]
fn a_terminal_needs_no_terminfo_file() {
    for term in ["xterm-ghostty", "xterm-256color-unheard-of"] {
        let mut session = scenario("draw_box").term(term).size(3, 20).spawn();
        assert!(session.screen().row(0).starts_with("┌──"), "{term}");
        session.send(keys::UP).wait_for_text("key KEY_UP");
    }
}

/// The private modes that the output sets or resets, and whether it asks the terminal anything.
fn modes_and_queries(output: &[u8]) -> (Vec<u32>, bool) {
    let (mut modes, mut asks) = (Vec::new(), false);
    for sequence in String::from_utf8_lossy(output).split('\x1b').skip(1) {
        let Some(control) = sequence.strip_prefix('[') else {
            // `ESC P =` is how kitty's own entry spells `Sync`.
            asks |= (sequence.starts_with(['P', 'Z', '_']) && !sequence.starts_with("P="))
                || (sequence.starts_with(']') && sequence.contains('?'));
            continue;
        };
        let (parameters, rest) = control.split_at(control.find(|letter| letter >= '@').expect("a final byte"));
        asks |= rest.starts_with(['c', 'n', 'q', 'u']) || parameters.starts_with('>') || parameters.ends_with('$');
        let private = parameters.strip_prefix('?').into_iter().flat_map(|list| list.split(';'));
        modes.extend(private.filter_map(|mode| mode.parse::<u32>().ok()));
    }
    (modes, asks)
}

#[test]
fn no_mode_is_switched_unasked_and_nothing_is_queried() {
    // Cursor keys, wrapping, the cursor's blinking and showing, the meta key, the second screen, and `Sync`.
    const EXPECTED: [u32; 7] = [1, 7, 12, 25, 1034, 1049, 2026];
    for term in ["xterm-256color", "tmux-256color", "xterm-ghostty", "xterm-kitty", "foot", "wezterm"] {
        let mut session = scenario("draw_box").term(term).env("COLORTERM", "truecolor").spawn();
        assert!(session.resize(20, 60).settle().send("q").wait_exit().success());
        let (modes, asks) = modes_and_queries(session.output());
        assert!(modes.contains(&1049) && modes.iter().all(|mode| EXPECTED.contains(mode)), "{term}: {modes:?}");
        assert!(!asks, "{term}: {}", session.output().escape_ascii());
    }
}

#[test]
fn what_is_left_of_an_emoji_sequence_is_written_again() {
    let mut session = scenario("break_sequences").spawn();
    session.take_output();
    let output = session.press("x").take_output();
    assert!(contains(&output, "\u{1f4bb}") && contains(&output, "\u{1f1e9}"), "{}", output.escape_ascii());
}

#[test]
fn redrawwin_repairs_what_foreign_output_did() {
    let screen = scenario("redraw_after_foreign_output").spawn().screen();
    assert_eq!([0, 1, 4].map(|y| screen.row(y)), ["", " text", ""]);
}

#[test]
fn a_program_may_have_the_driver_add_returns() {
    let screen = scenario("draw_with_own_modes").spawn().screen();
    assert_eq!([0, 1, 2].map(|y| screen.row(y)), ["    x", "     x", "      x"]);
}

#[test]
fn a_corner_that_could_not_be_written_appears_once_it_scrolls_up() {
    let mut session = scenario("scroll_the_corner_up").term("pcansi").spawn();
    assert!(session.press("x").screen().row(22).ends_with('#'));
}
