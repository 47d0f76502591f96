//! Each page of `ncurses`, the largest of ncurses's example programs.

use crate::examples::example;
use crate::scenario::{Scenario, scenarios};
use crate::support::Locale;
use crate::view::Difference::{MetaNotation, RowsWith, SignalKeysInGetstr};

/// Opens a page and takes the first steps there. The greeting names the library, so it differs.
fn page(letter: char, options: &[&str], script: &str) -> Scenario {
    let menu = example("ncurses", options).differs(RowsWith("Welcome to"));
    menu.keys(&format!("<see main menu>{letter}<enter>{script}"))
}

/// Leaves a page by `script`, and then the program.
fn leave(page: Scenario, script: &str) -> Scenario {
    page.keys(script).keys("<see main menu>q<enter>")
}

fn keyboard(letter: char) -> Scenario {
    let keys = "<enter>x<up><f5><del><bs><^A>é<click 4 9><see KEY_MOUSE>?";
    let page = page(letter, &[], keys).keys("gtyped<bs>x<enter>wab<resize 30 100>c<^Q>k<up>kexe");
    leave(page, "<^Q>").differs(SignalKeysInGetstr)
}

/// The colours never pass through black on black, which would be `Difference::RepaintedPair`.
fn attributes(letter: char) -> Scenario {
    leave(page(letter, &[], "?<esc>b").random_keys("aAbftvV012345<lt>><^L>", 50), "<esc>")
}

fn colors(letter: char) -> Scenario {
    leave(page(letter, &[], "").random_keys("aAbBnNrRwWcCvV<down><down><up><pgdn><pgup>", 40), "<esc>")
}

fn soft_keys(letter: char, format: &str) -> Scenario {
    let page = page(letter, &["-e", format], "1one<enter>3the third<enter>8last<enter>");
    leave(page.random_keys("adclrevVfFbB<^L>", 30), "a<resize 30 100><^L>sx<enter*9>Q<esc>")
}

/// `tables` picks among the pages of eight-bit codes, which must be characters in the locale.
fn line_characters(letter: char, tables: &str) -> Scenario {
    leave(page(letter, &[], "").random_keys(&format!("ax0vVfFbB<lt>>{tables}"), 40), "<esc> ").differs(MetaNotation)
}

fn overlap(letter: char) -> Scenario {
    leave(page(letter, &[], "").random_keys("abcdefghijklmABCDEFGHIJKLM", 100), "<esc>")
}

const FORM_KEYS: &str = "abc 1<^N><^N><^P><^E><^S><^V><^W><^B><^G><^K><^X><^]><left><right><up><down><bs><enter>";

scenarios! {
    a_keyboard: keyboard('a');
    a_keyboard_wide: keyboard('A');
    b_attributes: attributes('b');
    b_attributes_wide: attributes('B');
    c_colors: colors('c');
    c_colors_wide: colors('C');
    d_palette: leave(page('d', &[], "").random_keys("<up><down><down><left><right>159+-=<pgdn>", 40), "<esc>");
    e_soft_keys_3_2_3: soft_keys('e', "0");
    e_soft_keys_4_4: soft_keys('e', "1");
    e_soft_keys_4_4_4: soft_keys('e', "2");
    e_soft_keys_with_index: soft_keys('e', "3");
    e_soft_keys_wide: soft_keys('E', "1");
    f_line_characters: line_characters('f', "");
    f_line_characters_in_latin1: line_characters('f', "23").locale(Locale::Latin1);
    f_line_characters_wide: line_characters('F', "23");
    f_text_after_a_soft_hyphen: leave(page('F', &[], "21"), "<esc> ");
    g_windows: leave(page('g', &[], "<f1><down*2><right*3> <down*6><right*20> text that is long enough to wrap")
        .keys("<enter*6>")
        .keys("<f1><down*5><right*15> <down*8><right*20> second<f4><f5><f2>first<f3>"), "<esc>");
    i_flush_input: leave(page('i', &[], ""), "x<see Press a key>y ");
    k_renditions: leave(page('k', &[], "<see Dark>"), "  ");
    m_menu: leave(page('m', &[], "").random_keys("<up><down><down><pgup><pgdn><home><end>LTP<bs>", 30), "<enter>");
    o_panels: leave(page('o', &[], "<enter*38>"), "");
    o_panels_wide: leave(page('O', &[], "<enter*38>"), "");
    p_pad: leave(page('p', &[], "").random_keys("<up><down><down><left><right><right>hjkl+-<lt>>", 60), "<esc>");
    r_form: leave(page('r', &[], "").random_keys(FORM_KEYS, 150), "<esc>");
    s_overlap: overlap('s');
    s_overlap_wide: overlap('S');
    v_settings: leave(page('v', &[], "<see xterm>"), " ");
    ripped_off_lines: leave(page('k', &["-F", "-H", "-d"], "<see Dark>")
        .differs(RowsWith("window 0x")), "  ");
}
