//! Bytes and wide characters: reading, pushing back, echo and names.

use crate::script::xterm;
use crate::support::Locale;

#[test]
fn reading_stops_at_the_end_of_the_key() {
    xterm().ours("type a%1bOA%c3%a9z|getch|unread|getch|unread|get_wch|unread", "a 6 KEY_UP 3 0:e9 1");
}

#[test]
fn return_becomes_newline_until_nonl() {
    xterm().both("type %0d|getch|nonl|type %0d|getch", "^J ^M");
}

#[test]
fn meta_off_strips_the_high_bit_of_bytes_only() {
    xterm().both("type %e9|code|meta 0|type %e9|code|type %c3%a9|get_wch", "233 105 0:e9");
}

#[test]
fn pushed_keys_come_back_untouched_and_last_first() {
    xterm().both("type z|ungetch 65|ungetch 79|ungetch 27|ungetch 259|ungetch 13|keys", "0 0 0 0 0 ^M KEY_UP ^[ O A z");
    xterm().both("echo|ungetch 97|getch|row 0", "0 a <>");
    xterm().both(
        "unget_wch 0x4e00|get_wch|unget_wch 0x4e00|keys|ungetch 259|get_wch",
        "0 0:4e00 0 M-d M-8 M-^@ 0 256:103",
    );
    xterm().locale(Locale::C).ours("unget_wch 0x4e00|keys", "-1");
}

#[test]
fn the_queue_of_pushed_keys_has_a_limit() {
    let printed = xterm().run(&["ungetch 97"; 4097].join("|"));
    assert_eq!(printed, "0 ".repeat(4096) + "-1");
}

#[test]
fn flushinp_drops_typed_and_pushed_keys() {
    xterm().both("type %1b[xab|getch|ungetch 97|flushinp|type z|keys", "^[ 0 z");
}

#[test]
fn wide_input_follows_the_locale() {
    xterm().both("type %e4%b8%80%f0%9f%98%80%00%1bOP|get_wch|get_wch|get_wch|get_wch", "0:4e00 0:1f600 0:0 256:109");
    xterm().locale(Locale::Latin1).both("type %e9|get_wch|unget_wch 0xe9|code", "0:e9 0 233");
    xterm().locale(Locale::EucJp).both("type %a4%a2a|get_wch|get_wch|unget_wch 0x3042|keys", "0:3042 0:61 0 M-$ M-\"");
}

#[test]
fn a_character_may_arrive_in_pieces() {
    xterm().ours("timeout 0|type %e4|get_wch|type %b8|get_wch|type %80|get_wch", "-1:0 -1:0 0:4e00");
    xterm().ours("timeout 0|type %e4%b8|get_wch|resize 20 60|get_wch|type %80|get_wch", "-1:0 256:19a 0:4e00");
}

#[test]
fn an_invalid_byte_costs_only_itself() {
    xterm().ours("type %ffa%c3b|get_wch|get_wch|get_wch|get_wch", "-1:0 0:61 -1:0 0:62");
    xterm().ours("type %c3%1bOA|get_wch|get_wch", "-1:0 256:103");
}

#[test]
fn echo_shows_text_controls_and_meta_keys_but_no_function_keys() {
    xterm().both(
        "echo|type a%01%1bOA%1bOP%c3%a9|keys|row 0|cursor|beeped",
        "a ^A KEY_UP KEY_F(1) M-C M-) <a^A%c3%a9> 0,4 quiet",
    );
    xterm().both("echo|type %e4%b8%80|get_wch|row 0|cursor", "0:4e00 <%e4%b8%80> 0,2");
    xterm().locale(Locale::C).ours("echo|type %e9|getch|row 0", "M-i <M-i>");
    xterm().both("echo|type ab%7f|keys|row 0|cursor", "a b KEY_BACKSPACE <ab> 0,1");
    xterm().both("echo|type ab%0d|keys|row 0|cursor", "a b ^J <ab> 0,0");
}

#[test]
fn echo_reaches_the_terminal_at_once_and_skips_pads() {
    xterm().both("echo|type a|getch|sent", "a <a>");
    xterm().both("newpad 5 5|echo|type a|getch|row 0", "a <>");
    xterm().both("type a|getch|row 0", "a <>");
}

#[test]
fn reading_refreshes_a_changed_window_but_no_pad() {
    xterm().both("addstr hello|type a|getch|sent", "a <hello>");
    xterm().both("addstr hello|ungetch 97|getch|sent", "0 a <hello>");
    xterm().both("newpad 5 9|keypad 1|forget|addstr hello|type a|getch|sent", "a <>");
}

#[test]
fn keys_and_characters_have_names() {
    xterm().both(
        "keyname -1|keyname -2|keyname 0|keyname 127|keyname 128|keyname 200",
        "<-1> NULL <^@> <^?> <M-^@> <M-H>",
    );
    xterm().both(
        "keyname 256|keyname 257|keyname 327|keyname 410|keyname 411",
        "NULL <KEY_BREAK> <KEY_F(63)> <KEY_RESIZE> NULL",
    );
    xterm().both("meta 0|keyname 200", "<%c8>");
    xterm()
        .both("key_name 1|key_name 127|key_name 97|key_name 0x4e00|key_name 0xd800", "<^A> <^?> <a> <%e4%b8%80> NULL");
    xterm().locale(Locale::C).both("key_name 0x4e00", "NULL");
}

#[test]
fn every_key_name_is_that_of_ncurses() {
    let script = (0..700).map(|code| format!("keyname {code}")).collect::<Vec<_>>().join("|");
    xterm().both(&script, &xterm().run(&script));
}
