//! The four input modes, time-outs and resizes.

use crate::script::xterm;

#[test]
fn reads_time_out() {
    xterm().both("timeout 0|getch|get_wch|type a|getch", "ERR -1:0 a");
    xterm().takes_at_least("timeout 150", "getch", "ERR", 149);
    xterm().both("timeout 15000|later 50 a|getch", "a");
}

#[test]
fn half_delay_overrides_the_window() {
    xterm().takes_at_least("halfdelay 2|timeout 0", "getch", "ERR", 199);
    xterm().ours("halfdelay 1|timeout 60000|getch|getnstr 5", "ERR -1 <>");
}

#[test]
fn raw_mode_delivers_signal_and_flow_characters() {
    xterm().both("raw|type %03%1a%1c%13%11|keys", "^C ^Z ^\\ ^S ^Q");
    xterm().both("raw|type a%03%0a|getnstr 5", "0 <a%03>");
}

#[test]
fn cooked_mode_waits_for_an_edited_line() {
    for echo in ["", "echo|"] {
        xterm().both(&format!("{echo}nocbreak|type ab%7fc|later 100 %0d|getch|getch|getch"), "a c ^J");
        xterm().ours(&format!("{echo}nocbreak|timeout 0|type xy%15ab|getch|getch|type %7fc%0d|keys"), "ERR ERR a c ^J");
        xterm().ours(&format!("{echo}nocbreak|type %c3%a9%0d|get_wch|get_wch"), "0:e9 0:a");
    }
}

#[test]
fn cooked_mode_keeps_the_rest_of_the_line() {
    for echo in ["", "echo|"] {
        let script = format!("{echo}nocbreak|type abcdef%0aghi%0aj%0a|getnstr 3|getch|getn_wstr 9|getnstr 3|getnstr 3");
        xterm().ours(&script, "0 <abc> d 0 65 66 0 <ghi> 0 <j>");
    }
}

#[test]
fn cooked_mode_echoes_a_line_as_it_is_typed() {
    xterm().ours("echo|nocbreak|timeout 0|type ab|getch|row 0|sent", "ERR <ab> <ab>");
    xterm().both("echo|nocbreak|type ab%7fc%0a|getch|row 0|cursor|getch|getch|row 1|cursor", "a <ac> 1,0 c ^J <> 1,0");
}

#[test]
fn cooked_mode_reads_pushed_keys_first() {
    xterm().both("nocbreak|ungetch 97|getch|echo|ungetch 98|getch", "0 a 0 b");
    xterm().both("echo|nocbreak|ungetch 10|ungetch 97|getnstr 5|row 0", "0 0 0 <a> <a>");
}

#[test]
fn the_end_of_file_character_ends_a_cooked_read() {
    xterm().ours("nocbreak|type %04|getch|type a%0a|getch", "ERR a");
}

#[test]
fn a_resize_is_one_key_whatever_the_keypad() {
    xterm().ours("keypad 0|type ab|resize 20 60|resize 21 61|keys", "KEY_RESIZE a b");
    xterm().ours("resize_later 50 20 60|get_wch", "256:19a");
    xterm().ours("echo|nocbreak|type ab|resize_later 100 20 60|getch|type c%0a|keys", "KEY_RESIZE a b c ^J");
}
